import { AWAITED, differencesBetween, isSameData } from "@exdate/domain";
import {
  type Action,
  draftOf,
  type LifecycleEvent,
  type Move,
  type Situation,
  stateOf,
  statusOf,
} from "@exdate/domain/lifecycle";
import type { Transaction } from "@exdate/runtime";
import type { ActionState, Alert, Awaited, Hold } from "@exdate/schemas";
import { fieldInWords } from "@exdate/schemas/field-names";
import { nameOfHold } from "@exdate/schemas/holds";
import { keepLine, keepRemark } from "./steps.ts";

export interface Cause {
  readonly text: string;
  readonly by?: string | undefined;
}

/**
 * An action's history, open for one step. Each method returns the action with its new `sequence`.
 */
export interface History {
  /** Adds a line, if there is a cause to give or anything has changed since the last one. */
  write(action: Action): Action;
  /**
   * Writes the line that the coming move would otherwise hide: that of a public state which has
   * just been entered, or of a cause that `cause` is about to replace.
   */
  beforeMove(action: Action, cause: string | undefined): Action;
}

export function openHistory(
  stored: Action,
  firstCause: Cause | undefined,
  tx: Transaction,
): History {
  let lastWritten = stored;
  let cause = firstCause;

  function write(action: Action): Action {
    const text = cause?.text ?? whatChanged(action, lastWritten);
    if (text === undefined) return { ...action, sequence: lastWritten.sequence };

    const { id: actionId, isin } = action;
    const sequence = lastWritten.sequence + 1;
    const hasMoved = sequence > 1 && stateOf(lastWritten) !== stateOf(action);
    const previousState = hasMoved ? stateOf(lastWritten) : undefined;
    const line = { isin, actionId, sequence, previousState, cause: text, by: cause?.by };
    tx.send("action-changed", `${actionId}/changed/${sequence}`, {
      ...line,
      action: statusOf(action),
    });
    keepLine({ ...action, sequence }, { state: stateOf(action), cause: text, by: cause?.by }, tx);
    for (const hold of holdsOnlyIn(action, lastWritten)) {
      raise(action, `${nameOfHold(hold)}/${sequence}`, { kind: "held", message: hold.reason }, tx);
    }
    cause = undefined;
    lastWritten = { ...action, sequence };
    return lastWritten;
  }

  return {
    write,
    beforeMove(action, nextCause) {
      const isDue = stateOf(action) !== stateOf(lastWritten) || (cause && nextCause);
      const written = isDue ? write(action) : action;
      if (nextCause !== undefined) cause = { text: nextCause };
      return written;
    },
  };
}

const ENTERED: Partial<Record<ActionState, string>> = {
  effectiveDatePending: "the announcement is accepted",
  orderCancellation: "the cut-off has come, and cancellation is requested",
  adjustmentComputed: "the adjustment is computed",
};

/** Why an action went to another public state by itself. */
export function causeOfMove(
  { type }: LifecycleEvent,
  made: Move,
  { change }: Situation,
): string | undefined {
  if (type === "calledOff") return change?.proposal.reason;
  return type === "inputsChanged" ? "an input has changed" : ENTERED[stateOf(made)];
}

function holdsOnlyIn(action: Action, other: Action): Hold[] {
  return action.holds.filter(
    (hold) => !other.holds.some(({ code, reason }) => code === hold.code && reason === hold.reason),
  );
}

/** The weightiest of the differences, in words. */
function whatChanged(action: Action, before: Action): string | undefined {
  const reasons = (holds: readonly Hold[]): string => holds.map(({ reason }) => reason).join("; ");
  const [begun, ended] = [holdsOnlyIn(action, before), holdsOnlyIn(before, action)];
  if (begun.length > 0) return `held: ${reasons(begun)}`;
  if (ended.length > 0) return `a hold has ended: ${reasons(ended)}`;
  const margins = [action, before].map(
    ({ paymentSequences }) => paymentSequences?.["variation-margin"],
  );
  if (margins[0] !== margins[1]) return "variation margin is computed";
  if (action.revision !== before.revision) return revisionInWords(action, before);

  const named = (awaited: readonly Awaited[]): string =>
    awaited.map((each) => AWAITED[each]).join(" and ");
  const arrived = before.waitingFor.filter((each) => !action.waitingFor.includes(each));
  const isWaitingAnew = action.waitingFor.some((each) => !before.waitingFor.includes(each));
  if (isWaitingAnew) return `it waits for ${named(action.waitingFor)}`;
  if (arrived.length > 0) return `it no longer waits for ${named(arrived)}`;

  const { preview } = action;
  if (!isSameData(preview, before.preview)) {
    if (preview === undefined) return "the latest close gives no indicative ratio";
    return `the indicative ratio is ${preview.ratio}${preview.date ? `, at the close of ${preview.date}` : ""}`;
  }
  const { priceHistory } = action;
  if (priceHistory && !isSameData(priceHistory, before.priceHistory)) {
    const { days, missing } = priceHistory;
    return `the history of prices has ${days.length - missing.length} of its ${days.length} days`;
  }
  const isSame =
    draftOf(action)?.id === draftOf(before)?.id &&
    action.proposal?.id === before.proposal?.id &&
    isSameData(action.holds, before.holds);
  if (!isSame) return "an input has changed, and the results are computed again";
  // It names nobody, since members read the history and are not told who is barred.
  const isSameBarred = isSameData(action.barredApprovers ?? [], before.barredApprovers ?? []);
  return isSameBarred ? undefined : "who may approve it has changed";
}

function revisionInWords({ revision, announcement }: Action, before: Action): string {
  const differences =
    before.announcement && announcement
      ? differencesBetween(before.announcement, announcement)
      : [];
  const shown = differences.map(
    ({ field, was = "none", now = "none" }) => `, ${fieldInWords(field)} ${now} (was ${was})`,
  );
  return `revision ${revision} is in force${shown.join("")}`;
}

/** Raises an alert, and adds it to the action's steps. A hold's alert has its line there already. */
export async function raiseAndKeep(
  ...[action, step, alert, tx]: Parameters<typeof raise>
): Promise<void> {
  raise(action, step, alert, tx);
  await keepRemark(action, { cause: `alert: ${alert.message}` }, tx);
}

export function raise(
  { id: actionId, isin }: Action,
  step: string,
  alert: Pick<Alert, "kind" | "message">,
  tx: Transaction,
): void {
  tx.send("alert-raised", `${actionId}/alert/${step}`, {
    isin,
    actionId,
    kind: alert.kind,
    message: alert.message,
  });
}
