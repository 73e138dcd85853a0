import { Refusal } from "@exdate/domain";
import type { Columns, Row, Table } from "./columns.ts";
import {
  type Conventions,
  conventionsFor,
  type Fault,
  openQuestions,
  surprises,
} from "./conventions.ts";
import { currencyCheck } from "./currencies.ts";
import { delimitedGrids } from "./delimited.ts";
import { findHeader, type Header } from "./header.ts";
import { LIMITS } from "./limits.ts";
import type { TableOptions } from "./options.ts";
import { Problems } from "./problems.ts";
import { rowReader } from "./row-reader.ts";
import { headOf, type TableSource } from "./source.ts";
import { unreadColumnsCheck } from "./unread-columns.ts";

/** A file whose header has been found. */
export interface OpenTable<Of extends Columns> {
  readonly file: string;
  readonly table: Table<Of>;
  readonly header: Header;
  readonly conventions: Conventions;
  readonly options: TableOptions;
}

/** Takes a row whose cells are sound. A fault is what is wrong with the row as a whole. */
export type Visitor<Of extends Columns> = (row: Row<Of>, line: number) => Fault | undefined;

export async function openTable<Of extends Columns>(
  source: TableSource,
  table: Table<Of>,
  options: TableOptions,
): Promise<OpenTable<Of>> {
  try {
    const head = await headOf(source);
    const isZip = head.toString("latin1", 0, 4) === "PK\x03\x04";
    const grids = isZip
      ? await (await import("./xlsx/workbook.ts")).sheetGrids(source)
      : delimitedGrids(source, head);
    const given = Object.entries(options.defaults ?? {}).flatMap(([key, value]) =>
      value === undefined ? [] : key,
    );
    const header = findHeader(grids, table, given);
    return { file: source.file, table, header, conventions: conventionsFor(options), options };
  } catch (error) {
    throw error instanceof Refusal ? error.inFile(source.file) : error;
  }
}

/**
 * Goes through the whole file, and refuses it with all of its problems. If the file turns out to be
 * written otherwise than was assumed, it starts again with a new visitor; the one that saw it
 * rightly is returned.
 */
export async function checkTable<Of extends Columns, Pass extends { visit: Visitor<Of> }>(
  open: OpenTable<Of>,
  begin: () => Pass,
): Promise<Pass> {
  const { conventions, options } = open;
  for (;;) {
    const pass = begin();
    const problems = new Problems(open.file);
    for await (const _batch of visitRows(open, pass.visit, problems))
      if (problems.areTooMany) break;
    if ([conventions.decimal.settle(), conventions.dateOrder.settle()].includes(true)) continue;
    problems.refuseIfAny(openQuestions(conventions, options, open.header.grid.delimiter));
    for (const note of surprises(conventions, options, open.header.grid))
      options.warn?.(`${open.file}: ${note}`);
    return pass;
  }
}

/** Goes through a file that has been checked, pausing after each batch of rows. */
export async function* revisitRows<Of extends Columns>(
  open: OpenTable<Of>,
  visit: Visitor<Of>,
): AsyncIterable<void> {
  const problems = new Problems(open.file);
  for await (const _batch of visitRows(open, visit, problems)) {
    if (!problems.isEmpty) break;
    yield;
  }
  problems.refuseIfAny();
}

async function* visitRows<Of extends Columns>(
  open: OpenTable<Of>,
  visit: Visitor<Of>,
  problems: Problems,
): AsyncIterable<void> {
  const { table, header, conventions, options } = open;
  const read = rowReader(table, {
    header,
    conventions,
    problems,
    defaults: options.defaults ?? {},
  });
  const checkCurrency = currencyCheck(open);
  const checkUnread = unreadColumnsCheck(table, header);
  try {
    for await (const batch of header.grid.rows()) {
      for (const gridRow of batch) {
        const { line } = gridRow;
        if (line > LIMITS.rows) throw new Refusal(`the file has more than ${LIMITS.rows} lines`);
        const row = read(gridRow);
        const fault =
          row && (checkCurrency(row, gridRow) ?? checkUnread(row, gridRow) ?? visit(row, line));
        if (fault) problems.add({ line, message: fault.reason });
      }
      yield;
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    for (const problem of error.problems) problems.add(problem);
  }
}
