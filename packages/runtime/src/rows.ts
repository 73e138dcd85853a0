import { FORMAT, laterFormat } from "./format.ts";
import type { KeyRange, Place, Store } from "./ports.ts";
import type { Entry, Range, Rows, Table } from "./service.ts";
import { SetupError } from "./setup-error.ts";

/** Sorts after any character that a key can hold. */
const LAST_CHARACTER = "\u{10FFFF}";
const HAS_HIGH_CHARACTER = /[\ud800-\uffff]/;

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

export function keyOf(table: Table<unknown>, key: string): string {
  return `${table.name}:${key}`;
}

/** The start that a key shares with all the others of its table. */
export function tableOf(key: string): string {
  return key.slice(0, key.indexOf(":") + 1);
}

/** By their UTF-8 bytes. JavaScript's own order differs from that only from the surrogates up. */
function compareKeys(a: string, b: string): number {
  if (HAS_HIGH_CHARACTER.test(a) && HAS_HIGH_CHARACTER.test(b))
    return Buffer.compare(Buffer.from(a), Buffer.from(b));
  return a < b ? -1 : Number(a > b);
}

export function inRange(key: string, { above, below }: KeyRange): boolean {
  return compareKeys(key, above) > 0 && compareKeys(key, below) < 0;
}

/** Sorts the entries as a scan of the range gives them, and cuts them to its limit. */
export function inOrder(entries: Entry<unknown>[], { reverse, limit }: KeyRange): Entry<unknown>[] {
  const direction = reverse ? -1 : 1;
  return entries.sort((a, b) => direction * compareKeys(a.key, b.key)).slice(0, limit);
}

export function isWholeTable({ above, below, limit }: KeyRange): boolean {
  const start = tableOf(below);
  return limit === undefined && above === justBefore(start) && below === start + LAST_CHARACTER;
}

/** `onRead` hears of each row that is read, and of each that is asked for and absent. */
export function storedRows(
  store: Pick<Store, "get" | "scan">,
  place: Place,
  onRead?: (key: string, row: unknown, json: string | undefined) => void,
): RowSource {
  const fail = (cause: unknown): never => {
    throw new StoreFailure(cause instanceof Error ? cause.message : String(cause), { cause });
  };
  function parse(key: string, json: string | undefined): unknown {
    const row = json && JSON.parse(json);
    if (typeof row?.format === "number" && row.format > FORMAT)
      fail(laterFormat(`${place.service}'s row ${key} of ${place.scope}`, row.format));
    onRead?.(key, row, json);
    return row;
  }
  return {
    async get(keys) {
      const jsons = await store.get(place, keys).catch(fail);
      return keys.map((key, index) => parse(key, jsons[index]));
    },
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
    get(keys) {
      const unwritten = keys.filter((key) => !writes.has(key));
      if (unwritten.length === keys.length) return source.get(keys);
      if (unwritten.length === 0) return Promise.resolve(keys.map((key) => writes.get(key)));
      return source.get(unwritten).then((stored) => {
        let next = 0;
        return keys.map((key) => (writes.has(key) ? writes.get(key) : stored[next++]));
      });
    },
    scan(range) {
      const ofTable = tableOf(range.below);
      const written: Entry<unknown>[] = [];
      for (const [key, value] of writes)
        if (key.startsWith(ofTable) && inRange(key, range)) written.push({ key, value });
      if (written.length === 0) return source.scan(range);
      const limit = range.limit && range.limit + written.length;
      return source.scan({ ...range, limit }).then((stored) => {
        const unwritten = stored.filter(({ key }) => !writes.has(key));
        return inOrder(
          [...unwritten, ...written.filter(({ value }) => value !== undefined)],
          range,
        );
      });
    },
  };
}

export function typedRows(source: RowSource): Rows {
  const getMany = <Row>(table: Table<Row>, keys: readonly string[]): Promise<(Row | undefined)[]> =>
    source.get(keys.map((key) => keyOf(table, key))) as Promise<(Row | undefined)[]>;
  return {
    getMany,
    get: (table, key) => getMany(table, [key]).then(([row]) => row),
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
  const beforeFirst = justBefore(first);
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

/** Bounds are exclusive, so a lower one is the last key that can come before the prefix. */
function justBefore(prefix: string): string {
  const lowered = String.fromCharCode(prefix.charCodeAt(prefix.length - 1) - 1);
  return prefix.slice(0, -1) + lowered + LAST_CHARACTER;
}
