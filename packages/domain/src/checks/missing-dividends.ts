import { Exact, isZero } from "../basics/amount.ts";
import { type Check, differByFactor } from "./check.ts";

/** A dividend future's price is the market's own forecast of the dividends that value it. */
export const missingDividends: Check = {
  name: "missing-dividends",
  confirms: "The dividends agree with the dividend futures' prices",
  appliesTo: ({ notice: { method, series } }) =>
    method === "fair-value" && series.some(({ kind }) => kind === "dividend-future"),
  remedy: "Send the dividends of that period, both known and forecast, in the share's currency",
  threshold: { default: "5", unit: "times" },

  lastCumDay: ({ notice }, factor) =>
    notice.series.flatMap(({ seriesId, kind, before, after: { fairValue } }) => {
      const { settlementPrice = "0" } = before;
      if (kind !== "dividend-future" || fairValue === undefined || isZero(settlementPrice))
        return [];
      if (!differByFactor(new Exact(fairValue), new Exact(settlementPrice), factor)) return [];
      const counted = isZero(fairValue)
        ? "no dividend is listed in its period"
        : `the dividends of its period add up to ${fairValue}`;
      return { text: `${seriesId} settled at ${settlementPrice}, but ${counted}` };
    }),
};
