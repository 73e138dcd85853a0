import type { Amount } from "@exdate/schemas";
import { Exact } from "../basics/amount.ts";
import { offerPriceOf } from "../methods/fair-value/offer-price.ts";
import { type Check, differByFactor, type LastCumDay, percentFrom, TOKEN_STRIKE } from "./check.ts";

/** A future may not have traded since the offer, and then its price is only a model's. */
const FUTURES_LEEWAY = 2;
/** Few will pay more than the offer, so a close above it points to a raise that we missed. */
const STRICTER_ABOVE = 5;
/** No offer is this many times the earlier price, so such a gap means that a unit is wrong. */
const WRONG_UNIT_FACTOR = new Exact(5);

/** Once an offer is unconditional, the share and its futures trade close to its price. */
export const offerPrice: Check = {
  name: "offer-price",
  confirms: "The offer is near the share's price",
  appliesTo: ({ notice }) => notice.method === "fair-value",
  remedy: "Send the offer's final price, or the right close and series, all in one unit",
  threshold: { default: "25", unit: "percent" },

  lastCumDay(day, limit) {
    const { method, inputs } = day.notice;
    if (method !== "fair-value") return [];
    const offer = new Exact(offerPriceOf(inputs).value);
    const futures = futuresOf(day);
    const hasPrices = day.close !== undefined || futures.length > 0;
    const contradictions = hasPrices
      ? [...closeAgainst(offer, day, limit), ...futuresAgainst(futures, limit)]
      : pastAgainst(offer, day);
    return contradictions.map((what) => ({
      text: `the offer is worth ${offer} a share, but ${what}`,
    }));
  },
};

interface Future {
  readonly seriesId: string;
  readonly price: Amount;
  readonly fairValue: Amount;
}

function futuresOf({ notice }: LastCumDay): Future[] {
  return notice.series.flatMap(({ seriesId, kind, before, after: { fairValue } }) => {
    const price = before.settlementPrice;
    return kind === "future" && price && fairValue ? { seriesId, price, fairValue } : [];
  });
}

function closeAgainst(offer: Exact, { close }: LastCumDay, limit: Exact): string[] {
  if (close === undefined) return [];
  const room = offer.lessThan(close) ? limit.dividedBy(STRICTER_ABOVE) : limit;
  return percentFrom(offer, close).greaterThan(room) ? [`the share closed at ${close}`] : [];
}

/** A future's holder is paid the difference between the two, so each future is looked at. */
function futuresAgainst(futures: readonly Future[], limit: Exact): string[] {
  const room = limit.times(FUTURES_LEEWAY);
  return futures
    .filter(({ price, fairValue }) => percentFrom(new Exact(fairValue), price).greaterThan(room))
    .map(
      ({ seriesId, price, fairValue }) =>
        `the future ${seriesId} settled at ${price}, against a fair value of ${fairValue}`,
    );
}

function pastAgainst(offer: Exact, { notice }: LastCumDay): string[] {
  const isFar = (price: Amount): boolean =>
    differByFactor(offer, new Exact(price), WRONG_UNIT_FACTOR);
  const past = notice.inputs.valuation?.history?.at(-1);
  if (past !== undefined)
    return isFar(past.close) ? [`the share closed at ${past.close} on ${past.date}`] : [];
  const strikes = [...new Set(notice.series.flatMap(({ before }) => before.strike ?? []))];
  const telling = strikes.filter((strike) => new Exact(strike).greaterThan(TOKEN_STRIKE));
  return telling.length > 0 && telling.every(isFar)
    ? [`no strike is within ${WRONG_UNIT_FACTOR} times of that`]
    : [];
}
