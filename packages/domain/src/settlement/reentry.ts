import type { Amount, FinalNotice, Order, Reentry } from "@exdate/schemas";
import { adjustPrice } from "../adjustment/series.ts";
import { Exact } from "../amount.ts";
import { memoise } from "../memoise.ts";

/**
 * Gives a cancelled order its series' new terms and the equivalent limit price. A policy has no places for an option's
 * premium, so it takes a future's; moving the price to a tick is the member's choice.
 */
export function reentryPricer(notice: FinalNotice): (order: Order) => Reentry {
  const { futurePrice, dividendFuturePrice } = notice.inputs.policy;
  const ratio = new Exact(notice.ratio);
  const seriesById = new Map(notice.series.map((series) => [series.seriesId, series]));
  const priceAt = memoise((places: number) => memoise((price: Amount) => adjustPrice(price, ratio, places)));
  return (order) => {
    const series = seriesById.get(order.seriesId);
    if (series === undefined || series.contract !== order.contract) return { order };
    const { strike, lotSize } = series.after;
    const price = priceAt(series.kind === "dividend-future" ? dividendFuturePrice : futurePrice)(order.price);
    return { order, after: strike === undefined ? { price, lotSize } : { price, strike, lotSize } };
  };
}
