import type { OffsetQuery } from "@exdate/schemas/api";
import { countOf } from "../projection/pages.ts";

/** A stored page, and how many of its rows are wanted. */
export interface CountedPage<Key> {
  readonly key: Key;
  readonly count: number;
}

/** Loads only the pages that the window falls on. `load` gives a page's wanted rows. */
export async function windowOf<Key, Row>(
  pages: readonly CountedPage<Key>[],
  { offset, limit }: OffsetQuery,
  load: (key: Key) => Promise<readonly Row[]>,
): Promise<{ items: Row[]; offset: number; total: number }> {
  const items: Row[] = [];
  let before = 0;
  for (const { key, count } of pages) {
    if (items.length === limit) break;
    const skipped = Math.max(0, offset - before);
    if (skipped < count)
      items.push(...(await load(key)).slice(skipped, skipped + limit - items.length));
    before += count;
  }
  return { items, offset, total: countOf(pages) };
}

/** Whether a value passes a filter that may not be set. */
export function passes<Value>(filter: Value | undefined, value: Value | undefined): boolean {
  return filter === undefined || filter === value;
}

export const EVERY_ROW: OffsetQuery = { offset: 0, limit: Number.MAX_SAFE_INTEGER };
