import type { IsoDate, Market, Month } from "@exdate/schemas";
import { Refusal } from "../basics/refusal.ts";
import { addDays, isWeekend, thirdFriday } from "./dates.ts";
import { type Calendars, calendarOf, marketInWords } from "./markets.ts";
import { fallsOn } from "./yearly-days.ts";

/** A user's calendar could close every day, and then the search would never end. */
const LONGEST_CLOSURE_DAYS = 400;

export function isTradingDay(market: Market, date: IsoDate, known?: Calendars): boolean {
  return !fallsOn(calendarOf(market, known).holidays, date) && !isWeekend(date);
}

function nearestTradingDay(
  market: Market,
  date: IsoDate,
  step: 1 | -1,
  known?: Calendars,
): IsoDate {
  for (let days = 1; days <= LONGEST_CLOSURE_DAYS; days++) {
    const day = addDays(date, step * days);
    if (isTradingDay(market, day, known)) return day;
  }
  const when = `in the year ${step < 0 ? "before" : "after"} ${date}`;
  throw new Refusal(
    `${marketInWords(market, known)} has no trading day ${when}; check its holidays`,
  );
}

/** The last trading day before `date`. */
export function previousTradingDay(market: Market, date: IsoDate, known?: Calendars): IsoDate {
  return nearestTradingDay(market, date, -1, known);
}

/** The first trading day after `date`. */
export function nextTradingDay(market: Market, date: IsoDate, known?: Calendars): IsoDate {
  return nearestTradingDay(market, date, 1, known);
}

/** The month's third Friday, or the trading day before if that is closed. */
export function expiryOfMonth(market: Market, month: Month, known?: Calendars): IsoDate {
  const friday = thirdFriday(month);
  return isTradingDay(market, friday, known) ? friday : previousTradingDay(market, friday, known);
}

/** "HH:MM" on the market's own clock, half days included. */
export function closingTime(market: Market, date: IsoDate, known?: Calendars): string {
  const { closes, halfDays } = calendarOf(market, known);
  return halfDays !== undefined && fallsOn(halfDays.on, date) ? halfDays.closes : closes;
}
