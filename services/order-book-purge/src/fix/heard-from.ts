import type { Host } from "@exdate/runtime";
import { SEQUENCES, SESSION_SCOPE } from "./session/tables.ts";

/** Whether any venue has sent a message since its sequence numbers last started from 1. */
export async function hasVenueAnswered(purge: Pick<Host, "rows">): Promise<boolean> {
  return (await purge.rows(SESSION_SCOPE).scan(SEQUENCES)).some(({ value }) => value.nextIn > 1);
}
