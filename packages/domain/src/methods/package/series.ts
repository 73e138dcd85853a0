import type {
  AdjustedSeries,
  AdjustmentInputs,
  Amount,
  ContractKind,
  Isin,
  Series,
} from "@exdate/schemas";
import { changedComponentOf, isDistribution } from "../../announcement/terms.ts";
import { memoise } from "../../basics/memoise.ts";
import { type Adjuster, refusalOf } from "../chain.ts";
import { ratioAdjuster } from "../ratio/series.ts";
import { type Basket, basketInWords, basketOf, forLot, quantityOf } from "./basket.ts";
import { distributionRule } from "./distribution.ts";
import { exchangeRule } from "./exchange.ts";
import { removalRule } from "./removal.ts";
import type { BasketChange, BasketRule, Holding } from "./rule.ts";

export function ruleFor(inputs: AdjustmentInputs): BasketRule {
  const { terms } = inputs.announcement;
  if (terms.type === "component-removal") return removalRule(terms.removedIsin, inputs);
  return isDistribution(terms) ? distributionRule(inputs) : exchangeRule(inputs);
}

export function holdingOf(
  series: Pick<Series, "lotSize" | "deliverable" | "cash">,
  kind: ContractKind,
  isin: Isin,
): Holding {
  return { kind, lotSize: series.lotSize, basket: basketOf(series, isin) };
}

/** What the event does to each holding. A contract without the share in question stays as it is. */
export function changesUnder(
  rule: BasketRule,
  { announcement }: AdjustmentInputs,
): (holding: Holding) => BasketChange {
  const changed = changedComponentOf(announcement);
  return memoise(
    (holding: Holding) =>
      quantityOf(holding.basket, changed) === undefined
        ? { basket: holding.basket, working: [] }
        : rule.change(holding),
    { keyOf: JSON.stringify },
  );
}

function beforeOf({ deliverable }: Series, basket: Basket): Partial<Basket> {
  return deliverable === undefined ? {} : basket;
}

/** Strikes and lots stay, except in a future that takes a ratio. */
export function packageAdjuster(
  changeOf: (holding: Holding) => BasketChange,
  inputs: AdjustmentInputs,
): Adjuster {
  const { isin, currency } = inputs.announcement;
  const adjusterAt = memoise((ratio: Amount) => ratioAdjuster(ratio, inputs));
  return (series, kind): AdjustedSeries => {
    const { seriesId, contract, expiry, right, strike, lotSize, settlementPrice } = series;
    const holding = holdingOf(series, kind, isin);
    const { basket, ratio } = changeOf(holding);
    if (basket.deliverable.length === 0) {
      const fault = `it would deliver only ${basketInWords(basket, currency)}`;
      throw refusalOf(series, `${fault}, and exdate has no fair value for a package`);
    }
    const old = beforeOf(series, holding.basket);
    const names = { seriesId, contract, kind, expiry };
    if (kind === "option") {
      const kept = { strike, lotSize };
      return { ...names, right, before: { ...kept, ...old }, after: { ...kept, ...basket } };
    }
    const before = { settlementPrice, lotSize, ...old };
    if (ratio === undefined)
      return { ...names, before, after: { referencePrice: settlementPrice, lotSize, ...basket } };
    const { after } = adjusterAt(ratio)(series, kind);
    const delivered = forLot(basket, lotSize, after.lotSize);
    return { ...names, before, after: { ...after, ...delivered }, ratio };
  };
}
