import type {
  AdjustedSeries,
  FairValueModel,
  FinalNotice,
  RateCurve,
  SeriesValuation,
  WorkingStep,
} from "@exdate/schemas";
import { Exact, sum } from "../../basics/amount.ts";
import { showQuotient } from "../../basics/working.ts";
import { daysBetween } from "../../calendar/dates.ts";
import { withoutExtremes } from "./model/implied-volatility.ts";
import { offerPriceOf } from "./offer-price.ts";
import { dividendsCountedBy } from "./values.ts";
import { isVolatility } from "./volatilities.ts";

type Formula = Pick<WorkingStep, "formula" | "numbers">;

export function ratesInWords(curve: RateCurve | undefined): string | undefined {
  const termOf = (days: number): string => (curve?.length === 1 ? "every term" : `${days} days`);
  return curve?.map(({ days, rate }) => `${rate}% for ${termOf(days)}`).join(", ");
}

function volatilityStep(
  { volatility, daily, borrowedFrom }: SeriesValuation,
  model: FairValueModel,
): WorkingStep[] {
  if (volatility === undefined || daily === undefined) return [];
  const name = "Volatility";
  if (borrowedFrom !== undefined) {
    const formula = "that of the nearest series that has one";
    return [{ name, formula, numbers: borrowedFrom, unrounded: volatility }];
  }
  const counted = withoutExtremes(daily.filter(isVolatility), model);
  return [
    {
      name,
      formula: "the mean of the days' implied volatilities that count",
      numbers: `(${counted.join(" + ")}) / ${counted.length}`,
      unrounded: showQuotient(sum(counted), new Exact(counted.length)),
      rounded: volatility,
    },
  ];
}

function cashStep(series: AdjustedSeries): WorkingStep[] {
  const { kind, before, after, cashSettlement: unrounded } = series;
  if (unrounded === undefined) return [];
  const formula: Formula =
    kind === "option"
      ? { formula: "fair value × lot size", numbers: `${after.fairValue} × ${after.lotSize}` }
      : {
          formula: "(fair value - settlement price) × lot size",
          numbers: `(${after.fairValue} - ${before.settlementPrice}) × ${after.lotSize}`,
        };
  return [{ name: "Cash for one contract", ...formula, unrounded }];
}

export function fairValueExplainer(notice: FinalNotice): (series: AdjustedSeries) => WorkingStep[] {
  const { inputs, effectiveDate } = notice;
  const { valuation: setting, dividends } = inputs;
  if (setting === undefined) return () => [];
  const { model } = setting;
  const offer = offerPriceOf(inputs).value;

  function netPriceStep({ expiry }: AdjustedSeries, { netPrice }: SeriesValuation): WorkingStep[] {
    const coming = dividends.filter(({ exDate }) => effectiveDate < exDate && exDate <= expiry);
    if (netPrice === undefined || coming.length === 0) return [];
    const amounts = coming.map(({ amount, exDate }) => `${amount} on ${exDate}`);
    const formula = "offer price - present value of the dividends until expiry";
    const numbers = `${offer} - present value of ${amounts.join(", ")}`;
    return [{ name: "Net price", formula, numbers, unrounded: netPrice }];
  }

  function formulaOf(series: AdjustedSeries, valuation: SeriesValuation): Formula {
    const { kind, right, expiry, before } = series;
    const { netPrice, rate, style, volatility = "0" } = valuation;
    const years = `${Math.max(0, daysBetween(effectiveDate, expiry))} / ${model.daysInYear}`;
    switch (kind) {
      case "option":
        return {
          formula: `a tree of ${model.steps} steps (option, net price, strike, volatility, rate, years)`,
          numbers: `${style} ${right}, ${netPrice}, ${before.strike}, ${volatility}%, ${rate}%, ${years}`,
        };
      case "future":
        return model.carry === "continuous"
          ? {
              formula: "net price × e^(rate × years)",
              numbers: `${netPrice} × e^(${rate}% × ${years})`,
            }
          : {
              formula: "net price × (1 + rate × years)",
              numbers: `${netPrice} × (1 + ${rate}% × ${years})`,
            };
      case "dividend-future": {
        const counted = dividendsCountedBy(series, dividends, { ...setting, model });
        const terms = counted.map(({ amount, ratios }) => [amount, ...ratios].join(" × "));
        return { formula: "the sum of its period's dividends", numbers: terms.join(" + ") || "0" };
      }
    }
  }

  return (series) => {
    const { valuation, after } = series;
    if (valuation === undefined) return [];
    const { unrounded } = valuation;
    return [
      ...volatilityStep(valuation, model),
      ...netPriceStep(series, valuation),
      { name: "Fair value", ...formulaOf(series, valuation), unrounded, rounded: after.fairValue },
      ...cashStep(series),
    ];
  };
}
