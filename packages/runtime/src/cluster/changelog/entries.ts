import { compressFrameSync, decompressFrameSync } from "lz4-napi";
import { z } from "zod";
import { FORMAT, refuseLaterFormat } from "../../format.ts";
import type { Message, Place, ScopeChange } from "../../ports.ts";

// An entry never changes, and has Kafka keys of its own. So it may arrive late, twice or out of
// order, and compaction can never keep a stale one in place of a newer one. It goes only when a
// snapshot that covers it has been written.

/** Part of the format: an entry that is sent again must be cut in the same places. */
const PART_BYTES = 800_000;

/** One commit of a scope or, as a snapshot, all of its state. */
export interface Entry extends Pick<ScopeChange, "inbox" | "rows" | "timers" | "messages"> {
  /** The version that it builds on; 0 for none. */
  readonly parent: number;
}

const EntryName = z.object({
  /** It is part of the entry's keys, which a tombstone must repeat exactly. */
  format: z.int().default(1),
  version: z.int(),
  parts: z.int().min(1),
  /** Two copies may take a snapshot of one version, so each has an id. */
  snapshot: z.string().optional(),
});
export type EntryName = z.infer<typeof EntryName>;

const scoped = { service: z.string(), scope: z.string() };
const Key = z.discriminatedUnion("kind", [
  EntryName.extend({ kind: z.literal("entry"), ...scoped, part: z.int().min(1) }),
  // Its value is the last version whose messages were sent. A stale one only costs a rebuild a look
  // at the topics.
  z.object({ kind: z.literal("sent"), ...scoped }),
  z.object({ kind: z.literal("claim"), name: z.string() }),
  z.object({ kind: z.literal("generation"), generation: z.int(), format: z.int().optional() }),
]);
export type Key = z.infer<typeof Key>;

/**
 * An entry's first line. Each row and message then has a line, since JSON inside JSON would have to
 * be escaped.
 */
interface Outline extends Pick<Entry, "parent" | "inbox" | "timers"> {
  readonly keys: readonly string[];
  readonly messages: readonly Omit<Message, "value">[];
}

export function encodeEntry({ parent, inbox, rows, timers, messages }: Entry): Buffer {
  const keys = rows.map(([key]) => key);
  const outline: Outline = {
    parent,
    inbox,
    timers,
    keys,
    messages: messages.map(({ topic, key, type, headers }) => ({ topic, key, type, headers })),
  };
  const lines = [
    JSON.stringify(outline),
    ...rows.map(([, json]) => json ?? ""),
    ...messages.map(({ value }) => value),
  ];
  // LZ4 costs less than it saves on the way to Redis and to Kafka; gzip does not.
  return compressFrameSync(Buffer.from(lines.join("\n")));
}

export function decodeEntry(bytes: Buffer): Entry {
  const [first = "", ...lines] = decompressFrameSync(bytes).toString().split("\n");
  const { keys, messages, ...rest }: Outline = JSON.parse(first);
  return {
    ...rest,
    rows: keys.map((key, index) => [key, lines[index] || null]),
    messages: messages.map((route, index) => ({
      ...route,
      value: lines[keys.length + index] ?? "",
    })),
  };
}

export function nameEntry(version: number, bytes: Buffer, snapshot?: string): EntryName {
  return { format: FORMAT, version, parts: Math.ceil(bytes.length / PART_BYTES), snapshot };
}

/** The same name always gives the same text. */
export function formatName({ format, version, parts, snapshot }: EntryName): string {
  return JSON.stringify({ format: format === 1 ? undefined : format, version, parts, snapshot });
}

export function parseName(text: string): EntryName {
  return EntryName.parse(JSON.parse(text));
}

export function changelogMessage(key: Key, value: string | Buffer): Message {
  return { topic: "changelog", key: JSON.stringify({ format: FORMAT, ...key }), value };
}

export function entryMessages(
  { service, scope }: Place,
  name: EntryName,
  bytes: Buffer,
): Message[] {
  const { format, version, parts, snapshot } = name;
  return Array.from({ length: parts }, (_, index) =>
    changelogMessage(
      { format, kind: "entry", service, scope, version, parts, snapshot, part: index + 1 },
      bytes.subarray(index * PART_BYTES, (index + 1) * PART_BYTES),
    ),
  );
}

export function tombstones(place: Place, name: EntryName): Message[] {
  return entryMessages(place, name, Buffer.alloc(0));
}

/** Undefined for a message that exdate did not write. */
export function keyOf({ key = "" }: Message): Key | undefined {
  let fields: { format?: unknown } | null;
  try {
    fields = JSON.parse(key);
  } catch {
    return undefined;
  }
  if (typeof fields?.format === "number") refuseLaterFormat("the changelog", fields.format);
  return Key.safeParse(fields).data;
}
