import type {
  AdjustedSeries,
  Amount,
  FinalNotice,
  Leg,
  Order,
  Policy,
  Reentry,
} from "@exdate/schemas";
import { adjustPrice, Exact, inFull, roundQuotient } from "../basics/amount.ts";
import { memoise } from "../basics/memoise.ts";
import { ratioOfSeries } from "./series-ratio.ts";

/** As much of a Final Notice as prices an order. */
export interface ReentryTerms {
  readonly ratio?: Amount;
  readonly inputs: { readonly policy: Policy };
  readonly series: readonly ReentrySeries[];
}

type ReentrySeries = Pick<AdjustedSeries, "seriesId" | "contract" | "kind" | "after" | "ratio"> & {
  /** Given where a premium is spread over more shares, with no ratio: the lot that it was for. */
  readonly formerLotSize?: Amount;
  readonly osiSymbol?: string;
};

/** An order can be entered again in every series that has not closed. */
export function continuingSeries({ ratio, inputs, series }: FinalNotice): ReentryTerms {
  return {
    ratio,
    inputs: { policy: inputs.policy },
    series: series
      .filter(({ closed }) => !closed)
      .map(({ seriesId, contract, kind, after, ratio }) => ({
        seriesId,
        contract,
        kind,
        after,
        ratio,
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
    for (const { adjust } of adjusters) {
      const { contract = leg.contract, quantity = leg.quantity } = after ?? {};
      after = adjust({ ...leg, contract, quantity }, after ?? leg) ?? after;
    }
    return after;
  }

  return (order) => {
    const after = newTermsOf(order);
    if (order.otherLegs === undefined) return after === undefined ? { order } : { order, after };

    // A strategy's price may be the net price of all its legs. That scales only if every leg does,
    // and by the same ratio.
    const legs = [order, ...order.otherLegs];
    const scalesWhole = adjusters.every(({ ratioOf }) => new Set(legs.map(ratioOf)).size === 1);
    const [first, ...otherLegsAfter] = legs.map(newTermsOf).map((terms) => {
      if (terms === undefined) return null;
      const { price: _price, triggerPrice: _triggerPrice, ...unpriced } = terms;
      return scalesWhole ? terms : unpriced;
    });
    return { order, after: first ?? undefined, otherLegsAfter };
  };
}

interface LegAdjuster {
  /** Undefined if the notice does not adjust the leg's series. */
  ratioOf(leg: Leg): Amount | undefined;
  adjust(leg: Leg, before: Prices): NewTerms | undefined;
}

function adjusterOf(notice: ReentryTerms): LegAdjuster {
  const { futurePrice, dividendFuturePrice } = notice.inputs.policy;
  const seriesById = new Map(notice.series.map((series) => [series.seriesId, series]));
  const pricer = memoise((ratio: Amount) =>
    memoise((places: number) =>
      memoise((price: Amount) => adjustPrice(price, new Exact(ratio), places)),
    ),
  );
  const seriesOf = ({ seriesId, contract }: Leg): ReentrySeries | undefined => {
    const series = seriesById.get(seriesId);
    return series?.contract === contract ? series : undefined;
  };
  return {
    ratioOf(leg) {
      const series = seriesOf(leg);
      return series && (spreadOf(series)?.join(" / ") ?? ratioOfSeries(series, notice) ?? "1");
    },
    adjust(leg, { price, triggerPrice }) {
      const series = seriesOf(leg);
      if (series === undefined) return undefined;
      const { strike, lotSize, deliverable, cash, remainder } = series.after;
      const places = series.kind === "dividend-future" ? dividendFuturePrice : futurePrice;
      const spread = spreadOf(series);
      const adjusted = spread
        ? (each: Amount) => roundQuotient(spread[0].times(each), spread[1], places)
        : pricer(ratioOfSeries(series, notice) ?? "1")(places);
      return {
        ...(price && { price: adjusted(price) }),
        ...(triggerPrice && { triggerPrice: adjusted(triggerPrice) }),
        ...(strike && { strike }),
        lotSize,
        ...(deliverable && { deliverable, cash }),
        ...(remainder && { remainder }),
        ...renamed(leg, series),
      };
    },
  };
}

/** The shares that a premium was for and those that it is now for, where they differ. */
function spreadOf({ formerLotSize, after }: ReentrySeries): [Exact, Exact] | undefined {
  if (formerLotSize === undefined) return undefined;
  const now = new Exact(after.lotSize).times(after.contractsFactor ?? 1);
  return now.equals(formerLotSize) ? undefined : [new Exact(formerLotSize), now];
}

function renamed(leg: Leg, { after, osiSymbol }: ReentrySeries): Partial<NewTerms> {
  const { contract, expiry, contractsFactor, cashInLieuOf } = after;
  if (contractsFactor === undefined) return {};
  const quantity = inFull(new Exact(leg.quantity).times(contractsFactor), 0);
  return { contract, expiry, quantity, cashInLieuOf, osiSymbol };
}
