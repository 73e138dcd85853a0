import type { Position, Snapshot } from "@exdate/schemas";
import { Fault } from "./cells/conventions.ts";
import type { PositionsDay } from "./positions.ts";
import type { ShareDividends } from "./reference-data.ts";
import type { TableOptions } from "./rows/options.ts";
import { Problems } from "./rows/problems.ts";
import type { SeriesDay } from "./series.ts";
import { seriesFinder } from "./series-index.ts";
import { describeReference } from "./series-terms.ts";

export interface SnapshotTables {
  readonly series: readonly SeriesDay[];
  readonly positions?: readonly PositionsDay[] | undefined;
  readonly dividends?: readonly ShareDividends[] | undefined;
}

/**
 * One snapshot for each share and day that has series. A position that is in none of them is
 * refused.
 */
export function snapshotsOf(
  { series, positions = [], dividends = [] }: SnapshotTables,
  options: TableOptions = {},
): Snapshot[] {
  const problems = new Problems(positions[0]?.origins?.[0]?.file ?? "positions", options);
  const seriesByDay = new Map(series.map((day) => [day.isin + day.date, day]));
  const dividendsByShare = new Map(dividends.map((share) => [share.isin, share.dividends]));
  const positionsByDay = new Map<string, Position[]>();
  for (const day of positions) {
    const listed = seriesByDay.get(day.isin + day.date);
    if (listed) positionsByDay.set(day.isin + day.date, joined(day, listed, problems));
    else if (!options.shares || !isOfAnotherDay(day, series, positions)) {
      const message = `there are positions in ${day.isin} on ${day.date}, but no series for that share and day`;
      problems.add({ isin: day.isin, line: day.origins?.[0]?.line, message });
    }
  }
  const leftOut = problems.settle();

  return series
    .filter(({ isin }) => !leftOut.has(isin))
    .map(({ isin, date, series }) => {
      const positions = positionsByDay.get(isin + date) ?? [];
      const dividends = dividendsByShare.get(isin) ?? [];
      const counts = {
        series: series.length,
        positions: positions.length,
        dividends: dividends.length,
      };
      return { isin, date, number: 1, counts, series, positions, dividends };
    });
}

/** Positions of a day with no series are not stale ones if the next day with series has its own. */
function isOfAnotherDay(
  { isin, date }: PositionsDay,
  series: readonly SeriesDay[],
  positions: readonly PositionsDay[],
): boolean {
  const days = series.flatMap((day) => (day.isin === isin ? day.date : [])).sort();
  const nearest = days.find((day) => day > date) ?? days.at(-1);
  return positions.some((day) => day.isin === isin && day.date === nearest);
}

function joined(
  { isin, date, positions, origins }: PositionsDay,
  listed: SeriesDay,
  problems: Problems,
): Position[] {
  const find = seriesFinder(listed);
  const seen = new Map<string, { line: number | undefined; named: string }>();
  return positions.flatMap((position, index) => {
    const { line, reference = { seriesId: position.seriesId, terms: undefined } } =
      origins?.[index] ?? {};
    const seriesId =
      find(reference) ??
      new Fault(`${describeReference(reference)} is not among the series of ${isin} on ${date}`);
    if (seriesId instanceof Fault) {
      problems.add({ isin, line, message: seriesId.reason });
      return [];
    }
    const key = `${position.account}\n${seriesId}`;
    const earlier = seen.get(key);
    // Rows that name their series alike have been compared already.
    if (earlier && earlier.named !== position.seriesId) {
      problems.add({
        isin,
        line,
        message: `this account's position in ${seriesId} is also on line ${earlier.line}`,
      });
    }
    seen.set(key, { line, named: position.seriesId });
    return { ...position, seriesId };
  });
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
