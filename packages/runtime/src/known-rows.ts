import type { KeyRange, Place, Store } from "./ports.ts";
import { inOrder, inRange, isWholeTable, type RowSource, storedRows, tableOf } from "./rows.ts";
import type { Entry } from "./service.ts";

// An action's steps follow each other closely, and each would read what the last one wrote. So a
// service remembers the rows of the scopes that it has lately committed. It uses them only if the
// store still has that very version, which any other copy's commit would have raised.

/** In characters of JSON, apart from the latest scope. */
const MOST_IN_ALL = 8_000_000;
/** A scope that outgrows either of these, such as a large order book, is read from the store. */
const MOST_A_SCOPE = { rows: 200, characters: 32_000_000 };
/** A row that is read is a new copy, where one that is written is in memory anyway. */
const LARGEST_ROW_READ = 100_000;

/** One scope's rows at one version. What is not known yet is read from the store, and then is. */
export interface KnownRows extends RowSource {
  /** Takes in a write that is being committed. A row of undefined was deleted. */
  learn(key: string, row: unknown, json: string | null): void;
  /** In characters of JSON. Infinity once there are too many to remember. */
  size(): number;
}

export interface RecentScopes {
  /** The scope's rows at this version. They are the caller's, and are forgotten unless kept. */
  take(scope: string, version: number): KnownRows;
  /** Only after a commit, whose version check proves that all the reads were of one version. */
  keep(scope: string, version: number, rows: KnownRows): void;
}

export function recentScopes(store: Store, service: string): RecentScopes {
  /** The least recently committed comes first. */
  const scopes = new Map<string, { readonly version: number; readonly rows: KnownRows }>();
  let size = 0;

  function forget(scope: string): void {
    size -= scopes.get(scope)?.rows.size() ?? 0;
    scopes.delete(scope);
  }

  /** Many at a time, since finding the first entry of a map that is often emptied is slow. */
  function makeRoom(): void {
    for (const oldest of scopes.keys()) {
      if (size <= MOST_IN_ALL * 0.9) return;
      forget(oldest);
    }
  }

  return {
    take(scope, version) {
      const known = scopes.get(scope);
      forget(scope);
      return known?.version === version
        ? known.rows
        : knownRows(store, { service, scope }, version === 0);
    },
    keep(scope, version, rows) {
      if (rows.size() === Infinity) return;
      if (size > MOST_IN_ALL) makeRoom();
      scopes.set(scope, { version, rows });
      size += rows.size();
    },
  };
}

interface KnownTable {
  /** A row of undefined is known to be absent. */
  readonly rows: Map<string, { readonly row: unknown; readonly size: number }>;
  /** It has no other rows than these. */
  isWhole: boolean;
}

function knownRows(store: Store, place: Place, isNewScope: boolean): KnownRows {
  const stored = storedRows(store, place, (key, row, json) =>
    (json?.length ?? 0) > LARGEST_ROW_READ ? giveUp() : learn(key, row, json),
  );
  const tables = new Map<string, KnownTable>();
  let size = 0;
  let count = 0;

  function giveUp(): void {
    size = Infinity;
    tables.clear();
  }

  function tableWith(key: string): KnownTable {
    const name = tableOf(key);
    const known = tables.get(name);
    if (known !== undefined) return known;
    const table = { rows: new Map(), isWhole: isNewScope };
    tables.set(name, table);
    return table;
  }

  function learn(key: string, row: unknown, json: string | null | undefined): void {
    if (size === Infinity) return;
    const { rows } = tableWith(key);
    const before = rows.get(key);
    if (before === undefined) count++;
    const known = { row, size: key.length + (json?.length ?? 0) };
    rows.set(key, known);
    size += known.size - (before?.size ?? 0);
    if (count > MOST_A_SCOPE.rows || size > MOST_A_SCOPE.characters) giveUp();
  }

  function scanKnown({ rows }: KnownTable, range: KeyRange): Entry<unknown>[] {
    const entries: Entry<unknown>[] = [];
    for (const [key, { row }] of rows)
      if (row !== undefined && inRange(key, range)) entries.push({ key, value: row });
    return inOrder(entries, range);
  }

  return {
    learn,
    size: () => size,
    async get(keys) {
      if (size === Infinity) return stored.get(keys);
      const unknown: number[] = [];
      const found = keys.map((key, index) => {
        const { rows, isWhole } = tableWith(key);
        const known = rows.get(key);
        if (known === undefined && !isWhole) unknown.push(index);
        return known?.row;
      });
      if (unknown.length === 0) return found;
      const read = await stored.get(unknown.map((index) => keys[index] ?? ""));
      for (const [nth, index] of unknown.entries()) found[index] = read[nth];
      return found;
    },
    async scan(range) {
      if (size === Infinity) return stored.scan(range);
      const table = tableWith(range.below);
      if (table.isWhole) return scanKnown(table, range);
      const entries = await stored.scan(range);
      if (isWholeTable(range)) table.isWhole = true;
      return entries;
    },
  };
}
