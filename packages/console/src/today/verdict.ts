import { counted } from "@exdate/schemas/words";
import type { ActionSummary, Today } from "../api/contract.ts";
import {
  addDays,
  CLOCK_ZONE,
  clockTime,
  dateIn,
  distance,
  moment,
  shortDay,
  zoneOf,
} from "../text/time.ts";
import type { Tone } from "../text/words.ts";

/** The answer to "will everything be ready for the next open?" */
export interface Verdict {
  readonly tone: Tone;
  readonly headline: string;
  readonly details: readonly string[];
}

function isPublished({ state }: ActionSummary): boolean {
  return state === "finalNoticePublished";
}

/**
 * An action that has not passed its checks has no schedule, and so counts for the whole of its
 * effective date.
 */
function opensLater({ schedule, effectiveDate = "", market }: ActionSummary, now: number): boolean {
  return schedule
    ? Date.parse(schedule.tradingOpensAt) > now
    : effectiveDate >= dateIn(now, zoneOf(market));
}

/** A notice of years ago that was never accepted is held, but it is no missed open. */
function missedItsOpen(action: ActionSummary, now: number): boolean {
  if (isPublished(action) || opensLater(action, now)) return false;
  return (
    action.state !== "announced" || action.effectiveDate === dateIn(now, zoneOf(action.market))
  );
}

function nameOfOpen(date: string, now: number): string {
  const today = dateIn(now, CLOCK_ZONE);
  if (date === today) return "today’s open";
  return date === addDays(today, 1) ? "tomorrow’s open" : `the open on ${shortDay(date)}`;
}

function timetable(due: readonly ActionSummary[], now: number): string[] {
  const schedules = due.flatMap(({ schedule }) => schedule ?? []);
  const [open] = schedules.toSorted(
    (a, b) => Date.parse(a.tradingOpensAt) - Date.parse(b.tradingOpensAt),
  );
  const [cut] = schedules
    .filter(({ cutOffAt }) => Date.parse(cutOffAt) > now)
    .toSorted((a, b) => Date.parse(a.cutOffAt) - Date.parse(b.cutOffAt));
  function when(at: string, zone: string): string {
    const time =
      dateIn(at, zone) === dateIn(now, zone)
        ? `at ${clockTime(at, zone)}`
        : `on ${moment(at, zone)}`;
    return `${time}, ${distance(at, now)}`;
  }
  return [
    cut ? `The cut-off is ${when(cut.cutOffAt, cut.timeZone)}.` : [],
    open ? `Trading opens ${when(open.tradingOpensAt, open.timeZone)}.` : [],
  ].flat();
}

/** "2 of 3 actions need", "its one action needs". */
function partInWords(part: number, whole: number, one: string, many: string): string {
  if (whole === 1) return `its one action ${one}`;
  if (part === whole) return `${whole === 2 ? "both" : `all ${whole}`} actions ${many}`;
  return `${part} of ${whole} actions ${part === 1 ? one : many}`;
}

function readiness(
  due: readonly ActionSummary[],
  open: string,
  isStaff: boolean,
  hearsOfOrders: boolean,
): Omit<Verdict, "details"> {
  const stuck = due.filter(({ attention }) => attention);
  const unpublished = due.filter((action) => !isPublished(action)).length;
  if (stuck.length > 0) {
    const tone = stuck.some(({ attention }) => attention?.kind === "late") ? "danger" : "warning";
    return {
      tone,
      headline: `Not ready for ${open}: ${partInWords(stuck.length, due.length, "needs", "need")} a person.`,
    };
  }
  if (!hearsOfOrders) {
    const stage = unpublished === 0 ? `Published for ${open}` : `Under way for ${open}`;
    return { tone: "warning", headline: `${stage}, but orders are not connected.` };
  }
  if (unpublished === 0) {
    return {
      tone: "good",
      headline: `Ready for ${open}: ${partInWords(due.length, due.length, "is", "are")} published.`,
    };
  }
  const left = `${partInWords(unpublished, due.length, "is", "are")} still to be published`;
  // A member is not told what needs a person, so it is promised nothing.
  return {
    tone: "info",
    headline: isStaff ? `On course for ${open}: ${left}.` : `For ${open}, ${left}.`,
  };
}

type DeskState = Pick<Today, "attention" | "upcoming" | "openAlerts" | "hearsOfOrders">;

/**
 * With no open ahead. An alert that belongs to no action, such as a dead letter, may be a notice
 * that nobody read.
 */
function whenIdle({ attention, openAlerts, hearsOfOrders }: DeskState, isStaff: boolean): Verdict {
  const waiting =
    attention.length > 0
      ? `${counted(attention.length, "action needs", "actions need")} a person`
      : openAlerts > 0 && `${counted(openAlerts, "alert is", "alerts are")} open`;
  if (waiting) return { tone: "warning", headline: `Nothing is due, but ${waiting}.`, details: [] };
  if (isStaff && !hearsOfOrders)
    return {
      tone: "info",
      headline: "Nothing is due, and orders are not connected yet.",
      details: [],
    };
  return {
    tone: "good",
    headline: `Nothing is due${isStaff ? ", and nothing needs a person" : ""}.`,
    details: [],
  };
}

export function verdictOf(today: DeskState, now: number, isStaff: boolean): Verdict {
  const actions = [...today.attention, ...today.upcoming].filter(
    ({ state }) => state !== "withdrawn",
  );
  const missed = actions.filter((action) => missedItsOpen(action, now));
  if (missed.length > 0) {
    return {
      tone: "danger",
      headline: `Trading has opened, and ${counted(missed.length, "action is", "actions are")} not published.`,
      details: [
        `Still on the old terms: ${missed.flatMap(({ contracts }) => contracts).join(", ") || "every contract"}.`,
      ],
    };
  }

  const ahead = actions.filter((action) => opensLater(action, now));
  const [date] = ahead.flatMap(({ effectiveDate }) => effectiveDate ?? []).toSorted();
  const due = ahead.filter(({ effectiveDate }) => effectiveDate === date);
  const others = today.attention.filter((action) => !due.includes(action)).length;
  if (date === undefined) return whenIdle(today, isStaff);
  const besides = [
    today.hearsOfOrders
      ? []
      : "No venue or order feed has been heard from, so exdate cancels nothing.",
    others > 0 ? `${counted(others, "other action needs", "other actions need")} a person.` : [],
    today.openAlerts > 0 ? `${counted(today.openAlerts, "alert is", "alerts are")} open.` : [],
  ].flat();
  return {
    ...readiness(due, nameOfOpen(date, now), isStaff, today.hearsOfOrders),
    details: [...timetable(due, now), ...besides],
  };
}

/** What is late comes first, then the nearest open, and last what no open depends on. */
export function byUrgency(actions: readonly ActionSummary[], now: number): ActionSummary[] {
  function rank(action: ActionSummary): number {
    if (action.attention?.kind === "late" || missedItsOpen(action, now)) return 0;
    return opensLater(action, now)
      ? Date.parse(action.effectiveDate ?? "")
      : Number.MAX_SAFE_INTEGER;
  }
  return actions.toSorted((a, b) => rank(a) - rank(b));
}
