import { AWAITED, differencesBetween } from "@exdate/domain";
import { type Action, draftOf, statusOf } from "@exdate/domain/lifecycle";
import type { Transaction } from "@exdate/runtime";
import type { Alert, Awaited, Hold } from "@exdate/schemas";
import { fieldInWords } from "@exdate/schemas/field-names";

export interface Cause {
  readonly text: string;
  readonly by?: string | undefined;
}

/**
 * Adds a line to the action's history, if there is a cause to give or if anything shows a
 * difference from `told`.
 */
export function tell(
  action: Action,
  told: Action,
  cause: Cause | undefined,
  tx: Transaction,
): Action {
  const text = cause?.text ?? whatChanged(action, told);
  if (text === undefined) return { ...action, sequence: told.sequence };

  const { id: actionId, isin } = action;
  const sequence = told.sequence + 1;
  const previousState = told.sequence > 0 && told.state !== action.state ? told.state : undefined;
  const change = {
    isin,
    actionId,
    sequence,
    previousState,
    cause: text,
    by: cause?.by,
    action: statusOf(action),
  };
  tx.send("action-changed", `${actionId}/changed/${sequence}`, change);
  for (const { code, reason } of holdsOnlyIn(action, told))
    raise(action, `${code}/${sequence}`, { kind: "held", message: reason }, tx);
  return { ...action, sequence };
}

function holdsOnlyIn(action: Action, other: Action): Hold[] {
  return action.holds.filter(
    (hold) => !other.holds.some(({ code, reason }) => code === hold.code && reason === hold.reason),
  );
}

/** The weightiest of the differences, in words. */
function whatChanged(action: Action, told: Action): string | undefined {
  const reasons = (holds: readonly Hold[]): string => holds.map(({ reason }) => reason).join("; ");
  const [begun, ended] = [holdsOnlyIn(action, told), holdsOnlyIn(told, action)];
  if (begun.length > 0) return `held: ${reasons(begun)}`;
  if (ended.length > 0) return `a hold has ended: ${reasons(ended)}`;
  if (action.revision !== told.revision) return revisionInWords(action, told);

  const named = (awaited: readonly Awaited[]): string =>
    awaited.map((each) => AWAITED[each]).join(" and ");
  const arrived = told.waitingFor.filter((each) => !action.waitingFor.includes(each));
  const isWaitingAnew = action.waitingFor.some((each) => !told.waitingFor.includes(each));
  if (isWaitingAnew) return `it waits for ${named(action.waitingFor)}`;
  if (arrived.length > 0) return `it no longer waits for ${named(arrived)}`;

  const { preview } = action;
  if (JSON.stringify(preview) !== JSON.stringify(told.preview)) {
    if (preview === undefined) return "the latest close gives no indicative ratio";
    return `the indicative ratio is ${preview.ratio}${preview.date ? `, at the close of ${preview.date}` : ""}`;
  }
  const isSame =
    draftOf(action)?.id === draftOf(told)?.id &&
    JSON.stringify([action.holds, action.proposal?.id]) ===
      JSON.stringify([told.holds, told.proposal?.id]);
  return isSame ? undefined : "an input has changed, and the results are computed again";
}

function revisionInWords({ revision, announcement }: Action, told: Action): string {
  const differences =
    told.announcement && announcement ? differencesBetween(told.announcement, announcement) : [];
  const shown = differences.map(
    ({ field, was = "none", now = "none" }) => `, ${fieldInWords(field)} ${now} (was ${was})`,
  );
  return `revision ${revision} is in force${shown.join("")}`;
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
