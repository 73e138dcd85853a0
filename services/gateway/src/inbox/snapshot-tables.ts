import { basename } from "node:path";
import { mayBeOneMarket, Refusal } from "@exdate/domain";
import {
  identifyTable,
  listedIn,
  type PositionsDay,
  readDividends,
  readPositions,
  readSeries,
  type SeriesDay,
  type ShareDividends,
  type TableSource,
  tableBytes,
} from "@exdate/formats/tables";
import type { Isin, IsoDate, Market } from "@exdate/schemas";
import type { Arrival } from "./arrivals.ts";
import {
  faultIn,
  noteFaults,
  readTable,
  type TableRead,
  tableOptionsOf,
  type Work,
} from "./reading.ts";

// A snapshot is one share's series, positions and dividends on one day, and each comes in a file of
// its own. This file checks each as it arrives, and notes which days it holds.

export interface ShareDay {
  readonly isin: Isin;
  readonly date: IsoDate;
  readonly market?: Market | undefined;
}

export function keyOfDay({ isin, date, market }: ShareDay): string {
  return [isin, date, market].filter(Boolean).join(" ");
}

export function dayOfKey(key: string): ShareDay {
  const [isin = "", date = "", market] = key.split(" ");
  return { isin, date, market };
}

/** One table may name the market where another does not. */
function mayBeOneDay(a: ShareDay, b: ShareDay): boolean {
  return a.isin === b.isin && a.date === b.date && mayBeOneMarket(a.market, b.market);
}

/** Returns what finds those of the keys that may be the same day as a given one. */
export function dayFinder(keys: Iterable<string>): (key: string) => string[] {
  const byShare = new Map<Isin, Set<string>>();
  for (const key of keys) {
    const { isin } = dayOfKey(key);
    byShare.set(isin, (byShare.get(isin) ?? new Set<string>()).add(key));
  }
  return (key) => {
    const day = dayOfKey(key);
    return [...(byShare.get(day.isin) ?? [])].filter((each) => mayBeOneDay(dayOfKey(each), day));
  };
}

export function tablesOf({ arrivals }: Work, table: Arrival["table"]): Arrival[] {
  return arrivals.all.filter((arrival) => arrival.table === table);
}

export async function sourceOf({ arrivals }: Work, arrival: Arrival): Promise<TableSource> {
  return tableBytes(arrival.name, await arrivals.copyOf(arrival));
}

export async function seriesIn(work: Work, arrival: Arrival): Promise<TableRead<SeriesDay[]>> {
  const source = await sourceOf(work, arrival);
  return readTable(work, (options) => readSeries(source, options));
}

export async function positionsIn(
  work: Work,
  arrival: Arrival,
  series: readonly SeriesDay[],
): Promise<TableRead<PositionsDay[]>> {
  const source = await sourceOf(work, arrival);
  const listed = series.length === 0 ? undefined : listedIn(series);
  return readTable(work, (options) => readPositions(source, { ...options, listed }));
}

export async function dividendsIn(
  work: Work,
  arrival: Arrival,
): Promise<TableRead<ShareDividends[]>> {
  const source = await sourceOf(work, arrival);
  return readTable(work, (options) => readDividends(source, options));
}

/** The series of the latest day on which any came. They tell whose a contract or a series is. */
async function recentSeries(work: Work): Promise<SeriesDay[]> {
  const files = tablesOf(work, "series");
  const days = new Map<string, SeriesDay>();
  for (const file of files.filter(({ day }) => day === files.at(-1)?.day))
    for (const day of (await seriesIn(work, file)).result) days.set(keyOfDay(day), day);
  return [...days.values()];
}

export async function surveySeries(work: Work, arrival: Arrival): Promise<void> {
  const contractsIn = ({ series }: SeriesDay): string[] => series.map(({ contract }) => contract);
  const read = (file: Arrival): Promise<TableRead<SeriesDay[]>> => seriesIn(work, file);
  await noteDays(work, arrival, { table: "series", what: "contracts", read, namesIn: contractsIn });
}

/** Positions that name no share can be read only beside their series, and wait for those. */
export async function surveyPositions(work: Work, arrival: Arrival): Promise<void> {
  const series = await recentSeries(work);
  const accountsIn = (day: PositionsDay): string[] => day.positions.map(({ account }) => account);
  const read = (file: Arrival): Promise<TableRead<PositionsDay[]>> =>
    positionsIn(work, file, series);
  const { namesShares } = await identifyTable(
    await sourceOf(work, arrival),
    tableOptionsOf(work),
    "positions",
  );
  if (!namesShares && !isOverdue(work, arrival)) {
    const found = await read(arrival).catch((error) => void faultIn(arrival, error));
    if (found?.faults.length !== 0) return void Object.assign(arrival, { table: "positions" });
  }
  await noteDays(work, arrival, {
    table: "positions",
    what: "accounts",
    read,
    namesIn: accountsIn,
  });
}

/** They join the series that came on the same day, and all that come later. */
export async function surveyDividends(work: Work, arrival: Arrival): Promise<void> {
  const { result, warnings, faults } = await dividendsIn(work, arrival);
  await noteFaults(work, arrival, faults);
  const shares = result.map(({ isin }) => isin);
  const sent = tablesOf(work, "series")
    .filter(({ day }) => day === arrival.day)
    .flatMap(({ days = [], unsent }) => days.filter((key) => !unsent.includes(key)));
  const days = [...new Set(sent)].filter((key) => shares.includes(dayOfKey(key).isin));
  Object.assign(arrival, { table: "dividends", shares, days, unsent: days, warnings });
}

export function isOverdue({ inbox }: Work, { takenAt }: Arrival): boolean {
  return Date.now() >= takenAt + inbox.positionsWaitMs;
}

interface Survey<Day> {
  readonly table: "series" | "positions";
  readonly what: string;
  read(file: Arrival): Promise<TableRead<Day[]>>;
  namesIn(day: Day): string[];
}

async function noteDays<Day extends ShareDay>(
  work: Work,
  arrival: Arrival,
  survey: Survey<Day>,
): Promise<void> {
  const { result, warnings, faults } = await survey.read(arrival);
  if (result.length + faults.length === 0) throw new Refusal("the table has no rows");
  const parts = await otherParts(work, arrival, result, survey);
  await noteFaults(work, arrival, [...faults, ...new Set(parts.values())]);
  const days = result.map(keyOfDay).filter((key) => !parts.has(key));
  Object.assign(arrival, { table: survey.table, days, unsent: days, warnings });
}

/**
 * A later file replaces an earlier one's day. If it has another name and nothing in common with it,
 * as with one file for each member, it is another part of that day, and would wipe the first out.
 */
async function otherParts<Day extends ShareDay>(
  work: Work,
  arrival: Arrival,
  days: readonly Day[],
  { table, what, read, namesIn }: Survey<Day>,
): Promise<Map<string, string>> {
  const faults = new Map<string, string>();
  const unmatched = new Map(days.map((day) => [keyOfDay(day), day]));
  for (const earlier of tablesOf(work, table)
    .filter(({ id }) => id < arrival.id)
    .reverse()) {
    const common = new Set(earlier.days?.filter((key) => unmatched.has(key)));
    const mustCompare = common.size > 0 && earlier.name !== arrival.name;
    for (const before of mustCompare ? (await read(earlier)).result : []) {
      const [key, names] = [keyOfDay(before), new Set(namesIn(before))];
      const day = common.has(key) ? unmatched.get(key) : undefined;
      if (day === undefined || namesIn(day).some((name) => names.has(name))) continue;
      faults.set(
        key,
        `${arrival.name}: it would replace the ${table} in ${earlier.name}, and has none of their ${what}. ` +
          `Send all of a share's ${table} of a day in one file. To replace them, name it ${basename(earlier.name)}.`,
      );
    }
    for (const key of common) unmatched.delete(key);
  }
  return faults;
}
