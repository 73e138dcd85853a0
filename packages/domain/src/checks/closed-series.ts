import type { Check } from "./check.ts";

/** A series that was settled in cash is gone, so a snapshot that still has it is stale. */
export const closedSeries: Check = {
  name: "closed-series",
  confirms: "No series was settled in cash before",
  appliesTo: ({ earlier = [] }) => earlier.length > 0,
  remedy: "Withdraw this action, or send the series again without those that have closed",

  lastCumDay: ({ notice, earlier = [] }) =>
    earlier.flatMap(({ notice: before }) => {
      const closed = new Set(before.series.flatMap((one) => (one.closed ? one.seriesId : [])));
      return notice.series
        .filter(({ seriesId }) => closed.has(seriesId))
        .map(({ seriesId }) => ({
          text: `${seriesId} was settled in cash on ${before.effectiveDate}, under ${before.notice}`,
        }));
    }),
};
