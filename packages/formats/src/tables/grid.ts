import type { Currency } from "@exdate/schemas";

/** What the user sees of a number in a workbook, and its value does not hold. */
export interface NumberFormat {
  /** Excel stores a typed `Dec21` as the first of the month, and shows no day. */
  readonly showsMonthOnly?: boolean;
  readonly currency?: Currency | undefined;
}

/**
 * A number as a workbook stores it: no separators, but binary noise, and days counted from an
 * epoch.
 */
export interface SheetNumber {
  readonly stored: string;
  readonly epoch: 1900 | 1904;
  readonly format: NumberFormat | undefined;
}

export type Cell = string | SheetNumber;

export interface GridRow {
  readonly line: number;
  readonly cells: readonly Cell[];
}

/**
 * One way to see a file as rows of cells: text split at one delimiter, or one sheet of a workbook.
 */
export interface Grid {
  readonly delimiter?: string;
  readonly sheet?: string;
  /** The first rows, among which the header is looked for. */
  readonly top: readonly GridRow[];
  /** Known once all the rows have been read. */
  isWindows1252?(): boolean;
  rows(): AsyncIterable<readonly GridRow[]>;
}

export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

export function textOf(cell: Cell): string {
  return typeof cell === "string" ? cell : cell.stored;
}

/** A cell as it is shown in a message: quoted, escaped and short. */
export function quote(cell: Cell): string {
  const text = textOf(cell);
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
