import type { ExtraHolidays, IsoDate, Market, Month } from "@exdate/schemas";
import { addDays, daysFromEaster, isWeekend, thirdFriday, yearOf } from "./dates.ts";
import { MARKETS, type YearlyDay } from "./markets.ts";

function fallsOn(days: readonly YearlyDay[], date: IsoDate): boolean {
  return days.includes(date.slice(5)) || days.includes(daysFromEaster(date));
}

export function isTradingDay(market: Market, date: IsoDate, extra: ExtraHolidays = {}): boolean {
  return (
    !isWeekend(date) && !fallsOn(MARKETS[market].holidays, date) && !extra[market]?.includes(date)
  );
}

/** The last trading day before `date`. */
export function previousTradingDay(
  market: Market,
  date: IsoDate,
  extra: ExtraHolidays = {},
): IsoDate {
  let day = addDays(date, -1);
  while (!isTradingDay(market, day, extra)) day = addDays(day, -1);
  return day;
}

/** The month's third Friday, or the trading day before if that is closed. */
export function expiryOfMonth(market: Market, month: Month, extra: ExtraHolidays = {}): IsoDate {
  const friday = thirdFriday(month);
  return isTradingDay(market, friday, extra) ? friday : previousTradingDay(market, friday, extra);
}

/** "HH:MM" on the market's own clock, half days included. */
export function closingTime(market: Market, date: IsoDate): string {
  const { closes, halfDays } = MARKETS[market];
  if (halfDays === undefined || yearOf(date) < (halfDays.sinceYear ?? 0)) return closes;
  return fallsOn(halfDays.on, date) ? halfDays.closes : closes;
}
