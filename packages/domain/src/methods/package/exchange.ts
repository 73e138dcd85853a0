import type { AdjustmentInputs, Amount, Isin, Terms, WorkingStep } from "@exdate/schemas";
import { exchangeRateOf, subjectOf } from "../../announcement/terms.ts";
import { CASH_PLACES, Exact, inFull, isZero, roundQuotient } from "../../basics/amount.ts";
import { Refusal } from "../../basics/refusal.ts";
import { showQuotient } from "../../basics/working.ts";
import { rulesOf } from "../../rulebooks/usual-rules.ts";
import { type Basket, quantityOf, withReplaced } from "./basket.ts";
import type { BasketChange, BasketRule, Holding } from "./rule.ts";

/** Every `held` shares become these `shares`, and each of them also brings `cash`. */
interface Exchange {
  readonly held: Amount;
  readonly shares: readonly { readonly isin: Isin; readonly shares: Amount }[];
  readonly cash?: Amount | undefined;
}

function bidderOf({ newIsin }: { readonly newIsin?: Isin | undefined }): Isin {
  if (newIsin !== undefined) return newIsin;
  throw new Refusal("the package will deliver the bidder's shares: give terms.newIsin");
}

/**
 * What a holder of the share `isin` has afterwards, leaving aside any value that is paid out to be
 * weighed against its price. That needs no price, so a package can simply deliver it.
 */
function exchangeIn(terms: Terms, isin: Isin): Exchange {
  const into = (held: Amount, shares: Amount, newIsin = isin): Exchange => ({
    held,
    shares: [{ isin: newIsin, shares }],
  });
  switch (terms.type) {
    case "package":
      return { held: "1", shares: terms.components, cash: terms.cash };
    case "split":
    case "special-dividend":
    case "capital-return":
      return into(terms.oldShares ?? "1", terms.newShares ?? "1", terms.newIsin);
    case "bonus-issue":
      return into(terms.heldShares, new Exact(terms.heldShares).plus(terms.newShares).toFixed());
    case "share-merger":
      return into(terms.heldShares, terms.offeredShares, bidderOf(terms));
    case "mixed-offer":
      return { ...into(terms.heldShares, terms.offeredShares, bidderOf(terms)), cash: terms.cash };
    case "cash-takeover":
      return { held: "1", shares: [], cash: terms.offerPrice };
    case "isin-change":
      return into("1", "1", terms.newIsin);
    case "rights-issue":
    case "demerger":
    case "component-removal":
      return into("1", "1");
  }
}

/**
 * A number of shares that comes from a division. An option's is rounded as it stands, and a
 * future's for one unit of its lot, since the future's price is for that unit.
 */
export function roundedQuantity(
  numerator: Exact,
  denominator: Exact,
  { kind, lotSize }: Holding,
  { policy }: Pick<AdjustmentInputs, "policy">,
): Amount {
  const { deliverable, basketWeight } = rulesOf(policy);
  if (denominator.equals(1)) return inFull(numerator, 0);
  if (kind === "option")
    return inFull(new Exact(roundQuotient(numerator, denominator, deliverable)), 0);
  const weight = roundQuotient(numerator, denominator.times(lotSize), basketWeight);
  return inFull(new Exact(weight).times(lotSize), 0);
}

/**
 * A contract delivers what its shares have become. For a demerger that is as ICE's notice for Metso
 * (2020) states, with cash as in Eurex's for Fiat Chrysler (2016). For other events it is assumed.
 */
export function exchanged(holding: Holding, inputs: AdjustmentInputs): BasketChange {
  const { terms, currency } = inputs.announcement;
  const subject = subjectOf(inputs.announcement);
  const { held, shares, cash = "0" } = exchangeIn(terms, subject);
  const quantity = new Exact(quantityOf(holding.basket, subject) ?? 0);
  const [formulaEnd, numbersEnd] = held === "1" ? ["", ""] : [" / held shares", ` / ${held}`];
  const parts = shares.map(({ isin, shares: count }) => ({
    isin,
    step: {
      name: `Shares of ${isin}`,
      formula: `old shares delivered × shares received${formulaEnd}`,
      numbers: `${quantity} × ${count}${numbersEnd}`,
      unrounded: showQuotient(quantity.times(count), new Exact(held)),
      rounded: roundedQuantity(quantity.times(count), new Exact(held), holding, inputs),
    },
  }));
  const rate = exchangeRateOf(terms, currency);
  const proceeds: Basket = {
    deliverable: parts.map(({ isin, step }) => ({ isin, quantity: step.rounded })),
    cash: inFull(quantity.times(cash).times(rate), CASH_PLACES),
  };
  const cashStep: WorkingStep = {
    name: "Cash",
    formula: `old shares delivered × cash${rate.equals(1) ? "" : " × exchange rate"}`,
    numbers: [quantity, cash, ...(rate.equals(1) ? [] : [rate])].join(" × "),
    unrounded: proceeds.cash,
  };
  return {
    basket: withReplaced(holding.basket, subject, proceeds),
    working: [...parts.map(({ step }) => step), ...(isZero(cash) ? [] : [cashStep])],
  };
}

export function exchangeRule(inputs: AdjustmentInputs): BasketRule {
  return { working: [], notes: [], change: (holding) => exchanged(holding, inputs) };
}
