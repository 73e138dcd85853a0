import type { Column, Columns, Row, Table } from "./columns.ts";
import { type Conventions, Fault } from "./conventions.ts";
import { type Cell, type GridRow, isBlank, quote, textOf } from "./grid.ts";
import type { Header } from "./header.ts";
import type { Problems } from "./problems.ts";

/** Most columns repeat a few values, so each text is read once. */
const REMEMBERED_CELLS = 20_000;
/** How databases and people write "nothing" in a column that may be empty. */
const NOTHING = /^(?:[-–—]|n\/?a|null|none|nan)$/i;

/** Looks at a row that has been read, beside its cells as they were written. */
export type RowCheck = (
  row: Readonly<Record<string, unknown>>,
  written: GridRow,
) => Fault | undefined;

interface RowContext {
  readonly header: Header;
  readonly conventions: Conventions;
  readonly problems: Problems;
  readonly defaults: Readonly<Record<string, string | undefined>>;
}

/**
 * Turns a row's cells into values. It gives nothing for a row that holds no data, or whose faults
 * it has reported.
 */
export function rowReader<Of extends Columns>(
  table: Table<Of>,
  context: RowContext,
): (row: GridRow) => Row<Of> | undefined {
  const { header, problems, defaults } = context;
  const checkWidth = widthCheck(header);
  const fields = Object.entries(table.columns).map(([key, column]) => ({
    key,
    column,
    place: header.places.get(key),
    read: cellReader(column, context.conventions),
  }));

  return (row) => {
    const { line, cells } = row;
    if (line <= header.row.line || holdsNoData(cells, header)) return undefined;
    const misfit = checkWidth(cells);
    if (misfit) return void problems.add({ line, message: misfit });

    const values: Record<string, unknown> = {};
    let isSound = true;
    for (const { key, column, place, read } of fields) {
      const cell = place === undefined ? "" : (cells[place] ?? "");
      const value = place === undefined ? defaults[key] : read(cell, line);
      values[key] = value;
      if (!(value instanceof Fault)) continue;
      isSound = false;
      problems.add({
        line,
        message: `${column.names[0]} ${isBlank(cell) ? "" : `${quote(cell)} `}${value.reason}`,
      });
    }
    return isSound ? (values as Row<Of>) : undefined;
  };
}

function cellReader(
  column: Column,
  conventions: Conventions,
): (cell: Cell, line: number) => unknown {
  const mayBeEmpty = column.isOptional || column.mayBeEmpty;
  const empty = mayBeEmpty ? undefined : new Fault("is empty");
  let remembered: Map<string, unknown> | undefined = new Map();
  let recalls = 0;
  return (cell, line) => {
    if (cell === "") return empty;
    if (typeof cell !== "string") return column.read(cell, conventions, line);
    const known = remembered?.get(cell);
    if (known !== undefined) {
      recalls++;
      return known;
    }
    const text = bare(cell);
    const value =
      text === "" || (mayBeEmpty && NOTHING.test(text))
        ? empty
        : column.read(text, conventions, line);
    if (remembered && remembered.size < REMEMBERED_CELLS) remembered.set(cell, value);
    // Ids and times seldom repeat, and looking them up costs more than reading them.
    else if (recalls < REMEMBERED_CELLS) remembered = undefined;
    return value;
  };
}

/**
 * Without padding, invisible marks, or the `="007"` by which exports keep Excel from converting
 * text.
 */
function bare(cell: string): string {
  const text = cell.replace(/[\u200b\u200e\u200f\ufeff]/g, "").trim();
  return text.startsWith('="') && text.endsWith('"') ? text.slice(2, -1) : text;
}

/**
 * An empty row, a comment, or the header again, as on each page of a report or where two files were
 * joined.
 */
function holdsNoData(cells: readonly Cell[], header: Header): boolean {
  const [first = ""] = cells;
  if (isBlank(first) || textOf(first).startsWith("#")) {
    if (cells.every((cell, place) => place === 0 || isBlank(cell))) return true;
  }
  const headings = header.row.cells;
  return (
    cells.length === headings.length &&
    cells.every((cell, place) => textOf(cell).trim() === textOf(headings[place] ?? "").trim())
  );
}

/**
 * In text, a cell too many or too few moves its neighbours into the wrong columns: `10,45` would be
 * read as 10.
 */
function widthCheck({ grid, row, places }: Header): (cells: readonly Cell[]) => string | undefined {
  if (grid.delimiter === undefined) return () => undefined;
  const width = row.cells.findLastIndex((cell) => !isBlank(cell)) + 1;
  const read = new Set(places.values());
  const fewest = row.cells.slice(0, width).findLastIndex((_, place) => !read.has(place)) + 1;
  const hint = grid.delimiter === "," ? "; a cell that holds a comma must be in quotes" : "";
  // After a last column that we read, a trailing delimiter is harmless: a shift would have filled
  // the cell beyond it.
  const most = fewest < width ? Number.POSITIVE_INFINITY : row.cells.length;

  return (cells) => {
    if (cells.length === width) return undefined;
    const overflows = cells.length > most || !cells.slice(width).every(isBlank);
    if (!overflows && cells.length >= fewest) return undefined;
    return `the row has ${cells.length} cells where the header has ${width}${overflows ? hint : ""}`;
  };
}
