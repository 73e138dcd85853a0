import type { Alert } from "@exdate/schemas";
import { type Action, isBeforePurge } from "./action.ts";
import { lateId } from "./checks.ts";
import { AWAITED } from "./status.ts";
import type { World } from "./world.ts";

const MINUTE_MS = 60_000;
/** Early enough for a person to act on it. */
const WARNING_BEFORE_OPEN_MS = 60 * MINUTE_MS;
const CUT_OFF_TOLERANCE_MS = 5 * MINUTE_MS;

export interface Deadline extends Pick<Alert, "kind" | "message"> {
  readonly id: string;
  readonly dueAt: number;
}

/** The alerts that will be due unless the action moves on, and have not been raised. */
export function deadlinesOf(action: Action, { settings }: Pick<World, "settings">): Deadline[] {
  const { schedule, state, waitingFor, holds } = action;
  if (schedule === undefined || state === "withdrawn" || state === "finalNoticePublished")
    return [];
  const deadlines: Deadline[] = [];
  const add = (kind: Alert["kind"], dueAt: number, message: string): void =>
    void deadlines.push({ id: `${kind}:${schedule.cutOffAt}`, kind, dueAt, message });

  const waits = `it waits for ${waitingFor.map((each) => AWAITED[each]).join(" and ")}`;
  if (state === "orderCancellation" && waitingFor.length > 0) {
    add(
      "input-missing",
      Date.parse(schedule.cutOffAt) + settings.deadlineMinutes * MINUTE_MS,
      `the deadline has passed, and ${waits}`,
    );
  }
  // An action that came too late for the open has been alerted as held.
  const warnAt = Date.parse(schedule.tradingOpensAt) - WARNING_BEFORE_OPEN_MS;
  if (Date.parse(action.sources[0]?.receivedAt ?? "") < warnAt) {
    const why = holds[0] === undefined ? waits : `it is held: ${holds[0].reason}`;
    add(
      "not-published",
      warnAt,
      `no Final Notice is out for the open of ${action.announcement?.effectiveDate}, as ${why}`,
    );
  }
  return deadlines.filter(({ id }) => !action.alerted.includes(id));
}

/** When the action's timer must next fire: at its cut-off, or at a deadline. */
export function wakeTimeOf(action: Action, world: World): number | undefined {
  const times = deadlinesOf(action, world).map(({ dueAt }) => dueAt);
  if (action.schedule !== undefined && isBeforePurge(action)) {
    const cutOffAt = Date.parse(action.schedule.cutOffAt);
    // One that is not ready wakes too, to be held as late.
    if (world.now < cutOffAt || action.waitingFor.includes("cut-off")) times.push(cutOffAt);
  }
  return times.length === 0 ? undefined : Math.min(...times);
}

/**
 * The alert for a cut-off that the engine missed. There is none where an operator chose to be late.
 */
export function missedCutOff({ schedule, accepted }: Action, now: number): string | undefined {
  if (schedule === undefined || accepted.includes(lateId(schedule.cutOffAt))) return undefined;
  const lateMs = now - Date.parse(schedule.cutOffAt);
  if (lateMs <= CUT_OFF_TOLERANCE_MS) return undefined;
  return `cancellation was requested ${Math.floor(lateMs / MINUTE_MS)} minutes after the cut-off`;
}
