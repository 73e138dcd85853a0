import { statusOf, upgradeAction } from "@exdate/domain/lifecycle";
import type { Host, Store } from "@exdate/runtime";
import { ActionState, type ActionStatus } from "@exdate/schemas";
import { ACTIONS, NOTICE_NUMBERS } from "./tables.ts";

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

/** The actions that have a notice of this number, found without reading the other shares' rows. */
export async function actionsOfNotice(
  host: Reader,
  store: Pick<Store, "scopesToSearch">,
  number: string,
): Promise<ActionStatus[]> {
  const scopes = () => store.scopesToSearch("workflow", NOTICE_NUMBERS.name, number);
  const actions = await listActions({ rows: host.rows, scopes });
  return actions.filter(({ sources }) => sources.some(({ notice }) => notice === number));
}

export async function countActionsByState(host: Reader): Promise<Record<ActionState, number>> {
  const counts = Object.fromEntries(ActionState.options.map((state) => [state, 0])) as Record<
    ActionState,
    number
  >;
  for (const { state } of await listActions(host)) counts[state]++;
  return counts;
}
