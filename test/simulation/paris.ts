import { DAY, HOUR, MINUTE } from "./random.ts";

// The Paris calendar, written apart from the product's so that the oracle can hold the product to
// it.

const EASTER_SUNDAYS = [
  "2023-04-09",
  "2024-03-31",
  "2025-04-20",
  "2026-04-05",
  "2027-03-28",
  "2028-04-16",
];
export const YEARS = [2023, 2024, 2025, 2026, 2027];

export function plusDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY).toISOString().slice(0, 10);
}

const EASTER_HOLIDAYS = EASTER_SUNDAYS.flatMap((sunday) => [
  plusDays(sunday, -2),
  plusDays(sunday, 1),
]);

function isOpen(date: string): boolean {
  const isHoliday = /-(01-01|05-01|12-25|12-26)$/.test(date) || EASTER_HOLIDAYS.includes(date);
  return !isHoliday && new Date(date).getUTCDay() % 6 !== 0;
}

export function openDayFrom(date: string): string {
  return isOpen(date) ? date : openDayFrom(plusDays(date, 1));
}

export function openDayBefore(date: string): string {
  const eve = plusDays(date, -1);
  return isOpen(eve) ? eve : openDayBefore(eve);
}

/**
 * Summer time runs from the last Sunday of March to that of October. No trading day is a Sunday.
 */
export function midnightOf(date: string): number {
  const lastSunday = (monthEnd: string): string =>
    plusDays(monthEnd, -new Date(monthEnd).getUTCDay());
  const year = date.slice(0, 4);
  const isSummer = date > lastSunday(`${year}-03-31`) && date < lastSunday(`${year}-10-31`);
  return Date.parse(date) - (isSummer ? 2 : 1) * HOUR;
}

export function closeOn(date: string): number {
  return (
    midnightOf(date) +
    (/-12-(24|31)$/.test(date) ? 14 * HOUR + 5 * MINUTE : 17 * HOUR + 30 * MINUTE)
  );
}

export function cutOffFor(effectiveDate: string): number {
  return closeOn(openDayBefore(effectiveDate)) + HOUR;
}
