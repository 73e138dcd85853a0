import { AWAITED, fingerprint } from "@exdate/domain";
import { type Action, statusOf } from "@exdate/domain/lifecycle";
import type { Transaction } from "@exdate/runtime";
import type { Alert } from "@exdate/schemas";

export interface Cause {
  readonly text: string;
  readonly by?: string | undefined;
}

/** Adds a line to the action's history, if there is a cause to give or if anything shows a difference from `told`. */
export function tell(action: Action, told: Action, cause: Cause | undefined, tx: Transaction): Action {
  const newHolds = action.holds.filter(
    (hold) => !told.holds.some(({ code, reason }) => code === hold.code && reason === hold.reason),
  );
  const text =
    cause?.text ??
    whatChanged(
      action,
      told,
      newHolds.map(({ reason }) => reason),
    );
  if (text === undefined) return { ...action, sequence: told.sequence };

  const { id: actionId, isin } = action;
  const sequence = told.sequence + 1;
  const previousState = told.sequence > 0 && told.state !== action.state ? told.state : undefined;
  const change = { isin, actionId, sequence, previousState, cause: text, by: cause?.by, action: statusOf(action) };
  tx.send("action-changed", `${actionId}/changed/${sequence}`, change);
  for (const { code, reason } of newHolds) raise(action, `${code}/${sequence}`, { kind: "held", message: reason }, tx);
  return { ...action, sequence };
}

function whatChanged(action: Action, told: Action, newHolds: readonly string[]): string | undefined {
  if (newHolds.length > 0) return `held: ${newHolds.join("; ")}`;
  if (action.holds.length < told.holds.length) return "a hold no longer applies";
  if (action.revision !== told.revision) return `revision ${action.revision} is in force`;
  const ended = told.waitingFor.filter((each) => !action.waitingFor.includes(each));
  if (ended.length > 0) return `it no longer waits for ${ended.map((each) => AWAITED[each]).join(" or ")}`;
  if (action.waitingFor.length > told.waitingFor.length) {
    return `it waits for ${action.waitingFor.map((each) => AWAITED[each]).join(" and ")}`;
  }
  if (fingerprint(action.preview ?? null) !== fingerprint(told.preview ?? null)) {
    return action.preview ? `indicative ratio ${action.preview.ratio}` : "there is no indicative ratio";
  }
  return statusOf(action).fingerprint === statusOf(told).fingerprint ? undefined : "its results were computed again";
}

export function raise(
  { id: actionId, isin }: Action,
  step: string,
  alert: Pick<Alert, "kind" | "message">,
  tx: Transaction,
): void {
  tx.send("alert-raised", `${actionId}/alert/${step}`, { isin, actionId, kind: alert.kind, message: alert.message });
}
