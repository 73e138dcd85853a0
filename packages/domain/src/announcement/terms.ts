import {
  type Amount,
  type Announcement,
  type Currency,
  type Isin,
  Terms,
  type TermsOf,
} from "@exdate/schemas";
import { CASH_PLACES, Exact, isZero, pad } from "../basics/amount.ts";
import { Refusal } from "../basics/refusal.ts";

type CashTerms = TermsOf<
  | "rights-issue"
  | "special-dividend"
  | "capital-return"
  | "demerger"
  | "mixed-offer"
  | "package"
  | "cash-takeover"
>;

/** Terms with an amount of money in them, as against those that only count shares. */
export function hasCash(terms: Terms): terms is CashTerms {
  switch (terms.type) {
    case "rights-issue":
    case "special-dividend":
    case "capital-return":
    case "demerger":
    case "mixed-offer":
    case "cash-takeover":
      return true;
    case "package":
      return !isZero(terms.cash ?? "0");
    case "bonus-issue":
    case "split":
    case "share-merger":
    case "isin-change":
    case "component-removal":
      return false;
  }
}

/** Value leaves the share and its holders keep it, so the value is weighed against its price. */
export function isDistribution(
  terms: Terms,
): terms is TermsOf<"rights-issue" | "special-dividend" | "capital-return" | "demerger"> {
  return ["rights-issue", "special-dividend", "capital-return", "demerger"].includes(terms.type);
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

type AmountField = Exclude<FieldOf<Terms>, "type" | "currency" | "components" | `${string}Isin`>;

const MINIMUM_PLACES: Record<AmountField, number> = {
  subscriptionPrice: CASH_PLACES,
  dividendDisadvantage: CASH_PLACES,
  ordinary: CASH_PLACES,
  special: CASH_PLACES,
  cash: CASH_PLACES,
  demergedValue: CASH_PLACES,
  bidderPrice: CASH_PLACES,
  offerPrice: CASH_PLACES,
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
    if (value === undefined) return [];
    if (Array.isArray(value))
      return [[field, value.map((each) => ({ ...each, shares: pad(each.shares, 0) }))]];
    const places = PLACES_BY_FIELD.get(field);
    return [[field, places === undefined ? value : pad(value, places)]];
  });
  return Terms.parse(Object.fromEntries(fields));
}

/** The ISIN that the terms give the share, or that of what takes its place. */
export function newIsinOf(terms: Terms): Isin | undefined {
  if (terms.type === "package") return terms.packageIsin;
  return "newIsin" in terms ? terms.newIsin : undefined;
}

/** What the contracts are on afterwards. An event on one component leaves a package's ISIN alone. */
export function newUnderlyingOf({
  terms,
  component,
}: Pick<Announcement, "terms" | "component">): Isin | undefined {
  return component === undefined ? newIsinOf(terms) : undefined;
}

/** The share that the event happens to. */
export function subjectOf({ isin, component }: Pick<Announcement, "isin" | "component">): Isin {
  return component ?? isin;
}

/** The part of a package that the event changes. */
export function changedComponentOf(
  announcement: Pick<Announcement, "isin" | "component" | "terms">,
): Isin {
  const { terms } = announcement;
  return terms.type === "component-removal" ? terms.removedIsin : subjectOf(announcement);
}

/** An offer that has cash in it, and so may be settled at fair value. */
export function isOffer({ type }: Terms): boolean {
  return type === "cash-takeover" || type === "mixed-offer";
}
