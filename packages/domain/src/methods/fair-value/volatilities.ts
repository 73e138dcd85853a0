import type {
  Amount,
  Dividend,
  FairValueModel,
  IsoDate,
  NoVolatility,
  RateCurve,
  Right,
  Series,
  SeriesValuation,
  Valuation,
} from "@exdate/schemas";
import { memoise } from "../../basics/memoise.ts";
import { listOf } from "../../basics/phrases.ts";
import { MissingInput } from "../../basics/refusal.ts";
import type { Steps } from "../../basics/steps.ts";
import { daysBetween } from "../../calendar/dates.ts";
import { meanVolatility, volatilityFinder } from "./model/implied-volatility.ts";
import { outlooksFrom } from "./model/outlook.ts";
import { type Option, treeFor } from "./model/tree.ts";

/**
 * Options are settled a little apart from the share's close, so a deep one may seem to be worth
 * less than its exercise. A shortfall of up to this part of the close is no error in its price.
 */
const SETTLEMENT_LEEWAY = 0.02;

export type OptionSeries = Series & { readonly right: Right; readonly strike: Amount };

export type Volatility = Pick<SeriesValuation, "daily" | "borrowedFrom"> & {
  readonly volatility: Amount;
};

export function optionOf({ right, style }: OptionSeries, strike: Amount): Option {
  return { right, strike: Number(strike), isAmerican: style !== "european" };
}

export function isVolatility(day: Amount | NoVolatility): boolean {
  return /^\d/.test(day);
}

export function isImpossible(day: Amount | NoVolatility): boolean {
  return day === "too-low" || day === "too-high";
}

/** Each option's volatility by its id: the one given, else its own mean, else a neighbour's. */
export function* volatilitiesOf(
  options: readonly OptionSeries[],
  valuation: Valuation & { readonly rates: RateCurve },
  dividends: readonly Dividend[],
): Steps<Map<string, Volatility>> {
  const { model, history = [] } = valuation;
  const dailyOf = dailyVolatilities(valuation, dividends);
  const found = new Map<string, Volatility>();
  const lacking = new Map<OptionSeries, (Amount | NoVolatility)[]>();
  for (const series of options) {
    if (series.volatility !== undefined) {
      found.set(series.seriesId, { volatility: series.volatility });
      continue;
    }
    const daily = dailyOf(series);
    const implied = daily.filter(isVolatility);
    if (implied.length === 0) lacking.set(series, daily);
    else found.set(series.seriesId, { volatility: meanVolatility(implied, model), daily });
    yield;
  }

  const lenders = options.filter(({ seriesId }) => found.has(seriesId));
  const mayBorrow =
    model.withoutVolatility === "nearest-series" && history.length > 0 && lenders.length > 0;
  if (lacking.size > 0 && !mayBorrow) throw volatilityMissing([...lacking.keys()], valuation);
  const nearestTo = nearestAmong(lenders);
  for (const [series, daily] of lacking) {
    const borrowedFrom = nearestTo(series).seriesId;
    const { volatility } = found.get(borrowedFrom) as Volatility;
    found.set(series.seriesId, { volatility, daily, borrowedFrom });
    yield;
  }
  return found;
}

function dailyVolatilities(
  { model, rates, history = [] }: Valuation & { readonly rates: RateCurve },
  dividends: readonly Dividend[],
): (series: OptionSeries) => (Amount | NoVolatility)[] {
  const finderFor = volatilityFinder(model);
  const days = history.map((day) => {
    const market = { date: day.date, sharePrice: day.close, rates: day.rates ?? rates, dividends };
    const outlookTo = outlooksFrom(market, model);
    return {
      leeway: Number(day.close) * SETTLEMENT_LEEWAY,
      prices: new Map(day.prices.map((price) => [price.seriesId, price])),
      treeTo: memoise((expiry: IsoDate) => treeFor(outlookTo(expiry), model)),
    };
  });

  return (series) => {
    // An adjustment since then has changed the strike, but not the id.
    const finderAt = memoise((strike: Amount) => finderFor(optionOf(series, strike)));
    return days.map(({ leeway, prices, treeTo }) => {
      const past = prices.get(series.seriesId);
      if (past === undefined) return "no-price";
      const price = Number(past.settlementPrice);
      const fit = finderAt(past.strike ?? series.strike)(treeTo(series.expiry), price);
      if ("volatility" in fit) return fit.volatility;
      return fit.miss === "too-low" && fit.bound - price <= leeway ? "no-time-value" : fit.miss;
    });
  };
}

/** Nearest in expiry, then in strike, then of the same right. Of equals, the first. */
function nearestAmong(lenders: readonly OptionSeries[]): (series: OptionSeries) => OptionSeries {
  // In whole millionths, two strikes that are equally far are found to be so.
  const strikeOf = memoise((strike: Amount) => Math.round(Number(strike) * 1e6));
  const ofNearestExpiry = memoise((expiry: IsoDate) => {
    const gaps = lenders.map((lender) => Math.abs(daysBetween(expiry, lender.expiry)));
    const least = gaps.reduce((a, b) => Math.min(a, b));
    return lenders.filter((_, index) => gaps[index] === least);
  });
  return ({ expiry, strike, right }) => {
    const distance = (lender: OptionSeries): number =>
      Math.abs(strikeOf(lender.strike) - strikeOf(strike)) + (lender.right === right ? 0 : 0.5);
    return ofNearestExpiry(expiry).reduce((a, b) => (distance(b) < distance(a) ? b : a));
  };
}

function volatilityMissing(
  series: readonly Series[],
  { model, offerDate, history = [] }: Valuation,
): MissingInput {
  const lack = `there is no volatility for ${listOf(series.map(({ seriesId }) => seriesId))}`;
  const inColumn = "Give it in the series' volatility column, in percent";
  return new MissingInput({
    check: "missing-volatility",
    reason: history.length > 0 ? `${lack}, and no price in the history implies one` : lack,
    remedy: `${inColumn}, or ${historyWanted(model, offerDate)}`,
  });
}

function historyWanted({ historyDays }: FairValueModel, offerDate: IsoDate | undefined): string {
  const prices = `the history of settlement prices and closes on the ${historyDays} trading days`;
  return offerDate === undefined
    ? `send ${prices} before the offer was first announced, and give that day as the announcement's offerDate`
    : `send ${prices} before ${offerDate}. If the offer was first announced on another day, give that as the announcement's offerDate`;
}
