import { Exact } from "@exdate/domain";
import type { Amount } from "@exdate/schemas";
import { possibleDays } from "../cells/dates.ts";
import { signedAmount } from "../cells/numbers.ts";
import { tryToRead } from "../cells/reader.ts";
import { plain } from "../cells/words.ts";
import type { Columns } from "../columns/column.ts";
import { bare, type GridRow, quote } from "../files/grid.ts";
import type { OpenTable } from "./open-table.ts";
import type { RowProblem } from "./problems.ts";
import { rowReader } from "./row-reader.ts";
import { COUNT_IN_WORDS, COUNTS, type Summary } from "./summaries.ts";

/** One way to add up rows, and where it stood at each totals row. */
class RunningSum {
  private sum = new Exact(0);
  private readonly atTotals: Exact[] = [];
  private readonly firstReached = new Map([["0", -1]]);

  add(term: Amount | number): void {
    this.sum = this.sum.plus(term);
  }

  mark(): void {
    if (!this.firstReached.has(String(this.sum)))
      this.firstReached.set(String(this.sum), this.atTotals.length);
    this.atTotals.push(this.sum);
  }

  above(total: number): Exact {
    return this.atTotals[total] ?? this.sum;
  }

  /** Whether `value` is the sum of the rows since the top or an earlier total, or of them all. */
  gives(total: number, value: Amount | Exact): boolean {
    const since = this.firstReached.get(String(this.above(total).minus(value)));
    return (since !== undefined && since < total) || this.sum.equals(value);
  }
}

interface Sums {
  readonly rows: RunningSum;
  /** By place: as written, without signs, and with the sign that each row's side gives. */
  readonly columns: ReadonlyMap<number, readonly [RunningSum, RunningSum, RunningSum]>;
}

/** A total that does not add up shows that rows are missing, or that it is no total. */
export async function wrongTotals(
  open: OpenTable<Columns>,
  summaries: Record<Summary, GridRow[]>,
): Promise<RowProblem[]> {
  if (summaries.total.length === 0) return [];
  const sums = await sumsOf(open, summaries);
  return summaries.total.flatMap((row, index) => {
    const message = faultOfTotal(row, index, sums, open);
    return message ? { line: row.line, message: `${message}; are rows missing?` } : [];
  });
}

function faultOfTotal(
  row: GridRow,
  index: number,
  { rows, columns }: Sums,
  open: OpenTable<Columns>,
): string | undefined {
  const text = plain(row.cells.map(bare).filter(Boolean).join(" "));
  const isTrailer = COUNTS.test(plain(bare(row.cells[0])));
  const numbers = [...columns].flatMap(([place, sums]) => {
    const value = numberIn(row, place, open);
    return value === undefined
      ? []
      : { place, value, addsUp: sums.some((sum) => sum.gives(index, value)), sums };
  });
  const figures = isTrailer ? [] : numbers.filter(({ place }) => isSummed(place, open));
  const wrong = figures.find(({ addsUp }) => !addsUp);
  if (wrong)
    return (
      `the total is ${wrong.value}, but the rows above it add up to ` +
      `${wrong.sums[0].above(index).toFixed()}`
    );

  // With no quantity to check, one of its numbers must be a sum or a count of the rows.
  const [, before, after] = COUNT_IN_WORDS.exec(text) ?? [];
  const counts = [...numbers.map(({ value }) => value), before ?? after].filter(
    (count) => count !== undefined,
  );
  // A trailer may count the header and itself.
  const isCount = (count: Amount): boolean =>
    (isTrailer ? [0, 1, 2] : [0]).some((more) => rows.gives(index, new Exact(count).minus(more)));
  if (counts.length === 0 || numbers.some(({ addsUp }) => addsUp) || counts.some(isCount))
    return undefined;
  return (
    `the total in ${quote(text)} is neither a sum nor the count of the ${rows.above(index)} ` +
    "rows above it"
  );
}

function isSummed(place: number, { table, layout }: OpenTable<Columns>): boolean {
  const [key = ""] =
    [...layout.fields].find(([, field]) => field.headings[0].place === place) ?? [];
  return key === "amount" || table.columns[key]?.measure === "count";
}

function numberIn(
  { cells }: GridRow,
  place: number,
  { layout, conventions }: OpenTable<Columns>,
): Amount | undefined {
  const text = bare(cells[place]);
  const isAName = place === layout.fields.get("strike")?.headings[0].place && cells.length > 3;
  if (text === "" || isAName || (text.length === 8 && possibleDays(text).length > 0))
    return undefined;
  return tryToRead(signedAmount, cells[place] ?? "", conventions.decimal.way);
}

/** Goes through the file again, which only a file that has totals needs. */
async function sumsOf(
  open: OpenTable<Columns>,
  { total, note }: Record<Summary, GridRow[]>,
): Promise<Sums> {
  const { headings, grid } = open.layout.header;
  const summed = headings.filter(({ place }) => total.some((row) => numberIn(row, place, open)));
  const columns = new Map(
    summed.map(({ place }) => [
      place,
      [new RunningSum(), new RunningSum(), new RunningSum()] as const,
    ]),
  );
  const rows = new RunningSum();
  const [totals, notes] = [total, note].map((each) => new Set(each.map(({ line }) => line)));
  const read = rowReader(open);

  function add(written: GridRow): void {
    const row = notes?.has(written.line) ? undefined : read(written);
    if (row === undefined) return;
    rows.add(1);
    const isShort = ["short", "sell"].includes(String(Reflect.get(row, "side")));
    for (const [place, [asWritten, unsigned, bySide]] of columns) {
      const number = numberIn(written, place, open) ?? "0";
      const size = number.replace("-", "");
      asWritten.add(number);
      unsigned.add(size);
      bySide.add(isShort ? `-${size}` : number);
    }
  }
  for await (const batch of grid.rows()) {
    for (const written of batch) {
      if (!totals?.has(written.line)) add(written);
      else for (const sum of [rows, ...[...columns.values()].flat()]) sum.mark();
    }
  }
  return { rows, columns };
}
