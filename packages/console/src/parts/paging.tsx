import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { address, get, type Query } from "../api/client.ts";
import type { CursorPage, OffsetPage } from "../api/contract.ts";
import { type Answer, anyChange, TYPING_MS, useAnswer } from "../api/use-answer.ts";
import { figure } from "../text/figures.ts";

/** The page holds this many rows, however long the table: the server filters and pages. */
const PAGE_ROWS = 50;

/** The place in a table, which goes back to the top when a filter changes. */
export function usePlace(filters: Query): [query: Query, moveTo: (offset: number) => void] {
  const filtered = JSON.stringify(filters);
  const [place, setPlace] = useState({ filtered, offset: 0 });
  const offset = place.filtered === filtered ? place.offset : 0;
  return [{ ...filters, offset, limit: PAGE_ROWS }, (to) => setPlace({ filtered, offset: to })];
}

export function Pager({
  page,
  onMove,
}: {
  page?: OffsetPage<unknown>;
  onMove(offset: number): void;
}): VNode | null {
  if (!page?.total) return null;
  const { offset, total, items } = page;
  const last = Math.max(0, Math.ceil(total / PAGE_ROWS) - 1) * PAGE_ROWS;
  const moves = {
    First: 0,
    Previous: Math.max(0, offset - PAGE_ROWS),
    Next: Math.min(last, offset + PAGE_ROWS),
    Last: last,
  };
  return (
    <div class="pager">
      <span role="status">
        {figure(`${offset + 1}`)}–{figure(`${offset + items.length}`)} of {figure(`${total}`)}
      </span>
      {last > 0 &&
        Object.entries(moves).map(([name, to]) => (
          // Not `disabled`: the button that was just pressed would drop the keyboard's focus.
          <button key={name} type="button" aria-disabled={to === offset} onClick={() => onMove(to)}>
            {name}
          </button>
        ))}
    </div>
  );
}

/** A filtered page may come back short, so pages are read until there is enough to show. */
async function readAtLeast<Item>(
  rows: number,
  path: string,
  query: Query,
  signal: AbortSignal,
): Promise<CursorPage<Item>> {
  const items: Item[] = [];
  let next: string | undefined;
  do {
    const page = await get<CursorPage<Item>>(address(path, { ...query, cursor: next }), signal);
    items.push(...page.items);
    next = page.next;
  } while (next && items.length < rows);
  return { items, next };
}

/** A live list that grows at its end, with the button that makes it grow. */
export function useGrowingList<Item>(
  path: string,
  query: Query,
): [Answer<CursorPage<Item>>, more: VNode | null] {
  const [rows, setRows] = useState(PAGE_ROWS);
  const list = useAnswer(
    `${rows} ${address(path, query)}`,
    (signal) => readAtLeast<Item>(rows, path, query, signal),
    {
      refreshOn: anyChange,
      delayMs: query.q || query.person ? TYPING_MS : 0,
    },
  );
  const more = (
    <div class="pager">
      <button type="button" onClick={() => setRows((list.latest?.items.length ?? 0) + PAGE_ROWS)}>
        Show more
      </button>
    </div>
  );
  return [list, list.latest?.next ? more : null];
}
