import type { AdjustedSeries, AdjustmentInputs, SeriesValuation } from "@exdate/schemas";
import { bidderToPrice } from "../../announcement/offer.ts";
import { atOnce, type Steps } from "../../basics/steps.ts";
import { continuingSeries } from "../../settlement/reentry.ts";
import { followsNote, noteOn } from "../chain.ts";
import type { Method, MethodResults } from "../method.ts";
import { cashSettlement } from "./cash.ts";
import { fairValueExplainer } from "./explain.ts";
import { withValuation } from "./inputs.ts";
import { DEFAULT_MODEL } from "./model/settings.ts";
import { offerPriceOf } from "./offer-price.ts";
import { valueChain } from "./series.ts";
import { isImpossible } from "./volatilities.ts";

const ASSUMED =
  "The model's details are assumed, as no exchange's table with all its inputs could be found. " +
  "The exchange's own values may differ.";

function volatilityNotes(series: readonly AdjustedSeries[]): string[] {
  const idsWhere = (holds: (valuation: SeriesValuation) => boolean): string[] =>
    series.flatMap(({ seriesId, valuation }) => (valuation && holds(valuation) ? seriesId : []));
  return [
    ...noteOn(
      "Series with a past price that no volatility fits, so that its day is left out",
      idsWhere(({ daily = [] }) => daily.some(isImpossible)),
    ),
    ...noteOn(
      "Series none of whose prices implies a volatility take that of the nearest series",
      idsWhere(({ borrowedFrom }) => borrowedFrom !== undefined),
    ),
  ];
}

function* settleAtFairValue(inputs: AdjustmentInputs): Steps<MethodResults> {
  const { dividends, valuation = { model: DEFAULT_MODEL } } = inputs;
  const { value, working, reason } = offerPriceOf(inputs);
  const { series, notes } = yield* valueChain(inputs, valuation, value);
  return {
    working,
    notes: [
      ...(reason === undefined ? [] : [reason]),
      ASSUMED,
      ...(dividends.length === 0 ? ["No dividend is expected before any expiry."] : []),
      ...followsNote(inputs),
      ...volatilityNotes(series),
      ...notes,
    ],
    series,
    dividends: dividends.map(({ exDate, amount }) => ({ exDate, before: amount, after: amount })),
  };
}

/** The contracts close, and positions are settled in cash at what each series is worth. */
export const fairValueMethod: Method = {
  name: "fair-value",
  needs: ({ announcement }) => ({
    cumPrice: "unused",
    closesOf: bidderToPrice(announcement.terms),
  }),
  withOwnInputs: withValuation,
  adjust: (inputs) => atOnce(settleAtFairValue(inputs)),
  adjustInSteps: settleAtFairValue,
  payments: cashSettlement,
  reentryTerms: continuingSeries,
  explainer: fairValueExplainer,
};
