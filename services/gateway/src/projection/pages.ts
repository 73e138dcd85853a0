import { keyOf } from "../keys.ts";
import type { Tally } from "../tables.ts";

const PAGE_ROWS = 500;

type Fields = Readonly<Record<string, string | undefined>>;

export function inPages<Row>(rows: readonly Row[], size = PAGE_ROWS): Row[][] {
  const count = Math.ceil(rows.length / size);
  return Array.from({ length: count }, (_, page) => rows.slice(page * size, (page + 1) * size));
}

/** The rows that have the same fields, in the order in which each group first appears. */
export function groups<Row, Shared extends Fields>(
  rows: readonly Row[],
  fieldsOf: (row: Row) => Shared,
): { fields: Shared; rows: Row[] }[] {
  const byKey = new Map<string, { fields: Shared; rows: Row[] }>();
  for (const row of rows) {
    const fields = fieldsOf(row);
    const key = keyOf(...Object.values(fields).map((value) => value ?? ""));
    const group = byKey.get(key);
    if (group === undefined) byKey.set(key, { fields, rows: [row] });
    else group.rows.push(row);
  }
  return [...byKey.values()];
}

export function tally<Row, Shared extends Fields>(
  rows: readonly Row[],
  fieldsOf: (row: Row) => Shared,
): Tally<Shared> {
  return groups(rows, fieldsOf).map((group) => ({ ...group.fields, count: group.rows.length }));
}

export function countOf(lines: readonly { readonly count: number }[]): number {
  return lines.reduce((total, { count }) => total + count, 0);
}
