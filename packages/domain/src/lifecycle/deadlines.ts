import type { Alert } from "@exdate/schemas";
import { notesOn } from "./phase.ts";
import { type Action, isApproved, lateId } from "./record/action.ts";
import type { World } from "./record/world.ts";
import { AWAITED } from "./status.ts";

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
  const { schedule, waitingFor, holds, announcement, sources } = action;
  if (schedule === undefined) return [];
  const waits = `it waits for ${waitingFor.map((each) => AWAITED[each]).join(" and ")}`;
  const warnAt = Date.parse(schedule.tradingOpensAt) - WARNING_BEFORE_OPEN_MS;
  const why = holds[0] === undefined ? waits : `it is held: ${holds[0].reason}`;
  const deadlines = {
    "input-missing": waitingFor.length > 0 && {
      dueAt: Date.parse(schedule.cutOffAt) + settings.deadlineMinutes * MINUTE_MS,
      message: `the deadline has passed, and ${waits}`,
    },
    // An action that came too late for the open has raised an alert already, when it was held.
    "not-published": Date.parse(sources[0]?.receivedAt ?? "") < warnAt && {
      dueAt: warnAt,
      message: `no Final Notice is out for the open of ${announcement?.effectiveDate}, as ${why}`,
    },
  };
  return notesOn(action.phase).alerts.flatMap((kind) => {
    const [id, deadline] = [`${kind}:${schedule.cutOffAt}`, deadlines[kind]];
    return deadline && !action.alerted.includes(id) ? { id, kind, ...deadline } : [];
  });
}

/** When the action's timer must next fire: at its cut-off, or at a deadline. */
export function wakeTimeOf(action: Action, world: World): number | undefined {
  const times = deadlinesOf(action, world).map(({ dueAt }) => dueAt);
  const { events, holds } = notesOn(action.phase);
  const cutOffAt = Date.parse(action.schedule?.cutOffAt ?? "");
  // One that is not ready wakes too, to be held as late.
  if (events.has("cutOffReached") || (holds.includes("lateness") && world.now < cutOffAt))
    times.push(cutOffAt);
  return times.length === 0 ? undefined : Math.min(...times);
}

/**
 * The alert for a cut-off that the engine missed. There is none where a person chose to be late.
 */
export function missedCutOff(action: Action, now: number): string | undefined {
  if (
    action.schedule === undefined ||
    action.published !== undefined ||
    isApproved(action, "release", lateId(action))
  )
    return undefined;
  const lateMs = now - Date.parse(action.schedule.cutOffAt);
  if (lateMs <= CUT_OFF_TOLERANCE_MS) return undefined;
  return `cancellation was requested ${Math.floor(lateMs / MINUTE_MS)} minutes after the cut-off`;
}
