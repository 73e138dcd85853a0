import type { ActionStatus, Awaited, DecisionKind } from "@exdate/schemas";
import { fingerprint } from "../basics/fingerprint.ts";
import { barredApproversOf } from "./four-eyes.ts";
import { decisionProposalOf } from "./holds/proposed-decision.ts";
import { awaitedClosesOf } from "./market/inputs.ts";
import { methodOf, previewOf } from "./market/preview.ts";
import { priceHistoryOf } from "./market/valuation.ts";
import { notesOn } from "./phase.ts";
import { type Action, draftOf, type Phase, stateOf } from "./record/action.ts";
import { statedBy } from "./record/sources.ts";
import type { Situation } from "./situation.ts";
import { phaseInFormat1 } from "./upgrade.ts";

/** Each completes "it waits for …". */
export const AWAITED: Readonly<Record<Awaited, string>> = {
  approval: "an operator's approval",
  "cut-off": "the cut-off",
  purge: "the answer to its cancellation request",
  "cum-price": "the close of the last cum date",
  series: "the series of the last cum date",
  "earlier-action": "the results of the earlier action of that day",
  publisher: "the publisher's confirmation",
  "settlement-prices": "the effective date's settlement prices, for variation margin",
  "cash-in-lieu": "the price for cash in lieu of a fraction of a share",
};

/** The action with its holds, its proposal and what it waits for brought up to date. */
export function described(situation: Situation): Action {
  const { action, world, notes, inputs, findings } = situation;
  const decision = decisionProposalOf(action, findings);
  const proposal = decision ?? (notes.holds.includes("proposal") ? situation.proposal : undefined);
  const awaitsApproval = proposal !== undefined || notes.offers.includes("approve");
  return {
    ...action,
    proposedDecision: decision && action.proposedDecision,
    holds: findings.map(({ hold }) => hold),
    releasable: findings.flatMap(({ releasedBy = [] }) => releasedBy),
    proposal,
    barredApprovers: awaitsApproval ? barredApproversOf(situation, proposal) : undefined,
    waitingFor: notes.waitsFor.flatMap((each) => (each === "market-data" ? inputs.missing : each)),
    awaitedCloses: notes.waitsFor.includes("market-data")
      ? awaitedClosesOf(inputs, action.announcement)
      : undefined,
    method: methodOf(action, world),
    preview: notes.showsPreview ? previewOf(action, world) : undefined,
    priceHistory: notes.showsPreview ? priceHistoryOf(action, world) : undefined,
  };
}

/** The public face of an action. */
export function statusOf(action: Action): ActionStatus {
  const { id, isin, phase, revision, announcement, schedule, holds, preview, sources } = action;
  const { notice, company, market, effectiveDate } = statedBy(action);
  const state = stateOf(action);
  const proposal = action.proposal && {
    kind: action.proposal.kind,
    decision: action.proposal.decision,
    holds: action.proposal.holds,
    by: action.proposal.by,
    reason: action.proposal.reason,
    differences: action.proposal.differences,
  };
  const releases = action.approvals.flatMap(({ kind, id, by }) =>
    kind === "release" ? { id, by } : [],
  );
  const decisive = [
    state,
    revision,
    sources.length,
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
    phase: [...notesOn(phase).paths],
    revision,
    announcement,
    schedule,
    sources: [...sources],
    holds: [...holds],
    waitingFor: [...action.waitingFor],
    awaitedCloses: action.awaitedCloses && [...action.awaitedCloses],
    decisions: decisionsIn(phase, action),
    proposal,
    barredApprovers: action.barredApprovers,
    releases: releases.length > 0 ? releases : undefined,
    method: action.method,
    preview,
    priceHistory: action.priceHistory,
    requestId: action.purge?.requestId,
    publishedVersion: action.published?.version,
    withdrawnVersion: action.withdrawnVersion,
    fingerprint: fingerprint(decisive).slice(0, 16),
  };
}

/** The decisions that would end a hold, and then those that the phase offers. */
function decisionsIn(
  phase: Phase,
  { holds, sources, proposal }: Pick<Action, "holds" | "sources"> & Pick<ActionStatus, "proposal">,
): DecisionKind[] {
  const { offers } = notesOn(phase);
  const mayChange = offers.includes("correct");
  const applies: Partial<Record<DecisionKind, boolean>> = {
    "choose-source": mayChange,
    correct: mayChange && !proposal && sources.some(({ announcement }) => announcement),
    withdraw: offers.includes("withdraw") && !proposal?.decision,
    release: !proposal?.decision,
    "confirm-purge": !proposal?.decision,
  };
  const kinds: DecisionKind[] = [
    ...holds.flatMap(({ decisions }) => decisions),
    ...offers.filter((kind) => kind === "approve"),
    ...(holds.length > 0 && sources.length > 1 && !proposal ? (["choose-source"] as const) : []),
    ...offers,
  ];
  return [...new Set(kinds)].filter((kind) => applies[kind] ?? true);
}

/** The decisions that the workflow would take up now, the usual one first. */
export function availableDecisions(status: ActionStatus): DecisionKind[] {
  return status.decisions ?? decisionsIn(phaseInFormat1(status), status);
}

/** The one thing that a person should do, if there is any. */
export function nextStepOf(status: ActionStatus): string | undefined {
  const { holds, waitingFor, announcement, awaitedCloses } = status;
  if (holds[0] !== undefined) return holds[0].nextStep;
  if (waitingFor.includes("approval"))
    return "Someone other than its author checks and approves it.";
  if (waitingFor.includes("cash-in-lieu"))
    return "When the clearing house gives the price for cash in lieu, enter it as a correction.";
  const missing = [
    waitingFor.includes("cum-price") && "close",
    waitingFor.includes("series") && "series",
  ].filter(Boolean);
  if (missing.length === 0) return undefined;
  const { lastCumDate, cumPriceDate } = announcement ?? {};
  if (awaitedCloses !== undefined) {
    const series = missing.includes("series") ? ", and that day's series" : "";
    return `Send the close of ${awaitedCloses.join(" and of ")} on ${lastCumDate}${series}.`;
  }
  if (cumPriceDate === undefined) return `Send the ${missing.join(" and the ")} of ${lastCumDate}.`;
  const dated = missing.map(
    (each) => `${each} of ${each === "close" ? cumPriceDate : lastCumDate}`,
  );
  return `Send the ${dated.join(" and the ")}.`;
}
