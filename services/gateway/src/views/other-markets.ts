import type { Rows } from "@exdate/runtime";
import type { ActionStatus } from "@exdate/schemas";
import type { ActionSummary } from "@exdate/schemas/api";
import type { Caller } from "../access/callers.ts";
import { actionsOfShare } from "./lists.ts";
import { summaryOf } from "./summaries.ts";

/** The actions that treat this one's event on the share's other markets. */
export async function onOtherMarkets(
  overview: Rows,
  status: ActionStatus,
  caller: Caller,
): Promise<ActionSummary[]> {
  const others = (await actionsOfShare(overview, status.isin)).filter(
    (row) => row.status.market !== status.market && areOneEvent(status, row.status),
  );
  // One that was merged into another, or announced anew, is no longer its market's word.
  const standing = others.filter((row) => row.status.state !== "withdrawn");
  const shown = others.filter(
    (row) =>
      standing.includes(row) || standing.every((each) => each.status.market !== row.status.market),
  );
  return Promise.all(shown.map((row) => summaryOf(overview, row, caller)));
}

/** Exchanges number their notices apart, and may treat one event by different methods. */
function areOneEvent(a: ActionStatus, b: ActionStatus): boolean {
  return (
    (a.effectiveDate !== undefined && a.effectiveDate === b.effectiveDate) ||
    a.sources.some(({ id }) => b.sources.some((source) => source.id === id))
  );
}
