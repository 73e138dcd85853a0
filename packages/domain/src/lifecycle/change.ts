import type { Difference } from "@exdate/schemas";
import { fieldInWords } from "@exdate/schemas/field-names";
import { fingerprint } from "../fingerprint.ts";
import { type Action, isBeforePurge, type OpenProposal } from "./action.ts";
import { lateId } from "./checks.ts";
import { differencesBetween } from "./differences.ts";
import type { Resolved } from "./resolve.ts";
import { leadingSources } from "./sources.ts";

/** These decide which orders go, and when. */
const PURGE_FIELDS = ["market", "effectiveDate", "lastCumDate", "cancelOrdersIn"];

/** How an action's sources, or an operator, would have it differ from what is in force. */
export interface Change {
  readonly type: "revise" | "postpone" | "withdraw";
  /** The announcement that would be in force. */
  readonly resolved?: Resolved;
  /** Some changes need a person in any state, and one of wording alone needs none in any. */
  readonly needs: "operator" | "nobody" | "as-the-state-says";
  readonly proposal: OpenProposal;
}

export function changeOf(action: Action, resolved: Resolved | undefined): Change | undefined {
  const change = withdrawalOf(action) ?? revisionOf(action, resolved);
  const isRejected =
    action.proposedCorrection === undefined && action.rejected.includes(change?.proposal.id ?? "");
  return isRejected ? undefined : change;
}

function withdrawalOf(action: Action): Change | undefined {
  const withdraw = (reason: string, needs: Change["needs"] = "as-the-state-says"): Change => ({
    type: "withdraw",
    needs,
    proposal: { id: "withdrawal", kind: "withdrawal", reason, differences: [], authors: [] },
  });
  if (action.mergedInto !== undefined)
    return withdraw(`it is the same event as action ${action.mergedInto}`);

  const leading = leadingSources(action);
  const [withdrawal] = action.withdrawals;
  if (withdrawal !== undefined) {
    const reason = `${withdrawal.notice} is withdrawn${withdrawal.reason ? `: ${withdrawal.reason}` : ""}`;
    const standing = leading
      .filter((source) => source.standing === "current")
      .map(({ notice }) => notice);
    return standing.length === 0
      ? withdraw(reason)
      : withdraw(`${reason}, but ${standing.join(", ")} is not`, "operator");
  }
  const needless = leading
    .map(({ advice }) => advice)
    .filter((advice) => /^(ordinary|no)-/.test(advice?.reason ?? ""));
  if (
    action.announcement !== undefined ||
    needless.length < leading.length ||
    needless[0] === undefined
  )
    return undefined;
  return withdraw(needless[0].detail);
}

function revisionOf(action: Action, resolved: Resolved | undefined): Change | undefined {
  const { announcement: inForce, proposedCorrection } = action;
  if (proposedCorrection === undefined && (resolved === undefined || isInForce(action, resolved)))
    return undefined;

  const differences = inForce && resolved ? differencesBetween(inForce, resolved.announcement) : [];
  const type = differences.some(({ field }) => PURGE_FIELDS.includes(field))
    ? "postpone"
    : "revise";
  const id = fingerprint(resolved?.announcement ?? null).slice(0, 16);
  if (proposedCorrection !== undefined) {
    // Approving a correction approves the announcement under it, so that must be vouched for
    // already, or by this approver.
    const isVouchedFor =
      resolved?.sourceId === action.sourceId &&
      !(isBeforePurge(action) && action.waitingFor.includes("approval"));
    const authors = (resolved?.authors ?? []).filter(
      (author) => !isVouchedFor || !action.authors.includes(author),
    );
    const { by, reason, cumPrice } = proposedCorrection;
    const price: Difference[] = cumPrice
      ? [{ field: "cumPrice", was: cumPrice.over, now: cumPrice.value }]
      : [];
    const proposal = {
      id,
      by,
      reason,
      differences: [...differences, ...price],
      authors: [by, ...authors],
    };
    return { type, resolved, needs: "operator", proposal: { kind: "correction", ...proposal } };
  }
  const reason = `${resolved?.announcement.notice} changes ${differences.map(({ field }) => fieldInWords(field)).join(", ")}`;
  return {
    type,
    resolved,
    needs: differences.length === 0 ? "nobody" : "as-the-state-says",
    proposal: {
      id,
      kind: "replacement",
      by: resolved?.authors.at(-1),
      reason,
      differences,
      authors: resolved?.authors ?? [],
    },
  };
}

function isInForce(action: Action, { announcement, schedule }: Resolved): boolean {
  // A new cut-off setting moves the timer, but only while it has not fired.
  if (isBeforePurge(action) && schedule.cutOffAt !== action.schedule?.cutOffAt) return false;
  return (
    announcement === action.announcement ||
    JSON.stringify(announcement) === JSON.stringify(action.announcement)
  );
}

/** The action with another announcement in force. */
export function withInForce(action: Action, resolved: Resolved | undefined): Action {
  if (resolved === undefined || isInForce(action, resolved)) return action;
  // Leave to be late does not outlive the date that it was given for.
  const isMoved = resolved.schedule.cutOffAt !== action.schedule?.cutOffAt;
  const accepted = action.accepted.filter(
    (id) => !isMoved || id !== lateId(action.schedule?.cutOffAt ?? ""),
  );
  return { ...action, ...resolved, accepted, revision: action.revision + 1 };
}

/** The action once its proposed correction is approved. */
export function withCorrectionApproved({ proposedCorrection, ...action }: Action): Action {
  if (proposedCorrection === undefined) return action;
  const { terms = action.correction?.terms, cumPrice = action.correction?.cumPrice } =
    proposedCorrection;
  return { ...action, correction: { terms, cumPrice } };
}
