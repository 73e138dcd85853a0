import type { AdjustmentInputs, Amount, Series } from "@exdate/schemas";
import { kindsOf } from "../../announcement/contracts.ts";
import { isDistribution } from "../../announcement/terms.ts";
import { MissingInput } from "../../basics/refusal.ts";
import { adjustDividends } from "../../market-data/dividends.ts";
import type { Adjuster } from "../chain.ts";
import type { MethodResults, Outlook } from "../method.ts";
import { ratioIn } from "../ratio/ratio.ts";
import { ratioAdjuster } from "../ratio/series.ts";

// A package that has no ISIN of its own stays under the old share's. New contracts on that share
// alone may then stand beside it, and one notice adjusts both.

/** Whether any of the announcement's contracts is not known to be on a package. */
export function hasPlainContracts({ announcement, series = [] }: Outlook): boolean {
  const onPackage = new Set(series.flatMap((one) => (one.deliverable ? one.contract : [])));
  return [...kindsOf(announcement.contracts).keys()].some((contract) => !onPackage.has(contract));
}

export interface PlainResults extends Pick<MethodResults, "working" | "notes" | "dividends"> {
  readonly ratio: Amount;
  readonly adjuster: Adjuster;
}

/** The ratio method for those of the `live` series that are on the share, if there are any. */
export function plainResults(
  live: readonly Series[],
  inputs: AdjustmentInputs,
): PlainResults | undefined {
  const { terms, component } = inputs.announcement;
  const plain = live.find(({ deliverable }) => deliverable === undefined);
  if (plain === undefined || (terms.type === "package" && component === undefined))
    return undefined;
  const hasNoRatio = terms.type === "component-removal" || terms.type === "cash-takeover";
  if (component !== undefined || hasNoRatio) {
    throw new MissingInput({
      check: "missing-package",
      reason: `this event changes a package, but nothing says what ${plain.seriesId} delivers`,
      remedy: "Give that in the series' deliverable column, or leave its contract out",
    });
  }
  const { ratio, working } = ratioIn(inputs);
  const adjust = ratioAdjuster(ratio, inputs);
  const { dividends, notes } = adjustDividends(inputs, ratio);
  return {
    ratio,
    adjuster: (series, kind) => ({ ratio, ...adjust(series, kind) }),
    // The package's own working begins with the ratio of a distribution.
    working: isDistribution(terms) ? [] : working,
    notes: [`Series on the share alone take the ratio method, with the ratio ${ratio}.`, ...notes],
    dividends,
  };
}
