import type { Position, Snapshot } from "@exdate/schemas";
import { Fault } from "./conventions.ts";
import type { PositionsDay } from "./positions.ts";
import { Problems } from "./problems.ts";
import type { ShareDividends } from "./reference-data.ts";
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
  number = 1,
): Snapshot[] {
  const problems = new Problems(positions[0]?.origins?.[0]?.file ?? "positions");
  const seriesByDay = new Map(series.map((day) => [day.isin + day.date, day]));
  const dividendsByShare = new Map(dividends.map((share) => [share.isin, share.dividends]));
  const positionsByDay = new Map<string, Position[]>();
  for (const day of positions) {
    const listed = seriesByDay.get(day.isin + day.date);
    if (listed) positionsByDay.set(day.isin + day.date, joined(day, listed, problems));
    else {
      const message = `there are positions in ${day.isin} on ${day.date}, but no series for that share and day`;
      problems.add({ line: day.origins?.[0]?.line, message });
    }
  }
  problems.refuseIfAny();

  return series.map(({ isin, date, series }) => {
    const positions = positionsByDay.get(isin + date) ?? [];
    const dividends = dividendsByShare.get(isin) ?? [];
    const counts = {
      series: series.length,
      positions: positions.length,
      dividends: dividends.length,
    };
    return { isin, date, number, counts, series, positions, dividends };
  });
}

function joined(
  { isin, date, positions, origins }: PositionsDay,
  listed: SeriesDay,
  problems: Problems,
): Position[] {
  const find = seriesFinder(listed.series);
  const seen = new Map<string, { line: number | undefined; named: string }>();
  return positions.flatMap((position, index) => {
    const { line, reference = { seriesId: position.seriesId, terms: undefined } } =
      origins?.[index] ?? {};
    const seriesId =
      find(reference) ??
      new Fault(`${describeReference(reference)} is not among the series of ${isin} on ${date}`);
    if (seriesId instanceof Fault) {
      problems.add({ line, message: seriesId.reason });
      return [];
    }
    const key = `${position.account}\n${seriesId}`;
    const earlier = seen.get(key);
    // Rows that name their series alike have been compared already.
    if (earlier && earlier.named !== position.seriesId) {
      problems.add({
        line,
        message: `this account's position in ${seriesId} is also on line ${earlier.line}`,
      });
    }
    seen.set(key, { line, named: position.seriesId });
    return { ...position, seriesId };
  });
}
