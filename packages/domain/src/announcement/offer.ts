import type {
  AdjustmentInputs,
  Amount,
  Currency,
  Isin,
  Policy,
  Terms,
  TermsOf,
  WorkingStep,
} from "@exdate/schemas";
import { CASH_PLACES, Exact, inFull, pad, roundQuotient } from "../basics/amount.ts";
import { MissingInput } from "../basics/refusal.ts";
import { showQuotient } from "../basics/working.ts";
import { rulesOf } from "../rulebooks/usual-rules.ts";
import { exchangeRateOf } from "./terms.ts";

type MixedOffer = TermsOf<"mixed-offer">;

/** A mixed offer at the bidder's price. */
export interface WeighedOffer {
  /** The shares and the cash that are given for one held share, in the share's currency. */
  readonly value: Amount;
  readonly method: "ratio" | "fair-value";
  /** Why it gets that method. */
  readonly working: WorkingStep[];
  readonly reason: string;
}

/** The price that the terms give, or else the bidder's close. */
export function bidderPriceOf(
  terms: MixedOffer,
  { otherCloses = [] }: Pick<AdjustmentInputs, "otherCloses">,
): Amount | undefined {
  return terms.bidderPrice ?? otherCloses.find(({ isin }) => isin === terms.newIsin)?.close;
}

/** The bidder, if the terms leave its price to the market. */
export function bidderToPrice(terms: Terms): Isin[] {
  const isOpen = terms.type === "mixed-offer" && terms.bidderPrice === undefined;
  return isOpen && terms.newIsin !== undefined ? [terms.newIsin] : [];
}

export function requiredBidderPrice(terms: MixedOffer, price: Amount | undefined): Amount {
  if (price !== undefined) return pad(price, CASH_PLACES);
  const close = terms.newIsin ? `the close of ${terms.newIsin}` : "the bidder's close";
  throw new MissingInput({
    check: "missing-bidder-price",
    reason: "a mixed offer needs the bidder's price",
    remedy: `Give ${close} on the last cum date, or terms.bidderPrice`,
  });
}

/** ICE's policy states the threshold. For Eurex and Euronext it is assumed. */
export function weighOffer(
  terms: MixedOffer,
  bidderPrice: Amount,
  { currency, policy }: { readonly currency: Currency; readonly policy: Policy },
): WeighedOffer {
  const { offeredShares, heldShares } = terms;
  const limit = rulesOf(policy).fairValueAboveCashPercent;
  const cash = exchangeRateOf(terms, currency).times(terms.cash);
  // Both are for `heldShares` shares, so that no division comes before the comparison.
  const allCash = cash.times(heldShares);
  const all = new Exact(offeredShares).times(bidderPrice).plus(allCash);
  const isMostlyCash = allCash.times(100).greaterThan(all.times(limit));

  const shownCash = inFull(cash, CASH_PLACES);
  const shownValue = showQuotient(all, new Exact(heldShares));
  const percent = roundQuotient(allCash.times(100), all, 2);
  return {
    value: inFull(all.dividedBy(heldShares), CASH_PLACES),
    method: isMostlyCash ? "fair-value" : "ratio",
    working: [
      {
        name: "Value of the offer",
        formula: "offered shares / held shares × bidder's price + cash",
        numbers: `${offeredShares} / ${heldShares} × ${bidderPrice} + ${shownCash}`,
        unrounded: shownValue,
      },
      {
        name: "Cash, in percent",
        formula: `cash / value of the offer × 100; above ${limit}, fair value replaces the ratio method`,
        numbers: `${shownCash} / ${shownValue} × 100`,
        unrounded: showQuotient(allCash.times(100), all),
      },
    ],
    reason: isMostlyCash
      ? `Cash is ${percent}% of the offer, which is above ${limit}%, so the contracts are settled at fair value.`
      : `Cash is ${percent}% of the offer, which is not above ${limit}%, so the ratio method applies.`,
  };
}

/** Undefined for other terms, and while the bidder's price is not known. */
export function offerIn(
  inputs: Pick<AdjustmentInputs, "announcement" | "policy" | "otherCloses">,
): WeighedOffer | undefined {
  const { terms, currency } = inputs.announcement;
  if (terms.type !== "mixed-offer") return undefined;
  const price = bidderPriceOf(terms, inputs);
  return price === undefined ? undefined : weighOffer(terms, price, { ...inputs, currency });
}
