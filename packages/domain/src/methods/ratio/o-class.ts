import type { AdjustedSeries, AdjustmentInputs } from "@exdate/schemas";
import { Exact, round } from "../../basics/amount.ts";
import { rulesOf } from "../../rulebooks/usual-rules.ts";

/**
 * Where the notice names an O-class, an option whose new lot exceeds the standard one becomes two
 * contracts at one strike: the standard lot, and the rest. It reproduces the 100 + 29 reported for
 * ArcelorMittal in Amsterdam (2016).
 */
export function withOClass(
  series: AdjustedSeries,
  { announcement, policy }: Pick<AdjustmentInputs, "announcement" | "policy">,
): AdjustedSeries {
  const contract = announcement.oClass?.[series.contract];
  if (contract === undefined) return series;
  const standard = new Exact(rulesOf(policy).standardLot);
  const rest = new Exact(series.after.lotSize).minus(standard);
  if (!rest.greaterThan(0)) return series;
  const lotSize = round(standard, policy.optionLot);
  const remainder = { contract, lotSize: round(rest, policy.optionLot) };
  return { ...series, after: { ...series.after, lotSize, remainder } };
}
