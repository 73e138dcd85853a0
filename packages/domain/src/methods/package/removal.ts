import type { AdjustmentInputs, Amount, Isin, WorkingStep } from "@exdate/schemas";
import { CASH_PLACES, Exact, inFull, isZero, roundQuotient } from "../../basics/amount.ts";
import { Refusal } from "../../basics/refusal.ts";
import { showQuotient } from "../../basics/working.ts";
import { rulesOf } from "../../rulebooks/usual-rules.ts";
import { forLot, quantityOf, withReplaced } from "./basket.ts";
import { packagePrice, requiredClose } from "./prices.ts";
import type { BasketChange, BasketRule, Holding } from "./rule.ts";

const NOTHING = { deliverable: [], cash: "0" };

/** Assumed: Eurex's page on Vivendi (2024) gives the ratio, but not the price behind it. */
function ratioSteps(
  holding: Holding,
  removed: Isin,
  inputs: AdjustmentInputs,
): { ratio: Amount; working: WorkingStep[] } {
  const weight = new Exact(quantityOf(holding.basket, removed) ?? 0).dividedBy(holding.lotSize);
  const close = requiredClose(inputs, removed);
  const { price, step } = packagePrice(holding, inputs);
  const kept = price.minus(weight.times(close));
  const ratio = roundQuotient(kept, price, inputs.policy.ratio);
  if (isZero(ratio)) throw new Refusal(`the package is worth nothing without ${removed}`);
  const ratioStep = {
    name: "Package's ratio",
    formula: "1 - the removed component's shares × its close / package price",
    numbers: `1 - ${inFull(weight, 0)} × ${close} / ${step.unrounded}`,
    unrounded: showQuotient(kept, price),
    rounded: ratio,
  };
  return { ratio, working: [step, ratioStep] };
}

/** The weights reproduce Eurex's, when Canal+ left the Vivendi package in 2024. */
function without(holding: Holding, removed: Isin, inputs: AdjustmentInputs): BasketChange {
  const { ratio, working } = ratioSteps(holding, removed, inputs);
  const rest = forLot(withReplaced(holding.basket, removed, NOTHING), holding.lotSize, "1");
  const raised = (name: string, before: Amount): Amount => {
    const [weight, divisor] = [new Exact(before), new Exact(ratio)];
    const rounded = roundQuotient(weight, divisor, rulesOf(inputs.policy).basketWeight);
    working.push({
      name: `${name}, for one unit of the lot`,
      formula: "before / the package's ratio",
      numbers: `${before} / ${ratio}`,
      unrounded: showQuotient(weight, divisor),
      rounded,
    });
    return rounded;
  };
  const weights = {
    deliverable: rest.deliverable.map(({ isin, quantity }) => ({
      isin,
      quantity: raised(`Shares of ${isin}`, quantity),
    })),
    cash: isZero(rest.cash) ? inFull(new Exact(0), CASH_PLACES) : raised("Cash", rest.cash),
  };
  return { basket: forLot(weights, "1", holding.lotSize), working };
}

/** One component leaves, and the others grow to make up its value. */
export function removalRule(removed: Isin, inputs: AdjustmentInputs): BasketRule {
  return { working: [], notes: [], change: (holding) => without(holding, removed, inputs) };
}
