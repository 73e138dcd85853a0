import { mayBeOneMarket, Refusal } from "@exdate/domain";
import type { SeriesDay, TableOptions, TableSource } from "@exdate/formats/tables";
import type { Dividend, Isin, IsoDate, Listing, Market, Position } from "@exdate/schemas";
import { warn } from "../../terminal/output.ts";

/** The share whose rows are wanted, and how to read a table that holds them. */
export interface Share {
  readonly isin: Isin;
  readonly market?: Market;
  readonly options: TableOptions;
}

type Readers = typeof import("@exdate/formats/tables");

const DAYS_NAMED = 8;

/** The table readers are loaded here, since a ratio alone needs none of them. */
export async function readTable<Rows>(
  reader: (readers: Readers) => (source: TableSource, options: TableOptions) => Promise<Rows>,
  file: string,
  { isin, market, options }: Share,
  date?: IsoDate,
): Promise<Rows> {
  const readers = await import("@exdate/formats/tables");
  const marketOf = (other: Isin): Market | undefined => (other === isin ? market : undefined);
  return reader(readers)(readers.tableFile(file), {
    ...options,
    marketOf,
    shares: new Set([isin]),
    defaults: { ...options.defaults, isin, date },
  });
}

export async function listingsOf(file: string, share: Share): Promise<Listing[]> {
  const { isin } = share;
  const all = await readTable((readers) => readers.readListings, file, share);
  const listings = all.find((rows) => rows.isin === isin)?.listings;
  if (!listings) throw new Refusal({ file, message: `there is no contract on ${isin}` });
  return listings;
}

export async function dividendsOf(file: string, share: Share): Promise<Dividend[]> {
  const { isin } = share;
  const all = await readTable((readers) => readers.readDividends, file, share);
  const dividends = all.find((rows) => rows.isin === isin)?.dividends ?? [];
  if (dividends.length === 0) warn(`${file} has no dividend of ${isin}`);
  return dividends;
}

export async function seriesOf(file: string, share: Share, date: IsoDate): Promise<SeriesDay> {
  const { isin } = share;
  const all = await readTable((readers) => readers.readSeries, file, share, date);
  const ofShare = all.filter((day) => day.isin === isin);
  const days = ofShare.filter(({ market }) => mayBeOneMarket(market, share.market));
  const series = days.find((day) => day.date === date);
  if (series) return series;
  const others = [...new Set(ofShare.map(({ market }) => market))].join(" and ");
  const message =
    days.length === 0 && others !== ""
      ? `there are no series of ${isin} on ${share.market}; the file has them for ${others}`
      : noRowsOn("series", isin, date, days);
  throw new Refusal({ file, message });
}

/**
 * A share may have no open position at all; but positions of another day alone are a stale file.
 */
export async function positionsOf(
  file: string,
  share: Share,
  series: SeriesDay,
): Promise<Position[]> {
  const { isin, date } = series;
  const { listedIn, snapshotsOf } = await import("@exdate/formats/tables");
  const options = { ...share.options, listed: listedIn([series]) };
  const all = await readTable(
    (readers) => readers.readPositions,
    file,
    { ...share, options },
    date,
  );
  const days = all.filter((day) => day.isin === isin && mayBeOneMarket(day.market, share.market));
  const positions = days.filter((day) => day.date === date);
  // The two files may name a series differently, and a snapshot is what joins them.
  if (positions.length > 0)
    return snapshotsOf({ series: [series], positions }).flatMap((each) => each.positions);
  if (days.length > 0)
    throw new Refusal({ file, message: noRowsOn("positions", isin, date, days) });
  warn(`${file} has no positions in ${isin}`);
  return [];
}

function noRowsOn(
  what: string,
  isin: Isin,
  date: IsoDate,
  days: readonly { date: IsoDate }[],
): string {
  const missing = `there are no ${what} of ${isin} on the last cum date, ${date}`;
  if (days.length === 0) return `${missing}, nor on any other day`;
  const dates = days.map((day) => day.date).sort();
  const named =
    dates.length > DAYS_NAMED
      ? `${dates.length} days from ${dates[0]} to ${dates.at(-1)}`
      : dates.join(", ");
  return `${missing}; the file has them for ${named}`;
}
