import type { FairValueModel } from "@exdate/schemas";

/**
 * That Euronext uses a Cox-Ross-Rubinstein tree and the ten days before the announcement is
 * reported at second hand. All the rest is assumed.
 */
export const DEFAULT_MODEL: FairValueModel = {
  steps: 100,
  upProbability: "exact",
  dividends: "present-value",
  daysInYear: 365,
  interpolation: "linear-rate",
  carry: "continuous",
  historyDays: 10,
  extremesDropped: 1,
  lowestVolatility: "1",
  highestVolatility: "500",
  withoutVolatility: "nearest-series",
  volatilityPlaces: 4,
  optionPlaces: 4,
};
