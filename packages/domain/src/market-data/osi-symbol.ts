import type { Series } from "@exdate/schemas";
import { Exact } from "../basics/amount.ts";

type OptionTerms = Pick<Series, "contract" | "expiry" | "right" | "strike">;

const ROOT_WIDTH = 6;
const STRIKE_DIGITS = 8;

/**
 * The 21 characters of the Options Symbology Initiative, such as "ABC   270618C00052500": the root,
 * the expiry, the right, and the strike in thousandths. Undefined where the terms do not fit.
 */
export function osiSymbolOf({ contract, expiry, right, strike }: OptionTerms): string | undefined {
  if (right === undefined || strike === undefined || contract.length > ROOT_WIDTH) return undefined;
  const thousandths = new Exact(strike).times(1000).toFixed().padStart(STRIKE_DIGITS, "0");
  if (thousandths.length > STRIKE_DIGITS || thousandths.includes(".")) return undefined;
  const day = expiry.slice(2).replaceAll("-", "");
  return `${contract.padEnd(ROOT_WIDTH)}${day}${right === "call" ? "C" : "P"}${thousandths}`;
}
