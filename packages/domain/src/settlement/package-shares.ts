import type { AdjustedSeries, Amount, FinalNotice, Isin, IsoDate } from "@exdate/schemas";
import { Exact, inFull } from "../basics/amount.ts";
import { Refusal } from "../basics/refusal.ts";
import { ratioOfSeries } from "./series-ratio.ts";

// A dividend future on a package counts each component's dividends, × that component's shares for
// one unit of the lot. No source was found, so this is assumed from the rule for other futures.

/** The series whose terms a dividend future has, or would have had, under a package's notice. */
function standardOf({ series, notice }: FinalNotice): AdjustedSeries {
  const found = ["dividend-future", "future"]
    .map((kind) => series.find((one) => one.kind === kind))
    .find((one) => one !== undefined);
  if (found !== undefined) return found;
  throw new Refusal(
    `${notice} adjusts no future, so it does not say what a dividend future counts`,
  );
}

/** What a notice multiplies a dividend future's earlier dividends by, if anything. */
export function dividendRatioOf(notice: FinalNotice): Amount | undefined {
  return notice.method === "package" ? ratioOfSeries(standardOf(notice), notice) : notice.ratio;
}

/**
 * The shares of each component for one unit of the lot, on an ex-date. Undefined while the
 * contracts are not on a package. `notices` are in order of date.
 */
export function weightsOn(
  exDate: IsoDate,
  notices: readonly FinalNotice[],
): ReadonlyMap<Isin, Amount> | undefined {
  const latest = notices.findLast(({ effectiveDate }) => effectiveDate < exDate);
  if (latest?.method !== "package") return undefined;
  const { deliverable, lotSize } = standardOf(latest).after;
  const weights = deliverable?.map(
    ({ isin, quantity }) => [isin, inFull(new Exact(quantity).dividedBy(lotSize), 0)] as const,
  );
  return weights && new Map(weights);
}
