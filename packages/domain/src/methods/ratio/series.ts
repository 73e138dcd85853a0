import type {
  AdjustedSeries,
  AdjustmentInputs,
  Amount,
  ContractKind,
  Currency,
  Policy,
  Series,
} from "@exdate/schemas";
import { adjustPrice, Exact, isZero, round, roundQuotient } from "../../basics/amount.ts";
import { memoise } from "../../basics/memoise.ts";
import { placesOf } from "../../rulebooks/policies.ts";
import { type Adjuster, refusalOf } from "../chain.ts";

/** Old lot - new lot × ratio: the shares that one contract loses to the rounding of its lot. */
export function sharesLost(before: Amount, after: Amount, ratio: Exact): Exact {
  return new Exact(before).minus(ratio.times(after));
}

type KindAdjuster = (series: Series) => AdjustedSeries;

/** The lot size / the ratio, as Euronext's notices state. */
function lotAdjuster(ratio: Exact, places: number): (series: Series) => Amount {
  const lotAfter = memoise((lot: Amount) =>
    ratio.equals(1) ? lot : roundQuotient(new Exact(lot), ratio, places),
  );
  return (series) => {
    const lotSize = lotAfter(series.lotSize);
    if (isZero(lotSize))
      throw refusalOf(series, `the lot size ${series.lotSize} / ${ratio} would round to zero`);
    return lotSize;
  };
}

function optionAdjuster(ratio: Exact, policy: Policy, currency: Currency): KindAdjuster {
  const places = placesOf(policy, currency).option;
  const lotOf = lotAdjuster(ratio, places.lotSize);
  const strikeOf = memoise((strike: Amount) => adjustPrice(strike, ratio, places.strike));
  const paymentsByLot = new Map<Amount, (settlementPrice: Amount) => Amount>();

  /** The notices say only that it is paid. The formula, price × the shares lost, is assumed. */
  function paymentOf(
    { lotSize, settlementPrice }: Series,
    lotAfter: Amount,
    paymentPlaces: number,
  ): Amount | undefined {
    if (settlementPrice === undefined) {
      return sharesLost(lotSize, lotAfter, ratio).isZero()
        ? round(new Exact(0), paymentPlaces)
        : undefined;
    }
    let payment = paymentsByLot.get(lotSize);
    if (payment === undefined) {
      const lost = sharesLost(lotSize, lotAfter, ratio);
      payment = memoise((price: Amount) => round(lost.times(price), paymentPlaces));
      paymentsByLot.set(lotSize, payment);
    }
    return payment(settlementPrice);
  }

  return (series) => {
    const { seriesId, contract, expiry, right, strike = "", lotSize } = series;
    const before = { strike, lotSize };
    const after = { strike: strikeOf(strike), lotSize: lotOf(series) };
    if (isZero(after.strike))
      throw refusalOf(series, `the strike ${strike} × ${ratio} would round to zero`);
    if (policy.equalisation === null)
      return { seriesId, contract, kind: "option", expiry, right, before, after };
    const equalisationPayment = paymentOf(series, after.lotSize, policy.equalisation);
    return {
      seriesId,
      contract,
      kind: "option",
      expiry,
      right,
      before,
      after,
      equalisationPayment,
    };
  };
}

function futureAdjuster(
  kind: ContractKind,
  ratio: Exact,
  policy: Policy,
  currency: Currency,
): KindAdjuster {
  const places = placesOf(policy, currency)[kind];
  const lotOf = lotAdjuster(ratio, places.lotSize);
  const referencePriceOf = memoise((price: Amount) => adjustPrice(price, ratio, places.price));
  return (series) => {
    const { seriesId, contract, expiry, lotSize, settlementPrice } = series;
    const after = {
      referencePrice: settlementPrice && referencePriceOf(settlementPrice),
      lotSize: lotOf(series),
    };
    return { seriesId, contract, kind, expiry, before: { settlementPrice, lotSize }, after };
  };
}

/**
 * Applies one ratio to series of each kind. Strikes, lots and prices repeat in a chain, so each is
 * computed once.
 */
export function ratioAdjuster(ratio: Amount, { announcement, policy }: AdjustmentInputs): Adjuster {
  const { currency } = announcement;
  const exact = new Exact(ratio);
  const adjusters = {
    option: optionAdjuster(exact, policy, currency),
    future: futureAdjuster("future", exact, policy, currency),
    "dividend-future": futureAdjuster("dividend-future", exact, policy, currency),
  };
  return (series, kind) => adjusters[kind](series);
}
