import type { AdjustmentInputs, Amount } from "@exdate/schemas";
import { newIsinOf, ordinaryDividendOf, subjectOf } from "../../announcement/terms.ts";
import { CASH_PLACES, Exact, inFull, roundQuotient } from "../../basics/amount.ts";
import { showQuotient } from "../../basics/working.ts";
import { ratioIn, valueDistributed } from "../ratio/ratio.ts";
import { quantityOf, withReplaced } from "./basket.ts";
import { exchanged, roundedQuantity } from "./exchange.ts";
import { packagePrice } from "./prices.ts";
import type { BasketChange, BasketRule, Holding } from "./rule.ts";

// Both rules reproduce Eurex's results for the Fiat Chrysler and Ferrari package, when Fiat
// Chrysler distributed shares of RCS in 2016.

/** An option delivers more of the component, as if it were on that share alone. */
function optionChange(holding: Holding, ratio: Amount, inputs: AdjustmentInputs): BasketChange {
  const subject = subjectOf(inputs.announcement);
  const isin = newIsinOf(inputs.announcement.terms) ?? subject;
  const before = new Exact(quantityOf(holding.basket, subject) ?? 0);
  const quantity = roundedQuantity(before, new Exact(ratio), holding, inputs);
  const step = {
    name: `Shares of ${isin}`,
    formula: "old shares delivered / the component's ratio",
    numbers: `${before} / ${ratio}`,
    unrounded: showQuotient(before, new Exact(ratio)),
    rounded: quantity,
  };
  const proceeds = { deliverable: [{ isin, quantity }], cash: "0" };
  return { basket: withReplaced(holding.basket, subject, proceeds), working: [step] };
}

/**
 * A future keeps its package, and takes the ratio method with the package as its share. An ordinary
 * dividend of that day comes off the price first, as it does for a share (assumed).
 */
function futureChange(holding: Holding, inputs: AdjustmentInputs): BasketChange {
  const { announcement, policy, cumPrice } = inputs;
  const { terms, currency } = announcement;
  const quantity = quantityOf(holding.basket, subjectOf(announcement)) ?? 0;
  const weight = new Exact(quantity).dividedBy(holding.lotSize);
  const { price, step } = packagePrice(holding, inputs);
  const ordinary = weight.times(ordinaryDividendOf(terms, currency) ?? 0);
  const value = valueDistributed(terms, { cumPrice, currency });

  const denominator = price.minus(ordinary).times(value.denominator);
  const numerator = denominator.minus(weight.times(value.numerator));
  const [name, shown] = ordinary.isZero()
    ? ["package price", step.unrounded]
    : [
        "(package price - ordinary dividend)",
        `(${step.unrounded} - ${inFull(ordinary, CASH_PLACES)})`,
      ];
  const perShare = showQuotient(value.numerator, value.denominator);
  const ratioStep = {
    name: "Package's ratio",
    formula: `(${name} - the component's shares × value paid out) / ${name}`,
    numbers: `(${shown} - ${inFull(weight, 0)} × ${perShare}) / ${shown}`,
    unrounded: showQuotient(numerator, denominator),
    rounded: roundQuotient(numerator, denominator, policy.ratio),
  };
  const { basket, working } = exchanged(holding, inputs);
  const consolidation = "oldShares" in terms ? working : [];
  return { basket, ratio: ratioStep.rounded, working: [step, ratioStep, ...consolidation] };
}

/** One component pays value out: by a special dividend, say, or a rights issue. */
export function distributionRule(inputs: AdjustmentInputs): BasketRule {
  const { ratio, working, note } = ratioIn(inputs);
  return {
    working: working.map((step) =>
      step.name === "Ratio" ? { ...step, name: "Component's ratio" } : step,
    ),
    notes: note === undefined ? [] : [note],
    change: (holding) =>
      holding.kind === "option"
        ? optionChange(holding, ratio, inputs)
        : futureChange(holding, inputs),
  };
}
