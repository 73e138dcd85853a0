import type { KeyRange, Place, Store } from "./ports.ts";
import { storedRows, typedRows } from "./rows.ts";
import type { Rows, RowTexts } from "./service.ts";

/** Each answer is copied on the event loop, so a long scan is asked for in short pieces. */
const ROWS_A_PIECE = 4;

/** A scope's rows for a thread that reaches the store through another, and parses them itself. */
export function rowsFrom(texts: RowTexts, place: Place): Rows {
  async function scan({ scope }: Place, whole: KeyRange): ReturnType<Store["scan"]> {
    const { limit = Number.POSITIVE_INFINITY, reverse } = whole;
    const rows: (readonly [string, string])[] = [];
    for (let range = whole; rows.length < limit; ) {
      const wanted = Math.min(ROWS_A_PIECE, limit - rows.length);
      const piece = await texts.scan(scope, { ...range, limit: wanted });
      rows.push(...piece);
      const last = piece[wanted - 1]?.[0];
      if (last === undefined) break;
      range = reverse ? { ...range, below: last } : { ...range, above: last };
    }
    return rows;
  }
  return typedRows(storedRows({ get: ({ scope }, keys) => texts.get(scope, keys), scan }, place));
}
