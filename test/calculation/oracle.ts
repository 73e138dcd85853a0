// docs/rules.md in exact fractions of BigInts, formula by formula. It shares no code and no library
// with the product.
import type { Terms } from "@exdate/schemas";

/** The denominator is always positive. */
export type Fraction = readonly [bigint, bigint];

export function fraction(decimal: string): Fraction {
  const [whole = "", decimals = ""] = decimal.split(".");
  return [BigInt(whole + decimals), 10n ** BigInt(decimals.length)];
}

export const plus = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * d + c * b, b * d];
export const minus = (x: Fraction, [c, d]: Fraction): Fraction => plus(x, [-c, d]);
export const times = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * c, b * d];
export const over = ([a, b]: Fraction, [c, d]: Fraction): Fraction =>
  c < 0n ? [-a * d, -b * c] : [a * d, b * c];
export const abs = ([a, b]: Fraction): Fraction => [a < 0n ? -a : a, b];
export const atMost = (x: Fraction, y: Fraction): boolean => minus(x, y)[0] <= 0n;
export const halfUnit = (places: number): Fraction => [1n, 2n * 10n ** BigInt(places)];

export function isTie(value: Fraction, places: number): boolean {
  const [halves, per] = over(abs(value), halfUnit(places));
  return halves % per === 0n && (halves / per) % 2n === 1n;
}

export function halfUp(value: Fraction, places: number): string {
  const [a, b] = plus(abs(value), halfUnit(places));
  const units = (a * 10n ** BigInt(places)) / b;
  const digits = units.toString().padStart(places + 1, "0");
  const sign = value[0] < 0n && units > 0n ? "-" : "";
  return sign + (places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`);
}

const ONE = fraction("1");

/** Undefined where the cash takes the whole price. */
export function exactRatio(terms: Terms, cumPrice: string): Fraction | undefined {
  const P = fraction(cumPrice);
  const rate = fraction(("exchangeRate" in terms && terms.exchangeRate) || "1");
  const cash = (amount = "0"): Fraction => times(fraction(amount), rate);
  const shares = (a = "1", b = "1"): Fraction => over(fraction(a), fraction(b));
  const left = (price: Fraction, paid: Fraction, factor: Fraction): Fraction | undefined =>
    atMost(price, paid) ? undefined : times(over(minus(price, paid), price), factor);
  switch (terms.type) {
    case "rights-issue": {
      const discount = minus(
        minus(P, cash(terms.subscriptionPrice)),
        cash(terms.dividendDisadvantage),
      );
      const E = over(discount, plus(shares(terms.heldShares, terms.newShares), ONE));
      return E[0] <= 0n ? ONE : over(minus(P, E), P);
    }
    case "special-dividend":
      return left(
        minus(P, cash(terms.ordinary)),
        cash(terms.special),
        shares(terms.oldShares, terms.newShares),
      );
    case "capital-return":
      return left(P, cash(terms.cash), shares(terms.oldShares, terms.newShares));
    case "demerger":
      return left(P, cash(terms.demergedValue), ONE);
    case "bonus-issue":
      return over(
        fraction(terms.heldShares),
        plus(fraction(terms.heldShares), fraction(terms.newShares)),
      );
    case "split":
      return shares(terms.oldShares, terms.newShares);
    case "share-merger":
      return shares(terms.heldShares, terms.offeredShares);
  }
}
