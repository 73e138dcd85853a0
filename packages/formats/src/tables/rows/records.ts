import { Fault } from "../cells/conventions.ts";
import type { Columns, Row } from "../columns/column.ts";
import type { GridRow } from "../files/grid.ts";
import { DistinctRows, type Facts } from "./distinct.ts";
import type { OpenTable } from "./open-table.ts";
import type { RowProblem } from "./problems.ts";
import { needRoomForTable } from "./room.ts";
import { checkTable } from "./scan.ts";

export interface Entry<Value> {
  readonly record: Value;
  /** What the row is about, if only one row may be about it. */
  readonly subject?: string | undefined;
  readonly facts?: Facts;
}

/**
 * Reads a table that fits in memory: one record for each distinct row. `between` finds what is
 * wrong between records.
 */
export async function readRecords<Of extends Columns, Value extends { readonly isin: string }>(
  open: OpenTable<Of>,
  entryOf: (row: Row<Of>, written: GridRow) => Entry<Value> | Fault,
  between: (records: readonly Value[]) => Iterable<RowProblem> = () => [],
): Promise<Value[]> {
  await needRoomForTable(open);
  const { pass, leftOut } = await checkTable(open, () => {
    const [records, distinct] = [[] as Value[], new DistinctRows()];
    function visit(row: Row<Of>, written: GridRow): Fault | undefined {
      const entry = entryOf(row, written);
      if (entry instanceof Fault) return entry;
      const { record, subject, facts = {} } = entry;
      const isNew = subject === undefined || distinct.isNew(subject, facts, written.line);
      if (isNew === true) records.push(record);
      return isNew instanceof Fault ? isNew : undefined;
    }
    return { records, distinct, visit, finish: () => between(records) };
  });
  pass.distinct.warnOfRepeats(open.file, open.options);
  return pass.records.filter(({ isin }) => !leftOut.has(isin));
}

/**
 * Groups that are never empty, in the order of their keys, so that the order of a file's rows does
 * not matter.
 */
export function groupBy<Value>(
  values: readonly Value[],
  keyOf: (value: Value) => string,
): [Value, ...Value[]][] {
  const groups = new Map<string, [Value, ...Value[]]>();
  for (const value of values) {
    const key = keyOf(value);
    const group = groups.get(key);
    if (group === undefined) groups.set(key, [value]);
    else group.push(value);
  }
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, group]) => group);
}
