import { periodOf } from "../calendar/dividend-periods.ts";
import type { Check } from "./check.ts";

const QUARTER_ENDS = ["03", "06", "09"];

/**
 * Dividend futures run from one December or January expiry to the next. Those on European shares
 * may also end with a quarter. For any other maturity we would have to guess the period.
 */
export const dividendPeriod: Check = {
  name: "dividend-period",
  confirms: "The maturity is on a known dividend cycle",
  remedy: "Give the period's first day with --period-from",

  dividendPeriod({ isin, maturity, from }) {
    const month = maturity.slice(5);
    const isQuarterly = QUARTER_ENDS.includes(month) && !isin.startsWith("US");
    if (from !== undefined || month === "12" || month === "01" || isQuarterly) return [];
    const text =
      `the period of a ${maturity} maturity is not known: on the December cycle it would start on ` +
      `${periodOf(maturity).from}, but this maturity is not on that cycle`;
    return [{ text }];
  },
};
