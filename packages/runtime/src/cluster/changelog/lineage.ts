import type { Message, Place } from "../../ports.ts";
import { SetupError } from "../../setup-error.ts";
import { decodeEntry, type Entry, type EntryName, formatName, keyOf } from "./entries.ts";

/** An entry builds on a version that is neither among the records nor in the store. */
export class Gap extends SetupError {}

export interface Standing extends Place {
  /** The version that the store has; 0 for none. */
  readonly stored: number;
  readonly sentThrough: number;
}

export interface Lineage {
  readonly version: number;
  /** Oldest first, up to that version. */
  readonly entries: readonly Buffer[];
  /** They start at a snapshot or the first commit. If not, they build on the stored version. */
  readonly isWhole: boolean;
  /**
   * The last commit's messages, unless they are known to have been sent. A commit follows only once
   * they were.
   */
  readonly unconfirmed: readonly Message[];
  /** Of every entry among the records, for a later snapshot to delete. */
  readonly names: readonly EntryName[];
}

interface Pieces {
  readonly name: EntryName;
  readonly parts: Map<number, Buffer>;
}

/**
 * The latest whole entry among one scope's records, and all that it builds on. An entry that came
 * only in part has had no effect outside Redis, and its input comes again. Undefined if the store
 * lacks nothing.
 */
export function lineageOf(records: Iterable<Message>, standing: Standing): Lineage | undefined {
  const { service, scope, stored, sentThrough } = standing;
  const pieces = piecesOf(records);
  const whole = wholeEntries(pieces);
  const version = [...whole.keys()].reduce((a, b) => Math.max(a, b), sentThrough);
  if (version <= stored) return undefined;

  const newestFirst: Buffer[] = [];
  let unconfirmed: readonly Message[] = [];
  let wanted = version;
  while (wanted !== 0 && wanted !== stored) {
    const bytes = whole.get(wanted);
    if (bytes === undefined)
      throw new Gap(
        `the changelog lacks version ${wanted} of ${service}'s ${scope}: Kafka has lost it`,
      );
    const { parent, messages } = decodeEntry(bytes);
    if (wanted === version && sentThrough < version) unconfirmed = messages;
    newestFirst.push(bytes);
    wanted = parent;
  }
  const names = pieces.map(({ name }) => name);
  return { version, entries: newestFirst.reverse(), isWhole: wanted === 0, unconfirmed, names };
}

function piecesOf(records: Iterable<Message>): Pieces[] {
  const entries = new Map<string, Pieces>();
  for (const record of records) {
    const key = keyOf(record);
    if (key?.kind !== "entry" || typeof record.value === "string") continue;
    const pieces = entries.get(formatName(key)) ?? { name: key, parts: new Map() };
    pieces.parts.set(key.part, record.value);
    entries.set(formatName(key), pieces);
  }
  return [...entries.values()];
}

/** By version. A snapshot wins over the commit of its version. */
function wholeEntries(pieces: readonly Pieces[]): Map<number, Buffer> {
  const whole = new Map<number, Buffer>();
  for (const { name, parts } of pieces) {
    if (parts.size < name.parts || (whole.has(name.version) && name.snapshot === undefined))
      continue;
    const inOrder = [...parts].sort(([a], [b]) => a - b).map(([, bytes]) => bytes);
    whole.set(name.version, Buffer.concat(inOrder));
  }
  return whole;
}

/** What the entries come to. A deletion is kept only where the store may have the thing. */
export function stateOf({ entries, isWhole }: Lineage): Pick<Entry, "inbox" | "rows" | "timers"> {
  const inbox = new Set<string>();
  const rows = new Map<string, string | null>();
  const timers = new Map<string, number | null>();

  function overwrite<Value>(
    state: Map<string, Value | null>,
    writes: readonly (readonly [string, Value | null])[],
  ): void {
    for (const [key, value] of writes) {
      if (value === null && isWhole) state.delete(key);
      else state.set(key, value);
    }
  }

  for (const bytes of entries) {
    const entry = decodeEntry(bytes);
    for (const id of entry.inbox) inbox.add(id);
    overwrite(rows, entry.rows);
    overwrite(timers, entry.timers);
  }
  return { inbox: [...inbox], rows: [...rows], timers: [...timers] };
}
