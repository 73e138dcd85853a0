import type { AdjustedSeries, Amount, FinalNotice } from "@exdate/schemas";

/**
 * What a series' prices are multiplied by. Undefined where they stay as they are: a basket takes up
 * an event in what it delivers, whatever the share's own ratio.
 */
export function ratioOfSeries(
  { ratio, after }: Pick<AdjustedSeries, "ratio" | "after">,
  notice: Pick<FinalNotice, "ratio">,
): Amount | undefined {
  return ratio ?? (after.deliverable === undefined ? notice.ratio : undefined);
}
