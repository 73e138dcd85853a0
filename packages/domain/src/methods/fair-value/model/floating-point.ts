import type { Amount } from "@exdate/schemas";
import { Exact, round } from "../../../basics/amount.ts";

// A tree is too slow in decimals, so it runs in floating point. Its result must still be the same
// on every machine. IEEE 754 fixes every bit of a sum, difference, product, quotient and square
// root, but leaves the exponential, the logarithm and powers to each library. So this folder uses
// only the first five, and a test looks for the others.

const SMALL = 1 / 8;
/** Below `SMALL`, the next term of the series is beyond the last bit. */
const TERMS = 11;
/** Rounding errors stay far beyond this place. */
const SOUND_PLACES = 9;

/** e to the power of `x`: Taylor's series for a small part of `x`, squared back up. */
export function exponential(x: number): number {
  if (!Number.isFinite(x)) throw new RangeError(`${x} has no exponential`);
  let part = x;
  let halvings = 0;
  for (; Math.abs(part) > SMALL; halvings++) part /= 2;
  let result = 1;
  for (let term = TERMS; term > 0; term--) result = 1 + (result * part) / term;
  for (; halvings > 0; halvings--) result *= result;
  return result;
}

/** Without its noise, so that 5.40 - 3.005 is the tie that it should be. */
export function inDecimals(value: number): Amount {
  return round(new Exact(value.toFixed(SOUND_PLACES)), SOUND_PLACES);
}
