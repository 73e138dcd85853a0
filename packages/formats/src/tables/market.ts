import { homeCurrencyOf, Refusal } from "@exdate/domain";
import type {
  Close,
  HistoryDay,
  Isin,
  Listings,
  Market,
  Snapshot,
  TableName,
} from "@exdate/schemas";
import { together } from "./columns/draft.ts";
import type { TableSource } from "./files/source.ts";
import { readHistory } from "./history.ts";
import { checkOrders, type ShareOrder } from "./orders.ts";
import { readPositions } from "./positions.ts";
import { type RateTable, readRates } from "./rates.ts";
import { readDividends, readListings, readPrices, type ShareDividends } from "./reference-data.ts";
import type { TableOptions } from "./rows/options.ts";
import { readSeries } from "./series.ts";
import { listedIn } from "./series-index.ts";
import { snapshotsOf } from "./snapshots.ts";

export type TableSources = { readonly [Name in TableName]?: TableSource | undefined };

export interface MarketTables {
  readonly closes: Close[];
  readonly snapshots: Snapshot[];
  readonly listings: Listings[];
  readonly dividends: ShareDividends[];
  readonly rates: RateTable | undefined;
  readonly history: HistoryDay[];
  orders(): AsyncIterable<ShareOrder[]>;
}

/**
 * Checks every table, and refuses with the problems of all of them together. A share that is
 * withheld from any table gets no snapshot, so that nothing is published on a part of its data.
 */
export async function readMarket(
  sources: TableSources,
  given: TableOptions,
): Promise<MarketTables> {
  const refusals: Refusal[] = [];
  const withheld = { shares: new Set<Isin>(), reasons: [] as Refusal[] };
  function withhold(shares: ReadonlySet<Isin>, why: Refusal): void {
    for (const isin of shares) withheld.shares.add(isin);
    withheld.reasons.push(why);
  }
  let options: TableOptions = { ...given, withhold: given.withhold && withhold };
  async function read<Result>(
    source: TableSource | undefined,
    reader: (source: TableSource, options: TableOptions) => Promise<Result>,
  ): Promise<Result | undefined> {
    try {
      return source && (await reader(source, options));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return void refusals.push(error);
    }
  }

  const listings = (await read(sources.contracts, readListings)) ?? [];
  const markets = soleMarkets(listings);
  const listed = new Map(listings.map((share) => [share.isin, share.listings]));
  options = {
    ...options,
    marketOf: (isin) => given.marketOf?.(isin) ?? markets.get(isin),
    listingsOf: (isin) => listed.get(isin) ?? given.listingsOf?.(isin),
    currencyOf: (isin) =>
      listed.get(isin)?.[0]?.currency ??
      given.currencyOf?.(isin) ??
      homeCurrencyOf(listed.get(isin), given.markets, given.placeOfListing?.(isin)),
  };
  const closes = (await read(sources.prices, readPrices)) ?? [];
  const series = await read(sources.series, readSeries);
  const dividends = (await read(sources.dividends, readDividends)) ?? [];
  options = { ...options, listed: series && listedIn(series) };
  const rates = await read(sources.rates, readRates);
  const history = (await read(sources.history, readHistory)) ?? [];
  const positions = await read(sources.positions, readPositions);
  const orders = await read(sources.orders, (source) =>
    checkOrders(source, { ...options, series }),
  );
  if (refusals.length > 0) throw together([...refusals, ...withheld.reasons], given.columns);

  const isWhole = ({ isin }: { isin: Isin }): boolean => !withheld.shares.has(isin);
  const snapshots = snapshotsOf(
    { series: series?.filter(isWhole) ?? [], positions: positions?.filter(isWhole), dividends },
    options,
  );
  if (withheld.shares.size > 0)
    given.withhold?.(withheld.shares, together(withheld.reasons, given.columns));
  return {
    closes,
    snapshots,
    listings,
    dividends,
    rates,
    history,
    orders: orders ?? async function* () {},
  };
}

function soleMarkets(shares: readonly Listings[]): Map<Isin, Market> {
  return new Map(
    shares.flatMap(({ isin, listings }) => {
      const [market, other] = new Set(listings.map((listing) => listing.market));
      return market && !other ? [[isin, market] as const] : [];
    }),
  );
}
