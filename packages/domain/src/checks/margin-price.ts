import { Exact, isZero } from "../basics/amount.ts";
import { heldFutures } from "../settlement/book.ts";
import { type Check, differByFactor, percentFrom } from "./check.ts";

/**
 * A dividend future is worth little, and one change of forecast moves it by a large part of that.
 */
const DIVIDEND_FUTURE_FACTOR = new Exact(5);

/** A future's price on the effective date against the reference price that we published. */
export const marginPrice: Check = {
  name: "margin-price",
  confirms: "The futures settled near their reference prices",
  remedy: "Send the effective date's series again, with the right price",
  threshold: { default: "25", unit: "percent" },

  effectiveDay(day, limit) {
    const { effectiveDate } = day.notice;
    return heldFutures(day).flatMap(({ adjusted: { seriesId, kind, before, after }, row }) => {
      const price = row?.settlementPrice;
      if (!price || isZero(price) || !after.referencePrice || isZero(after.referencePrice))
        return [];
      const reference = new Exact(after.referencePrice);
      const percent = percentFrom(reference, price);
      const settled = `${seriesId} settled at ${price} on ${effectiveDate}`;
      // Within a percent, a price may well return to the day before's by chance.
      if (percent.greaterThan(1) && new Exact(price).equals(before.settlementPrice ?? 0)) {
        const text = `${settled}, exactly as before the adjustment, against a reference price of ${after.referencePrice}: it may be stale`;
        return { seriesId, text };
      }
      const isFar =
        kind === "future"
          ? percent.greaterThan(limit)
          : differByFactor(reference, new Exact(price), DIVIDEND_FUTURE_FACTOR);
      if (!isFar) return [];
      return {
        seriesId,
        text: `${settled}, ${percent.toFixed(1)}% from its reference price of ${after.referencePrice}`,
      };
    });
  },
};
