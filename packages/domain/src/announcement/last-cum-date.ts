import type { Announcement, CompleteAnnouncement, IsoDate, Market } from "@exdate/schemas";
import { Refusal } from "../basics/refusal.ts";
import { yearOf } from "../calendar/dates.ts";
import { type Calendars, calendarOf } from "../calendar/markets.ts";
import { isTradingDay, previousTradingDay } from "../calendar/trading-days.ts";

/** A date outside these years is a slip or a placeholder, such as 9999-12-31. */
const YEARS = { first: 1990, last: 2099 };

function tradingDayBefore(effectiveDate: IsoDate, market: Market, known?: Calendars): IsoDate {
  if (isTradingDay(market, effectiveDate, known))
    return previousTradingDay(market, effectiveDate, known);
  const { name } = calendarOf(market, known);
  throw new Refusal(`the effective date ${effectiveDate} is not a trading day in ${name}`);
}

/** The last cum date by the contracts' calendar, and by the home market's where that differs. */
export function lastCumDaysOf(
  announcement: Announcement,
  market: Market,
  known?: Calendars,
): Pick<CompleteAnnouncement, "homeMarket" | "lastCumDate" | "cumPriceDate"> {
  const { effectiveDate, homeMarket = market } = announcement;
  if (yearOf(effectiveDate) < YEARS.first || yearOf(effectiveDate) > YEARS.last) {
    throw new Refusal(
      `the effective date ${effectiveDate} is not between ${YEARS.first} and ${YEARS.last}`,
    );
  }
  const own = tradingDayBefore(effectiveDate, market, known);
  const atHome = tradingDayBefore(effectiveDate, homeMarket, known);
  const [name, homeName] = [market, homeMarket].map((each) => calendarOf(each, known).name);
  const { lastCumDate = own, cumPriceDate } = announcement;
  if (own !== atHome && cumPriceDate === undefined) {
    throw new Refusal(
      `the calendars disagree about the last cum date: it is ${own} in ${name}, and ${atHome} in ` +
        `${homeName}, the share's home market. To adjust the series of ${own} at the close of ` +
        `${atHome}, send the announcement with "cumPriceDate": "${atHome}"`,
    );
  }
  for (const [what, given, day, where] of [
    ["the last cum date", lastCumDate, own, name],
    ["the cum price's date", cumPriceDate ?? atHome, atHome, homeName],
  ]) {
    if (given === day) continue;
    throw new Refusal(
      `${what} is given as ${given}, but the trading day before ${effectiveDate} in ${where} ` +
        `is ${day}`,
    );
  }
  return {
    homeMarket: homeMarket === market ? undefined : homeMarket,
    lastCumDate: own,
    cumPriceDate: own === atHome ? undefined : atHome,
  };
}

/** The day whose close is the cum price. */
export function cumPriceDateOf({ cumPriceDate, lastCumDate }: CompleteAnnouncement): IsoDate {
  return cumPriceDate ?? lastCumDate;
}
