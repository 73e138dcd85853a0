import type { IsoDate } from "@exdate/schemas";
import { utcDateOf } from "../calendar/dates.ts";
import { type Action, isWithdrawn, stateOf } from "./record/action.ts";
import { statedBy } from "./record/sources.ts";
import { AWAITED } from "./status.ts";

// An archived action has left the machine: no event moves it again. Its record stays with its
// share, cut down, so that whatever is sent later is still recognised as the same event.

/** Its effective date or, if it never had one, the day on which it was last heard of. */
export function archiveDateOf(action: Action): IsoDate {
  const heardAt = Math.max(...action.sources.map(({ receivedAt }) => Date.parse(receivedAt)));
  return statedBy(action).effectiveDate ?? utcDateOf(heardAt);
}

/** Undefined if nothing is left to do for it. */
export function whyUnfinished(action: Action): string | undefined {
  if (isWithdrawn(action)) return undefined;
  const [hold] = action.holds;
  if (hold !== undefined) return `it is held: ${hold.reason}`;
  const [awaited] = action.waitingFor;
  if (awaited !== undefined) return `it waits for ${AWAITED[awaited]}`;
  return stateOf(action) === "finalNoticePublished" ? undefined : "it has no Final Notice yet";
}

/** All that the share's other actions, and later messages, are compared with. */
export function remnantOf(action: Action): Action {
  const { format, id, isin, phase, sequence, sources, withdrawals, comesAfter } = action;
  const { market, mergedInto, revision, announcement, dayOrder, purge, published, archived } =
    action;
  return {
    ...{ format, id, isin, phase, sequence, sources, withdrawals, comesAfter, mergedInto },
    ...{ market, revision, announcement, dayOrder, purge, archived },
    published: published && { ...published, doubts: undefined, changes: undefined },
    withdrawnVersion: action.withdrawnVersion,
    // A release may say that this and another action are distinct events.
    approvals: action.approvals.filter(({ kind }) => kind === "release"),
    ...{ authors: [], rejected: [], holds: [], releasable: [], waitingFor: [], alerted: [] },
  };
}
