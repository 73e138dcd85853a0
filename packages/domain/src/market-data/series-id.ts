import type { Series } from "@exdate/schemas";
import { CASH_PLACES, pad } from "../basics/amount.ts";

type SeriesTerms = Pick<Series, "contract" | "expiry" | "right" | "strike">;

/**
 * The id of a series whose source gives none, such as "FT1-2021-12-17-C-10.00" or "FT6-2021-12-17".
 */
export function seriesIdOf({ contract, expiry, right, strike }: SeriesTerms): string {
  const rightPart = right === undefined ? "" : right === "call" ? "-C" : "-P";
  return `${contract}-${expiry}${rightPart}${strike === undefined ? "" : `-${pad(strike, CASH_PLACES)}`}`;
}
