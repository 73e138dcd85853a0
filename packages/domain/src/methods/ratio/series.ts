import type {
  AdjustedSeries,
  AdjustmentInputs,
  Amount,
  ContractKind,
  Currency,
  Policy,
  Series,
} from "@exdate/schemas";
import {
  adjustPrice,
  CASH_PLACES,
  Exact,
  isZero,
  round,
  roundQuotient,
} from "../../basics/amount.ts";
import { memoise } from "../../basics/memoise.ts";
import { placesOf } from "../../rulebooks/policies.ts";
import { type Adjuster, noteOn, refusalOf } from "../chain.ts";
import { lepoAdjustment, lepoTester } from "./lepo.ts";
import { withOClass } from "./o-class.ts";

/** Old lot - new lot × ratio: the shares that one contract loses to the rounding of its lot. */
export function sharesLost(before: Amount, after: Amount, ratio: Exact): Exact {
  return new Exact(before).minus(ratio.times(after));
}

type KindAdjuster = (series: Series) => AdjustedSeries;

/** The lot size / the ratio, as Euronext's notices state. */
function lotAdjuster(ratio: Exact, places: number): (lotSize: Amount) => Amount {
  return memoise((lot: Amount) =>
    ratio.equals(1) ? lot : roundQuotient(new Exact(lot), ratio, places),
  );
}

/** What an option's terms become, and the ratio by which its price goes. */
interface OptionRule {
  readonly ratio: Exact;
  lotOf(lotSize: Amount): Amount;
  strikeOf(strike: Amount): Amount;
}

type Equaliser = (series: Series, lotAfter: Amount, places: number) => Amount | undefined;

/** The notices say only that it is paid. The formula, price × the shares lost, is assumed. */
function equaliser(ratio: Exact): Equaliser {
  const paymentsByLot = new Map<Amount, (settlementPrice: Amount) => Amount>();
  return ({ lotSize, settlementPrice }, lotAfter, places) => {
    if (settlementPrice === undefined) {
      const losesNothing = sharesLost(lotSize, lotAfter, ratio).isZero();
      return losesNothing ? round(new Exact(0), places) : undefined;
    }
    let payment = paymentsByLot.get(lotSize);
    if (payment === undefined) {
      const lost = sharesLost(lotSize, lotAfter, ratio);
      payment = memoise((price: Amount) => round(lost.times(price), places));
      paymentsByLot.set(lotSize, payment);
    }
    return payment(settlementPrice);
  };
}

function optionsUnder({ ratio, lotOf, strikeOf }: OptionRule, policy: Policy): KindAdjuster {
  const paymentOf = equaliser(ratio);
  return (series) => {
    const { seriesId, contract, expiry, right, strike = "", lotSize } = series;
    const before = { strike, lotSize };
    const after = { strike: strikeOf(strike), lotSize: lotOf(lotSize) };
    if (isZero(after.strike))
      throw refusalOf(series, `the strike ${strike} × ${ratio} would round to zero`);
    const kind = "option";
    if (isZero(after.lotSize)) {
      // The whole lot is lost to rounding, so the payment is the option's whole value (assumed).
      const paid = paymentOf(series, after.lotSize, policy.equalisation ?? CASH_PLACES);
      const ending = { closed: true, equalisationPayment: paid } as const;
      return { seriesId, contract, kind, expiry, right, before, after, ...ending };
    }
    if (policy.equalisation === null)
      return { seriesId, contract, kind, expiry, right, before, after };
    const equalisationPayment = paymentOf(series, after.lotSize, policy.equalisation);
    return { seriesId, contract, kind, expiry, right, before, after, equalisationPayment };
  };
}

function lepoAdjuster(ratio: Amount, inputs: AdjustmentInputs): KindAdjuster {
  const lepo = lepoAdjustment(ratio, inputs);
  const rule = {
    ratio: new Exact(lepo.ratio),
    lotOf: memoise((lotSize: Amount) => lepo.lotStep(lotSize).rounded),
    strikeOf: (strike: Amount) => strike,
  };
  const adjust = optionsUnder(rule, inputs.policy);
  return (series) => ({ ...adjust(series), ratio: lepo.ratio });
}

function optionAdjuster(ratio: Exact, inputs: AdjustmentInputs): KindAdjuster {
  const { policy, announcement } = inputs;
  const places = placesOf(policy, announcement.currency).option;
  const lotOf = lotAdjuster(ratio, places.lotSize);
  const strikeOf = memoise((strike: Amount) => adjustPrice(strike, ratio, places.strike));
  const ordinary = optionsUnder({ ratio, lotOf, strikeOf }, policy);
  if (ratio.equals(1)) return ordinary;

  const isLepo = lepoTester(inputs);
  // It needs a price, which is asked for only if there is such an option.
  const lepos = memoise((stated: Amount) => lepoAdjuster(stated, inputs));
  return (series) =>
    withOClass(isLepo(series) ? lepos(ratio.toFixed())(series) : ordinary(series), inputs);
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
    const before = { settlementPrice, lotSize };
    const lotAfter = lotOf(lotSize);
    // It ends at its last settlement price, up to which variation margin has been paid (assumed).
    if (isZero(lotAfter)) {
      const after = { lotSize: lotAfter };
      return { seriesId, contract, kind, expiry, before, after, closed: true };
    }
    const referencePrice = settlementPrice && referencePriceOf(settlementPrice);
    const after = { referencePrice, lotSize: lotAfter };
    return { seriesId, contract, kind, expiry, before, after };
  };
}

/**
 * Applies one ratio to series of each kind. Strikes, lots and prices repeat in a chain, so each is
 * computed once.
 */
export function ratioAdjuster(ratio: Amount, inputs: AdjustmentInputs): Adjuster {
  const { announcement, policy } = inputs;
  const { currency } = announcement;
  const exact = new Exact(ratio);
  const adjusters = {
    option: optionAdjuster(exact, inputs),
    future: futureAdjuster("future", exact, policy, currency),
    "dividend-future": futureAdjuster("dividend-future", exact, policy, currency),
  };
  return (series, kind) => adjusters[kind](series);
}

export function closedNote(series: readonly AdjustedSeries[]): string[] {
  return noteOn(
    "Series whose lot rounds to nothing close, and are settled in cash at their last settlement price",
    series.filter(({ closed }) => closed).map(({ seriesId }) => seriesId),
  );
}
