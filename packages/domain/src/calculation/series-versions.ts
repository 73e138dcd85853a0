import type { AdjustedSeries, AdjustmentInputs } from "@exdate/schemas";
import { allSeriesOf } from "../market-data/canonical-inputs.ts";

function isUnchanged({ before, after }: AdjustedSeries): boolean {
  const { referencePrice, ...terms } = after;
  const same = (field: string): unknown => before[field as keyof typeof before];
  return (
    referencePrice === before.settlementPrice &&
    Object.entries(terms).every(([field, value]) => value === same(field))
  );
}

/**
 * Where a market counts them, each adjustment raises a series' version by 1 (stated by Eurex). If
 * no series changes at all, as with worthless rights, there was no adjustment (assumed).
 */
export function withVersions(series: AdjustedSeries[], inputs: AdjustmentInputs): AdjustedSeries[] {
  if (!inputs.policy.seriesVersions) return series;
  const versions = new Map(allSeriesOf(inputs).map(({ seriesId, version }) => [seriesId, version]));
  const step = series.every(isUnchanged) ? 0 : 1;
  return series.map((one) => {
    const version = versions.get(one.seriesId) ?? 0;
    const [before, after] = [
      { ...one.before, version },
      { ...one.after, version: version + step },
    ];
    return { ...one, before, after };
  });
}
