import type { AdjustedSeries, FinalNotice, Position, Series } from "@exdate/schemas";
import { Exact } from "../basics/amount.ts";

/** Each account's net quantity, by series. */
type Book = ReadonlyMap<string, ReadonlyMap<string, Exact>>;

export function bookOf(positions: readonly Position[]): Book {
  const book = new Map<string, Map<string, Exact>>();
  for (const { seriesId, account, quantity } of positions) {
    const accounts = book.get(seriesId) ?? new Map<string, Exact>();
    const net = accounts.get(account)?.plus(quantity) ?? new Exact(quantity);
    if (net.isZero()) accounts.delete(account);
    else accounts.set(account, net);
    if (accounts.size === 0) book.delete(seriesId);
    else book.set(seriesId, accounts);
  }
  return book;
}

/** The series in which some account is long or short. */
export function heldSeriesIds(positions: readonly Position[]): ReadonlySet<string> {
  return new Set(bookOf(positions).keys());
}

/** A future that lives on is margined on the effective date. */
export function hasMargin({ kind, closed }: AdjustedSeries): boolean {
  return kind !== "option" && !closed;
}

/** The adjusted futures on which variation margin is due, each with its row among `series`. */
export function heldFutures({
  notice,
  positions,
  series,
}: {
  readonly notice: FinalNotice;
  readonly positions: readonly Position[];
  readonly series: readonly Series[];
}): { adjusted: AdjustedSeries; row: Series | undefined }[] {
  const held = heldSeriesIds(positions);
  const rows = new Map(series.map((row) => [row.seriesId, row]));
  return notice.series
    .filter((each) => hasMargin(each) && held.has(each.seriesId) && each.after.referencePrice)
    .map((adjusted) => ({ adjusted, row: rows.get(adjusted.seriesId) }));
}

/** The adjustment leaves a fraction of a share, and no price for it is known yet. */
export function leavesFraction({ before, after }: AdjustedSeries): boolean {
  return (after.cashInLieuOf ?? []).some(
    ({ isin }) => !before.cashInLieuOf?.some((earlier) => earlier.isin === isin),
  );
}
