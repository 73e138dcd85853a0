import { Exact } from "../basics/amount.ts";
import { allSeriesOf } from "../market-data/canonical-inputs.ts";
import type { Check } from "./check.ts";

/** In percent a year. No currency of these markets has had a rate outside them. */
const RATES = { lowest: "-5", highest: "25" };

/** A volatility written as a fraction, such as 0.30, or a rate in basis points. */
export const valuationUnit: Check = {
  name: "valuation-unit",
  confirms: "Volatilities and rates are in percent",
  appliesTo: ({ notice }) => notice.method === "fair-value",
  remedy: "Give volatilities and rates in percent a year, such as 30 and 2.5",
  threshold: { default: "2", unit: "percent of volatility" },

  lastCumDay({ notice: { inputs } }, lowest) {
    if (inputs.valuation === undefined) return [];
    const { model, rates = [], history = [] } = inputs.valuation;
    const oddVolatilities = allSeriesOf(inputs).flatMap(({ seriesId, volatility }) =>
      volatility === undefined ||
      (lowest.lessThanOrEqualTo(volatility) && new Exact(model.highestVolatility).gte(volatility))
        ? []
        : { text: `${seriesId} has a volatility of ${volatility}%` },
    );
    const oddRates = [...rates, ...history.flatMap((day) => day.rates ?? [])]
      .filter(({ rate }) => !new Exact(rate).clampedTo(RATES.lowest, RATES.highest).equals(rate))
      .map(({ rate }) => ({ text: `there is an interest rate of ${rate}% a year` }));
    return [...oddVolatilities, ...oddRates];
  },
};
