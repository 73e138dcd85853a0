import type { AdjustedSeries } from "@exdate/schemas";
import { figure } from "./figures.ts";

type Delivered = Pick<AdjustedSeries["after"], "deliverable" | "cash" | "cashInLieuOf">;

/** "12 US0000000001 + cash in lieu of 0.5 US0000000001". Undefined where it is simply the lot. */
export function deliveredBy({
  deliverable,
  cash = "0",
  cashInLieuOf = [],
}: Delivered): string | undefined {
  if (deliverable === undefined) return undefined;
  const parts = [
    ...deliverable.map(({ isin, quantity }) => `${figure(quantity)} ${isin}`),
    ...cashInLieuOf.map(({ isin, quantity }) => `cash in lieu of ${quantity} ${isin}`),
    ...(/[1-9]/.test(cash) ? [`${figure(cash)} in cash`] : []),
  ];
  return parts.join(" + ") || "Nothing";
}
