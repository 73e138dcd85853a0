import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  addDays,
  completeAnnouncement,
  daysBetween,
  expiryOfMonth,
  previousTradingDay,
  Refusal,
  seriesIdOf,
  yearOf,
} from "@exdate/domain";
import type { Original } from "@exdate/formats/announcement";
import { type MarketTables, readMarketFolder, type ShareOrder } from "@exdate/formats/tables";
import type {
  Close,
  CompleteAnnouncement,
  IsoDate,
  Market,
  OrdersEntered,
  Series,
  Snapshot,
} from "@exdate/schemas";
import { readAnnouncementFile } from "../../inputs/announcement-file.ts";

const DAY_MS = 86_400_000;

/** One example with its market data, as if its effective date had been another. */
export interface MovedExample {
  readonly announcement: CompleteAnnouncement;
  /** Oldest first. The last is the cum price. */
  readonly closes: readonly Close[];
  /** Of the last cum date and, for some, of the effective date. */
  readonly snapshots: readonly Snapshot[];
  readonly orders: OrdersEntered;
  /** The file that the announcement was read from, before it was moved. */
  readonly original: Original;
}

export async function openExamples(): Promise<
  (notice: string, effectiveDate: IsoDate) => Promise<MovedExample>
> {
  const folder = examplesFolder();
  const market = await readMarketFolder(join(folder, "market"));
  const orders: ShareOrder[] = [];
  for await (const batch of market.orders()) orders.push(...batch);
  return async (notice, effectiveDate) => {
    const name = `${notice}.txt`;
    const path = join(folder, "notices", name);
    const { kind, data } = await readAnnouncementFile(path);
    if (kind !== "announced")
      throw new Refusal(`the example ${notice} no longer announces an adjustment`);
    const original = { name, bytes: readFileSync(path) };
    return { ...moved(completeAnnouncement(data), effectiveDate, market, orders), original };
  };
}

/** It lies beside dist/ in the package, and further up from the sources. */
export function examplesFolder(): string {
  for (
    let folder = dirname(fileURLToPath(import.meta.url));
    folder !== dirname(folder);
    folder = dirname(folder)
  ) {
    if (existsSync(join(folder, "examples", "notices"))) return join(folder, "examples");
  }
  throw new Refusal("the examples folder, which comes with exdate, is missing");
}

/**
 * Days move by the distance between the effective dates. Expiries move by whole years, and stay
 * expiry days.
 */
function moved(
  real: CompleteAnnouncement,
  effectiveDate: IsoDate,
  data: MarketTables,
  orders: readonly ShareOrder[],
): Omit<MovedExample, "original"> {
  const { isin, market } = real;
  const lastCumDate = previousTradingDay(market, effectiveDate);
  const days = daysBetween(real.effectiveDate, effectiveDate);
  const years = yearOf(effectiveDate) - yearOf(real.effectiveDate);
  const inYear = (date: string): string => `${yearOf(date) + years}${date.slice(4)}`;
  const relisted = <Listed extends Partial<Series> & Pick<Series, "contract">>(
    item: Listed,
  ): Listed => {
    const expiry = expiryOfMonth(market, inYear(item.expiry ?? real.effectiveDate).slice(0, 7));
    return { ...item, expiry, seriesId: seriesIdOf({ ...item, expiry }) };
  };

  const snapshots = data.snapshots
    .filter((each) => each.isin === isin && each.date >= real.lastCumDate)
    .map((snapshot) => {
      const ids = new Map(
        snapshot.series.map((series) => [series.seriesId, relisted(series).seriesId]),
      );
      return {
        ...snapshot,
        date: snapshot.date === real.lastCumDate ? lastCumDate : effectiveDate,
        series: snapshot.series.map(relisted),
        positions: snapshot.positions.map((position) => ({
          ...position,
          seriesId: ids.get(position.seriesId) ?? "",
        })),
        dividends: snapshot.dividends.map((dividend) => ({
          ...dividend,
          exDate: addDays(dividend.exDate, days),
        })),
      };
    });
  // A week earlier, so that the orders of an action still to come are in the book already.
  const entryMs = (days - (days === 0 ? 0 : 7)) * DAY_MS;
  const book = orders
    .filter((each) => each.isin === isin)
    .map(({ order }) => ({
      ...relisted(order),
      enteredAt: new Date(Date.parse(order.enteredAt) + entryMs).toISOString(),
    }));
  const closes = data.closes.filter(
    (close) => close.isin === isin && close.date <= real.lastCumDate,
  );
  return {
    announcement: {
      ...real,
      // With other dates it is no longer the exchange's notice.
      notice: days === 0 ? real.notice : `${real.notice}-DEMO`,
      effectiveDate,
      lastCumDate,
      issueDate: days === 0 ? real.issueDate : undefined,
      dividendFutureMaturities: real.dividendFutureMaturities?.map(inYear),
    },
    closes: onDaysUpTo(closes, market, lastCumDate),
    snapshots,
    orders: { isin, orders: book },
  };
}

/** The same closes, on the trading days that end with `last`. */
export function onDaysUpTo(closes: readonly Close[], market: Market, last: IsoDate): Close[] {
  const [latest, ...earlier] = closes.toReversed();
  if (latest === undefined) return [];
  return [
    ...onDaysUpTo(earlier.toReversed(), market, previousTradingDay(market, last)),
    { ...latest, date: last },
  ];
}
