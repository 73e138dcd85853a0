import { type Exact, truncatedQuotient } from "./amount.ts";

/** More than any policy keeps, so that a reader always sees the digit that decided the rounding. */
const SHOWN_PLACES = 14;

/**
 * A quotient before rounding. One that goes on is cut off, never rounded, and ends in three full
 * stops: a single character beyond Latin-1 would double the whole notice's size in memory.
 */
export function showQuotient(numerator: Exact, denominator: Exact): string {
  const shown = truncatedQuotient(numerator, denominator, SHOWN_PLACES);
  return shown.times(denominator).equals(numerator)
    ? shown.toFixed()
    : `${shown.toFixed(SHOWN_PLACES)}...`;
}
