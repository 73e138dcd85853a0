import type { Amount, Currency, Policy, Terms, WorkingStep } from "@exdate/schemas";
import { requiredBidderPrice, weighOffer } from "../../announcement/offer.ts";
import { canonicalTerms, exchangeRateOf, hasCash } from "../../announcement/terms.ts";
import { CASH_PLACES, Exact, isZero, pad, roundQuotient } from "../../basics/amount.ts";
import { Refusal } from "../../basics/refusal.ts";
import { showQuotient } from "../../basics/working.ts";
import { type Convert, fractionOf, type Prices } from "./formulas.ts";

export interface Ratio {
  /** Rounded by the policy. Every later step uses this figure. */
  readonly ratio: Amount;
  readonly working: WorkingStep[];
  /** Why the ratio is 1, or why an offer gets this method. */
  readonly note?: string;
}

/** Converts without rounding, and adds each conversion to `working`. */
function converter(terms: Terms, currency: Currency, working: WorkingStep[]): Convert {
  const rate = exchangeRateOf(terms, currency);
  if (!hasCash(terms) || rate.equals(1)) return (_name, amount) => amount;
  return (name, amount) => {
    const unrounded = pad(rate.times(amount).toFixed(), CASH_PLACES);
    const formula = `amount in ${terms.currency} × exchange rate`;
    working.push({
      name: `${name} in ${currency}`,
      formula,
      numbers: `${amount} × ${rate}`,
      unrounded,
    });
    return unrounded;
  };
}

/**
 * The adjustment ratio, divided once and rounded once. `currency` is the share's, and that of
 * `cumPrice`.
 */
export function computeRatio(
  stated: Terms,
  options: Prices & { readonly currency: Currency; readonly policy: Policy },
): Ratio {
  const { cumPrice, bidderPrice, currency, policy } = options;
  if (cumPrice !== undefined && !new Exact(cumPrice).greaterThan(0)) {
    throw new Refusal(`the cum price must be above zero, not ${cumPrice}`);
  }
  const terms = canonicalTerms(stated);
  const working: WorkingStep[] = [];
  const fraction = fractionOf(terms, options, converter(terms, currency, working));
  const offer =
    terms.type === "mixed-offer"
      ? weighOffer(terms, requiredBidderPrice(terms, terms.bidderPrice ?? bidderPrice), options)
      : undefined;
  if (offer?.method === "fair-value") throw new Refusal(`this offer has no ratio. ${offer.reason}`);
  const { numerator, denominator, formula, numbers, steps = offer?.working ?? [] } = fraction;

  const unrounded = showQuotient(numerator, denominator);
  const ratio = roundQuotient(numerator, denominator, policy.ratio);
  if (isZero(ratio)) {
    throw new Refusal(
      `the ratio ${unrounded} rounds to zero at the ${policy.ratio} decimals of policy ${policy.name}`,
    );
  }
  working.push(...steps, { name: "Ratio", formula, numbers, unrounded, rounded: ratio });
  if (offer !== undefined) return { ratio, working, note: offer.reason };
  if (!new Exact(ratio).equals(1)) return { ratio, working };
  return { ratio, working, note: fraction.note ?? "The ratio comes to 1, so nothing changes." };
}
