import { adjust, POLICIES } from "@exdate/domain";
import type { AdjustmentInputs, FinalNotice, Series, Terms } from "@exdate/schemas";
import { inputsWith } from "../../packages/domain/test/builders.ts";
import { fraction, halfUp } from "../calculation/oracle.ts";

// Real ISINs serve as well-formed ones. Prices and series in these tests are made up.
export const OLD = "FR0000133308";
export const SPUN_OFF = "NL0011585146";
export const THIRD = "FI0009014575";
export const PACKAGE = "DE000A4AJ0P8";

export const byValue = (amount?: string) => amount && halfUp(fraction(amount), 12);

type Changes = Parameters<typeof inputsWith>[0] & { closes?: Record<string, string> };

export function inputsOf({ closes = {}, ...changes }: Changes): AdjustmentInputs {
  const otherCloses = Object.entries(closes).map(([isin, close]) => ({ isin, close }));
  return { ...inputsWith({ cumPrice: undefined, ...changes }), otherCloses };
}

export const noticeOf = (changes: Changes): FinalNotice => adjust(inputsOf(changes));

export const atEurex = (changes: Changes) =>
  noticeOf({ policy: POLICIES["eurex-pre-2025"], ...changes });

export function packageTerms(shares: Record<string, string>, more = {}): Terms {
  const components = Object.entries(shares).map(([isin, count]) => ({ isin, shares: count }));
  return { type: "package", components, ...more };
}

export function delivering(series: Series, shares: Record<string, string>, cash = "0"): Series {
  const deliverable = Object.entries(shares).map(([isin, quantity]) => ({ isin, quantity }));
  return { ...series, deliverable, cash };
}

/** What a series delivers afterwards, by ISIN. */
export function delivered({ after }: FinalNotice["series"][number]): Record<string, string> {
  return Object.fromEntries((after.deliverable ?? []).map((one) => [one.isin, one.quantity]));
}
