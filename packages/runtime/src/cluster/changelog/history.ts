import type { Delivery, Message, Place } from "../../ports.ts";
import { SetupError } from "../../setup-error.ts";
import { decodeEntry, type Entry, type EntryName, formatName, type Key, keyOf } from "./entries.ts";
import { FIRST_GENERATION, generationOf } from "./versions.ts";

interface Pieces {
  readonly name: EntryName;
  readonly parts: Map<number, Buffer>;
}

export interface ScopeHistory {
  readonly place: Place;
  /** By their formatted names; whole or not. */
  readonly entries: Map<string, Pieces>;
  sentThrough: number;
}

export interface History {
  readonly scopes: readonly ScopeHistory[];
  readonly claims: ReadonlyMap<string, string>;
  /** The latest that the changelog shows. */
  readonly generation: number;
  /** The positions of messages that exdate did not write. */
  readonly strangers: readonly string[];
}

/** Holds what compaction would keep, still encoded. */
export async function readHistory(
  changelog: AsyncIterable<Delivery> | Iterable<Delivery>,
): Promise<History> {
  const scopes = new Map<string, ScopeHistory>();
  const claims = new Map<string, string>();
  const strangers: string[] = [];
  let generation = FIRST_GENERATION;

  function historyOf({ service, scope }: Place): ScopeHistory {
    const id = JSON.stringify([service, scope]);
    const history = scopes.get(id) ?? {
      place: { service, scope },
      entries: new Map(),
      sentThrough: 0,
    };
    scopes.set(id, history);
    return history;
  }

  function note(key: Key, value: Buffer): void {
    switch (key.kind) {
      case "claim":
        claims.set(key.name, value.toString());
        return;
      case "generation":
        generation = Math.max(generation, key.generation);
        return;
      case "sent":
        historyOf(key).sentThrough = Math.max(historyOf(key).sentThrough, Number(value.toString()));
        return;
      case "entry": {
        generation = Math.max(generation, generationOf(key.version));
        const { entries } = historyOf(key);
        const pieces = entries.get(formatName(key)) ?? { name: key, parts: new Map() };
        if (value.length === 0) entries.delete(formatName(key));
        else entries.set(formatName(key), { ...pieces, parts: pieces.parts.set(key.part, value) });
        return;
      }
      default:
        key satisfies never;
    }
  }

  for await (const delivery of changelog) {
    const key = keyOf(delivery);
    // A copy, because the value is a view that would keep its whole fetch in memory.
    if (key !== undefined) note(key, Buffer.from(delivery.value));
    else strangers.push(delivery.position);
  }
  return { scopes: [...scopes.values()], claims, generation, strangers };
}

export interface Lineage {
  readonly version: number;
  /** From a snapshot or the first commit up to that version. */
  readonly entries: readonly Buffer[];
  /**
   * The last commit's messages, unless they are known to have been sent. A commit follows only once
   * they were.
   */
  readonly unconfirmed: readonly Message[];
}

/**
 * The latest whole entry and all that it builds on. An entry that came only in part has had no
 * effect outside Redis, and its input comes again. Undefined if nothing is whole.
 */
export function lineageOf({ place, entries, sentThrough }: ScopeHistory): Lineage | undefined {
  const whole = new Map<number, Buffer>();
  for (const { name, parts } of entries.values()) {
    if (parts.size < name.parts || (whole.has(name.version) && name.snapshot === undefined))
      continue;
    whole.set(
      name.version,
      Buffer.concat([...parts].sort(([a], [b]) => a - b).map(([, bytes]) => bytes)),
    );
  }
  const version = [...whole.keys()].reduce((a, b) => Math.max(a, b), 0);
  if (version === 0 && sentThrough === 0) return undefined;

  const newestFirst: Buffer[] = [];
  let unconfirmed: readonly Message[] = [];
  for (let wanted = Math.max(version, sentThrough); wanted !== 0; ) {
    const bytes = whole.get(wanted);
    if (bytes === undefined) {
      throw new SetupError(
        `the changelog lacks version ${wanted} of ${place.service}'s ${place.scope}: Kafka has lost it`,
      );
    }
    const { parent, messages } = decodeEntry(bytes);
    if (wanted === version && sentThrough < version) unconfirmed = messages;
    newestFirst.push(bytes);
    wanted = parent;
  }
  return { version, entries: newestFirst.reverse(), unconfirmed };
}

export function stateOf({ entries }: Lineage): Pick<Entry, "inbox" | "rows" | "timers"> {
  const inbox = new Set<string>();
  const rows = new Map<string, string>();
  const timers = new Map<string, number>();
  for (const bytes of entries) {
    const entry = decodeEntry(bytes);
    for (const id of entry.inbox) inbox.add(id);
    overwrite(rows, entry.rows);
    overwrite(timers, entry.timers);
  }
  return { inbox: [...inbox], rows: [...rows], timers: [...timers] };
}

function overwrite<Value>(
  state: Map<string, Value>,
  writes: readonly (readonly [string, Value | null])[],
): void {
  for (const [key, value] of writes) {
    if (value === null) state.delete(key);
    else state.set(key, value);
  }
}
