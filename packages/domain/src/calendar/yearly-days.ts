import type { CalendarDay, IsoDate } from "@exdate/schemas";
import { memoise } from "../basics/memoise.ts";
import { addDays, easterSunday, weekdayOf, yearOf } from "./dates.ts";

const ORDINALS = ["first", "second", "third", "fourth"];
const WEEKDAYS = ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"];
const MOVABLE_DAY = /^(?:easter|(\w+) (\w+) of (\d\d))([+-]\d+)?$/;

function weekdayOfMonth(ordinal: string, weekday: string, month: string): IsoDate {
  const first = `${month}-01`;
  const earliest = addDays(first, (WEEKDAYS.indexOf(weekday) - weekdayOf(first) + 7) % 7);
  if (ordinal !== "last") return addDays(earliest, 7 * ORDINALS.indexOf(ordinal));
  const fifth = addDays(earliest, 28);
  return fifth.startsWith(month) ? fifth : addDays(earliest, 21);
}

function dateNamed(name: string, year: string): IsoDate | undefined {
  const movable = MOVABLE_DAY.exec(name);
  if (movable === null) {
    const date = name.length === "MM-DD".length ? `${year}-${name}` : name;
    // In a year that has no 29 February, that date would pass for 1 March.
    return date.startsWith(year) && addDays(date, 0) === date ? date : undefined;
  }
  const [, ordinal, weekday = "", month, days = "0"] = movable;
  const anchor = ordinal
    ? weekdayOfMonth(ordinal, weekday, `${year}-${month}`)
    : easterSunday(Number(year));
  return addDays(anchor, Number(days));
}

function dateIn(year: number, day: CalendarDay): IsoDate | undefined {
  const rule: Exclude<CalendarDay, string> = typeof day === "string" ? { on: day } : day;
  const { since = 1000, until = 9998, except = [], ifSaturday = 0, ifSunday = 0 } = rule;
  if (year < since || year > until || except.includes(year)) return undefined;
  const date = dateNamed(rule.on, String(year));
  return date && addDays(date, { 0: ifSunday, 6: ifSaturday }[weekdayOf(date)] ?? 0);
}

/** The years on either side count too, since a day that is moved may cross New Year. */
const datesAround = memoise(
  (days: readonly CalendarDay[]) =>
    memoise(
      (year: number) =>
        new Set([year - 1, year, year + 1].flatMap((each) => days.map((day) => dateIn(each, day)))),
    ),
  { mostKept: 500 },
);

export function fallsOn(days: readonly CalendarDay[], date: IsoDate): boolean {
  return datesAround(days)(yearOf(date)).has(date);
}
