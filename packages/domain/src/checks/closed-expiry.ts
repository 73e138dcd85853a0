import { calendarOf } from "../calendar/markets.ts";
import { isTradingDay } from "../calendar/trading-days.ts";
import type { Check } from "./check.ts";

/**
 * Some systems date an expiry on the Saturday after the last trading day. That matters only where
 * it decides whether the series is still alive to be adjusted.
 */
export const closedExpiry: Check = {
  name: "closed-expiry",
  confirms: "No series expires on a closed day before the effective date",
  remedy: "Give the series' last trading day as its expiry",

  lastCumDay({ notice: { series, market, lastCumDate, effectiveDate }, markets }) {
    const inBetween = series.filter(
      ({ expiry }) => expiry < effectiveDate && !isTradingDay(market, expiry, markets),
    );
    return [
      ...new Set(inBetween.map(({ contract, expiry }) => `${contract} expires on ${expiry}`)),
    ].map((what) => ({
      text: `${what}, which is not a trading day in ${calendarOf(market, markets).name}: it may have expired on the last cum date, ${lastCumDate}`,
    }));
  },
};
