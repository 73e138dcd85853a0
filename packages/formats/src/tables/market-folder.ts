import { readdir } from "node:fs/promises";
import { join, parse } from "node:path";
import { type Problem, Refusal } from "@exdate/domain";
import type { Close, Isin, Listings, Market, Snapshot } from "@exdate/schemas";
import type { TableOptions } from "./options.ts";
import { readOrders, type ShareOrder } from "./orders.ts";
import { readPositions } from "./positions.ts";
import { readDividends, readListings, readPrices, type ShareDividends } from "./reference-data.ts";
import { readSeries } from "./series.ts";
import { snapshotsOf } from "./snapshots.ts";
import { type TableSource, tableFile, unreadable } from "./source.ts";

export interface MarketFolder {
  readonly closes: Close[];
  readonly snapshots: Snapshot[];
  readonly listings: Listings[];
  readonly dividends: ShareDividends[];
  /** Checks the whole orders file, then streams it. */
  orders(): AsyncIterable<ShareOrder[]>;
}

const REQUIRED = ["prices", "series"] as const;
const TABLES = [...REQUIRED, "orders", "positions", "dividends", "contracts"] as const;
type TableName = (typeof TABLES)[number];
const EXTENSIONS = [".csv", ".tsv", ".txt", ".xlsx"];

/** Reads every table but the orders, and refuses with the problems of all of them together. */
export async function readMarketFolder(
  folder: string,
  given: TableOptions = {},
): Promise<MarketFolder> {
  const sources = await findTables(folder, given);
  const problems: Problem[] = [];
  async function read<Value>(
    name: TableName,
    reader: (source: TableSource, options: TableOptions) => Promise<Value[]>,
    options: TableOptions,
  ): Promise<Value[]> {
    const source = sources.get(name);
    try {
      return source ? await reader(source, options) : [];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push(...error.problems);
      return [];
    }
  }

  const listings = await read("contracts", readListings, given);
  const markets = soleMarkets(listings);
  const quoted = new Map(listings.map((share) => [share.isin, share.listings[0]?.currency]));
  const options = {
    ...given,
    marketOf: (isin: Isin) => given.marketOf?.(isin) ?? markets.get(isin),
    currencyOf: (isin: Isin) => quoted.get(isin) ?? given.currencyOf?.(isin),
  };
  const closes = await read("prices", readPrices, options);
  const series = await read("series", readSeries, options);
  const positions = await read("positions", readPositions, options);
  const dividends = await read("dividends", readDividends, options);
  if (problems.length > 0) throw new Refusal(problems);

  async function* orders(): AsyncIterable<ShareOrder[]> {
    const source = sources.get("orders");
    if (source) yield* readOrders(source, { ...options, series });
  }
  return {
    closes,
    snapshots: snapshotsOf({ series, positions, dividends }),
    listings,
    dividends,
    orders,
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

/**
 * A table that is there under a slightly wrong name must not pass for an optional one that was left
 * out.
 */
async function findTables(
  folder: string,
  options: TableOptions,
): Promise<Map<TableName, TableSource>> {
  const files = await readdir(folder).catch((error: unknown) =>
    Promise.reject(unreadable(folder, error)),
  );
  const isReadable = (file: string): boolean => EXTENSIONS.includes(parse(file).ext.toLowerCase());
  const sources = new Map<TableName, TableSource>();
  const faults: string[] = [];
  for (const table of TABLES) {
    const alike = files.filter((file) => file.toLowerCase().split(".")[0] === table).sort();
    const [file, rival] = alike.filter(
      (name) => isReadable(name) && parse(name).name.length === table.length,
    );
    if (rival) faults.push(`both ${file} and ${rival} are there; keep one`);
    else if (file) sources.set(table, tableFile(join(folder, file)));
    else if (alike[0])
      faults.push(`${alike[0]} cannot be read; save it as ${table}.csv or ${table}.xlsx`);
    else if (REQUIRED.some((name) => name === table)) faults.push(`${table}.csv is missing`);
  }
  if (faults.length > 0) throw new Refusal(faults.map((message) => ({ file: folder, message })));

  const used = [...sources.values()].map(({ file }) => parse(file).base);
  // Excel keeps a lock file, `~$prices.xlsx`, beside an open workbook.
  for (const file of files.filter(
    (name) => /^[^.~].*\.(csv|tsv|xlsx)$/i.test(name) && !used.includes(name),
  )) {
    options.warn?.(`${join(folder, file)} is not read: the tables are named ${TABLES.join(", ")}`);
  }
  return sources;
}
