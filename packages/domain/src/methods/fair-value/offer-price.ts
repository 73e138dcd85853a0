import type { AdjustmentInputs, Amount, WorkingStep } from "@exdate/schemas";
import { offerIn } from "../../announcement/offer.ts";
import { exchangeRateOf } from "../../announcement/terms.ts";
import { CASH_PLACES, inFull } from "../../basics/amount.ts";

/** What one share is taken to be worth, in its own currency. */
export interface OfferPrice {
  readonly value: Amount;
  readonly working: WorkingStep[];
  /** Why a mixed offer is settled at fair value. */
  readonly reason?: string;
}

/** Eurex's notice for Syngenta (2017) states that series are valued at the offer price. */
export function offerPriceOf(inputs: AdjustmentInputs): OfferPrice {
  const { terms, currency } = inputs.announcement;
  if (terms.type !== "cash-takeover") {
    const mixed = offerIn(inputs);
    if (mixed === undefined) throw new Error(`terms of type ${terms.type} have no offer price`);
    return mixed;
  }
  const rate = exchangeRateOf(terms, currency);
  const value = inFull(rate.times(terms.offerPrice), CASH_PLACES);
  const conversion = {
    name: "Offer price",
    formula: `price in ${terms.currency} × exchange rate`,
    numbers: `${terms.offerPrice} × ${rate}`,
    unrounded: value,
  };
  return { value, working: rate.equals(1) ? [] : [conversion] };
}
