import type { AdjustedSeries, Amount } from "@exdate/schemas";
import { sum } from "../basics/amount.ts";

/** The shares that one old contract now stands for, in its own series and in an O-class. */
export function wholeLotOf({
  after: { lotSize, remainder },
}: Pick<AdjustedSeries, "after">): Amount {
  if (remainder === undefined) return lotSize;
  return sum([lotSize, remainder.lotSize]).toFixed(lotSize.split(".")[1]?.length ?? 0);
}
