import type {
  Amount,
  Dividend,
  FairValueModel,
  IsoDate,
  RateCurve,
  Series,
  SeriesValuation,
  Valuation,
} from "@exdate/schemas";
import { CASH_PLACES, Exact, inFull, pad, round, sum } from "../../basics/amount.ts";
import { memoise } from "../../basics/memoise.ts";
import { Refusal } from "../../basics/refusal.ts";
import { isWithin, periodOf } from "../../calendar/dividend-periods.ts";
import { inDecimals } from "./model/floating-point.ts";
import { forwardPrice, outlooksFrom } from "./model/outlook.ts";
import { treeFor } from "./model/tree.ts";
import { type OptionSeries, optionOf, type Volatility } from "./volatilities.ts";

/** Of a figure that is shown before rounding. */
const SHOWN_PLACES = 9;

export interface Offer {
  /** The effective date, on which every series is valued. */
  readonly date: IsoDate;
  readonly sharePrice: Amount;
  readonly rates: RateCurve;
  readonly dividends: readonly Dividend[];
}

export interface Valuer {
  /** An option that expires on the day itself needs no volatility. */
  option(series: OptionSeries, volatility: Volatility | undefined): SeriesValuation;
  future(series: Series): SeriesValuation;
}

function shown(value: Exact): Amount {
  return pad(
    round(value.toDecimalPlaces(SHOWN_PLACES, Exact.ROUND_DOWN), SHOWN_PLACES),
    CASH_PLACES,
  );
}

/** Values options and futures at the offer price. What an expiry's series share is done once. */
export function valuerAt(offer: Offer, model: FairValueModel): Valuer {
  const outlookTo = memoise(outlooksFrom(offer, model));
  const treeTo = memoise((expiry: IsoDate) => treeFor(outlookTo(expiry), model));
  const carryTo = memoise((expiry: IsoDate) => {
    const { rate, netPrice } = outlookTo(expiry);
    return { rate: shown(rate.times(100)), netPrice: shown(netPrice) };
  });

  return {
    option(series, found) {
      const { seriesId, expiry, strike, style = "american" } = series;
      const volatility = new Exact(found?.volatility ?? 0).dividedBy(100).toNumber();
      const value = treeTo(expiry).price(optionOf(series, strike), volatility);
      if (!Number.isFinite(value)) {
        throw new Refusal(
          `series ${seriesId}: a tree of ${model.steps} steps has no value at a volatility of ` +
            `${found?.volatility}% and a rate of ${carryTo(expiry).rate}%; give both in percent a year`,
        );
      }
      return {
        ...carryTo(expiry),
        style,
        ...found,
        unrounded: pad(inDecimals(value), CASH_PLACES),
      };
    },
    future: ({ expiry }) => ({
      ...carryTo(expiry),
      unrounded: shown(forwardPrice(outlookTo(expiry), model)),
    }),
  };
}

/** A dividend as a dividend future counts it: `amount` × each of `ratios`. */
export interface CountedDividend extends Dividend {
  readonly ratios: readonly Amount[];
}

/** The dividends of a dividend future's period, known and forecast. */
export function dividendsCountedBy(
  { expiry }: Pick<Series, "expiry">,
  dividends: readonly Dividend[],
  { earlierRatios = [] }: Valuation,
): CountedDividend[] {
  const maturity = expiry.slice(0, 7);
  const period = periodOf(maturity);
  const applied = earlierRatios.filter(({ maturities }) => maturities?.includes(maturity) ?? true);
  return dividends
    .filter(({ exDate }) => isWithin(period, exDate))
    .map((dividend) => {
      const later = applied.filter(({ effectiveDate }) => dividend.exDate <= effectiveDate);
      return { ...dividend, ratios: later.map(({ ratio }) => ratio) };
    });
}

/** Its final settlement price as now foreseen. A future is margined daily, so nothing is discounted. */
export function dividendFutureValue(counted: readonly CountedDividend[]): SeriesValuation {
  const amounts = counted.map(({ amount, ratios }) =>
    ratios.reduce((value, ratio) => value.times(ratio), new Exact(amount)),
  );
  return { unrounded: inFull(sum(amounts), CASH_PLACES) };
}
