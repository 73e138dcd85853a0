import type { Amount } from "@exdate/schemas";
import { Exact, sum } from "../basics/amount.ts";
import { offerPriceOf } from "../methods/fair-value/offer-price.ts";
import { type Check, differByFactor, type Finding, type LastCumDay, percentFrom } from "./check.ts";

/** A future may not have traded since the offer, and then its price is only a model's. */
const FUTURES_LEEWAY = 2;
/** Few will pay more than the offer, so a close above it points to a raise that we missed. */
const STRICTER_ABOVE = 5;
/** No premium is this large, so prices from before the offer show only a slip of the unit. */
const SLIP_OF_THE_UNIT = new Exact(5);

/** Once an offer is unconditional, the share and its futures trade close to its price. */
export const offerPrice: Check = {
  name: "offer-price",
  confirms: "The offer is near the share's price",
  appliesTo: ({ notice }) => notice.method === "fair-value",
  remedy: "Send the offer's final price, in the unit of the share's own prices",
  threshold: { default: "25", unit: "percent" },

  lastCumDay(day, limit) {
    const { method, inputs } = day.notice;
    if (method !== "fair-value") return [];
    const offer = new Exact(offerPriceOf(inputs).value);
    const against = (what: string): Finding[] => [
      { text: `the offer is worth ${offer} a share, but ${what}` },
    ];

    const { close } = day;
    if (close !== undefined) {
      const room = offer.lessThan(close) ? limit.dividedBy(STRICTER_ABOVE) : limit;
      return percentFrom(offer, close).greaterThan(room)
        ? against(`the share closed at ${close}`)
        : [];
    }
    const future = nearestFuture(day);
    if (future !== undefined)
      return percentFrom(offer, future.withDividends).greaterThan(limit.times(FUTURES_LEEWAY))
        ? against(`the future ${future.seriesId} settled at ${future.price}`)
        : [];
    const isFar = (price: Amount): boolean =>
      differByFactor(offer, new Exact(price), SLIP_OF_THE_UNIT);
    const past = inputs.valuation?.history?.at(-1);
    if (past !== undefined)
      return isFar(past.close) ? against(`the share closed at ${past.close} on ${past.date}`) : [];
    const strikes = [...new Set(day.notice.series.flatMap(({ before }) => before.strike ?? []))];
    const telling = strikes.filter((strike) => new Exact(strike).greaterThan("0.01"));
    return telling.length > 0 && telling.every(isFar)
      ? against(`no strike is within ${SLIP_OF_THE_UNIT} times of that`)
      : [];
  },
};

function nearestFuture({
  notice,
}: LastCumDay): { seriesId: string; price: Amount; withDividends: Amount } | undefined {
  const [future] = notice.series
    .filter(({ kind, before }) => kind === "future" && before.settlementPrice)
    .sort((a, b) => Date.parse(a.expiry) - Date.parse(b.expiry));
  const price = future?.before.settlementPrice;
  if (future === undefined || price === undefined) return undefined;
  const coming = notice.dividends
    .filter(({ exDate }) => notice.lastCumDate < exDate && exDate <= future.expiry)
    .map(({ before }) => before);
  return { seriesId: future.seriesId, price, withDividends: sum([price, ...coming]).toFixed() };
}
