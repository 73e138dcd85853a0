/**
 * Each column's name, and its cell for a row. A cell that holds users' text must pass through
 * `text`.
 */
export type Columns<Row> = Readonly<Record<string, (row: Row) => string | undefined>>;

const LINE_END = "\r\n";

/**
 * Where a spreadsheet would see a formula begin. An Excel that separates by semicolons, as French
 * ones do, pays no heed to our quotes, and starts a new cell after each semicolon or line end.
 */
const FORMULA_START = /(^|[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g;

/**
 * Users' text as an RFC 4180 cell, with an apostrophe before anything that a spreadsheet would run.
 */
export function text(value: string): string {
  const inert = value.replace(FORMULA_START, "$1'");
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function csvHeader<Row>(columns: Columns<Row>): string {
  return Object.keys(columns).join(",") + LINE_END;
}

export function csvRows<Row>(columns: Columns<Row>, rows: readonly Row[]): string {
  const cells = Object.values(columns);
  return rows.map((row) => cells.map((cell) => cell(row) ?? "").join(",") + LINE_END).join("");
}

/**
 * Without the mark Excel garbles accents; with it, a plain reader misnames the first column. So
 * only when needed.
 */
export function withByteOrderMark(csv: string): string {
  return /[\u0080-\uffff]/.test(csv) ? `\ufeff${csv}` : csv;
}
