import type { Amount, ContractCode, FinalNotice, Position } from "@exdate/schemas";
import { inFull } from "../basics/amount.ts";
import { compareText } from "../basics/ordering.ts";
import { bookOf } from "./book.ts";

/** One account's net position in one series, before and after the adjustment. */
export interface AdjustedPosition extends Position {
  readonly contract: ContractCode;
  readonly newContract: ContractCode;
  /** 0 where the series has closed. */
  readonly newQuantity: Amount;
}

/** The positions in the notice's series, in the order of the series and then of the accounts. */
export function positionsUnder(
  notice: FinalNotice,
  positions: readonly Position[],
): AdjustedPosition[] {
  const book = bookOf(positions);
  return notice.series.flatMap(({ seriesId, contract, after, closed }) =>
    [...(book.get(seriesId) ?? [])]
      .sort(([a], [b]) => compareText(a, b))
      .map(([account, held]) => ({
        account,
        seriesId,
        contract,
        quantity: inFull(held, 0),
        newContract: after.contract ?? contract,
        newQuantity: inFull(held.times(closed ? 0 : (after.contractsFactor ?? 1)), 0),
      })),
  );
}
