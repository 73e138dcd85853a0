import type { AdjustedSeries, AdjustmentInputs, FinalNotice, Series } from "@exdate/schemas";
import { Exact } from "../basics/amount.ts";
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

/**
 * A feed that gives no versions still lists each series on the terms of its last adjustment, so that
 * adjustment tells its version. `earlier` is oldest first.
 */
export function withKnownVersions(series: Series[], earlier: readonly FinalNotice[]): Series[] {
  const keyOf = ({
    contract,
    expiry,
    right,
    strike = "0",
    lotSize,
  }: Omit<Series, "seriesId">): string =>
    `${contract} ${expiry} ${right} ${new Exact(strike)} ${new Exact(lotSize)}`;
  const known = new Map(
    earlier
      .filter(({ inputs }) => inputs.policy.seriesVersions)
      .flatMap((notice) => notice.series)
      .map(({ contract, expiry, right, after: { strike, lotSize, version } }) => [
        keyOf({ contract, expiry, right, strike, lotSize }),
        version,
      ]),
  );
  if (known.size === 0) return series;
  return series.map((one) => ({ ...one, version: one.version ?? known.get(keyOf(one)) }));
}
