import { FORMAT, laterFormat } from "./format.ts";
import type { KeyRange, Place, Store } from "./ports.ts";
import type { Entry, Range, Rows, Table } from "./service.ts";
import { SetupError } from "./setup-error.ts";

/** Sorts after any character that a key can hold. */
const LAST_CHARACTER = "\u{10FFFF}";

/**
 * The store failed while a handler was reading, or gave it a row of a later format. That is no
 * fault of the message, so it is never dead-lettered.
 */
export class StoreFailure extends SetupError {}

/** Rows by whole key, as values. */
export interface RowSource {
  get(keys: readonly string[]): Promise<unknown[]>;
  scan(range: KeyRange): Promise<Entry<unknown>[]>;
}

/** Of a scope that was never written. */
export const NO_ROWS: RowSource = {
  get: async (keys) => keys.map(() => undefined),
  scan: async () => [],
};

export function keyOf(table: Table<unknown>, key: string): string {
  return `${table.name}:${key}`;
}

function compareKeys(a: string, b: string): number {
  return Buffer.compare(Buffer.from(a), Buffer.from(b));
}

export function storedRows(store: Pick<Store, "get" | "scan">, place: Place): RowSource {
  const fail = (cause: unknown): never => {
    throw new StoreFailure(cause instanceof Error ? cause.message : String(cause), { cause });
  };
  function parse(key: string | undefined, json: string): unknown {
    const row = JSON.parse(json);
    if (typeof row?.format === "number" && row.format > FORMAT)
      fail(laterFormat(`${place.service}'s row ${key} of ${place.scope}`, row.format));
    return row;
  }
  return {
    get: async (keys) =>
      (await store.get(place, keys).catch(fail)).map((json, at) => json && parse(keys[at], json)),
    scan: async (range) =>
      (await store.scan(place, range).catch(fail)).map(([key, json]) => ({
        key,
        value: parse(key, json),
      })),
  };
}

/** `source` as it will be once `writes` are committed. A write of undefined deletes. */
export function withWrites(source: RowSource, writes: ReadonlyMap<string, unknown>): RowSource {
  return {
    async get(keys) {
      const unwritten = keys.filter((key) => !writes.has(key));
      const stored = unwritten.length === 0 ? [] : await source.get(unwritten);
      let next = 0;
      return keys.map((key) => (writes.has(key) ? writes.get(key) : stored[next++]));
    },
    async scan(range) {
      const ofTable = range.below.slice(0, range.below.indexOf(":") + 1);
      const written: Entry<unknown>[] = [];
      for (const [key, value] of writes) {
        if (!key.startsWith(ofTable)) continue;
        if (compareKeys(key, range.above) > 0 && compareKeys(key, range.below) < 0)
          written.push({ key, value });
      }
      if (written.length === 0) return source.scan(range);
      const stored = await source.scan({
        ...range,
        limit: range.limit && range.limit + written.length,
      });
      return [
        ...stored.filter(({ key }) => !writes.has(key)),
        ...written.filter(({ value }) => value !== undefined),
      ]
        .sort((a, b) => (range.reverse ? compareKeys(b.key, a.key) : compareKeys(a.key, b.key)))
        .slice(0, range.limit);
    },
  };
}

export function typedRows(source: RowSource): Rows {
  const getMany = <Row>(table: Table<Row>, keys: readonly string[]): Promise<(Row | undefined)[]> =>
    source.get(keys.map((key) => keyOf(table, key))) as Promise<(Row | undefined)[]>;
  return {
    getMany,
    get: async (table, key) => (await getMany(table, [key]))[0],
    async scan<Row>(table: Table<Row>, range: Range = {}) {
      const entries = await source.scan(keyRangeOf(table, range));
      return entries.map(({ key, value }) => ({
        key: key.slice(table.name.length + 1),
        value: value as Row,
      }));
    },
  };
}

function keyRangeOf(
  table: Table<unknown>,
  { prefix = "", after, limit, reverse = false }: Range,
): KeyRange {
  const first = keyOf(table, prefix);
  // The bounds are exclusive, so the lower one is the last key that can come before the prefix.
  const beforeFirst =
    first.slice(0, -1) +
    String.fromCharCode(first.charCodeAt(first.length - 1) - 1) +
    LAST_CHARACTER;
  const from = after === undefined ? undefined : keyOf(table, after);
  return {
    above: reverse || from === undefined || compareKeys(from, beforeFirst) < 0 ? beforeFirst : from,
    below:
      !reverse || from === undefined || compareKeys(from, first + LAST_CHARACTER) > 0
        ? first + LAST_CHARACTER
        : from,
    limit,
    reverse,
  };
}
