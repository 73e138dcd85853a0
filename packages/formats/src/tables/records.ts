import type { Columns, Row, Table } from "./columns.ts";
import { Fault } from "./conventions.ts";
import { DistinctRows, type Facts } from "./distinct.ts";
import type { TableOptions } from "./options.ts";
import { checkTable, openTable } from "./scan.ts";
import type { TableSource } from "./source.ts";

export interface Entry<Value> {
  readonly record: Value;
  readonly subject: string;
  readonly facts: Facts;
  /** A repeat may be a second fact, so it is passed on for the domain's checks to judge. */
  readonly keepsRepeats?: boolean;
}

/** Reads a table that fits in memory: one record for each distinct row. */
export async function readRecords<Of extends Columns, Value>(
  source: TableSource,
  table: Table<Of>,
  options: TableOptions,
  entryOf: (row: Row<Of>, line: number) => Entry<Value> | Fault,
): Promise<Value[]> {
  const { records, distinct } = await checkTable(await openTable(source, table, options), () => {
    const pass = { records: [] as Value[], distinct: new DistinctRows(), visit };
    function visit(row: Row<Of>, line: number): Fault | undefined {
      const entry = entryOf(row, line);
      if (entry instanceof Fault) return entry;
      const isNew = pass.distinct.isNew(entry.subject, entry.facts, line);
      if (isNew === false && entry.keepsRepeats) pass.distinct.repeatedLines.pop();
      if (isNew === true || (isNew === false && entry.keepsRepeats))
        pass.records.push(entry.record);
      return isNew instanceof Fault ? isNew : undefined;
    }
    return pass;
  });
  distinct.warnOfRepeats(source.file, options);
  return records;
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
    if (groups.get(key)?.push(value) === undefined) groups.set(key, [value]);
  }
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, group]) => group);
}
