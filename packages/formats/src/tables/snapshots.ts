import { mayBeOneMarket } from "@exdate/domain";
import type { Market, Position, Snapshot } from "@exdate/schemas";
import { Fault } from "./cells/conventions.ts";
import type { PositionsDay } from "./positions.ts";
import type { ShareDividends } from "./reference-data.ts";
import { shareOnMarket } from "./row-markets.ts";
import type { TableOptions } from "./rows/options.ts";
import { Problems } from "./rows/problems.ts";
import { groupBy } from "./rows/records.ts";
import type { SeriesDay } from "./series.ts";
import { seriesFinder } from "./series-index.ts";
import { describeReference } from "./series-terms.ts";

export interface SnapshotTables {
  readonly series: readonly SeriesDay[];
  readonly positions?: readonly PositionsDay[] | undefined;
  readonly dividends?: readonly ShareDividends[] | undefined;
}

/**
 * One snapshot for each share, market and day that has series. A position that is in none of them is
 * refused.
 */
export function snapshotsOf(
  { series, positions = [], dividends = [] }: SnapshotTables,
  options: TableOptions = {},
): Snapshot[] {
  const problems = new Problems(positions[0]?.origins?.[0]?.file ?? "positions", options);
  const seriesByDay = new Map(groupBy(series, dayOf).map((days) => [dayOf(days[0]), days]));
  const dividendsByShare = new Map(dividends.map((share) => [share.isin, share.dividends]));
  const held = new Map(
    series.map((day): [SeriesDay, Held] => [
      day,
      { positions: [], seen: new Map(), markets: new Map() },
    ]),
  );
  for (const day of positions) {
    const listed = seriesByDay
      .get(dayOf(day))
      ?.filter(({ market }) => mayBeOneMarket(market, day.market));
    if (listed?.length) join(day, listed, held, problems);
    else if (!options.shares || !isOfAnotherDay(day, series, positions)) {
      const message = `there are positions in ${shareOnMarket(day)} on ${day.date}, but no series for that share and day`;
      problems.add({ isin: day.isin, line: day.origins?.[0]?.line, message });
    }
  }
  const leftOut = problems.settle();

  return series
    .filter(({ isin }) => !leftOut.has(isin))
    .map((day) => {
      const { isin, market, date, series } = day;
      const positions = held.get(day)?.positions ?? [];
      const dividends = dividendsByShare.get(isin) ?? [];
      const counts = {
        series: series.length,
        positions: positions.length,
        dividends: dividends.length,
      };
      return {
        isin,
        ...(market && { market }),
        date,
        number: 1,
        counts,
        series,
        positions,
        dividends,
      };
    });
}

function dayOf({ isin, date }: SeriesDay | PositionsDay): string {
  return isin + date;
}

/** Positions of a day with no series are not stale ones if the next day with series has its own. */
function isOfAnotherDay(
  { isin, market, date }: PositionsDay,
  series: readonly SeriesDay[],
  positions: readonly PositionsDay[],
): boolean {
  const days = series
    .flatMap((day) => (day.isin === isin && mayBeOneMarket(day.market, market) ? day.date : []))
    .sort();
  const nearest = days.find((day) => day > date) ?? days.at(-1);
  return positions.some((day) => day.isin === isin && day.date === nearest);
}

/** The positions that have been joined to one day's series. */
interface Held {
  readonly positions: Position[];
  /** By account and series. */
  readonly seen: Map<string, { line: number | undefined; named: string }>;
  /** By series, the market that its positions name. */
  readonly markets: Map<string, Market | undefined>;
}

/** Positions that name no market go to the one that has their series. */
function join(
  day: PositionsDay,
  listed: readonly SeriesDay[],
  held: ReadonlyMap<SeriesDay, Held>,
  problems: Problems,
): void {
  const { isin, market, date, positions, origins } = day;
  const finders = listed.map((on) => ({ on, find: seriesFinder(on) }));
  for (const [index, position] of positions.entries()) {
    const { line, reference = { seriesId: position.seriesId, terms: undefined } } =
      origins?.[index] ?? {};
    const [found, twin] = finders.flatMap(({ on, find }) => {
      const seriesId = find(reference);
      return seriesId === undefined ? [] : { on, seriesId };
    });
    const into = found && held.get(found.on);
    const refuse = (message: string): void => problems.add({ isin, line, message });
    if (found === undefined || into === undefined)
      refuse(
        `${describeReference(reference)} is not among the series of ${shareOnMarket(day)} on ${date}`,
      );
    else if (twin !== undefined)
      refuse(
        `${describeReference(reference)} is a series on both ${found.on.market} and ${twin.on.market}; add a column market`,
      );
    else if (found.seriesId instanceof Fault) refuse(found.seriesId.reason);
    else {
      const clash = addPosition(into, found.seriesId, position, { line, market });
      if (clash !== undefined) refuse(clash);
    }
  }
}

/** Adds the position, and says what it clashes with, if anything. */
function addPosition(
  { positions, seen, markets }: Held,
  seriesId: string,
  position: Position,
  { line, market }: { line: number | undefined; market: Market | undefined },
): string | undefined {
  const key = `${position.account}\n${seriesId}`;
  const [earlier, other] = [seen.get(key), markets.get(seriesId)];
  positions.push({ ...position, seriesId });
  seen.set(key, { line, named: position.seriesId });
  markets.set(seriesId, market ?? other);
  if (!mayBeOneMarket(market, other))
    return `${seriesId} is held on both ${other} and ${market}; add a column market to the series`;
  // Rows that name their series alike have been compared already.
  return earlier && earlier.named !== position.seriesId
    ? `this account's position in ${seriesId} is also on line ${earlier.line}`
    : undefined;
}

/**
 * A running engine keeps a day's positions and dividends when the series come without those tables.
 */
export function keepingUnsent(
  snapshots: readonly Snapshot[],
  sent: { readonly positions?: unknown; readonly dividends?: unknown },
): Snapshot[] {
  const unchanged = (["positions", "dividends"] as const).filter(
    (table) => sent[table] === undefined,
  );
  return snapshots.map((snapshot) =>
    unchanged.length === 0 ? snapshot : { ...snapshot, unchanged },
  );
}
