import type { IsoDate, Month } from "@exdate/schemas";

// A date is reckoned at midnight UTC, where every day has 24 hours and the host's zone plays no
// part.
const DAY_MS = 86_400_000;
const FRIDAY = 5;

/** The date in UTC at an instant, given in milliseconds since 1970. */
export function utcDateOf(instantMs: number): IsoDate {
  return new Date(instantMs).toISOString().slice(0, 10);
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return utcDateOf(Date.parse(date) + days * DAY_MS);
}

export function yearOf(date: IsoDate | Month): number {
  return Number(date.slice(0, 4));
}

/** 0 for Sunday to 6 for Saturday. */
export function weekdayOf(date: IsoDate): number {
  return new Date(date).getUTCDay();
}

export function isWeekend(date: IsoDate): boolean {
  return weekdayOf(date) % 6 === 0;
}

export function thirdFriday(month: Month): IsoDate {
  return `${month}-${15 + ((FRIDAY - weekdayOf(`${month}-15`) + 7) % 7)}`;
}

/** By the Gregorian computus (Meeus, Jones and Butcher). */
export function easterSunday(year: number): IsoDate {
  const [golden, century, inCentury] = [year % 19, Math.floor(year / 100), year % 100];
  const lunarCorrection = Math.floor((century - Math.floor((century + 8) / 25) + 1) / 3);
  const toFullMoon = (19 * golden + century - Math.floor(century / 4) - lunarCorrection + 15) % 30;
  const toSunday =
    (32 + 2 * (century % 4) + 2 * Math.floor(inCentury / 4) - toFullMoon - (inCentury % 4)) % 7;
  const weeksEarlier = Math.floor((golden + 11 * toFullMoon + 22 * toSunday) / 451);
  const easter = Date.UTC(year, 2, 22 + toFullMoon + toSunday - 7 * weeksEarlier);
  return utcDateOf(easter);
}

/** Negative if `to` comes first. */
export function daysBetween(from: IsoDate, to: IsoDate): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

/** In either order. False if a date is not known. */
export function areWithinDays(
  a: IsoDate | undefined,
  b: IsoDate | undefined,
  days: number,
): boolean {
  return a !== undefined && b !== undefined && Math.abs(daysBetween(a, b)) <= days;
}
