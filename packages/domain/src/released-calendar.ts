import type {
  Announcement,
  CompleteAnnouncement,
  ExtraHolidays,
  IsoDate,
  Listing,
  Market,
  Month,
} from "@exdate/schemas";
import { completeAnnouncement as complete } from "./announcement/complete.ts";
import * as days from "./calendar/trading-days.ts";
import { withHolidays } from "./rulebooks/markets.ts";

// The forms that `exdate/domain` exports. They know the built-in markets, with further closures.

export function isTradingDay(market: Market, date: IsoDate, extra?: ExtraHolidays): boolean {
  return days.isTradingDay(market, date, withHolidays(extra));
}

/** The last trading day before `date`. */
export function previousTradingDay(market: Market, date: IsoDate, extra?: ExtraHolidays): IsoDate {
  return days.previousTradingDay(market, date, withHolidays(extra));
}

/** The month's third Friday, or the trading day before if that is closed. */
export function expiryOfMonth(market: Market, month: Month, extra?: ExtraHolidays): IsoDate {
  return days.expiryOfMonth(market, month, withHolidays(extra));
}

/** Checks an announcement, and fills in what it leaves to the calendar and to the listings. */
export function completeAnnouncement(
  announcement: Announcement,
  options: { readonly listings?: readonly Listing[]; readonly holidays?: ExtraHolidays } = {},
): CompleteAnnouncement {
  return complete(announcement, {
    listings: options.listings,
    markets: withHolidays(options.holidays),
  });
}
