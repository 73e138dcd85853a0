import type { AdjustedSeries, Amount, Series } from "@exdate/schemas";
import { Exact } from "../basics/amount.ts";
import { heldFutures, heldSeriesIds } from "../settlement/book.ts";
import type { Adjusted, Check, Finding } from "./check.ts";

type SeriesTerms = Pick<Series, "contract" | "expiry" | "right" | "strike" | "lotSize">;

/** A snapshot against what we published: a series that still has its lot or strike from before. */
export const oldTerms: Check = {
  name: "old-terms",
  confirms: "The series show the share's earlier adjustments",
  appliesTo: ({ earlier = [] }) => earlier.length > 0,
  remedy: "Send the series again, as they are after that adjustment",

  lastCumDay({ notice, series, earlier = [] }) {
    if (earlier.length === 0) return [];
    const toAdjust = new Set(notice.series.map(({ seriesId }) => seriesId));
    const rows = series.filter(({ seriesId }) => toAdjust.has(seriesId));
    // Terms that a later adjustment gave are sound, even where they equal those before an earlier
    // one.
    return earlier.flatMap((adjusted, index) => {
      const sound = new Set(
        earlier.slice(index).flatMap((each) => each.notice.series.map(keyAfter)),
      );
      return staleRows(rows, adjusted, sound);
    });
  },

  effectiveDay(day) {
    const { notice, effectiveDate } = day.notice;
    return heldFutures(day).flatMap(({ adjusted: { seriesId, after }, row }) => {
      const published = [after.lotSize, ...(day.formerLotSizes ?? [])];
      if (row === undefined || published.some((lotSize) => new Exact(lotSize).equals(row.lotSize)))
        return [];
      const text = `${seriesId} has the lot size ${row.lotSize} on ${effectiveDate}, but ${notice} made it ${after.lotSize}`;
      return { seriesId, text };
    });
  },
};

function keyOf({ contract, expiry, right, strike, lotSize }: SeriesTerms): string {
  return [contract, expiry, right, strike && new Exact(strike), new Exact(lotSize)].join(" ");
}

function keyAfter(series: AdjustedSeries): string {
  return keyOf({ ...series, ...series.after });
}

/**
 * After an adjustment an exchange lists new standard series, which may have an old one's very
 * terms, and it delists adjusted series that nobody holds. So a row on the old terms is stale only
 * if its adjusted self is missing, and either that was held or the contract shows no adjusted row
 * at all.
 */
function staleRows(
  rows: readonly Series[],
  { notice, positions }: Adjusted,
  sound: ReadonlySet<string>,
): Finding[] {
  const present = new Set(rows.map(keyOf));
  const withAdjustedRows = new Set(
    rows.filter((row) => sound.has(keyOf(row))).map(({ contract }) => contract),
  );
  const held = heldSeriesIds(positions);
  const byOldTerms = new Map(
    notice.series.map((series) => [keyOf({ ...series, ...series.before }), series]),
  );
  const byId = new Map(notice.series.map((series) => [series.seriesId, series]));

  return rows.flatMap((row) => {
    const published = byOldTerms.get(keyOf(row)) ?? byId.get(row.seriesId);
    if (published === undefined || sound.has(keyOf(row)) || present.has(keyAfter(published)))
      return [];
    const { contract: newContract = row.contract } = published.after;
    if (!held.has(published.seriesId) && withAdjustedRows.has(newContract)) return [];
    const given =
      newContract === row.contract ? inWords(published.after) : `the root ${newContract}`;
    return {
      text: `${row.seriesId} has ${inWords(row)}, but ${notice.notice} gave it ${given} from ${notice.effectiveDate}`,
    };
  });
}

function inWords({ lotSize, strike }: { lotSize: Amount; strike?: Amount }): string {
  return `the lot size ${lotSize}${strike === undefined ? "" : ` and the strike ${strike}`}`;
}
