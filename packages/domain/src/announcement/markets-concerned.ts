import type { Advice, Announcement, Listing, Market } from "@exdate/schemas";
import { Refusal } from "../basics/refusal.ts";
import { type Calendars, calendarOf } from "../calendar/markets.ts";
import { previousTradingDay } from "../calendar/trading-days.ts";
import { kindsOf } from "./contracts.ts";

/**
 * An exchange speaks of its own contracts. A message that names none, and no market or only a
 * custodian's place of listing, is about the share, and so concerns every market that lists it.
 */
export function isAboutShare(message: Announcement | Advice): boolean {
  const { market, homeMarket, source } = message;
  const {
    contracts = {},
    cancelOrdersIn = [],
    blockTrades,
    oClass,
  } = "terms" in message ? message : {};
  if (kindsOf(contracts).size > 0 || cancelOrdersIn.length > 0 || blockTrades || oClass)
    return false;
  if (message.component !== undefined && market !== undefined) return false;
  return market === undefined || (source !== undefined && homeMarket === undefined);
}

export function marketsListing(listings: readonly Listing[]): Market[] {
  return [...new Set(listings.map(({ market }) => market))].sort();
}

/** The markets on which an announcement calls for an action, as far as the listings tell. */
export function marketsConcerned(
  announcement: Announcement,
  listings: readonly Listing[],
): Market[] {
  const listed = isAboutShare(announcement) ? marketsListing(listings) : [];
  return listed.length > 0 || announcement.market === undefined ? listed : [announcement.market];
}

/** Undefined where nothing names one. Reference data outranks a custodian's place of listing. */
export function homeMarketOf(
  announcement: Announcement,
  market: Market,
  listings: readonly Listing[],
  known?: Calendars,
): Market | undefined {
  const listed = listings.find((each) => each.market === market && each.homeMarket)?.homeMarket;
  const { source, homeMarket, effectiveDate } = announcement;
  if (source === undefined) return homeMarket ?? listed;
  const place = homeMarket ?? (isAboutShare(announcement) ? announcement.market : undefined);
  if (listed !== undefined || place === undefined) return listed;
  // A share may be listed in several places, and a custodian names any one of them. A market that
  // has shares of its own takes its own close and currency, unless the day of that close is in doubt.
  const eveOf = (mic: Market): string => previousTradingDay(mic, effectiveDate, known);
  return calendarOf(market, known).listsShares && eveOf(place) === eveOf(market) ? market : place;
}

/**
 * Where nothing names a share's home market, any of its markets may be it. That is harmless only if
 * they agree on the day of the cum price and on its currency.
 */
export function checkOneHome(
  { isin, effectiveDate, source, currency, shareCurrency }: Announcement,
  market: Market,
  listings: readonly Listing[],
  known?: Calendars,
): void {
  function compare(what: string, of: (mic: Market) => string): void {
    const other = marketsListing(listings).find((mic) => of(mic) !== of(market));
    if (other === undefined) return;
    throw new Refusal(
      `the ${what} is ${of(market)} on ${market} but ${of(other)} on ${other}, and nothing says ` +
        `where ${isin} is at home; give homeMarket, or home_market in its contracts`,
    );
  }
  compare("last cum date", (mic) => previousTradingDay(mic, effectiveDate, known));
  const isQuoted =
    (shareCurrency ?? (source ? undefined : currency)) !== undefined ||
    listings.some((each) => each.market === market && each.currency);
  if (!isQuoted) compare("currency", (mic) => calendarOf(mic, known).currency);
}
