import type { Check, LastCumDay, RowCounts } from "./check.ts";

/** A snapshot against the one that it replaces, which a file that was cut short would wipe out. */
export const rowsLost: Check = {
  name: "rows-lost",
  confirms: "The snapshot is as whole as the one that it replaces",
  appliesTo: ({ replaced }) => replaced !== undefined,
  remedy: "Send the whole snapshot again",
  threshold: { default: "20", unit: "percent of the rows" },

  lastCumDay(day, limit) {
    const { replaced, notice } = day;
    if (replaced === undefined) return [];
    const counts = rowCountsOf(day);
    return (["series", "positions", "dividends"] as const).flatMap((list) => {
      const [was, now] = [replaced[list], counts[list]];
      // Taking one wrong row out of a short list is an ordinary correction.
      const isOneOfSeveral = now > 0 && was - now === 1;
      if (isOneOfSeveral || limit.times(was).greaterThanOrEqualTo((was - now) * 100)) return [];
      return {
        text: `the snapshot of ${notice.lastCumDate} has ${now} ${list}, and the one that it replaces had ${was}`,
      };
    });
  },
};

/** Equal positions count once, so that mending a file that held them twice loses nothing. */
export function rowCountsOf({
  series,
  positions,
  dividends,
}: Pick<LastCumDay, keyof RowCounts>): RowCounts {
  const holdings = new Set(positions.map(({ account, seriesId }) => `${account}\t${seriesId}`));
  return { series: series.length, positions: holdings.size, dividends: dividends.length };
}
