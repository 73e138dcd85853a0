import { z } from "zod";
import { Series } from "./market-data.ts";
import {
  Amount,
  Count,
  Currency,
  Identifier,
  Isin,
  IsoDate,
  Market,
  Month,
  Ordinal,
  PositiveAmount,
  SignedAmount,
} from "./primitives.ts";

/**
 * The details of a fair value that no exchange's published table confirms. Each is assumed, so each
 * is a setting, and a Final Notice carries them all.
 */
export const FairValueModel = z.strictObject({
  /** Of the Cox-Ross-Rubinstein tree, whatever the time to expiry. */
  steps: z.int().min(2).max(5000),
  /** `exact` makes the tree's mean the forward price. `log-drift` is QuantLib's approximation. */
  upProbability: z.enum(["exact", "log-drift"]),
  /** A dividend is a fixed sum, taken off at present value, or a fixed part of the price. */
  dividends: z.enum(["present-value", "proportional"]),
  /** Actual days are divided by this. */
  daysInYear: z.literal([360, 365]),
  /** Between two points of the curve, either the rate or rate × time is a straight line. */
  interpolation: z.enum(["linear-rate", "flat-forward"]),
  /** How a future's price earns interest until expiry. */
  carry: z.enum(["continuous", "simple"]),
  /** The trading days before the announcement whose settlement prices give the volatilities. */
  historyDays: z.int().min(1).max(30),
  /** This many of the highest days, and as many of the lowest, are left out of the mean. */
  extremesDropped: z.int().min(0).max(10),
  /** In percent. A price that needs a volatility outside these two gives none. */
  lowestVolatility: PositiveAmount,
  /** The upper of those two bounds, in percent. */
  highestVolatility: PositiveAmount,
  /** For a series none of whose prices gives a volatility. */
  withoutVolatility: z.enum(["nearest-series", "stop"]),
  /** Decimal places of a volatility in percent, and of an option's fair value. */
  volatilityPlaces: z.int().min(0).max(6),
  /** Decimal places of an option's fair value. */
  optionPlaces: z.int().min(0).max(6),
});
export type FairValueModel = z.infer<typeof FairValueModel>;

/**
 * Interest in percent a year, continuously compounded, for money lent for `days`. The rate stays
 * level before the first point and after the last, so one point is a flat rate.
 */
export const RateCurve = z
  .array(
    z.object({
      /** The length of the loan, in days. */
      days: Count.max(40_000),
      /** Percent a year, continuously compounded. */
      rate: SignedAmount,
    }),
  )
  .min(1)
  .max(200);
export type RateCurve = z.infer<typeof RateCurve>;

/** The rates at which one share's contracts are valued on one day. It is corrected as a close is. */
export const Rates = z.object({
  isin: Isin,
  date: IsoDate,
  number: Ordinal.optional(),
  /** If it is given, it must be the share's. */
  currency: Currency.optional(),
  /** The rate for each length of loan. One point is a flat rate. */
  curve: RateCurve.refine(
    (points) => new Set(points.map(({ days }) => days)).size === points.length,
    "has two rates for one number of days",
  ),
});
export type Rates = z.infer<typeof Rates>;

/** An option's settlement price on a past day. Its id finds its series, or else its terms do. */
export const PastPrice = Series.pick({ contract: true, expiry: true, right: true, strike: true })
  .partial()
  .extend({ seriesId: Series.shape.seriesId, settlementPrice: Amount });
export type PastPrice = z.infer<typeof PastPrice>;

/** One day before an offer was announced. It is corrected as a close is. */
export const HistoryDay = z.object({
  isin: Isin,
  /** Needed only where the share has a contract of the same code on another market. */
  market: Market.optional(),
  date: IsoDate,
  number: Ordinal.optional(),
  /** The share's. */
  close: PositiveAmount,
  /** The options' settlement prices on that day. */
  prices: z.array(PastPrice),
});
export type HistoryDay = z.infer<typeof HistoryDay>;

/** What a fair value is computed from, besides the terms, the series and the dividends. */
export const Valuation = z.object({
  /** The settings of the pricer. */
  model: FairValueModel,
  /** The interest rates on the last cum date. */
  rates: RateCurve.optional(),
  /** The day on which a firm price was first announced. The history ends before it. */
  offerDate: IsoDate.optional(),
  /** A day that has no rates of its own is valued at those above. */
  history: z
    .array(
      HistoryDay.omit({ isin: true, number: true }).extend({
        /** That day's own rates. */
        rates: RateCurve.optional(),
      }),
    )
    .optional(),
  /** Earlier adjustments, whose ratios apply to the dividends that a dividend future has counted. */
  earlierRatios: z
    .array(
      z.object({
        notice: Identifier,
        effectiveDate: IsoDate,
        ratio: PositiveAmount,
        /** Given where the notice adjusted only these. */
        maturities: z.array(Month).optional(),
      }),
    )
    .optional(),
});
export type Valuation = z.infer<typeof Valuation>;

/**
 * Why a day gives a series no volatility. `no-time-value` is usual far in or out of the money. A
 * price that is `too-low` or `too-high` is one that no option can have.
 */
export const NoVolatility = z.enum(["no-price", "no-time-value", "too-low", "too-high"]);
export type NoVolatility = z.infer<typeof NoVolatility>;

/** How one series came to its fair value. Rates and volatilities are in percent a year. */
export const SeriesValuation = z.object({
  /** To its expiry. A dividend future has neither this nor a net price. */
  rate: SignedAmount.optional(),
  /** The offer price, less the present value of the dividends until its expiry. */
  netPrice: Amount.optional(),
  style: Series.shape.style,
  /** The volatility at which it was valued. */
  volatility: Amount.optional(),
  /** Where the volatility was not given: what each day of the history implies. */
  daily: z.array(z.union([Amount, NoVolatility])).optional(),
  /** Where no day implies one: the series whose volatility it takes. */
  borrowedFrom: Identifier.optional(),
  /** The fair value before rounding. */
  unrounded: Amount,
});
export type SeriesValuation = z.infer<typeof SeriesValuation>;
