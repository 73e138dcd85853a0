import type { Entry, Rows, Table } from "@exdate/runtime";
import type { CursorQuery } from "@exdate/schemas/api";
import { ApiProblem } from "../http/problems.ts";

const SCAN_ROWS = 1000;
/**
 * A filter that matches little ends the page here, so that no request takes longer as history
 * grows.
 */
const MAX_ROWS_LOOKED_AT = 20_000;

export interface Walk<Row> {
  readonly prefix?: string;
  readonly reverse: boolean;
  /** Where a first page starts, exclusive. */
  readonly after?: string | undefined;
  matches?(row: Row): boolean;
  /** The list ends at the first key for which this holds. */
  isBeyond?(key: string): boolean;
}

/** One page of a table, and the cursor of the next. */
export async function walk<Row>(
  rows: Rows,
  table: Table<Row>,
  { cursor, limit }: CursorQuery,
  { prefix = "", reverse, after: start, matches, isBeyond }: Walk<Row>,
): Promise<{ entries: Entry<Row>[]; next?: string }> {
  const entries: Entry<Row>[] = [];
  const step = matches === undefined ? limit + 1 : SCAN_ROWS;
  let after = cursor === undefined ? start : keyIn(cursor, prefix);
  for (let lookedAt = 0; lookedAt < MAX_ROWS_LOOKED_AT; lookedAt += step) {
    const batch = await rows.scan(table, { prefix, after, reverse, limit: step });
    for (const entry of batch) {
      if (isBeyond?.(entry.key)) return { entries };
      const isWanted = matches?.(entry.value) ?? true;
      if (isWanted && entries.length === limit) return { entries, next: cursorAt(after) };
      if (isWanted) entries.push(entry);
      after = entry.key;
    }
    if (batch.length < step) return { entries };
  }
  return { entries, next: cursorAt(after) };
}

function cursorAt(key = ""): string {
  return Buffer.from(key).toString("base64url");
}

function keyIn(cursor: string, prefix: string): string {
  const key = Buffer.from(cursor, "base64url").toString();
  if (key.startsWith(prefix) && cursorAt(key) === cursor) return key;
  throw new ApiProblem(
    "bad-request",
    "The cursor is not from this list. Keep the filters while you page.",
  );
}
