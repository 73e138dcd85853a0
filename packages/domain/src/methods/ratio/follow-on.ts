import type {
  AdjustedSeries,
  AdjustmentInputs,
  Amount,
  CompleteAnnouncement,
  ContractCode,
  Dividend,
  FinalNotice,
  Position,
  Series,
} from "@exdate/schemas";
import { isDistribution, ordinaryDividendOf, subjectOf } from "../../announcement/terms.ts";
import { CASH_PLACES, Exact, inFull } from "../../basics/amount.ts";
import { Refusal } from "../../basics/refusal.ts";
import { adjustDividend, dividendsBefore, dividendTester } from "../../market-data/dividends.ts";
import { ratioOfSeries } from "../../settlement/series-ratio.ts";
import { ratioIn } from "./ratio.ts";

function seriesAfter(series: Series, adjusted: AdjustedSeries, first: FinalNotice): Series {
  const { after } = adjusted;
  if (after.remainder !== undefined) {
    throw new Refusal(
      `${first.notice} makes two contracts of ${series.contract}, so no action can follow it on ` +
        "its day; put it last",
    );
  }
  if (adjusted.firstDay !== undefined) {
    throw new Refusal(
      `${first.notice} changes its strikes a day later, so no action can follow it on its day; ` +
        "put it last",
    );
  }
  // An option has no reference price. Its premium scales with the share, and the next equalisation
  // rests on it.
  const ratio = new Exact(ratioOfSeries(adjusted, first) ?? 1);
  const settlementPrice =
    after.referencePrice ??
    (series.settlementPrice && inFull(ratio.times(series.settlementPrice), CASH_PLACES));
  return {
    ...series,
    ...(after.contract && { contract: after.contract, expiry: after.expiry ?? series.expiry }),
    ...(after.cashInLieuOf && { cashInLieuOf: after.cashInLieuOf }),
    ...(after.strike && { strike: after.strike }),
    ...(after.version && { version: after.version }),
    lotSize: after.lotSize,
    settlementPrice,
    ...(after.deliverable && { deliverable: after.deliverable, cash: after.cash }),
  };
}

function cumPriceAfter({ cumPrice, ratio, currency, inputs }: FinalNotice): Amount | undefined {
  if (cumPrice === undefined || ratio === undefined) return undefined;
  const ordinary = ordinaryDividendOf(inputs.announcement.terms, currency) ?? 0;
  return inFull(new Exact(cumPrice).minus(ordinary).times(ratio), CASH_PLACES);
}

/**
 * What a second action on the same share and day starts from. `all` is everything that `first`
 * started from, since the second may adjust contracts and dividends that the first left alone.
 */
export function followOnInputs(
  first: FinalNotice,
  all: { readonly series: readonly Series[]; readonly dividends: readonly Dividend[] },
): Pick<AdjustmentInputs, "cumPrice" | "series" | "dividends"> {
  if (first.method === "fair-value")
    throw new Refusal(`no action can follow ${first.notice} on its day`);
  const { ratio: stated } = first;
  const adjustedById = new Map(first.series.map((series) => [series.seriesId, series]));
  const series = all.series.flatMap((one) => {
    const adjusted = adjustedById.get(one.seriesId);
    if (adjusted?.closed) return [];
    return adjusted ? seriesAfter(one, adjusted, first) : one;
  });
  const isAdjusted = dividendTester(first.inputs);
  const dividends = dividendsBefore({ ...first.inputs, dividends: [...all.dividends] }).map(
    ({ exDate, amount, ...reference }) => ({
      ...reference,
      exDate,
      amount: stated !== undefined && isAdjusted(exDate) ? adjustDividend(amount, stated) : amount,
    }),
  );
  const cumPrice = cumPriceAfter(first);
  return { ...(cumPrice && { cumPrice }), series, dividends };
}

/** The second action names the contracts as they were in the morning, and the first may rename them. */
export function followOnAnnouncement(
  first: FinalNotice,
  second: CompleteAnnouncement,
): CompleteAnnouncement {
  const newRoots = new Set(first.series.flatMap(({ after }) => after.contract ?? []));
  if (newRoots.size === 0) return second;
  const renamed = new Map(first.series.map(({ contract, after }) => [contract, after.contract]));
  const now = (root: ContractCode): ContractCode => renamed.get(root) ?? root;
  const option = [...new Set([...(second.contracts.option ?? []).map(now), ...newRoots])];
  const given = Object.entries(second.newContracts ?? {}).map(([root, to]) => [now(root), to]);
  return {
    ...second,
    contracts: { ...second.contracts, option },
    ...(given.length > 0 && { newContracts: Object.fromEntries(given) }),
  };
}

/** The positions that a second action on the same day starts from. */
export function followOnPositions(first: FinalNotice, positions: readonly Position[]): Position[] {
  const factors = new Map(first.series.map((one) => [one.seriesId, one.after.contractsFactor]));
  return positions.map((position) => {
    const factor = factors.get(position.seriesId);
    if (factor === undefined) return position;
    return { ...position, quantity: inFull(new Exact(position.quantity).times(factor), 0) };
  });
}

/**
 * The closes that a second action starts from, out of those of the last cum date. The first one's
 * share is at its ex price, and is left out if that is not known.
 */
export function followOnCloses(
  { inputs }: FinalNotice,
  announcement: AdjustmentInputs["announcement"],
  closes: AdjustmentInputs["otherCloses"] = [],
): Pick<AdjustmentInputs, "cumPrice" | "otherCloses"> {
  const { terms, currency } = inputs.announcement;
  const staysTheShare = isDistribution(terms) || ["split", "bonus-issue"].includes(terms.type);
  const after = closes.flatMap(({ isin, close }) => {
    if (isin !== subjectOf(inputs.announcement)) return { isin, close };
    if (!staysTheShare) return [];
    const cum = new Exact(close).minus(ordinaryDividendOf(terms, currency) ?? 0);
    return { isin, close: inFull(cum.times(ratioIn(inputs).ratio), CASH_PLACES) };
  });
  const own = after.find(({ isin }) => isin === subjectOf(announcement));
  const otherCloses = after.filter((each) => each !== own);
  return { ...(own && { cumPrice: own.close }), otherCloses };
}
