import { type Amount, type Currency, type Isin, Terms } from "@exdate/schemas";
import { CASH_PLACES, Exact, pad } from "../basics/amount.ts";
import { Refusal } from "../basics/refusal.ts";

type CashTerms = Extract<
  Terms,
  { type: "rights-issue" | "special-dividend" | "capital-return" | "demerger" }
>;

/** Terms with an amount of money in them, as against those that only count shares. */
export function hasCash(terms: Terms): terms is CashTerms {
  switch (terms.type) {
    case "rights-issue":
    case "special-dividend":
    case "capital-return":
    case "demerger":
      return true;
    case "bonus-issue":
    case "split":
    case "share-merger":
      return false;
  }
}

/** Money is weighed against the share's price; a count of shares is not. */
export function needsCumPrice(terms: Terms): boolean {
  return hasCash(terms);
}

function fixedRate(from: Currency, to: Currency): Amount | undefined {
  if (from === to) return "1";
  if (from === "GBP" && to === "GBX") return "100";
  return from === "GBX" && to === "GBP" ? "0.01" : undefined;
}

/** Share currency for one unit of the terms' currency. */
export function exchangeRateOf(terms: Terms, shareCurrency: Currency): Exact {
  if (!hasCash(terms)) return new Exact(1);
  const { currency = shareCurrency, exchangeRate } = terms;
  const rate = fixedRate(currency, shareCurrency) ?? exchangeRate;
  if (rate === undefined) {
    throw new Refusal(
      `the terms are in ${currency} and the share is in ${shareCurrency}: ` +
        `give terms.exchangeRate, in ${shareCurrency} for one ${currency}. If the share is ` +
        `itself quoted in ${currency}, ` +
        `give the share's currency with --currency ${currency}, or in ` +
        "the currency column of its contracts",
    );
  }
  if (exchangeRate !== undefined && !new Exact(exchangeRate).equals(rate)) {
    throw new Refusal(
      `the exchange rate is given as ${exchangeRate}, ` +
        `but terms in ${currency} on a share in ${shareCurrency} ` +
        `convert at ${rate}; check terms.currency`,
    );
  }
  return new Exact(rate);
}

/** The ordinary dividend that the terms say goes ex with the action, in the share's currency. */
export function ordinaryDividendOf(terms: Terms, shareCurrency: Currency): Exact | undefined {
  if (terms.type !== "special-dividend" || terms.ordinary === undefined) return undefined;
  return exchangeRateOf(terms, shareCurrency).times(terms.ordinary);
}

type FieldOf<Union> = Union extends unknown ? keyof Union : never;

const MINIMUM_PLACES: Record<Exclude<FieldOf<Terms>, "type" | "currency" | "newIsin">, number> = {
  subscriptionPrice: CASH_PLACES,
  dividendDisadvantage: CASH_PLACES,
  ordinary: CASH_PLACES,
  special: CASH_PLACES,
  cash: CASH_PLACES,
  demergedValue: CASH_PLACES,
  exchangeRate: 0,
  heldShares: 0,
  newShares: 0,
  offeredShares: 0,
  oldShares: 0,
};
const PLACES_BY_FIELD = new Map(Object.entries(MINIMUM_PLACES));

/** The same terms in the schema's key order, with each amount in its one spelling. */
export function canonicalTerms(terms: Terms): Terms {
  const fields = Object.entries(terms).flatMap(([field, value]) => {
    const places = PLACES_BY_FIELD.get(field);
    return value === undefined ? [] : [[field, places === undefined ? value : pad(value, places)]];
  });
  return Terms.parse(Object.fromEntries(fields));
}

export function newIsinOf(terms: Terms): Isin | undefined {
  return "newIsin" in terms ? terms.newIsin : undefined;
}
