import { homeCurrencyOf, type Markets, Refusal } from "@exdate/domain";
import {
  keepingUnsent,
  readHistory,
  readListings,
  readMarket,
  readPrices,
  readRates,
  type TableOptions,
  type TableSource,
} from "@exdate/formats/tables";
import type { Host, Table } from "@exdate/runtime";
import type {
  Close,
  Currency,
  HistoryDay,
  Isin,
  Listing,
  Listings,
  Market,
  OrdersEntered,
  Rates,
  Snapshot,
} from "@exdate/schemas";
import { groups, inPages } from "../projection/pages.ts";
import {
  CLOSES,
  type DayMark,
  HISTORY_DAYS,
  LISTINGS,
  ONLY,
  OVERVIEW,
  RATE_DAYS,
  SNAPSHOT_DAYS,
} from "../tables.ts";
import { actionsOfShare } from "../views/lists.ts";

/** Small enough for one Kafka message, unless the ids are very long. */
const ORDERS_AN_EVENT = 2000;

/**
 * A request's files by their fields' names. A body that is one file has the name of the route's
 * main table.
 */
export type Tables = ReadonlyMap<string, TableSource>;

export interface TableReader<Item> {
  /** The first is required. */
  readonly fields: readonly [string, ...string[]];
  read(main: TableSource, options: TableOptions, tables: Tables, host: Host): Promise<Item[]>;
}

export const PRICES_FILE: TableReader<Close> = {
  fields: ["prices"],
  read: async (main, options, _tables, host) =>
    numbered(host, CLOSES, await readPrices(main, options)),
};

export const CONTRACTS_FILE: TableReader<Listings> = { fields: ["contracts"], read: readListings };

export const SNAPSHOT_FILES: TableReader<Snapshot> = {
  fields: ["series", "positions", "dividends"],
  async read(main, options, tables, host) {
    const [positions, dividends] = [tables.get("positions"), tables.get("dividends")];
    if (!positions)
      options.warn?.(
        "no positions came with the series, so each day keeps those sent before, if any",
      );
    if (!dividends)
      options.warn?.(
        "no dividends came with the series, so each day keeps those sent before, if any",
      );
    const { snapshots } = await readMarket({ series: main, positions, dividends }, options);
    return numbered(host, SNAPSHOT_DAYS, keepingUnsent(snapshots, { positions, dividends }));
  },
};

export const RATES_FILE: TableReader<Rates> = {
  fields: ["rates"],
  async read(main, options, _tables, host) {
    const table = await readRates(main, options);
    if (table.shares.length === 0)
      throw new Refusal("the rates name no share; add a column isin, or ?isin= to the address");
    return numbered(
      host,
      RATE_DAYS,
      table.shares.flatMap((isin) => table.of(isin, [])),
    );
  },
};

export const HISTORY_FILE: TableReader<HistoryDay> = {
  fields: ["history"],
  read: async (main, options, _tables, host) =>
    numbered(host, HISTORY_DAYS, await readHistory(main, options)),
};

export const ORDERS_FILE: TableReader<OrdersEntered> = {
  fields: ["orders", "series"],
  async read(main, options, tables) {
    const sources = { orders: main, series: tables.get("series") };
    const { orders } = await readMarket(sources, { ...options, holdsOrders: true });
    const batches = [];
    for await (const batch of orders()) batches.push(batch);
    return groups(batches.flat(), ({ isin }) => ({ isin })).flatMap(({ fields, rows }) => {
      const all = rows.map(({ order }) => order);
      return inPages(all, ORDERS_AN_EVENT).map((orders) => ({ ...fields, orders }));
    });
  },
};

/**
 * A reader asks about a share without waiting, and the store answers only later. So a file is read
 * again if the answers could change it: a market or a currency, which it asks for only where it needs
 * one, or contracts on several markets.
 */
export async function withMarkets<Result>(
  host: Host,
  calendars: Markets,
  read: (known: Pick<TableOptions, "marketOf" | "currencyOf" | "listingsOf">) => Promise<Result>,
): Promise<Result> {
  const markets = new Map<Isin, Market | undefined>();
  const listings = new Map<Isin, readonly Listing[]>();
  const currencyOf = (isin: Isin): Currency | undefined =>
    listings.get(isin)?.[0]?.currency ?? homeCurrencyOf(listings.get(isin), calendars);
  const isOnSeveral = (isin: Isin): boolean =>
    new Set(listings.get(isin)?.map(({ market }) => market)).size > 1;
  for (;;) {
    const [asked, met] = [new Set<Isin>(), new Set<Isin>()];
    const attempt = read({
      marketOf: (isin) => (markets.has(isin) ? markets.get(isin) : void asked.add(isin)),
      listingsOf: (isin) => listings.get(isin) ?? void met.add(isin),
      currencyOf,
    });
    await attempt.catch((error) => (error instanceof Refusal ? undefined : Promise.reject(error)));
    for (const isin of new Set([...asked, ...met]))
      listings.set(isin, (await host.rows(isin).get(LISTINGS, ONLY))?.listings ?? []);
    for (const isin of asked) markets.set(isin, await marketOf(host, isin));
    const hasNews = [...asked].some((isin) => markets.get(isin) ?? currencyOf(isin));
    if (!hasNews && ![...met].some(isOnSeveral)) return attempt;
  }
}

async function marketOf(host: Host, isin: Isin): Promise<Market | undefined> {
  const listed = (await host.rows(isin).get(LISTINGS, ONLY))?.listings;
  const holders =
    listed ?? (await actionsOfShare(host.rows(OVERVIEW), isin)).map(({ status }) => status);
  const [only, another] = new Set(holders.flatMap(({ market }) => market ?? []));
  return another === undefined ? only : undefined;
}

/**
 * A table has no numbers. With the day's highest and a later time, it corrects whatever came
 * before.
 */
export function numbered<Day extends Pick<Close, "isin" | "date" | "number">>(
  host: Host,
  known: Table<readonly DayMark[]>,
  days: Day[],
): Promise<Day[]> {
  return Promise.all(
    days.map(async (day) => {
      const number = (await host.rows(day.isin).get(known, ONLY))?.find(
        ({ date }) => date === day.date,
      )?.number;
      return number === undefined ? day : { ...day, number };
    }),
  );
}
