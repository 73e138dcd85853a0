import { heldSeriesIds } from "../settlement/book.ts";
import type { Check } from "./check.ts";

/** A position in a series that the snapshot lacks would go unpaid. */
export const unknownSeries: Check = {
  name: "unknown-series",
  confirms: "Every position is in a known series",
  appliesTo: ({ positions }) => positions.length > 0,
  remedy: "Send a snapshot that has every series in which there are positions",

  lastCumDay({ series, positions, notice }) {
    const known = new Set(series.map(({ seriesId }) => seriesId));
    return [...heldSeriesIds(positions)]
      .filter((seriesId) => !known.has(seriesId))
      .map((seriesId) => ({
        text: `there are positions in ${seriesId}, which is not among the series of ${notice.lastCumDate}`,
      }));
  },
};
