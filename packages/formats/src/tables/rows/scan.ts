import { Refusal } from "@exdate/domain";
import type { Isin } from "@exdate/schemas";
import { Fault, openQuestions, surprises } from "../cells/conventions.ts";
import type { Columns, Row } from "../columns/column.ts";
import { Query } from "../columns/draft.ts";
import { captionsOf, doubtsIn } from "../doubts/title.ts";
import { bare, type GridRow } from "../files/grid.ts";
import { LIMITS } from "../files/limits.ts";
import { currencyCheck } from "./currencies.ts";
import type { OpenTable } from "./open-table.ts";
import { weighCalendar, weighOtherColumns } from "./other-evidence.ts";
import { Problems, type RowProblem } from "./problems.ts";
import { BadRow, type RowCheck, rowReader } from "./row-reader.ts";
import { summaryReader } from "./summaries.ts";
import { wrongTotals } from "./totals.ts";
import { watchUnreadColumns } from "./unread-columns.ts";

/** One reading of a whole file. */
export interface Pass<Of extends Columns> {
  /** Takes a row whose cells are sound. A fault is what is wrong with the row as a whole. */
  visit(row: Row<Of>, written: GridRow): Fault | undefined;
  /** What is wrong between rows, once all have been seen. */
  finish?(): Iterable<RowProblem> | Promise<Iterable<RowProblem>>;
}

export function problemOf(
  fault: Fault,
  line: number | undefined,
  isin: string | undefined,
): RowProblem {
  return {
    line,
    message: fault.reason,
    isin,
    questions: fault instanceof Query ? fault.questions : undefined,
  };
}

/**
 * Goes through the whole file, and refuses it with all of its problems. If the file turns out to be
 * written otherwise than was assumed, it starts again with a new pass. Returns the pass that saw it
 * rightly, and the shares whose rows must be left out.
 */
export async function checkTable<Of extends Columns, Done extends Pass<Of>>(
  open: OpenTable<Of>,
  begin: () => Done,
): Promise<{ pass: Done; leftOut: ReadonlySet<Isin> }> {
  const { file, layout, conventions, options } = open;
  for (;;) {
    const pass = begin();
    const problems = new Problems(file, options, layout);
    const isWhole = await checkRows(open, pass, problems);
    weighOtherColumns(open);
    weighCalendar(open);
    if ([conventions.decimal.settle(), conventions.dateOrder.settle()].includes(true)) continue;
    if (isWhole) for (const problem of (await pass.finish?.()) ?? []) problems.add(problem);
    const leftOut = problems.settle(
      openQuestions(conventions, options, layout.header.grid.delimiter),
    );
    for (const note of surprises(conventions, options, layout.header.grid))
      options.warn?.(`${file}: ${note}`);
    return { pass, leftOut };
  }
}

/** Tells whether it came to the end of the file. */
async function checkRows<Of extends Columns>(
  open: OpenTable<Of>,
  pass: Pass<Of>,
  problems: Problems,
): Promise<boolean> {
  const { layout, assumed } = open;
  const [read, summaryOf, unread] = [
    rowReader(open),
    summaryReader(open),
    watchUnreadColumns(open),
  ];
  const [checkCurrency, checkShare] = [currencyCheck(open), shareCheck(open)];
  const summaries = { total: [] as GridRow[], note: [] as GridRow[] };
  const isinPlace = layout.fields.get("isin")?.headings[0].place ?? -1;

  function check(written: GridRow): void {
    const { line, cells } = written;
    if (line > LIMITS.rows) throw new Refusal(`the file has more than ${LIMITS.rows} lines`);
    const row = read(written);
    const summary = row && summaryOf(row, written);
    if (summary) summaries[summary].push(written);
    else if (row instanceof BadRow) {
      const isin =
        row.isin instanceof Fault ? problems.asAnotherShare(bare(cells[isinPlace])) : row.isin;
      for (const fault of row.faults) problems.add(problemOf(fault, line, isin));
    } else if (row) {
      const stray = checkShare(row, written);
      const fault =
        stray ??
        unread.check(row, written) ??
        checkCurrency(row, written) ??
        pass.visit(row, written);
      if (fault) problems.add(problemOf(fault, line, stray ? undefined : String(row.isin)));
    }
  }

  try {
    for await (const batch of layout.header.grid.rows()) {
      batch.forEach(check);
      if (problems.areTooMany) return false;
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    for (const problem of error.problems) problems.add(problem);
    return false;
  }
  for (const doubt of doubtsIn(captionsOf(layout, summaries.note), assumed))
    problems.add({ ...doubt, questions: [{ choice: "title" }] });
  for (const problem of [...unread.doubts(), ...(await wrongTotals(open, summaries))])
    problems.add(problem);
  return true;
}

/**
 * A row in one of our contracts, under an ISIN that has no series, would be passed over as another
 * share's. That ISIN is more likely to be the series' own.
 */
function shareCheck({ layout, options: { listed, shares } }: OpenTable<Columns>): RowCheck {
  const heading = layout.fields.get("isin")?.headings[0];
  if (!heading || !listed || !shares) return () => undefined;
  return ({ isin, contract, seriesId }) => {
    if (shares.has(String(isin)) || listed.hasShare(String(isin))) return undefined;
    const owner = contract
      ? listed.shareOfContract(String(contract))
      : listed.shareOfSeries(String(seriesId));
    if (!owner || !shares.has(owner)) return undefined;
    return new Query(
      `${contract ?? seriesId} is listed for ${owner} among the series, but this row has the ISIN ${isin}`,
      { heading },
    );
  };
}

/** Goes through the sound rows of a file, pausing after each batch. */
export async function* soundRows<Of extends Columns>(
  open: OpenTable<Of>,
  visit: (row: Row<Of>, line: number) => void,
): AsyncIterable<void> {
  const read = rowReader(open);
  try {
    for await (const batch of open.layout.header.grid.rows()) {
      for (const written of batch) {
        const row = read(written);
        if (row && !(row instanceof BadRow)) visit(row, written.line);
      }
      yield;
    }
  } catch (error) {
    throw error instanceof Refusal ? error.inFile(open.file) : error;
  }
}
