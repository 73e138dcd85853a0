import type { ActionState, ActionStatus } from "@exdate/schemas";
import type { HistoryLine, StreamEvent } from "@exdate/schemas/api";
import { type Caller, isStaff, seesAccount, seesMember } from "../access/callers.ts";
import { countOf } from "../projection/pages.ts";
import type { FeedEntry } from "../tables.ts";

// What a member is shown. The desk's own words can name people, unapproved figures and other
// members' orders.

const IN_PUBLIC_WORDS: Readonly<Record<ActionState, string>> = {
  announced: "Announced",
  effectiveDatePending: "Waiting for the cut-off",
  orderCancellation: "Orders are cancelled",
  adjustmentComputed: "The adjustment is computed",
  finalNoticePublished: "The Final Notice is published",
  withdrawn: "Withdrawn",
};

export function publicStatus({
  proposal: _proposal,
  barredApprovers: _barredApprovers,
  releases: _releases,
  ...status
}: ActionStatus): ActionStatus {
  const sources = status.sources.filter(({ standing }) => standing !== "set-aside");
  return { ...status, holds: [], sources: sources.map(({ by: _by, ...source }) => source) };
}

export function publicHistory(history: readonly HistoryLine[]): HistoryLine[] {
  return history
    .filter(({ state }, index) => state !== history[index - 1]?.state)
    .map(({ by: _by, ...line }) => ({ ...line, cause: IN_PUBLIC_WORDS[line.state] }));
}

/** Undefined if the entry is none of the caller's business. */
export function streamEventFor(caller: Caller, entry: FeedEntry): StreamEvent | undefined {
  switch (entry.type) {
    case "action-changed":
      return isStaff(caller) ? entry : { ...entry, cause: IN_PUBLIC_WORDS[entry.state] };
    case "advice-recorded":
      return entry;
    case "alert-changed":
    case "results-computed":
      return isStaff(caller) ? entry : undefined;
    case "notice-published": {
      const { ratio: _ratio, ...event } = entry;
      return event;
    }
    case "orders-cancelled": {
      const { byMember, ...event } = entry;
      const count = countOf(byMember.filter(({ member }) => seesMember(caller, member)));
      return count > 0 ? { ...event, count } : undefined;
    }
    case "reentries-priced": {
      const { members, ...event } = entry;
      return members.some((member) => seesMember(caller, member)) ? event : undefined;
    }
    case "payments-computed": {
      const { accounts, ...event } = entry;
      return isStaff(caller) || accounts.some((account) => seesAccount(caller, account))
        ? event
        : undefined;
    }
  }
}
