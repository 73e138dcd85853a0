import type { Amount, Currency, Terms } from "@exdate/schemas";
import { isZero } from "../basics/amount.ts";
import { canonicalTerms, hasCash } from "./terms.ts";

function shares(count: Amount, adjective: string): string {
  return `${count} ${adjective} ${count === "1" ? "share" : "shares"}`;
}

function exchanged(oldShares: Amount, newShares: Amount): string {
  return `${shares(newShares, "new")} in place of every ${oldShares} held`;
}

function consolidation({
  oldShares,
  newShares,
}: {
  oldShares?: Amount;
  newShares?: Amount;
}): string {
  return oldShares && newShares ? `, and ${exchanged(oldShares, newShares)}` : "";
}

function describeEvent(terms: Terms, currency: Currency): string {
  switch (terms.type) {
    case "rights-issue": {
      const {
        newShares,
        heldShares,
        subscriptionPrice,
        dividendDisadvantage: missed = "0",
      } = terms;
      const offer =
        `${shares(newShares, "new")} for every ${heldShares} held, ` +
        `at ${currency} ${subscriptionPrice}`;
      return isZero(missed) ? offer : `${offer}, without a dividend of ${currency} ${missed}`;
    }
    case "special-dividend": {
      const { special, ordinary = "0" } = terms;
      const beside = isZero(ordinary)
        ? ""
        : `, with an ordinary dividend of ${currency} ${ordinary}`;
      return `a special dividend of ${currency} ${special}${beside}${consolidation(terms)}`;
    }
    case "bonus-issue":
      return `${shares(terms.newShares, "bonus")} for every ${terms.heldShares} held`;
    case "split":
      return exchanged(terms.oldShares, terms.newShares);
    case "capital-return":
      return `a capital return of ${currency} ${terms.cash} a share${consolidation(terms)}`;
    case "share-merger":
      return (
        `${shares(terms.offeredShares, "offered")} in ` +
        `exchange for every ${terms.heldShares} held`
      );
    case "demerger":
      return `a demerger worth ${currency} ${terms.demergedValue} a share`;
    case "mixed-offer":
      return `${shares(terms.offeredShares, "offered")} for every ${terms.heldShares} held, and ${currency} ${terms.cash} for each`;
    case "package": {
      const parts = terms.components.map(
        ({ isin, shares, name, symbol }) => `${shares} ${name ?? symbol ?? isin}`,
      );
      const cash = isZero(terms.cash ?? "0") ? [] : [`${currency} ${terms.cash}`];
      if (parts.length + cash.length === 0) return "each share is cancelled for nothing";
      return `each share becomes a package of ${[...parts, ...cash].join(" + ")}`;
    }
    case "component-removal":
      return `${terms.removedIsin} leaves the package`;
    case "cash-takeover":
      return `a takeover for ${currency} ${terms.offerPrice} a share in cash`;
    case "isin-change":
      return `a change of ISIN to ${terms.newIsin}`;
  }
}

/**
 * The terms as a phrase, such as "3 new shares for every 10 held, at EUR 6.35". `currency` is the
 * share's.
 */
export function describeTerms(stated: Terms, currency: Currency): string {
  const terms = canonicalTerms(stated);
  if (!hasCash(terms) || terms.currency === undefined) return describeEvent(terms, currency);
  const rate = terms.exchangeRate
    ? ` (${terms.currency} 1 = ${currency} ${terms.exchangeRate})`
    : "";
  return describeEvent(terms, terms.currency) + rate;
}
