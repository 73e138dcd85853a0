import { z } from "zod";
import { Count, PositiveAmount, SignedAmount } from "./primitives.ts";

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
  highestVolatility: PositiveAmount,
  /** For a series none of whose prices gives a volatility. */
  withoutVolatility: z.enum(["nearest-series", "stop"]),
  /** Decimal places of a volatility in percent, and of an option's fair value. */
  volatilityPlaces: z.int().min(0).max(6),
  optionPlaces: z.int().min(0).max(6),
});
export type FairValueModel = z.infer<typeof FairValueModel>;

/**
 * Interest in percent a year, continuously compounded, for money lent for `days`. The rate stays
 * level before the first point and after the last, so one point is a flat rate.
 */
export const RateCurve = z
  .array(z.object({ days: Count.max(40_000), rate: SignedAmount }))
  .min(1)
  .max(200);
export type RateCurve = z.infer<typeof RateCurve>;
