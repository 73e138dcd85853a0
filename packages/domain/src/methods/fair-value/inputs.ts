import type {
  AdjustmentInputs,
  CompleteAnnouncement,
  Dividend,
  PastPrice,
  RateCurve,
  Series,
  Valuation,
} from "@exdate/schemas";
import { FairValueModel } from "@exdate/schemas";
import { kindsOf } from "../../announcement/contracts.ts";
import { CASH_PLACES, Exact, pad } from "../../basics/amount.ts";
import { compareText } from "../../basics/ordering.ts";
import { isWithin, periodOf } from "../../calendar/dividend-periods.ts";
import { allSeriesOf } from "../../market-data/canonical-inputs.ts";
import { canonicalDividends } from "../../market-data/dividends.ts";
import { seriesIdOf } from "../../market-data/series-id.ts";
import { DEFAULT_MODEL } from "./model/settings.ts";

// A Final Notice carries all that its fair values rest on, and nothing else. So a price or a
// dividend that has no bearing can be corrected without a new version of the notice.

/** `common` is canonical already, and lacks what only a fair value uses. */
export function withValuation(
  common: AdjustmentInputs,
  stated: AdjustmentInputs,
): AdjustmentInputs {
  const { announcement } = common;
  const given = new Map(allSeriesOf(stated).map((series) => [series.seriesId, series]));
  const withModelInputs = (series: Series): Series => {
    if (!isLive(series, announcement) || series.right === undefined) return series;
    const { volatility, style, unreadable } = given.get(series.seriesId) ?? {};
    return {
      ...series,
      ...(volatility && { volatility: pad(volatility, 0) }),
      ...(style === "european" && { style }),
      ...(unreadable && { unreadable }),
    };
  };
  const series = common.series.map(withModelInputs);
  const unpriced = common.unpricedSeries?.map(withModelInputs);
  const live = [...series, ...(unpriced ?? [])].filter((one) => isLive(one, announcement));
  const valuation = canonicalValuation(stated.valuation ?? { model: DEFAULT_MODEL }, live);
  const dividends = dividendsWithABearing(stated.dividends, live, announcement, valuation);
  const onDividends = announcement.contracts["dividend-future"] ?? [];
  const earlierRatios = (stated.valuation?.earlierRatios ?? []).filter(
    ({ effectiveDate }) =>
      live.some(({ contract }) => onDividends.includes(contract)) &&
      dividends.some(({ exDate }) => exDate <= effectiveDate),
  );
  const { cumPrice: _unused, ...used } = common;
  return {
    ...used,
    series,
    ...(unpriced && { unpricedSeries: unpriced }),
    dividends,
    valuation: { ...valuation, ...(earlierRatios.length > 0 && { earlierRatios }) },
  };
}

function isLive(
  { contract, expiry }: Series,
  { contracts, lastCumDate }: CompleteAnnouncement,
): boolean {
  return expiry > lastCumDate && Object.values(contracts).some((codes) => codes.includes(contract));
}

function canonicalCurve(curve: RateCurve): RateCurve {
  return curve
    .map(({ days, rate }) => ({ days, rate: new Exact(rate).toFixed() }))
    .sort((a, b) => a.days - b.days);
}

function canonicalValuation(stated: Valuation, live: readonly Series[]): Valuation {
  const { offerDate } = stated;
  const rates = stated.rates && canonicalCurve(stated.rates);
  const options = live.filter(({ right }) => right !== undefined);
  const needsHistory = options.some(({ volatility }) => volatility === undefined);
  const history = (needsHistory ? (stated.history ?? []) : [])
    .map((day) => {
      const own = day.rates && canonicalCurve(day.rates);
      return {
        date: day.date,
        close: pad(day.close, CASH_PLACES),
        prices: pricesOf(options, day.prices),
        ...(own && JSON.stringify(own) !== JSON.stringify(rates) && { rates: own }),
      };
    })
    .sort((a, b) => compareText(a.date, b.date));
  return {
    model: FairValueModel.parse(stated.model),
    ...(rates && { rates }),
    ...(needsHistory && offerDate && { offerDate }),
    ...(history.length > 0 && { history }),
  };
}

/**
 * One day's price of each option that has no volatility. One file may have ids that the other
 * lacks, and then the terms join them.
 */
function pricesOf(options: readonly Series[], prices: readonly PastPrice[]): PastPrice[] {
  const ids = new Set(options.map(({ seriesId }) => seriesId));
  const byId = new Map(prices.map((price) => [price.seriesId, price]));
  const byTerms = new Map<string, PastPrice | undefined>();
  for (const price of prices) {
    const { seriesId, contract, expiry } = price;
    if (ids.has(seriesId) || contract === undefined || expiry === undefined) continue;
    const terms = seriesIdOf({ ...price, contract, expiry });
    byTerms.set(terms, byTerms.has(terms) ? undefined : price);
  }

  return options.flatMap((series) => {
    if (series.volatility !== undefined) return [];
    const past = byId.get(series.seriesId) ?? byTerms.get(seriesIdOf(series));
    if (past === undefined) return [];
    const { expiry = series.expiry, right = series.right, strike } = past;
    if (expiry !== series.expiry || right !== series.right) return [];
    const wasAdjustedSince = strike && pad(strike, 0) !== pad(series.strike ?? strike, 0);
    return {
      seriesId: series.seriesId,
      ...(wasAdjustedSince && { strike: pad(strike, 0) }),
      settlementPrice: pad(past.settlementPrice, CASH_PLACES),
    };
  });
}

/** Those that go ex during an option's or a future's life, or in a dividend future's period. */
function dividendsWithABearing(
  dividends: readonly Dividend[],
  live: readonly Series[],
  { contracts, effectiveDate }: CompleteAnnouncement,
  { history = [] }: Valuation,
): Dividend[] {
  const kinds = kindsOf(contracts);
  const isOnDividends = ({ contract }: Series): boolean =>
    kinds.get(contract) === "dividend-future";
  const periods = live.filter(isOnDividends).map(({ expiry }) => periodOf(expiry.slice(0, 7)));
  const firstDay = history[0]?.date ?? effectiveDate;
  const expiries = live.filter((one) => !isOnDividends(one)).map(({ expiry }) => expiry);
  const lastExpiry = expiries.sort().at(-1) ?? firstDay;
  const counted = dividends.filter(
    ({ exDate }) =>
      (firstDay < exDate && exDate <= lastExpiry) ||
      periods.some((period) => isWithin(period, exDate)),
  );

  const isDeclared = ({ exDate, amount }: Dividend): boolean =>
    counted.some(
      (row) => !row.forecast && row.exDate === exDate && new Exact(row.amount).equals(amount),
    );
  return canonicalDividends(counted).map((dividend) =>
    isDeclared(dividend) ? dividend : { ...dividend, forecast: true },
  );
}
