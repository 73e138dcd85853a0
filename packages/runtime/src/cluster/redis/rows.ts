import type { Place } from "../../ports.ts";
import { scopeKey, shardOf } from "./keys.ts";
import type { Pass } from "./pass.ts";

/** Keeps each script short, and within what Lua can pass to one command. */
const PAGE = 1000;

export function pagesOf<Item>(items: readonly Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / PAGE) }, (_, page) =>
    items.slice(page * PAGE, (page + 1) * PAGE),
  );
}

export async function getRows(
  pass: Pass,
  place: Place,
  keys: readonly string[],
): Promise<(string | undefined)[]> {
  const pages = pagesOf(keys).map((page) =>
    pass.read<(string | null)[]>("get", shardOf(place.scope), [scopeKey(place, "rows")], page),
  );
  return (await Promise.all(pages)).flat().map((json) => json ?? undefined);
}

/** Bounds as ZRANGEBYLEX takes them, in the direction of the scan. */
export interface Span {
  readonly from: string;
  readonly to: string;
  readonly reverse?: boolean;
  readonly limit?: number | undefined;
}

export async function scanRows(pass: Pass, place: Place, span: Span): Promise<[string, string][]> {
  const { to, reverse, limit = Number.POSITIVE_INFINITY } = span;
  const rows: [string, string][] = [];
  for (let from = span.from; rows.length < limit; from = `(${rows.at(-1)?.[0]}`) {
    const [keys, values] = await pass.read<[string[], string[]]>(
      "scan",
      shardOf(place.scope),
      [scopeKey(place, "keys"), scopeKey(place, "rows")],
      [reverse ? "ZREVRANGEBYLEX" : "ZRANGEBYLEX", from, to, Math.min(PAGE, limit - rows.length)],
    );
    for (const [index, key] of keys.entries()) rows.push([key, values[index] ?? ""]);
    if (keys.length < PAGE) break;
  }
  return rows;
}

/** Redis answers with names and values in turn. */
export function pairsOf(reply: readonly string[]): [string, string][] {
  return reply.flatMap((name, index): [string, string][] =>
    index % 2 === 0 ? [[name, reply[index + 1] ?? ""]] : [],
  );
}
