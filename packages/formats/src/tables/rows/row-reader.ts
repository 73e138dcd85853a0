import { Exact } from "@exdate/domain";
import { type Conventions, Fault } from "../cells/conventions.ts";
import { osiPartOf } from "../cells/osi-symbol.ts";
import { isNothing, Unreadable } from "../cells/reader.ts";
import { nameKey } from "../cells/words.ts";
import { decoded } from "../columns/candidates.ts";
import type { Column, Columns, Row } from "../columns/column.ts";
import { Query } from "../columns/draft.ts";
import type { Header } from "../columns/header.ts";
import type { Heading } from "../columns/heading.ts";
import type { Field } from "../columns/layout.ts";
import { ruleFor } from "../columns/mapping.ts";
import {
  bare,
  type Cell,
  type GridRow,
  isBlank,
  NEVER_CALCULATED,
  NEVER_CALCULATED_REASON,
  quote,
  textOf,
} from "../files/grid.ts";
import type { OpenTable } from "./open-table.ts";

/** Most columns repeat a few values, so each text is read once. */
const REMEMBERED_CELLS = 20_000;

/** Looks at a row that has been read, beside its cells as they were written. */
export type RowCheck = (
  row: Readonly<Record<string, unknown>>,
  written: GridRow,
) => Fault | undefined;

/** A row that cannot be read. */
export class BadRow {
  readonly faults: readonly Fault[];
  /** What it has for an ISIN, unless its cells may have slipped into one another. */
  readonly isin: string | Fault | undefined;

  constructor(faults: readonly Fault[], isin: string | Fault | undefined) {
    this.faults = faults;
    this.isin = isin;
  }
}

/** Turns a row's cells into values. It gives nothing for a row that holds no data. */
export function rowReader<Of extends Columns>(
  open: OpenTable<Of>,
): (row: GridRow) => Row<Of> | BadRow | undefined {
  const { table, layout, options } = open;
  const checkWidth = widthCheck(open);
  const all = Object.entries(table.columns).map(([key, column]) => ({
    key,
    read: fieldReader(key, column, open),
  }));
  const readers = all.filter(({ key }) => layout.fields.has(key));
  // Copying an object that has every key is far quicker than adding them one by one.
  const constants = Object.fromEntries(
    all.map(({ key, read }) => [key, layout.fields.has(key) ? undefined : read(layout.header.row)]),
  );
  const lacksIsin = options.listed && !layout.fields.has("isin");

  return (row) => {
    const { line, cells } = row;
    if (line <= layout.header.lastLine || holdsNoData(cells, layout.header)) return undefined;
    const values: Record<string, unknown> = { ...constants };
    let faults: Fault[] | undefined;
    for (const { key, read } of readers) {
      const value = read(row);
      values[key] = value;
      if (value instanceof Fault) faults = [...(faults ?? []), value];
    }
    if (values.status === "skip") return undefined;
    if (lacksIsin) {
      const { contract, seriesId } = values;
      values.isin ??=
        options.listed?.shareOfContract(String(contract)) ??
        options.listed?.shareOfSeries(String(seriesId));
      if (!values.isin)
        faults ??= [
          new Fault("no column gives an ISIN, and the series do not tell whose this row is"),
        ];
    }
    const misfit = checkWidth(cells);
    if (!misfit && !faults) return values as Row<Of>;
    const hasSwallowedRows = cells.some((cell) => textOf(cell).includes("\n"));
    return new BadRow(
      misfit ? [misfit] : (faults ?? []),
      hasSwallowedRows ? undefined : (values.isin as BadRow["isin"]),
    );
  };
}

/** Gives the value of one column in a row, or a fault that names the column and the cell. */
function fieldReader(
  key: string,
  column: Column,
  { layout, assumed, conventions }: OpenTable<Columns>,
): (row: GridRow) => unknown {
  const field = layout.fields.get(key);
  const read = cellReader(column, field, conventions);
  if (!field) {
    const constant = layout.mapping.everyRow?.[column.name];
    const value =
      constant === undefined ? Reflect.get(assumed, key) : read(constant, layout.header.row.line);
    return () => value;
  }
  const [{ place }, ...more] = field.headings;
  if (more.length === 0) return ({ cells, line }) => read(cells[place] ?? "", line);
  return ({ cells, line }) => {
    const parts = field.headings.map((heading) => bare(cells[heading.place]));
    return read(parts.filter(Boolean).join(column.joinedBy), line);
  };
}

export function cellReader(
  column: Column,
  field: Field | undefined,
  conventions: Conventions,
): (cell: Cell, line: number) => unknown {
  function readAfresh(written: Cell, line: number): unknown {
    const cell = decoded(typeof written === "string" ? bare(written) : written, field?.codes);
    if (column.need !== "required" && typeof cell === "string" && isNothing(cell)) return undefined;
    if (field?.osiPart !== undefined) {
      const part = osiPartOf(textOf(cell), field.osiPart);
      return part instanceof Fault ? new Fault(`${quote(written)} ${part.reason}`) : part;
    }
    if (cell === "") return new Fault(`${column.name} is empty`);
    if (cell === NEVER_CALCULATED) {
      const reason = `${column.name} ${NEVER_CALCULATED_REASON}`;
      return column.isLenient ? new Unreadable(reason) : new Fault(reason);
    }
    const value = column.read(cell, conventions, line);
    if (!(value instanceof Fault))
      return field?.times && typeof value === "string"
        ? new Exact(value).times(field.times).toFixed()
        : value;
    const reason = `${nameOf(column, field)} ${quote(written)} ${value.reason}`;
    if (column.isLenient) return new Unreadable(reason);
    const question = { heading: field?.headings[0], column: column.name, codes: [textOf(cell)] };
    return column.read.meanings ? new Query(reason, question) : new Fault(reason);
  }

  let remembered: Map<string, unknown> | undefined = new Map();
  let recalls = 0;
  return (cell, line) => {
    if (typeof cell !== "string" || !remembered) return readAfresh(cell, line);
    const known = remembered.get(cell);
    if (known !== undefined || remembered.has(cell)) {
      recalls++;
      return known;
    }
    const value = readAfresh(cell, line);
    if (remembered.size < REMEMBERED_CELLS) remembered.set(cell, value);
    // Ids and times seldom repeat, and looking them up costs more than reading them.
    else if (recalls < REMEMBERED_CELLS) remembered = undefined;
    return value;
  };
}

/** Our name for a column and, where it is another, the file's. */
function nameOf({ name }: Column, field: Field | undefined): string {
  const heading = field?.headings[0].text ?? name;
  return nameKey(heading) === nameKey(name) ? name : `${name} (the column ${quote(heading)})`;
}

/**
 * An empty row, a comment, a ruled line, or the header again, as on each page of a report or where
 * two files were joined.
 */
function holdsNoData(cells: readonly Cell[], header: Header): boolean {
  const first = textOf(cells[0]);
  if (!/^\w/.test(first)) {
    if (first.startsWith("#") && cells.every((cell, place) => place === 0 || isBlank(cell)))
      return true;
    if (cells.every((cell) => /^[-=_*+:\s]*$/.test(textOf(cell)))) return true;
  }
  const headings = header.row.cells;
  return (
    cells.length === headings.length &&
    cells.every((cell, place) => textOf(cell).trim() === textOf(headings[place]).trim())
  );
}

/**
 * In text, a cell too many or too few moves its neighbours into the wrong columns: `10,45` would be
 * read as 10.
 */
function widthCheck({
  table,
  layout,
}: OpenTable<Columns>): (cells: readonly Cell[]) => Fault | undefined {
  const { grid, headings } = layout.header;
  if (grid.delimiter === undefined) return () => undefined;
  const read = new Set([...layout.fields.values()].flatMap((field) => field.headings));
  const mayBeLeftOff = [...layout.fields].flatMap(([key, field]) => {
    const { need, measure } = table.columns[key] ?? {};
    return need === "optional" && measure !== "count" ? field.headings : [];
  });
  const width =
    headings.findLastIndex(
      (heading) => heading.text !== "" || read.has(heading) || ruleFor(layout.mapping, heading),
    ) + 1;
  const fewest =
    headings.slice(0, width).findLastIndex((heading) => !mayBeLeftOff.includes(heading)) + 1;
  const hint = grid.delimiter === "," ? "; a cell that holds a comma must be in quotes" : "";
  // After a last column that we read, a trailing delimiter is harmless: a shift would have filled
  // the cell beyond it.
  const most = read.has(headings[width - 1] as Heading)
    ? Number.POSITIVE_INFINITY
    : headings.length;

  return (cells) => {
    if (cells.length === width) return undefined;
    const overflows = cells.length > most || !cells.slice(width).every(isBlank);
    if (!overflows && cells.length >= fewest) return undefined;
    return new Fault(
      `the row has ${cells.length} cells where the header has ${width}${overflows ? hint : ""}`,
    );
  };
}
