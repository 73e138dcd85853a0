import type { Amount } from "@exdate/schemas";
import { Exact, inFull } from "../../basics/amount.ts";

/**
 * The product of several actions' ratios, not rounded again: it takes an old price to today's
 * terms.
 */
export function cumulativeRatio(ratios: readonly Amount[]): Amount {
  const places = Math.max(0, ...ratios.map((ratio) => ratio.split(".")[1]?.length ?? 0));
  return inFull(
    ratios.reduce((product, ratio) => product.times(ratio), new Exact(1)),
    places,
  );
}
