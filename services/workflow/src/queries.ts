import { statusOf, upgradeAction } from "@exdate/domain/lifecycle";
import type { Host } from "@exdate/runtime";
import { ActionState, type ActionStatus } from "@exdate/schemas";
import { ACTIONS } from "./tables.ts";

type Reader = Pick<Host, "rows" | "scopes">;

/**
 * The actions on one share or, by default, on all. It reads every one of them, so it is not for a
 * hot path.
 */
export async function listActions(host: Reader, isin?: string): Promise<ActionStatus[]> {
  const shares = isin === undefined ? await host.scopes() : [isin];
  const statuses: ActionStatus[] = [];
  for (const share of shares) {
    const actions = (await host.rows(share).scan(ACTIONS)).map(({ value }) => upgradeAction(value));
    statuses.push(...actions.filter(({ archived }) => archived?.stage !== "moved").map(statusOf));
  }
  return statuses;
}

export async function countActionsByState(host: Reader): Promise<Record<ActionState, number>> {
  const counts = Object.fromEntries(ActionState.options.map((state) => [state, 0])) as Record<
    ActionState,
    number
  >;
  for (const { state } of await listActions(host)) counts[state]++;
  return counts;
}
