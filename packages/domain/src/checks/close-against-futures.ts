import { ordinaryDividendOf } from "../announcement/terms.ts";
import { Exact, sum } from "../basics/amount.ts";
import { type Check, percentFrom } from "./check.ts";

/** Interest and dividends that we have not been told of move a later future further. */
const LATER_FUTURES_LEEWAY = 2.5;

/**
 * The cum price against the share's own futures. A future is worth about the share, less the
 * dividends that go ex before it expires.
 */
export const closeAgainstFutures: Check = {
  name: "close-against-futures",
  remedy: "Send the right close or settlement price, with both in one unit",
  threshold: { default: "20", unit: "percent" },

  lastCumDay({ notice, dividends }, limit) {
    const { cumPrice, lastCumDate, inputs } = notice;
    if (cumPrice === undefined) return [];
    const futures = notice.series.filter(
      ({ kind, before }) => kind === "future" && before.settlementPrice,
    );
    const [nearestExpiry] = futures.map(({ expiry }) => expiry).sort();

    return futures.flatMap(({ seriesId, expiry, before: { settlementPrice = cumPrice } }) => {
      const coming = dividends.filter(({ exDate }) => lastCumDate < exDate && exDate <= expiry);
      const listed = sum(coming.map(({ amount }) => amount));
      const stated = ordinaryDividendOf(inputs.announcement.terms, notice.currency) ?? 0;
      const lowest = new Exact(cumPrice).minus(Exact.max(listed, stated));
      const expected = new Exact(settlementPrice).clampedTo(lowest, cumPrice);
      const allowed = expiry === nearestExpiry ? limit : limit.times(LATER_FUTURES_LEEWAY);
      const percent = percentFrom(expected, settlementPrice);
      if (percent.lessThanOrEqualTo(allowed)) return [];
      const text =
        `the cum price is ${cumPrice}, but the future ${seriesId} settled at ${settlementPrice}, ` +
        `${percent.toFixed(1)}% away; the limit is ${allowed}%`;
      return { text };
    });
  },
};
