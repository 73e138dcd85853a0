import type { Amount } from "@exdate/schemas";
import { Decimal } from "decimal.js";
import { Refusal } from "./refusal.ts";

/**
 * decimal.js keeps 20 digits and prints `1e-8` by default. Amounts have at most 36 digits, so at
 * this precision their sums and products are exact.
 */
export const Exact = Decimal.clone({
  precision: 200,
  rounding: Decimal.ROUND_HALF_UP,
  toExpNeg: -200,
  toExpPos: 200,
});
export type Exact = Decimal;

/** The most that the schemas allow on either side of the point. */
const MAX_DIGITS = 18;
const TOO_LARGE = new RegExp(`^-?\\d{${MAX_DIGITS + 1}}`);

/** Cash is printed with at least this many decimals. */
export const CASH_PLACES = 2;

/** Rounds half up, which for a negative amount is away from zero. */
export function round(value: Exact, places: number): Amount {
  const text = value.toFixed(places);
  if (TOO_LARGE.test(text))
    throw new Refusal(`the result ${text} is too large; check the amounts' units`);
  // decimal.js prints -0.001 as "-0.00".
  return text[0] === "-" && isZero(text) ? text.slice(1) : text;
}

/** The quotient, cut off after `places` decimals. */
export function truncatedQuotient(numerator: Exact, denominator: Exact, places: number): Exact {
  return numerator.times(`1e${places}`).dividedToIntegerBy(denominator).times(`1e-${places}`);
}

/**
 * Half up looks only at the first digit dropped, so cutting the quotient off after that digit
 * cannot round twice.
 */
export function roundQuotient(numerator: Exact, denominator: Exact, places: number): Amount {
  return round(truncatedQuotient(numerator, denominator, places + 1), places);
}

/**
 * A price × the ratio, as Euronext's notices state. At a ratio of 1 nothing changes, not even by
 * rounding.
 */
export function adjustPrice(price: Amount, ratio: Exact, places: number): Amount {
  return ratio.equals(1) ? price : round(ratio.times(price), places);
}

/** A result that no rule rounds: every digit that an amount can hold. */
export function inFull(value: Exact, minimumPlaces: number): Amount {
  return pad(round(value, MAX_DIGITS), minimumPlaces);
}

/**
 * The one spelling of a value: no leading zeros, and no trailing ones beyond `minimumPlaces`. It
 * never rounds. It works on the text because it runs for every figure of every series.
 */
export function pad(amount: Amount, minimumPlaces: number): Amount {
  const text = amount[0] === "0" && amount[1] !== "." ? amount.replace(/^0+(?=\d)/, "") : amount;
  const point = text.indexOf(".");
  if (point === -1) return minimumPlaces === 0 ? text : `${text}.${"0".repeat(minimumPlaces)}`;
  const shortest = point + 1 + minimumPlaces;
  if (text.length < shortest) return text.padEnd(shortest, "0");
  let end = text.length;
  while (end > shortest && text[end - 1] === "0") end--;
  return text.slice(0, end === point + 1 ? point : end);
}

export function isZero(amount: Amount): boolean {
  return !/[1-9]/.test(amount);
}

export function sum(amounts: readonly (Amount | Exact)[]): Exact {
  return amounts.reduce<Exact>((total, amount) => total.plus(amount), new Exact(0));
}

/** The exact sum of some cash amounts, never rounded. */
export function netOf(amounts: readonly Amount[]): Amount {
  const net = sum(amounts);
  return net.toFixed(Math.max(CASH_PLACES, net.decimalPlaces()));
}
