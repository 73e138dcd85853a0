import type {
  AdjustedSeries,
  AdjustmentInputs,
  Amount,
  ContractKind,
  RateCurve,
  Series,
  SeriesValuation,
  Valuation,
} from "@exdate/schemas";
import { Exact, round } from "../../basics/amount.ts";
import { MissingInput } from "../../basics/refusal.ts";
import type { Steps } from "../../basics/steps.ts";
import { allSeriesOf } from "../../market-data/canonical-inputs.ts";
import { placesOf } from "../../rulebooks/policies.ts";
import { adjustChain, refusalOf } from "../chain.ts";
import { cashPerContract } from "./cash.ts";
import { dividendFutureValue, dividendsCountedBy, valuerAt } from "./values.ts";
import { type OptionSeries, volatilitiesOf } from "./volatilities.ts";

/** A series keeps its terms to the end. */
function closedSeries(series: Series, kind: ContractKind): AdjustedSeries {
  const { seriesId, contract, expiry, right, strike, lotSize, settlementPrice } = series;
  if (series.deliverable !== undefined)
    throw refusalOf(series, "it delivers a basket, and an offer for one share does not value that");
  if (series.unreadable !== undefined) throw refusalOf(series, series.unreadable);
  const names = { seriesId, contract, kind, expiry };
  return kind === "option"
    ? { ...names, right, before: { strike, lotSize }, after: { strike, lotSize }, closed: true }
    : { ...names, before: { settlementPrice, lotSize }, after: { lotSize }, closed: true };
}

function isOption(series: Series): series is OptionSeries {
  return series.right !== undefined && series.strike !== undefined;
}

function requiredRates({ announcement }: AdjustmentInputs, { rates }: Valuation): RateCurve {
  if (rates !== undefined) return rates;
  throw new MissingInput({
    check: "missing-rates",
    reason: "a fair value needs an interest rate, and there is none",
    remedy: `Send the rates of ${announcement.lastCumDate}, in percent a year`,
  });
}

/** Closes each live series at its fair value on the effective date. */
export function* valueChain(
  inputs: AdjustmentInputs,
  valuation: Valuation,
  sharePrice: Amount,
): Steps<{ series: AdjustedSeries[]; notes: string[] }> {
  const { announcement, policy, dividends } = inputs;
  const { effectiveDate: date, currency } = announcement;
  const { model } = valuation;
  const chain = adjustChain(inputs, closedSeries);
  const rows = new Map(allSeriesOf(inputs).map((row) => [row.seriesId, row]));
  // An expiry on a closed day before the effective date has no time left. A check asks about it.
  const rowOf = ({ seriesId, expiry }: AdjustedSeries): Series => ({
    ...(rows.get(seriesId) as Series),
    expiry: expiry < date ? date : expiry,
  });

  const earnsInterest = chain.series.some(({ kind }) => kind !== "dividend-future");
  const rates = earnsInterest ? requiredRates(inputs, valuation) : [];
  const running = chain.series.filter(({ expiry }) => expiry > date).map(rowOf);
  const volatilities = yield* volatilitiesOf(
    running.filter(isOption),
    { ...valuation, rates },
    dividends,
  );
  const valuer = valuerAt({ date, sharePrice, rates, dividends }, model);
  const places = placesOf(policy, currency);

  function valuationOf(row: Series, kind: ContractKind): SeriesValuation {
    if (isOption(row)) return valuer.option(row, volatilities.get(row.seriesId));
    return kind === "future"
      ? valuer.future(row)
      : dividendFutureValue(dividendsCountedBy(row, dividends, valuation));
  }

  const series: AdjustedSeries[] = [];
  for (const closed of chain.series) {
    const { kind, after } = closed;
    const found = valuationOf(rowOf(closed), kind);
    const decimals = kind === "option" ? model.optionPlaces : places[kind].price;
    const fairValue = round(new Exact(found.unrounded), decimals);
    const valued = { ...closed, after: { ...after, fairValue } };
    const cashSettlement = cashPerContract(valued);
    series.push({ ...valued, ...(cashSettlement && { cashSettlement }), valuation: found });
    yield;
  }
  return { series, notes: chain.notes };
}
