import { Exact } from "@exdate/domain";
import type { Isin, IsoDate, Market, Position } from "@exdate/schemas";
import { saysAny } from "./columns/heading.ts";
import type { Layout } from "./columns/layout.ts";
import type { RowProblem } from "./rows/problems.ts";
import { groupBy } from "./rows/records.ts";
import { describeReference, type SeriesReference } from "./series-terms.ts";

export interface PositionRow extends Position {
  readonly isin: Isin;
  readonly market: Market | undefined;
  readonly date: IsoDate;
  readonly line: number;
  readonly reference: SeriesReference;
  readonly member: string | undefined;
  readonly tradeId: string | undefined;
  readonly side: "long" | "short";
  /** Its cells as they were written. */
  readonly written: { readonly side: string | undefined; readonly isNegative: boolean };
  /** All that tells it from another row of the same account and series: side, trade, book. */
  readonly part: string;
}

function holdingOf({ isin, market, date, account, seriesId }: PositionRow): string {
  return `${isin}\n${market}\n${date}\n${account}\n${seriesId}`;
}

/**
 * Rows of one account, series and side are added up where another column tells them apart. Equal
 * rows that nothing tells apart stay as they are, for the domain's check to judge.
 */
export function addedUp(rows: readonly PositionRow[], { mapping }: Layout): PositionRow[] {
  const sides = groupBy(rows, (row) => `${holdingOf(row)}\n${row.side}`).flatMap((ofSide) => {
    const areParts =
      mapping.repeatedPositions || new Set(ofSide.map(({ part }) => part)).size === ofSide.length;
    if (ofSide.length === 1 || !areParts) return ofSide;
    const total = ofSide.reduce((sum, { quantity }) => sum.plus(quantity), new Exact(0));
    return { ...ofSide[0], quantity: total.toFixed() };
  });
  return sides.sort((a, b) => a.line - b.line);
}

/** What only several rows together show. */
export function* doubtsBetween(rows: readonly PositionRow[], layout: Layout): Iterable<RowProblem> {
  if (!layout.mapping.repeatedPositions) yield* disagreeing(rows);
  yield* mixedSigns(rows, layout);
  yield* sharedAccounts(rows, layout);
  yield* tradeDates(rows, layout);
}

/** One may correct the other, or they may be two trades. */
function* disagreeing(rows: readonly PositionRow[]): Iterable<RowProblem> {
  for (const [first, ...others] of groupBy(rows, (row) => `${holdingOf(row)}\n${row.part}`)) {
    const other = others.find(({ quantity }) => quantity !== first.quantity);
    if (!other) continue;
    const { isin, date, account, reference, quantity, line } = other;
    const subject =
      `the position of ${JSON.stringify(account)} in ${describeReference(reference)} of ${isin} ` +
      `on ${date}`;
    const message =
      `${subject} is given twice: quantity is ${quantity} here, but ${first.quantity} on line ` +
      `${first.line}`;
    yield { isin, line, message, questions: [{ choice: "repeatedPositions" }] };
  }
}

/** A quantity with no sign is doubtful where its row is not written as the others are. */
function* mixedSigns(rows: readonly PositionRow[], { fields }: Layout): Iterable<RowProblem> {
  if (!fields.has("side") || fields.has("long")) return;
  const negative = rows.find(({ written }) => written.isNegative);
  const markedLong = rows.find(({ written }) => written.side === "long");
  for (const { isin, line, quantity, written } of rows) {
    if (written.isNegative || quantity === "0") continue;
    if (negative && written.side === "short") {
      const message =
        `the side is short and the quantity has no sign, but the short on line ${negative.line} ` +
        "is negative";
      yield { isin, line, message };
    }
    if (!negative && markedLong && written.side === undefined)
      yield {
        isin,
        line,
        message: `side is empty, but the long on line ${markedLong.line} has one`,
      };
  }
}

/** Some clearing houses call every member's accounts H and C. Those must not be netted. */
function* sharedAccounts(rows: readonly PositionRow[], { fields }: Layout): Iterable<RowProblem> {
  const heading = fields.get("member")?.headings[0];
  if (!heading || fields.get("member")?.rank === undefined) return;
  for (const [first, ...others] of groupBy(
    rows,
    ({ isin, market, date, account }) => isin + market + date + account,
  )) {
    const other = others.find(({ member }) => member !== first.member);
    if (!other) continue;
    const message =
      `the account ${JSON.stringify(first.account)} is under the members ${first.member} and ` +
      `${other.member}; if those are two accounts, map both columns to account`;
    yield { isin: other.isin, line: other.line, message, questions: [{ heading }] };
  }
}

/** "Trade date" is the day of a snapshot in some systems, and the day of each trade in others. */
function* tradeDates(rows: readonly PositionRow[], { fields }: Layout): Iterable<RowProblem> {
  const field = fields.get("date");
  if (!field?.rank || !saysAny(field.headings[0], ["trade"])) return;
  const [heading] = field.headings;
  for (const share of groupBy(rows, ({ isin }) => isin)) {
    const other = share.find(({ date }) => date !== share[0].date);
    const holdings = groupBy(
      share,
      ({ account, seriesId, tradeId }) => `${account}\n${seriesId}\n${tradeId}`,
    );
    const areSnapshots = holdings.every((each) => each.some(({ date }) => date !== each[0].date));
    if (!other || areSnapshots) continue;
    const message =
      `the column ${JSON.stringify(heading.text)} has ${share[0].date} and ${other.date}, which ` +
      "may be the days of snapshots (date) or of trades that all still count (ignore)";
    yield { isin: other.isin, line: other.line, message, questions: [{ heading }] };
  }
}
