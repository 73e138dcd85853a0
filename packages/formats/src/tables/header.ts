import { Refusal } from "@exdate/domain";
import { nameKey } from "./cells/words.ts";
import type { Column, Table } from "./columns.ts";
import { type Cell, type Grid, type GridRow, isBlank, quote, textOf } from "./grid.ts";

export const HEADING_CURRENCY = /[([](EUR|NOK|€)[)\]]/i;

export interface Header {
  readonly grid: Grid;
  readonly row: GridRow;
  /** Where each of the table's columns is, by its key. */
  readonly places: ReadonlyMap<string, number>;
}

interface Candidate {
  readonly grid: Grid;
  readonly row: GridRow;
  readonly found: readonly { key: string; column: Column; places: number[] }[];
  readonly missing: readonly string[];
}

/**
 * Finds the header below any title, and with it the delimiter or the sheet. `given` columns may be
 * absent.
 */
export function findHeader(grids: readonly Grid[], table: Table, given: readonly string[]): Header {
  if (grids.every((grid) => grid.top.every((row) => row.cells.every(isBlank))))
    throw new Refusal("the file is empty");
  const candidates = grids.flatMap((grid) => bestRow(grid, table, given) ?? []).sort(byFit);
  const best = chooseSheet(candidates, table) ?? candidates[0];
  if (!best || (best.found.length < 2 && best.missing.length > 0)) {
    const names = Object.values(table.columns).flatMap((column) =>
      column.isOptional ? [] : column.names[0],
    );
    throw new Refusal(
      `no header was found; a table of ${table.name} needs the columns ${names.join(", ")}`,
    );
  }

  const { grid, row, found, missing } = best;
  const cellsAt = (places: number[]): string =>
    places.map((place) => quote(row.cells[place] ?? "")).join(" and ");
  const faults = [
    ...missing.map((name) => `the column ${name} is missing`),
    ...found
      .filter(({ places }) => places.length > 1)
      .map(
        ({ column, places }) =>
          `${cellsAt(places)} could each be the column ${column.names[0]}; rename one`,
      ),
  ];
  if (faults.length > 0) throw new Refusal(faults.map((message) => ({ line: row.line, message })));
  return { grid, row, places: new Map(found.map(({ key, places }) => [key, places[0] ?? 0])) };
}

function byFit(a: Candidate, b: Candidate): number {
  return a.missing.length - b.missing.length || b.found.length - a.found.length;
}

function bestRow(grid: Grid, table: Table, given: readonly string[]): Candidate | undefined {
  const columns = Object.entries(table.columns).map(([key, column]) => ({
    key,
    column,
    keys: column.names.map(nameKey),
  }));
  const candidates = grid.top.map((row) => {
    const headings = row.cells.map(headingKey);
    const placesOf = (keys: string[]): number[] =>
      headings.flatMap((key, place) => (keys.includes(key) ? place : []));
    // The documented name wins over a synonym, which is then just an extra column.
    const all = columns.map(({ key, column, keys }) => {
      const documented = placesOf(keys.slice(0, 1));
      return { key, column, places: documented.length > 0 ? documented : placesOf(keys) };
    });
    const missing = all.filter(
      ({ key, column, places }) => !places.length && !column.isOptional && !given.includes(key),
    );
    const found = all.filter(({ places }) => places.length > 0);
    return { grid, row, found, missing: missing.map(({ column }) => column.names[0]) };
  });
  return candidates.sort(byFit)[0];
}

/** `Close (EUR)` is `close`, but `Close (cents)` is not. */
function headingKey(cell: Cell): string {
  const text = textOf(cell);
  return text.length > 100 ? "" : nameKey(text.replace(HEADING_CURRENCY, ""));
}

function chooseSheet(candidates: readonly Candidate[], table: Table): Candidate | undefined {
  const sheets = candidates.filter(
    ({ grid, missing }) => grid.sheet !== undefined && missing.length === 0,
  );
  if (sheets.length < 2) return undefined;
  const named = sheets.find(({ grid }) => nameKey(grid.sheet ?? "") === table.name);
  if (named) return named;
  const names = sheets.map(({ grid }) => quote(grid.sheet ?? "")).join(" and ");
  throw new Refusal(
    `the sheets ${names} each hold ${table.name}; keep one, or name the right one "${table.name}"`,
  );
}
