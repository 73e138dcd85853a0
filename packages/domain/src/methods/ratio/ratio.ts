import type {
  AdjustmentInputs,
  Amount,
  Currency,
  Policy,
  Terms,
  WorkingStep,
} from "@exdate/schemas";
import { bidderPriceOf, requiredBidderPrice, weighOffer } from "../../announcement/offer.ts";
import {
  canonicalTerms,
  exchangeRateOf,
  hasCash,
  ordinaryDividendOf,
} from "../../announcement/terms.ts";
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

/** The ratio of the share that the event happens to, at the prices of the inputs. */
export function ratioIn(
  inputs: Pick<AdjustmentInputs, "announcement" | "policy" | "cumPrice" | "otherCloses">,
): Ratio {
  const { announcement, policy, cumPrice } = inputs;
  const { terms, currency } = announcement;
  const bidderPrice = terms.type === "mixed-offer" ? bidderPriceOf(terms, inputs) : undefined;
  return computeRatio(terms, { cumPrice, bidderPrice, currency, policy });
}

/** What a distribution takes out of one share, as an exact fraction in the share's currency. */
export function valueDistributed(
  terms: Terms,
  { cumPrice = "0", currency }: Pick<Prices, "cumPrice"> & { readonly currency: Currency },
): { readonly numerator: Exact; readonly denominator: Exact } {
  // A consolidation changes the number of shares, and not the value that leaves them.
  const alone =
    "oldShares" in terms && terms.type !== "split" ? { ...terms, oldShares: undefined } : terms;
  const { numerator, denominator } = fractionOf(
    alone,
    { cumPrice },
    converter(terms, currency, []),
  );
  const price = new Exact(cumPrice).minus(ordinaryDividendOf(terms, currency) ?? 0);
  return { numerator: price.times(denominator.minus(numerator)), denominator };
}
