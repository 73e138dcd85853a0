import type {
  AdjustedSeries,
  Amount,
  FinalNotice,
  Leg,
  Order,
  Policy,
  Reentry,
} from "@exdate/schemas";
import { Exact } from "../basics/amount.ts";
import { memoise } from "../basics/memoise.ts";
import { adjustPrice } from "../methods/ratio/series.ts";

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
    series: series.map(({ seriesId, contract, kind, after }) => ({
      seriesId,
      contract,
      kind,
      after,
    })),
  };
}

type NewTerms = NonNullable<Reentry["after"]>;
type Prices = Pick<NewTerms, "price" | "triggerPrice">;

/**
 * Gives a cancelled order its series' new terms and the equivalent prices, after each of the
 * notices in turn. A policy has no places for an option's premium, so it takes a future's. Moving a
 * price to a tick is the member's choice.
 */
export function reentryPricer(...notices: readonly ReentryTerms[]): (order: Order) => Reentry {
  const adjusters = notices.map(adjusterOf);

  function newTermsOf(leg: Leg & Prices): NewTerms | undefined {
    let after: NewTerms | undefined;
    for (const adjust of adjusters) after = adjust(leg, after ?? leg) ?? after;
    return after;
  }

  return (order) => {
    const after = newTermsOf(order);
    if (order.otherLegs === undefined) return after === undefined ? { order } : { order, after };

    // A strategy's price may be the net price of all its legs. That scales only if every leg does.
    const legs = [order, ...order.otherLegs];
    const scalesWhole = adjusters.every(
      (adjust) => new Set(legs.map((leg) => !adjust(leg, {}))).size === 1,
    );
    const [first, ...otherLegsAfter] = legs.map(newTermsOf).map((terms) => {
      if (terms === undefined) return null;
      return scalesWhole ? terms : { strike: terms.strike, lotSize: terms.lotSize };
    });
    return { order, after: first ?? undefined, otherLegsAfter };
  };
}

function adjusterOf(notice: ReentryTerms): (leg: Leg, before: Prices) => NewTerms | undefined {
  const { futurePrice, dividendFuturePrice } = notice.inputs.policy;
  const ratio = new Exact(notice.ratio);
  const seriesById = new Map(notice.series.map((series) => [series.seriesId, series]));
  const priceAt = memoise((places: number) =>
    memoise((price: Amount) => adjustPrice(price, ratio, places)),
  );
  return ({ seriesId, contract }, { price, triggerPrice }) => {
    const series = seriesById.get(seriesId);
    if (series?.contract !== contract) return undefined;
    const { strike, lotSize } = series.after;
    const adjusted = priceAt(series.kind === "dividend-future" ? dividendFuturePrice : futurePrice);
    return {
      ...(price && { price: adjusted(price) }),
      ...(triggerPrice && { triggerPrice: adjusted(triggerPrice) }),
      ...(strike && { strike }),
      lotSize,
    };
  };
}
