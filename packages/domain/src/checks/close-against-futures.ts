import type { AdjustedSeries, Amount, FinalNotice } from "@exdate/schemas";
import { offerIn } from "../announcement/offer.ts";
import { ordinaryDividendOf } from "../announcement/terms.ts";
import { Exact, round, sum } from "../basics/amount.ts";
import { closeIn, packagePrice } from "../methods/package/prices.ts";
import { holdingOf } from "../methods/package/series.ts";
import { type Check, percentFrom } from "./check.ts";

/** Interest and dividends that we have not been told of move a later future further. */
const LATER_FUTURES_LEEWAY = 2.5;
const OFFER_PLACES = 4;

/**
 * The cum price against the share's own futures. A future is worth about the share, less the
 * dividends that go ex before it expires.
 */
export const closeAgainstFutures: Check = {
  name: "close-against-futures",
  confirms: "The cum price agrees with the futures' prices",
  appliesTo: ({ notice: { cumPrice, series } }) =>
    cumPrice !== undefined &&
    series.some(({ kind, before }) => kind === "future" && before.settlementPrice),
  remedy: "Send the right close or settlement price, with both in one unit",
  threshold: { default: "20", unit: "percent" },

  lastCumDay({ notice, dividends }, limit) {
    const { lastCumDate, inputs } = notice;
    const futures = notice.series.filter(
      ({ kind, before }) => kind === "future" && before.settlementPrice,
    );
    const [nearestExpiry] = futures.map(({ expiry }) => expiry).sort();

    return futures.flatMap(({ seriesId, expiry, before }) => {
      const { name, price: cumPrice } = underlyingOf(before, notice);
      const { settlementPrice } = before;
      if (cumPrice === undefined || settlementPrice === undefined) return [];
      const coming = dividends.filter(({ exDate }) => lastCumDate < exDate && exDate <= expiry);
      const listed = sum(coming.map(({ amount }) => amount));
      const stated = ordinaryDividendOf(inputs.announcement.terms, notice.currency) ?? 0;
      const lowest = new Exact(cumPrice).minus(Exact.max(listed, stated));
      const expected = new Exact(settlementPrice).clampedTo(lowest, cumPrice);
      const allowed = expiry === nearestExpiry ? limit : limit.times(LATER_FUTURES_LEEWAY);
      const percent = percentFrom(expected, settlementPrice);
      if (percent.lessThanOrEqualTo(allowed)) return [];
      const text =
        `${name} is ${cumPrice}, but the future ${seriesId} settled at ${settlementPrice}, ` +
        `${percent.toFixed(1)}% away; the limit is ${allowed}%`;
      return { text };
    });
  },
};

/** What a future is on, at the closes of the last cum date. */
function underlyingOf(
  before: AdjustedSeries["before"],
  { cumPrice, inputs, isin, method }: FinalNotice,
): { name: string; price: Amount | undefined } {
  if (before.deliverable !== undefined) {
    const isPriced = before.deliverable.every((part) => closeIn(inputs, part.isin));
    const holding = holdingOf(before, "future", isin);
    const price = isPriced ? packagePrice(holding, inputs).step.unrounded : undefined;
    return { name: "the package's price", price };
  }
  // Once an offer is unconditional, the share trades at what is offered for it.
  const offer = method === "ratio" ? offerIn(inputs) : undefined;
  return offer === undefined
    ? { name: "the cum price", price: cumPrice }
    : { name: "the offer's value", price: round(new Exact(offer.value), OFFER_PLACES) };
}
