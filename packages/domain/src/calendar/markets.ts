import type { Market, MarketCalendar } from "@exdate/schemas";
import { Refusal } from "../basics/refusal.ts";
import { EUROPE } from "./europe.ts";
import { US_OPTIONS_MARKETS, US_SHARE_MARKETS } from "./united-states.ts";

/** The markets whose hours and holidays are known. */
export interface Calendars {
  readonly calendars: ReadonlyMap<Market, MarketCalendar>;
}

export const BUILT_IN_CALENDARS: Calendars = {
  calendars: new Map(
    [...EUROPE, ...US_SHARE_MARKETS, ...US_OPTIONS_MARKETS].map((each) => [each.mic, each]),
  ),
};

export function unknownMarket(market: string): string {
  return (
    `the market ${market} is not known: "exdate rulebooks" lists those that are, ` +
    "and --rulebooks FILE adds one"
  );
}

export function calendarOf(market: Market, { calendars } = BUILT_IN_CALENDARS): MarketCalendar {
  const calendar = calendars.get(market);
  if (calendar === undefined) throw new Refusal(unknownMarket(market));
  return calendar;
}

/** Such as "Paris (XPAR)". A Final Notice may be read where its market's file is not at hand. */
export function marketInWords(market: Market, { calendars } = BUILT_IN_CALENDARS): string {
  const name = calendars.get(market)?.name;
  return name === undefined ? market : `${name} (${market})`;
}
