import type { Amount, Terms, TermsOf, WorkingStep } from "@exdate/schemas";
import { requiredBidderPrice } from "../../announcement/offer.ts";
import { CASH_PLACES, Exact, isZero, pad } from "../../basics/amount.ts";
import { Refusal } from "../../basics/refusal.ts";
import { showQuotient } from "../../basics/working.ts";

/** The ratio before its one division. */
interface Fraction {
  readonly numerator: Exact;
  readonly denominator: Exact;
  readonly formula: string;
  readonly numbers: string;
  readonly steps?: readonly WorkingStep[];
  readonly note?: string;
}

export interface Prices {
  readonly cumPrice?: Amount;
  /** For a mixed offer whose terms give none. */
  readonly bidderPrice?: Amount;
}

/** Gives one of the terms' amounts in the share's currency. */
export type Convert = (name: string, amount: Amount) => Amount;

function ofShares(formula: string, before: Amount, after: Amount): Fraction {
  return {
    numerator: new Exact(before),
    denominator: new Exact(after),
    formula,
    numbers: `${before} / ${after}`,
  };
}

/** Reproduces Eurex's published bonus issues. */
function bonusIssue({ heldShares, newShares }: TermsOf<"bonus-issue">): Fraction {
  return {
    numerator: new Exact(heldShares),
    denominator: new Exact(heldShares).plus(newShares),
    formula: "held shares / (held shares + new shares)",
    numbers: `${heldShares} / (${heldShares} + ${newShares})`,
  };
}

/** As Euronext's notices print it (EDF and Elis, 2017). The dividend disadvantage is Eurex's. */
function rightsIssue(terms: TermsOf<"rights-issue">, cumPrice: Amount, convert: Convert): Fraction {
  const { heldShares, newShares, dividendDisadvantage = "0" } = terms;
  const missesDividend = !isZero(dividendDisadvantage);
  const costs = [convert("Subscription price", terms.subscriptionPrice)];
  if (missesDividend) costs.push(convert("Dividend disadvantage", dividendDisadvantage));

  // The entitlement is gain / allShares. It stays a fraction, since 10/3 as a decimal would round
  // twice.
  const allShares = new Exact(heldShares).plus(newShares);
  const gain = costs.reduce((left, cost) => left.minus(cost), new Exact(cumPrice)).times(newShares);
  const entitlement = {
    name: "Entitlement",
    formula: `(cum price - subscription price${missesDividend ? " - dividend disadvantage" : ""}) / (held shares / new shares + 1)`,
    numbers: `(${[cumPrice, ...costs].join(" - ")}) / (${heldShares} / ${newShares} + 1)`,
    unrounded: showQuotient(gain, allShares),
  };
  const denominator = allShares.times(cumPrice);
  if (gain.lessThanOrEqualTo(0)) {
    return {
      numerator: denominator,
      denominator,
      formula: "1, as the entitlement has no value",
      numbers: "1",
      steps: [entitlement],
      note: `The rights are worthless: a new share costs ${costs.join(" + ")}, which is not below the cum price of ${cumPrice}. The ratio is 1 and nothing changes.`,
    };
  }
  return {
    numerator: denominator.minus(gain),
    denominator,
    formula: "(cum price - entitlement) / cum price",
    numbers: `(${cumPrice} - ${entitlement.unrounded}) / ${cumPrice}`,
    steps: [entitlement],
  };
}

/**
 * Value that leaves the share: a special dividend, a capital return or a demerged business.
 * Euronext's notices print the first (Orange, 2021), and the others reproduce Eurex's results.
 */
function distribution(name: string, amount: Amount, cumPrice: Amount, ordinary?: Amount): Fraction {
  const denominator = new Exact(cumPrice).minus(ordinary ?? 0);
  if (denominator.lessThanOrEqualTo(amount)) {
    const less = ordinary === undefined ? "" : ` less the ordinary dividend of ${ordinary}`;
    throw new Refusal(
      `the ${name} of ${amount} is not below the cum price of ${cumPrice}${less}, so the ratio would be zero or ` +
        "negative; check the price, and that both are in the same unit",
    );
  }
  const numerator = denominator.minus(amount);
  if (ordinary === undefined) {
    const numbers = `(${cumPrice} - ${amount}) / ${cumPrice}`;
    return { numerator, denominator, formula: `(cum price - ${name}) / cum price`, numbers };
  }
  return {
    numerator,
    denominator,
    formula: `(cum price - ordinary dividend - ${name}) / (cum price - ordinary dividend)`,
    numbers: `(${cumPrice} - ${ordinary} - ${amount}) / (${cumPrice} - ${ordinary})`,
  };
}

/** Reproduces Eurex's published results, as do the ratios of a split and a merger. */
function consolidated(
  fraction: Fraction,
  shares: { oldShares?: Amount; newShares?: Amount },
): Fraction {
  const { oldShares, newShares } = shares;
  if (oldShares === undefined || newShares === undefined) return fraction;
  return {
    numerator: fraction.numerator.times(oldShares),
    denominator: fraction.denominator.times(newShares),
    formula: `${fraction.formula} × old shares / new shares`,
    numbers: `${fraction.numbers} × ${oldShares} / ${newShares}`,
  };
}

/** Reproduces Eurex's results for UBI Banca (2020) and Mediobanca (2025). */
function mixedOffer(terms: TermsOf<"mixed-offer">, price: Amount, convert: Convert): Fraction {
  const { offeredShares, heldShares } = terms;
  const cash = convert("Cash", terms.cash);
  return {
    numerator: new Exact(heldShares).times(price),
    denominator: new Exact(offeredShares).times(price).plus(new Exact(cash).times(heldShares)),
    formula: "1 / (offered shares / held shares + cash / bidder's price)",
    numbers: `1 / (${offeredShares} / ${heldShares} + ${cash} / ${price})`,
  };
}

function required(cumPrice: Amount | undefined): Amount {
  if (cumPrice !== undefined) return pad(cumPrice, CASH_PLACES);
  throw new Refusal(
    "these terms need the cum price: the share's official close on the last cum date",
  );
}

/** The formula of each kind of terms, with its numerator and its denominator built exactly. */
export function fractionOf(
  terms: Terms,
  { cumPrice, bidderPrice }: Prices,
  convert: Convert,
): Fraction {
  switch (terms.type) {
    case "rights-issue":
      return rightsIssue(terms, required(cumPrice), convert);
    case "special-dividend": {
      const ordinary = terms.ordinary && convert("Ordinary dividend", terms.ordinary);
      const special = convert("Special dividend", terms.special);
      return consolidated(
        distribution("special dividend", special, required(cumPrice), ordinary),
        terms,
      );
    }
    case "capital-return": {
      const cash = convert("Capital return", terms.cash);
      return consolidated(distribution("capital return", cash, required(cumPrice)), terms);
    }
    case "demerger":
      return distribution(
        "demerged value",
        convert("Demerged value", terms.demergedValue),
        required(cumPrice),
      );
    case "bonus-issue":
      return bonusIssue(terms);
    case "split":
      return ofShares("old shares / new shares", terms.oldShares, terms.newShares);
    case "share-merger":
      return ofShares("held shares / offered shares", terms.heldShares, terms.offeredShares);
    case "mixed-offer":
      return mixedOffer(
        terms,
        requiredBidderPrice(terms, terms.bidderPrice ?? bidderPrice),
        convert,
      );
    case "isin-change":
      return {
        ...ofShares("old shares / new shares", "1", "1"),
        note: `Only the ISIN changes, to ${terms.newIsin}. Strikes, lots and prices stay as they are.`,
      };
    case "package":
    case "component-removal":
    case "cash-takeover":
      throw new Refusal(`a ${terms.type.replace("-", " ")} has no ratio`);
  }
}

/** The formulas that these terms will be computed by, for a notice that comes before any price. */
export function formulasInWords(terms: Terms): Pick<WorkingStep, "name" | "formula">[] {
  // Any price that leaves the terms a value leads to the same formulas.
  const price = "1000000000000000000";
  const prices = { cumPrice: price, bidderPrice: price };
  const { formula, steps = [] } = fractionOf(terms, prices, (_, amount) => amount);
  return [...steps, { name: "Ratio", formula }];
}
