import type { ActionStatus, Awaited, DecisionKind } from "@exdate/schemas";
import { fingerprint } from "../fingerprint.ts";
import { type Action, draftOf } from "./action.ts";
import { statedBy } from "./sources.ts";

/** Each completes "it waits for …". */
export const AWAITED: Readonly<Record<Awaited, string>> = {
  approval: "an operator's approval",
  "cut-off": "the cut-off",
  purge: "the confirmation that the orders are cancelled",
  "cum-price": "the close of the last cum date",
  series: "the series of the last cum date",
  "earlier-action": "the results of the earlier action of that day",
  publisher: "the publisher's confirmation",
  "settlement-prices": "the effective date's settlement prices, for variation margin",
};

/** The public face of an action. */
export function statusOf(action: Action): ActionStatus {
  const { id, isin, state, revision, announcement, schedule, holds, preview } = action;
  const { notice, company, market, effectiveDate } = statedBy(action);
  const proposal = action.proposal && {
    kind: action.proposal.kind,
    by: action.proposal.by,
    reason: action.proposal.reason,
    differences: action.proposal.differences,
  };
  const decisive = [
    state,
    revision,
    action.sources.length,
    holds,
    action.proposal?.id,
    draftOf(action)?.id,
  ];
  return {
    actionId: id,
    isin,
    notice,
    company,
    market,
    effectiveDate,
    state,
    revision,
    announcement,
    schedule,
    sources: [...action.sources],
    holds: [...holds],
    waitingFor: [...action.waitingFor],
    proposal,
    preview,
    requestId: action.purge?.requestId,
    publishedVersion: action.published?.version,
    fingerprint: fingerprint(decisive).slice(0, 16),
  };
}

/** The decisions that the workflow would take up now, the usual one first. */
export function availableDecisions({
  state,
  holds,
  waitingFor,
  proposal,
  sources,
  revision,
}: ActionStatus): DecisionKind[] {
  if (state === "withdrawn" || waitingFor.includes("publisher")) return [];
  const isPublished = state === "finalNoticePublished";
  const kinds = holds.flatMap(({ decisions }) => decisions);
  if (waitingFor.includes("approval")) kinds.push("approve");
  if (holds.length > 0 && sources.length > 1 && proposal === undefined) kinds.push("choose-source");
  if (revision > 0 || sources.some(({ announcement }) => announcement !== undefined))
    kinds.push("correct");
  kinds.push("withdraw");
  return [...new Set(kinds)].filter(
    (kind) => !(kind === "withdraw" && isPublished) && !(kind === "correct" && proposal),
  );
}

/** The one thing that a person should do, if there is any. */
export function nextStepOf({ holds, waitingFor, announcement }: ActionStatus): string | undefined {
  if (holds[0] !== undefined) return holds[0].nextStep;
  if (waitingFor.includes("approval"))
    return "Someone other than its author checks and approves it.";
  const missing = [
    waitingFor.includes("cum-price") && "close",
    waitingFor.includes("series") && "series",
  ].filter(Boolean);
  return missing.length === 0
    ? undefined
    : `Send the ${missing.join(" and the ")} of ${announcement?.lastCumDate}.`;
}
