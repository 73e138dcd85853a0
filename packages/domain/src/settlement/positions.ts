import type { AdjustedPosition, AdjustedSeries, FinalNotice, Position } from "@exdate/schemas";
import { type Exact, inFull } from "../basics/amount.ts";
import { compareText } from "../basics/ordering.ts";
import { osiSymbolOf } from "../market-data/osi-symbol.ts";
import { bookOf } from "./book.ts";

/** The positions in the notice's series, in the order of the series and then of the accounts. */
export function positionsUnder(
  notice: FinalNotice,
  positions: readonly Position[],
): AdjustedPosition[] {
  const book = bookOf(positions);
  const symbolsOf = (series: AdjustedSeries) =>
    notice.inputs.policy.osiSymbols && {
      osiSymbol: osiSymbolOf({ ...series, ...series.before }),
      newOsiSymbol: osiSymbolOf({ ...series, ...series.after }),
    };
  return notice.series.flatMap((series) =>
    [...(book.get(series.seriesId) ?? [])]
      .sort(([a], [b]) => compareText(a, b))
      .flatMap(([account, held]) => rowsOf(account, held, series))
      .map((row) => ({ ...row, ...symbolsOf(series) })),
  );
}

function rowsOf(account: string, held: Exact, series: AdjustedSeries): AdjustedPosition[] {
  const { seriesId, contract, before, after, closed } = series;
  const row = {
    account,
    seriesId,
    contract,
    quantity: inFull(held, 0),
    strike: before.strike,
    lotSize: before.lotSize,
    newContract: after.contract ?? contract,
    newQuantity: inFull(held.times(closed ? 0 : (after.contractsFactor ?? 1)), 0),
    newStrike: after.strike,
    newLotSize: after.lotSize,
  };
  if (after.remainder === undefined) return [row];
  // The holder gets as many contracts again in the O-class, where it had none before.
  const { contract: newContract, lotSize: newLotSize } = after.remainder;
  return [row, { ...row, quantity: "0", newContract, newLotSize }];
}
