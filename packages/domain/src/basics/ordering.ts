import type { Amount } from "@exdate/schemas";

/** By code unit, so that the host's locale plays no part. */
export function compareText(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

function wholeDigits(amount: Amount): number {
  const point = amount.indexOf(".");
  return point === -1 ? amount.length : point;
}

/**
 * By value, for unsigned amounts that were padded alike: with as many whole digits, they sort as
 * text.
 */
export function compareAmounts(a: Amount, b: Amount): number {
  return wholeDigits(a) - wholeDigits(b) || compareText(a, b);
}
