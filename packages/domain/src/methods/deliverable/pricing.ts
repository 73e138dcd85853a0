import type { AdjustedSeries, Amount, Isin, Policy } from "@exdate/schemas";
import { CASH_PLACES, Exact, pad, roundQuotient, sum } from "../../basics/amount.ts";
import { deliveryRulesOf } from "../../rulebooks/delivery-rules.ts";

/** The underlying's price is Σ factor × share's price + cash. It is what the strike is set against. */
export interface Pricing {
  readonly factors: readonly { readonly isin: Isin; readonly factor: Amount }[];
  readonly cash: Amount;
}

/** A fraction counts as shares until its cash is fixed, as in OCC's memo 45165. */
export function pricingOf(after: AdjustedSeries["after"], policy: Policy): Pricing {
  const { deliverable = [], cashInLieuOf = [], cash = "0", lotSize } = after;
  const perUnit = (total: Exact): Amount =>
    roundQuotient(total, new Exact(lotSize), deliveryRulesOf(policy).priceFactor);
  const parts = [...deliverable, ...cashInLieuOf];
  const factors = [...new Set(parts.map(({ isin }) => isin))].map((isin) => {
    const quantities = parts.filter((part) => part.isin === isin).map(({ quantity }) => quantity);
    return { isin, factor: pad(perUnit(sum(quantities)), 0) };
  });
  return { factors, cash: pad(perUnit(new Exact(cash)), CASH_PLACES) };
}
