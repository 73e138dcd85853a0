import type { Host, Received, Transaction } from "@exdate/runtime";
import type { ActionStatus } from "@exdate/schemas";
import { DeskAlert } from "@exdate/schemas/api";
import { noteInAudit } from "../audit/note.ts";
import { keyOf } from "../keys.ts";
import {
  ACTIONS,
  type ActionRow,
  ALERTS,
  KEYED_ALERTS,
  ONLY,
  OPEN_ALERT_COUNTS,
  OPEN_ALERTS,
  OVERVIEW,
  WATCHED_ALERTS,
} from "../tables.ts";
import { appendToFeed, nextNumberIn } from "./feed.ts";

type AlertRow = NonNullable<typeof ALERTS.row>;

export async function raiseAlert(
  { data, id, time }: Received<"alert-raised">,
  tx: Transaction,
): Promise<void> {
  const number = await nextNumberIn(ALERTS, tx);
  await save({ ...data, alertId: String(number), eventId: id, raisedAt: time, open: true }, tx);
  tx.put(WATCHED_ALERTS, data.actionId, [
    ...((await tx.get(WATCHED_ALERTS, data.actionId)) ?? []),
    number,
  ]);
  const action = await tx.get(ACTIONS, data.actionId);
  if (action !== undefined) await reviewAlerts(action, tx);
}

/** The original bytes may be private or huge, so the alert only says where to find them. */
export async function raiseDeadLetter(
  { data, id, time }: Received<"dead-lettered">,
  tx: Transaction,
): Promise<void> {
  const alertId = String(await nextNumberIn(ALERTS, tx));
  const message = `${data.service} could not handle message ${data.position} on ${data.topic}: ${data.reason}`;
  await save(
    { alertId, eventId: id, kind: "dead-letter", message, raisedAt: time, open: true },
    tx,
  );
}

/** What the gateway's outward side has to report, such as a file that the inbox refused. */
export type Trouble = Pick<DeskAlert, "kind" | "message" | "isin" | "actionId">;

/** Raises no second alert under the same key, until the first is resolved. */
export async function raiseKeyed(key: string, trouble: Trouble, tx: Transaction): Promise<void> {
  if ((await tx.get(KEYED_ALERTS, key)) !== undefined) return;
  const number = await nextNumberIn(ALERTS, tx);
  const raisedAt = new Date(tx.now).toISOString();
  const eventId = `${key}/${number}`;
  await save({ ...trouble, alertId: String(number), eventId, raisedAt, open: true }, tx);
  tx.put(KEYED_ALERTS, key, number);
}

/** Raises an alert for a lasting trouble or, given none, resolves it. */
export function reportTrouble(host: Host, key: string, trouble?: Trouble): Promise<void> {
  return host.transact(OVERVIEW, (tx) =>
    trouble === undefined ? resolveKeyed(key, tx) : raiseKeyed(key, trouble, tx),
  );
}

/** The cause has gone. The key is then free for a new alert. */
export async function resolveKeyed(key: string, tx: Transaction): Promise<void> {
  const number = await tx.get(KEYED_ALERTS, key);
  if (number === undefined) return;
  const alert = await tx.get(ALERTS, keyOf(number));
  if (alert?.open) await save({ ...alert, open: false }, tx);
  tx.delete(KEYED_ALERTS, key);
}

/**
 * Keeps one alert open while an approval waits. It is read from the action's status, and is no
 * event, because released subscribers know a closed list of kinds. A proposed change is a hold, and
 * has that hold's alert.
 */
export async function reviewApproval(
  before: ActionStatus | undefined,
  status: ActionStatus,
  tx: Transaction,
): Promise<void> {
  const [waited, waits] = [before && awaitingApproval(before), awaitingApproval(status)];
  const { actionId, isin } = status;
  const key = keyOf("approval", actionId);
  if (waited !== undefined && (waited !== waits || before?.revision !== status.revision))
    await resolveKeyed(key, tx);
  if (waits === undefined) return;
  const message = `${waits} for approval by someone other than its author`;
  await raiseKeyed(key, { kind: "approval-awaited", message, isin, actionId }, tx);
}

function awaitingApproval({ waitingFor, state, notice }: ActionStatus): string | undefined {
  if (!waitingFor.includes("approval")) return undefined;
  return state === "adjustmentComputed"
    ? `the Final Notice of ${notice} waits`
    : `the announcement ${notice} waits`;
}

/**
 * Closes the alerts whose cause has gone. An alert can overtake the step that raised it, so times
 * are compared.
 */
export async function reviewAlerts(
  { status, changedAt }: ActionRow,
  tx: Transaction,
): Promise<void> {
  const watched = await tx.get(WATCHED_ALERTS, status.actionId);
  if (watched === undefined) return;
  const stillWatched: number[] = [];
  for (const number of watched) {
    const alert = await tx.get(ALERTS, keyOf(number));
    if (alert === undefined || alert.acknowledgedBy !== undefined) continue;
    const sinceAlertMs = Date.parse(changedAt) - Date.parse(alert.raisedAt);
    const open = sinceAlertMs < 0 || causeStands(alert.kind, status);
    if (open !== alert.open) await save({ ...alert, open }, tx);
    if (open || sinceAlertMs === 0) stillWatched.push(number);
  }
  if (stillWatched.length === 0) tx.delete(WATCHED_ALERTS, status.actionId);
  else tx.put(WATCHED_ALERTS, status.actionId, stillWatched);
}

/** The first to acknowledge an alert stays on record. Undefined if there is no such alert. */
export async function acknowledge(
  number: number,
  by: string,
  tx: Transaction,
): Promise<DeskAlert | undefined> {
  const alert = await tx.get(ALERTS, keyOf(number));
  if (alert === undefined || alert.acknowledgedBy !== undefined) return alert;
  const acknowledged = { ...alert, open: false, acknowledgedBy: by };
  await save(acknowledged, tx);
  const { isin, actionId, message } = alert;
  noteInAudit({ kind: "decision", by, isin, actionId, what: `Alert acknowledged: ${message}` }, tx);
  return acknowledged;
}

function causeStands(kind: DeskAlert["kind"], { state, holds, waitingFor }: ActionStatus): boolean {
  switch (kind) {
    case "held":
      return holds.length > 0;
    case "input-missing":
      return state === "orderCancellation" && waitingFor.length > 0;
    case "not-published":
      return (
        state !== "finalNoticePublished" && state !== "withdrawn" && !waitingFor.includes("cut-off")
      );
    // The others tell of something that happened, or are closed by whatever raised them.
    default:
      return true;
  }
}

async function save(alert: AlertRow, tx: Transaction): Promise<void> {
  const { alertId, open, kind, message } = alert;
  const key = keyOf(Number(alertId));
  const wasOpen = (await tx.get(OPEN_ALERTS, key)) !== undefined;
  const counts = await tx.get(OPEN_ALERT_COUNTS, ONLY);
  tx.put(OPEN_ALERT_COUNTS, ONLY, {
    ...counts,
    [kind]: (counts?.[kind] ?? 0) + Number(open) - Number(wasOpen),
  });
  tx.put(ALERTS, key, alert);
  if (open) tx.put(OPEN_ALERTS, key, { kind, message });
  else tx.delete(OPEN_ALERTS, key);
  await appendToFeed(
    { type: "alert-changed", at: new Date(tx.now).toISOString(), alert: DeskAlert.parse(alert) },
    tx,
  );
}
