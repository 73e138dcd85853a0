import type { AdjustedSeries, FinalNotice } from "@exdate/schemas";
import { Exact, isZero } from "../basics/amount.ts";
import { isWithin, periodOf } from "../calendar/dividend-periods.ts";
import { heldFutures, heldSeriesIds } from "../settlement/book.ts";
import { wholeLotOf } from "../settlement/lots.ts";
import { isEqualised } from "../settlement/payments.ts";
import { ratioOfSeries } from "../settlement/series-ratio.ts";
import type { Check, LastCumDay } from "./check.ts";

/**
 * An empty price where a payment rests on it, or a 0 that stands for "no price". A worthless option
 * and the dividend future of a share that pays nothing really do settle at 0.
 */
export const missingPrice: Check = {
  name: "missing-price",
  confirms: "No payment rests on a missing price",
  remedy: "Send the series again, with that price",
  threshold: { default: "5", unit: "percent in the money" },

  lastCumDay(day, inTheMoney) {
    const { notice, positions } = day;
    const held = heldSeriesIds(positions);
    const prices = new Map(
      day.series.map(({ seriesId, settlementPrice }) => [seriesId, settlementPrice]),
    );
    return notice.series.flatMap((series) => {
      const { seriesId, kind } = series;
      const price = prices.get(seriesId);
      if (price !== undefined && !isZero(price)) return [];
      // Without positions nobody knows whether a future is held, and its reference price is a
      // result.
      const mayBeHeld =
        held.has(seriesId) || (positions.length === 0 && kind === "future" && price !== undefined);
      if (!mayBeHeld || (kind === "option" && !paysEqualisation(series, notice))) return [];
      const on = `on ${notice.lastCumDate}`;
      if (price === undefined)
        return { text: `${seriesId} has no settlement price ${on}, and a payment rests on it` };
      const why = whyNotZero(series, day, inTheMoney);
      return why === undefined
        ? []
        : { text: `${seriesId} has a settlement price of 0 ${on}, but ${why}` };
    });
  },

  effectiveDay(day) {
    const on = `on ${day.notice.effectiveDate}`;
    return heldFutures(day).flatMap(({ adjusted: { seriesId, after }, row }) => {
      const price = row?.settlementPrice;
      if (price === undefined)
        return { seriesId, text: `${seriesId} has no settlement price ${on}` };
      if (!isZero(price) || isZero(after.referencePrice ?? "0")) return [];
      const text = `${seriesId} has a settlement price of 0 ${on}, against a reference price of ${after.referencePrice}`;
      return { seriesId, text };
    });
  },
};

/** A lot that needs no rounding, as after most splits, loses nothing whatever the price. */
function paysEqualisation(series: AdjustedSeries, notice: FinalNotice): boolean {
  const ratio = new Exact(ratioOfSeries(series, notice) ?? 1);
  return (
    isEqualised(series, notice) && !ratio.times(wholeLotOf(series)).equals(series.before.lotSize)
  );
}

function whyNotZero(
  { kind, right, expiry, before }: AdjustedSeries,
  { notice, dividends }: LastCumDay,
  inTheMoney: Exact,
): string | undefined {
  const { lastCumDate } = notice;
  // The cum price is that of one share, and says nothing of a package.
  const cumPrice = before.deliverable === undefined ? notice.cumPrice : undefined;
  switch (kind) {
    case "future":
      return cumPrice === undefined
        ? "a share's future is never worth nothing"
        : `the share closed at ${cumPrice}`;
    case "dividend-future": {
      const period = periodOf(expiry.slice(0, 7));
      const paid = dividends.find(
        ({ exDate, amount }) =>
          exDate <= lastCumDate && isWithin(period, exDate) && !isZero(amount),
      );
      return paid && `a dividend of ${paid.amount} went ex in its period, on ${paid.exDate}`;
    }
    case "option": {
      if (cumPrice === undefined || before.strike === undefined) return undefined;
      const intrinsic = new Exact(cumPrice).minus(before.strike).times(right === "put" ? -1 : 1);
      const isInTheMoney = intrinsic.times(100).greaterThan(inTheMoney.times(cumPrice));
      return isInTheMoney
        ? `it is ${intrinsic} in the money at the close of ${cumPrice}`
        : undefined;
    }
  }
}
