import type { Difference } from "@exdate/schemas";
import { fieldInWords } from "@exdate/schemas/field-names";
import { fingerprint } from "../../basics/fingerprint.ts";
import { isSameData } from "../../basics/same-data.ts";
import { differencesBetween, substanceId } from "../intake/differences.ts";
import type { Resolved } from "../intake/resolve.ts";
import {
  type Action,
  isBeforePurge,
  lateId,
  type OpenProposal,
  withApproval,
} from "../record/action.ts";
import { type ChangeEvent, eventFor, type Stage } from "../record/field-changes.ts";
import { leadingSources } from "../record/sources.ts";

/** How an action's sources, or an operator, would have it differ from what is in force. */
export interface Change {
  readonly event: ChangeEvent;
  /** The announcement that would be in force. */
  readonly resolved?: Resolved;
  /** It needs a person in any phase. Other changes need one only where the machine says so. */
  readonly needsApproval: boolean;
  readonly proposal: OpenProposal;
}

export function changeOf(
  action: Action,
  resolved: Resolved | undefined,
  stage: Stage,
): Change | undefined {
  const change =
    withdrawalOf(action) ??
    correctionByOperator(action, resolved, stage) ??
    replacementOf(action, resolved, stage);
  const isRejected =
    action.proposedCorrection === undefined && action.rejected.includes(change?.proposal.id ?? "");
  return isRejected ? undefined : change;
}

function withdrawalOf(action: Action): Change | undefined {
  const { mergedInto, withdrawals, withdrawnBy: authors = [] } = action;
  const calledOff = (reason: string, needsApproval = false): Change => ({
    event: "calledOff",
    needsApproval,
    proposal: {
      id: "withdrawal",
      kind: "withdrawal",
      by: authors[0],
      reason,
      differences: [],
      authors,
    },
  });
  if (mergedInto !== undefined) return calledOff(`it is the same event as action ${mergedInto}`);

  const leading = leadingSources(action);
  const [withdrawal] = withdrawals;
  if (withdrawal !== undefined) {
    const reason = `${withdrawal.notice} is withdrawn${withdrawal.reason ? `: ${withdrawal.reason}` : ""}`;
    const standing = leading
      .filter((source) => source.standing === "current")
      .map(({ notice }) => notice);
    return standing.length === 0
      ? calledOff(reason)
      : calledOff(`${reason}, but ${standing.join(", ")} is not`, true);
  }
  const needsNoAdjustment = leading.every(
    ({ advice }) => advice?.reason === "ordinary-dividend" || advice?.reason === "no-adjustment",
  );
  const detail = leading[0]?.advice?.detail;
  return action.announcement === undefined && needsNoAdjustment && detail
    ? calledOff(detail)
    : undefined;
}

function correctionByOperator(
  action: Action,
  resolved: Resolved | undefined,
  stage: Stage,
): Change | undefined {
  if (action.proposedCorrection === undefined) return undefined;
  const { by, reason, cumPrice } = action.proposedCorrection;
  const price = cumPrice && { field: "cumPrice", was: cumPrice.replacedValue, now: cumPrice.value };
  const differences = [...differencesFromInForce(action, resolved), ...(price ? [price] : [])];

  // Approving a correction also approves the announcement under it. So that announcement's authors
  // may approve only if it has been approved already.
  const isApprovedAlready =
    resolved?.sourceId === action.sourceId &&
    !(stage === "beforePurge" && action.waitingFor.includes("approval"));
  const authors = (resolved?.authors ?? []).filter(
    (author) => !isApprovedAlready || !action.authors.includes(author),
  );
  return {
    event: eventFor(differences, stage) === "purgeMoved" ? "purgeMoved" : "termsChanged",
    resolved,
    needsApproval: true,
    proposal: {
      id: idOf(resolved),
      kind: "correction",
      by,
      reason,
      differences,
      authors: [by, ...authors],
    },
  };
}

function replacementOf(
  action: Action,
  resolved: Resolved | undefined,
  stage: Stage,
): Change | undefined {
  if (resolved === undefined || isInForce(action, resolved)) return undefined;
  const { announcement, authors } = resolved;
  const differences = differencesFromInForce(action, resolved);
  const reason = `${announcement.notice} changes ${differences.map(({ field }) => fieldInWords(field)).join(", ")}`;
  return {
    event: action.announcement === undefined ? "termsChanged" : eventFor(differences, stage),
    resolved,
    needsApproval: false,
    proposal: {
      id: idOf(resolved),
      kind: "replacement",
      by: authors.at(-1),
      reason,
      differences,
      authors,
    },
  };
}

function idOf(resolved: Resolved | undefined): string {
  return fingerprint(resolved?.announcement ?? null).slice(0, 16);
}

function differencesFromInForce(
  { announcement }: Action,
  resolved: Resolved | undefined,
): Difference[] {
  return announcement && resolved ? differencesBetween(announcement, resolved.announcement) : [];
}

function isInForce(action: Action, { announcement, schedule }: Resolved): boolean {
  // A new cut-off setting moves the timer, but only while it has not fired.
  if (isBeforePurge(action) && schedule.cutOffAt !== action.schedule?.cutOffAt) return false;
  return isSameData(announcement, action.announcement);
}

/** The action with the change in force. `approver` is whoever approved it, if anybody had to. */
export function withChangeAdopted(
  action: Action,
  change: Change | undefined,
  approver?: string,
): Action {
  // Once results are out, another wording of the same terms is only recorded.
  if (change === undefined || (change.event === "reworded" && action.published !== undefined))
    return action;
  const adopted = withInForce(
    change.needsApproval ? withCorrection(action) : action,
    change.resolved,
  );
  if (approver === undefined || adopted.announcement === undefined) return adopted;

  // If the purge must be done again for the same cut-off, it is no later than the first one was.
  const cutOffAt = adopted.schedule?.cutOffAt;
  const readyFor =
    !isBeforePurge(action) && cutOffAt === action.schedule?.cutOffAt ? cutOffAt : adopted.readyFor;
  return withApproval(
    { ...adopted, readyFor },
    { kind: "announcement", id: substanceId(adopted.announcement), by: approver },
  );
}

function withInForce(action: Action, resolved: Resolved | undefined): Action {
  if (resolved === undefined || isInForce(action, resolved)) return action;
  // An operator allowed a late purge for the old cut-off. A new cut-off needs a new decision.
  const isMoved = resolved.schedule.cutOffAt !== action.schedule?.cutOffAt;
  const approvals = action.approvals.filter(({ id }) => !isMoved || id !== lateId(action));
  return { ...action, ...resolved, approvals, revision: action.revision + 1 };
}

function withCorrection({ proposedCorrection, ...action }: Action): Action {
  if (proposedCorrection === undefined) return action;
  const { terms = action.correction?.terms, cumPrice = action.correction?.cumPrice } =
    proposedCorrection;
  const details = proposedCorrection.details ?? action.correction?.details;
  return { ...action, correction: { terms, cumPrice, ...(details && { details }) } };
}
