import type { AdjustedSeries, Amount, FinalNotice, Order, Policy, Reentry } from "@exdate/schemas";
import { adjustPrice } from "../adjustment/series.ts";
import { Exact } from "../amount.ts";
import { memoise } from "../memoise.ts";

/** As much of a Final Notice as prices an order. */
export interface ReentryTerms {
  readonly ratio: Amount;
  readonly inputs: { readonly policy: Policy };
  readonly series: readonly Pick<AdjustedSeries, "seriesId" | "contract" | "kind" | "after">[];
}

export function reentryTermsOf({ ratio, inputs, series }: FinalNotice): ReentryTerms {
  return {
    ratio,
    inputs: { policy: inputs.policy },
    series: series.map(({ seriesId, contract, kind, after }) => ({ seriesId, contract, kind, after })),
  };
}

/**
 * Gives a cancelled order its series' new terms and the equivalent limit price, after each of the notices in turn. A
 * policy has no places for an option's premium, so it takes a future's; moving the price to a tick is the member's
 * choice.
 */
export function reentryPricer(...notices: readonly ReentryTerms[]): (order: Order) => Reentry {
  const adjusters = notices.map(adjusterOf);
  return (order) => {
    let after: Reentry["after"];
    for (const adjust of adjusters) after = adjust(order, after?.price ?? order.price) ?? after;
    return after === undefined ? { order } : { order, after };
  };
}

function adjusterOf(notice: ReentryTerms): (order: Order, price: Amount) => Reentry["after"] {
  const { futurePrice, dividendFuturePrice } = notice.inputs.policy;
  const ratio = new Exact(notice.ratio);
  const seriesById = new Map(notice.series.map((series) => [series.seriesId, series]));
  const priceAt = memoise((places: number) => memoise((price: Amount) => adjustPrice(price, ratio, places)));
  return ({ seriesId, contract }, before) => {
    const series = seriesById.get(seriesId);
    if (series?.contract !== contract) return undefined;
    const { strike, lotSize } = series.after;
    const price = priceAt(series.kind === "dividend-future" ? dividendFuturePrice : futurePrice)(before);
    return strike === undefined ? { price, lotSize } : { price, strike, lotSize };
  };
}
