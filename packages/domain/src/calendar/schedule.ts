import type {
  BlockTrades,
  CompleteAnnouncement,
  Instant,
  IsoDate,
  Market,
  Schedule,
} from "@exdate/schemas";
import { Refusal } from "../basics/refusal.ts";
import { MARKETS } from "./markets.ts";
import { timeZoneNamed, zonedInstant } from "./time-zones.ts";
import { closingTime } from "./trading-days.ts";

/** Block trading, the last to stop, ends an hour after the share market. */
const DEFAULT_CUT_OFF_MINUTES = 60;

/** The instant, in UTC, at which the market's clocks show `time` ("HH:MM") on `date`. */
export function marketInstant(market: Market, date: IsoDate, time: string): Instant {
  return zonedInstant(MARKETS[market].timeZone, date, time);
}

/** The share market's close, half days included. */
export function closeOf(market: Market, date: IsoDate): Instant {
  return marketInstant(market, date, closingTime(market, date));
}

/** The zone of a block-trade cut-off: the one that the notice names, else the market's. */
export function blockTradesZone(market: Market, { timeZone }: BlockTrades): string {
  const zone = timeZone === undefined ? MARKETS[market].timeZone : timeZoneNamed(timeZone);
  if (zone !== undefined) return zone;
  throw new Refusal(
    `the block trades' time zone "${timeZone}" is not known; write CET or a name like Europe/London`,
  );
}

function blockTradesClose(market: Market, date: IsoDate, blockTrades: BlockTrades): Instant {
  return blockTrades.until === "order-book-close"
    ? closeOf(market, date)
    : zonedInstant(blockTradesZone(market, blockTrades), date, blockTrades.until);
}

/**
 * When orders are cancelled and taken again. `cutOffMinutes` counts from the share market's close.
 */
export function scheduleOf(
  { market, lastCumDate, effectiveDate, blockTrades }: CompleteAnnouncement,
  { cutOffMinutes = DEFAULT_CUT_OFF_MINUTES }: { readonly cutOffMinutes?: number } = {},
): Schedule {
  const cutOffMs = Date.parse(closeOf(market, lastCumDate)) + cutOffMinutes * 60_000;
  const reopensAt = marketInstant(market, effectiveDate, "00:00");
  if (!(cutOffMinutes >= 0 && cutOffMs < Date.parse(reopensAt))) {
    throw new Refusal(
      `a cut-off of ${cutOffMinutes} minutes does not fall between the close of ${lastCumDate} and the effective date`,
    );
  }
  return {
    timeZone: MARKETS[market].timeZone,
    cutOffAt: new Date(cutOffMs).toISOString(),
    reopensAt,
    tradingOpensAt: marketInstant(market, effectiveDate, MARKETS[market].opens),
    ...(blockTrades && { blockTradesCloseAt: blockTradesClose(market, lastCumDate, blockTrades) }),
  };
}
