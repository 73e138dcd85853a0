/** A number as a workbook stores it: no separators, but binary noise. */
export interface SheetNumber {
  readonly stored: string;
  /** Needed where a date was not formatted as one, and so is a count of days. */
  readonly epoch: 1900 | 1904;
  /** What its number format shows beside the digits, such as `€` or `GBp`. */
  readonly unit: string | undefined;
}

/** Stands in a cell for a formula that has no result yet. */
export const NEVER_CALCULATED = "#UNCALCULATED";
export const NEVER_CALCULATED_REASON =
  "is a formula that was never calculated; open the workbook, recalculate it and save it";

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
  /** The first rows, which hold the header and a sample of the data. */
  readonly top: readonly GridRow[];
  /** Known once all the rows have been read. */
  isWindows1252?(): boolean;
  /** No fewer than it has, and found far sooner than by reading them. */
  mostRows(): Promise<number>;
  rows(): AsyncIterable<readonly GridRow[]>;
}

export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

export function textOf(cell: Cell = ""): string {
  return typeof cell === "string" ? cell : cell.stored;
}

/** A cell as it is shown in a message: quoted, escaped and short. */
export function quote(cell: Cell): string {
  const text = textOf(cell);
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/**
 * A cell's text without padding, invisible marks, or the `="007"` by which exports keep Excel from
 * converting text.
 */
export function bare(cell: Cell = ""): string {
  const text = textOf(cell)
    .replace(/[\u200b\u200e\u200f\ufeff]/g, "")
    .trim();
  return text.startsWith('="') && text.endsWith('"') ? text.slice(2, -1) : text;
}
