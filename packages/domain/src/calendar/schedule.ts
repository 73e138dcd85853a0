import type {
  BlockTrades,
  CompleteAnnouncement,
  Instant,
  IsoDate,
  Market,
  Schedule,
} from "@exdate/schemas";
import { Refusal } from "../basics/refusal.ts";
import { type Calendars, calendarOf } from "./markets.ts";
import { timeZoneNamed, zonedInstant } from "./time-zones.ts";
import { closingTime } from "./trading-days.ts";

/** Block trading, the last to stop, ends an hour after the share market. */
export const DEFAULT_CUT_OFF_MINUTES = 60;

/** The instant, in UTC, at which the market's clocks show `time` ("HH:MM") on `date`. */
export function marketInstant(
  market: Market,
  date: IsoDate,
  time: string,
  known?: Calendars,
): Instant {
  return zonedInstant(calendarOf(market, known).timeZone, date, time);
}

/** The market's close, half days included. */
export function closeOf(market: Market, date: IsoDate, known?: Calendars): Instant {
  return marketInstant(market, date, closingTime(market, date, known), known);
}

/** The zone that a notice names for its block-trade cut-off, if it names one. */
export function blockTradesZone({ timeZone }: BlockTrades): string | undefined {
  const zone = timeZone && timeZoneNamed(timeZone);
  if (timeZone === undefined || zone !== undefined) return zone;
  throw new Refusal(
    `the block trades' time zone "${timeZone}" is not known; ` +
      "write CET or a name like Europe/London",
  );
}

/**
 * When orders are cancelled and taken again. `cutOffMinutes` counts from the market's close or, if
 * that is later and leaves time before the effective date, from the close of the share's home
 * market: contracts on a foreign share may trade for as long as the share does.
 */
export function scheduleOf(
  { market, homeMarket = market, lastCumDate, effectiveDate, blockTrades }: CompleteAnnouncement,
  {
    cutOffMinutes = DEFAULT_CUT_OFF_MINUTES,
    markets,
  }: { readonly cutOffMinutes?: number; readonly markets?: Calendars } = {},
): Schedule {
  const { timeZone, opens } = calendarOf(market, markets);
  const reopensAt = zonedInstant(timeZone, effectiveDate, "00:00");
  const [ownMs = 0, homeMs = 0] = [market, homeMarket].map(
    (each) => Date.parse(closeOf(each, lastCumDate, markets)) + cutOffMinutes * 60_000,
  );
  const cutOffMs = homeMs < Date.parse(reopensAt) ? Math.max(ownMs, homeMs) : ownMs;
  if (!(cutOffMinutes >= 0 && cutOffMs < Date.parse(reopensAt))) {
    throw new Refusal(
      `a cut-off of ${cutOffMinutes} minutes does not fall between the close of ${lastCumDate} ` +
        "and the effective date",
    );
  }
  const blockTradesCloseAt =
    blockTrades &&
    (blockTrades.until === "order-book-close"
      ? closeOf(market, lastCumDate, markets)
      : zonedInstant(blockTradesZone(blockTrades) ?? timeZone, lastCumDate, blockTrades.until));
  return {
    timeZone,
    cutOffAt: new Date(cutOffMs).toISOString(),
    reopensAt,
    tradingOpensAt: zonedInstant(timeZone, effectiveDate, opens),
    ...(blockTradesCloseAt && { blockTradesCloseAt }),
  };
}
