import type {
  AdjustedSeries,
  AdjustmentInputs,
  Amount,
  Dividend,
  FinalNotice,
  Series,
} from "@exdate/schemas";
import { ordinaryDividendOf } from "../../announcement/terms.ts";
import { CASH_PLACES, Exact, inFull } from "../../basics/amount.ts";
import { Refusal } from "../../basics/refusal.ts";
import { adjustDividend, dividendsBefore, dividendTester } from "../../market-data/dividends.ts";
import { ratioOfSeries } from "../../settlement/series-ratio.ts";

function seriesAfter(series: Series, adjusted: AdjustedSeries, first: FinalNotice): Series {
  const { after } = adjusted;
  if (after.remainder !== undefined) {
    throw new Refusal(
      `${first.notice} makes two contracts of ${series.contract}, so no action can follow it on ` +
        "its day; put it last",
    );
  }
  // An option has no reference price. Its premium scales with the share, and the next equalisation
  // rests on it.
  const ratio = new Exact(ratioOfSeries(adjusted, first) ?? 1);
  const settlementPrice =
    after.referencePrice ??
    (series.settlementPrice && inFull(ratio.times(series.settlementPrice), CASH_PLACES));
  return {
    ...series,
    ...(after.strike && { strike: after.strike }),
    ...(after.version && { version: after.version }),
    lotSize: after.lotSize,
    settlementPrice,
    ...(after.deliverable && { deliverable: after.deliverable, cash: after.cash }),
  };
}

function cumPriceAfter({ cumPrice, ratio, currency, inputs }: FinalNotice): Amount | undefined {
  if (cumPrice === undefined || ratio === undefined) return undefined;
  const ordinary = ordinaryDividendOf(inputs.announcement.terms, currency) ?? 0;
  return inFull(new Exact(cumPrice).minus(ordinary).times(ratio), CASH_PLACES);
}

/**
 * What a second action on the same share and day starts from. `all` is everything that `first`
 * started from, since the second may adjust contracts and dividends that the first left alone.
 */
export function followOnInputs(
  first: FinalNotice,
  all: { readonly series: readonly Series[]; readonly dividends: readonly Dividend[] },
): Pick<AdjustmentInputs, "cumPrice" | "series" | "dividends"> {
  if (first.method === "fair-value")
    throw new Refusal(`no action can follow ${first.notice} on its day`);
  const { ratio: stated } = first;
  const adjustedById = new Map(first.series.map((series) => [series.seriesId, series]));
  const series = all.series.flatMap((one) => {
    const adjusted = adjustedById.get(one.seriesId);
    if (adjusted?.closed) return [];
    return adjusted ? seriesAfter(one, adjusted, first) : one;
  });
  const isAdjusted = dividendTester(first.inputs);
  const dividends = dividendsBefore({ ...first.inputs, dividends: [...all.dividends] }).map(
    ({ exDate, amount, ...reference }) => ({
      ...reference,
      exDate,
      amount: stated !== undefined && isAdjusted(exDate) ? adjustDividend(amount, stated) : amount,
    }),
  );
  const cumPrice = cumPriceAfter(first);
  return { ...(cumPrice && { cumPrice }), series, dividends };
}
