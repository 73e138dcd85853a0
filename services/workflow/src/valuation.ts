import { type Adjusted, currencyOfRates, MissingInput, pastPricesOf } from "@exdate/domain";
import type { Basis, ValuationBasis } from "@exdate/domain/lifecycle";
import type { Rows } from "@exdate/runtime";
import type { AdjustmentInputs, PastPrice, Series, Valuation } from "@exdate/schemas";
import { PAST_PRICES, SNAPSHOTS } from "./tables.ts";

/** Adds what a fair value rests on. `adjustments` are those that the basis refers to. */
export async function withValuation(
  inputs: AdjustmentInputs,
  { valuation: basis, follows, snapshot }: Basis,
  adjustments: readonly Adjusted[],
  rows: Rows,
): Promise<AdjustmentInputs> {
  if (basis === undefined) return inputs;
  const history = basis.history.map(async ({ pricesId, ...day }) => ({
    ...day,
    prices: [...(await pricesUnder(pricesId, rows))],
  }));
  const valuation = {
    model: basis.model,
    offerDate: basis.offerDate,
    rates: curveFor(inputs, basis),
    history: await Promise.all(history),
    earlierRatios: ratiosOf(adjustments),
  };
  const sent = follows && snapshot ? await rows.get(SNAPSHOTS, snapshot) : undefined;
  const series = sent ? withModelInputs(inputs.series, sent.series) : inputs.series;
  return { ...inputs, cumPrice: inputs.cumPrice ?? basis.close, series, valuation };
}

/** A recent day is still a whole snapshot. */
async function pricesUnder(id: string, rows: Rows): Promise<readonly PastPrice[]> {
  const prices = await rows.get(PAST_PRICES, id);
  if (prices !== undefined) return prices;
  const snapshot = await rows.get(SNAPSHOTS, id);
  if (snapshot === undefined) throw new Error(`the past prices ${id} are not in the store`);
  return pastPricesOf(snapshot.series);
}

function curveFor(
  { announcement }: AdjustmentInputs,
  { rates }: ValuationBasis,
): Valuation["rates"] {
  const wanted = currencyOfRates(announcement.currency);
  if ((rates?.currency ?? wanted) === wanted) return rates?.curve;
  throw new MissingInput({
    check: "missing-rates",
    reason: `the rates are those of ${rates?.currency}, but the share is quoted in ${announcement.currency}`,
    remedy: `Send the rates of ${announcement.lastCumDate} for ${wanted}`,
  });
}

function ratiosOf(adjustments: readonly Adjusted[]): Valuation["earlierRatios"] {
  return adjustments.flatMap(({ notice: { notice, effectiveDate, ratio, inputs } }) => {
    const named = inputs.announcement.dividendFutureMaturities;
    const maturities = named?.length ? { maturities: named } : {};
    return ratio === undefined ? [] : { notice, effectiveDate, ratio, ...maturities };
  });
}

function withModelInputs(adjusted: readonly Series[], sent: readonly Series[]): Series[] {
  const byId = new Map(sent.map((series) => [series.seriesId, series]));
  return adjusted.map((series) => {
    const { volatility, style, unreadable } = byId.get(series.seriesId) ?? {};
    return { ...series, volatility, style, unreadable };
  });
}
