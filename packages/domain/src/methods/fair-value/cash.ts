import type { AdjustedSeries, Amount, FinalNotice, Payments, Position } from "@exdate/schemas";
import { CASH_PLACES, Exact, inFull } from "../../basics/amount.ts";
import { settle } from "../../settlement/payments.ts";

/**
 * What one long contract receives. An option's premium was paid at the trade, so it gets its whole
 * value. A future has been margined up to its last settlement price, so it gets the difference.
 */
export function cashPerContract({ kind, before, after }: AdjustedSeries): Amount | undefined {
  const paidSoFar = kind === "option" ? "0" : before.settlementPrice;
  if (after.fairValue === undefined || paidSoFar === undefined) return undefined;
  return inFull(new Exact(after.fairValue).minus(paidSoFar).times(after.lotSize), CASH_PLACES);
}

export function cashSettlement(notice: FinalNotice, positions: readonly Position[]): Payments {
  return settle(notice, positions, {
    kind: "cash-settlement",
    places: CASH_PLACES,
    pricedOn: notice.lastCumDate,
    appliesTo: () => true,
    perContract: cashPerContract,
  });
}
