import { type Problem, Refusal } from "@exdate/domain";
import {
  type MarketFolder,
  readDividends,
  readListings,
  readMarketFolder,
  readOrders,
  readPositions,
  readPrices,
  readSeries,
  type ShareOrder,
  snapshotsOf,
  type TableOptions,
  type TableSource,
  tableFile,
} from "@exdate/formats/tables";
import type { Currency, Isin, Market } from "@exdate/schemas";

type TableName = "prices" | "series" | "positions" | "dividends" | "contracts" | "orders";
export type TableFiles = { readonly [Name in TableName]?: string };

export type MarketTables = Omit<MarketFolder, "dividends">;

/**
 * A market folder or single tables. Once this resolves every row has been checked, the orders too.
 */
export async function readMarketTables(
  files: TableFiles & { readonly market?: string },
  options: TableOptions,
): Promise<MarketTables> {
  const tables = await (files.market === undefined
    ? readSingly(files, options)
    : readMarketFolder(files.market, options));
  // The orders are streamed, and their reader checks the whole file before it gives the first of
  // them.
  const stream = tables.orders()[Symbol.asyncIterator]();
  const first = await stream.next();
  async function* orders(): AsyncIterable<ShareOrder[]> {
    for (let batch = first; !batch.done; batch = await stream.next()) yield batch.value;
  }
  return { ...tables, orders };
}

async function readSingly(files: TableFiles, given: TableOptions): Promise<MarketTables> {
  const problems: Problem[] = [];
  const listed = new Map<Isin, Market>();
  const quoted = new Map<Isin, Currency | undefined>();
  const options = {
    ...given,
    marketOf: (isin: Isin) => given.marketOf?.(isin) ?? listed.get(isin),
    currencyOf: (isin: Isin) => quoted.get(isin) ?? given.currencyOf?.(isin),
  };
  async function read<Row>(
    path: string | undefined,
    reader: (source: TableSource, options: TableOptions) => Promise<Row[]>,
  ): Promise<Row[]> {
    if (path === undefined) return [];
    return reader(tableFile(path), options).catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
      problems.push(...error.problems);
      return [];
    });
  }

  const listings = await read(files.contracts, readListings);
  for (const {
    isin,
    listings: [first, ...others],
  } of listings) {
    if (first && others.every(({ market }) => market === first.market))
      listed.set(isin, first.market);
    quoted.set(isin, first?.currency);
  }
  const closes = await read(files.prices, readPrices);
  const series = await read(files.series, readSeries);
  const positions = await read(files.positions, readPositions);
  const dividends = await read(files.dividends, readDividends);
  if (problems.length > 0) throw new Refusal(problems);

  for (const table of ["positions", "dividends"] as const) {
    if (files.series === undefined || files[table] !== undefined) continue;
    options.warn?.(
      `without --${table} the snapshots hold none, and they replace what was sent for their days`,
    );
  }
  async function* orders(): AsyncIterable<ShareOrder[]> {
    if (files.orders !== undefined)
      yield* readOrders(tableFile(files.orders), { ...options, series });
  }
  return { listings, closes, snapshots: snapshotsOf({ series, positions, dividends }), orders };
}
