import { randomUUID } from "node:crypto";
import type { Bus, Place } from "../../ports.ts";
import {
  changelogMessage,
  type EntryName,
  encodeEntry,
  entryMessages,
  formatName,
  nameEntry,
  parseName,
  tombstones,
} from "../changelog/entries.ts";
import { scopeKey, serviceKey, shardOf } from "./keys.ts";
import type { Pass } from "./pass.ts";
import { pagesOf, pairsOf, scanRows } from "./rows.ts";

const SMALLEST_LOG_BYTES = 1_000_000;

/**
 * Bounds a scope's share of the changelog by its own size, at a constant cost for each byte
 * written.
 */
export function isOvergrown(logBytes: number, snapshotBytes: number): boolean {
  return logBytes > Math.max(SMALLEST_LOG_BYTES, 2 * snapshotBytes);
}

export interface LogSummary {
  /** The scope's version, for which the summary holds. */
  readonly version: number;
  /** If it is given, the log's size is counted anew from this snapshot. */
  readonly snapshotBytes: number | undefined;
  readonly addedBytes: number;
  /** Entries for a later snapshot to delete. */
  readonly names: readonly EntryName[];
}

/** False if the scope has moved on. */
export async function register(pass: Pass, place: Place, summary: LogSummary): Promise<boolean> {
  const keys = [
    serviceKey(place.service, "versions"),
    scopeKey(place, "head"),
    scopeKey(place, "log"),
  ];
  const args = [
    place.scope,
    summary.version,
    summary.addedBytes,
    summary.snapshotBytes ?? "",
    ...summary.names.map(formatName),
  ];
  return (await pass.run("register", shardOf(place.scope), keys, args)) === 1;
}

/**
 * Writes a scope's state as one entry, then deletes the entries before it. Gives way if another
 * copy commits.
 */
export async function takeSnapshot(pass: Pass, bus: Bus, place: Place): Promise<void> {
  const { service, scope } = place;
  const shard = shardOf(scope);
  const version = Number(await pass.command(shard, "HGET", serviceKey(service, "versions"), scope));
  const [isPending, inbox, timers, logged, rows] = await Promise.all([
    pass.command<number>(shard, "HEXISTS", serviceKey(service, "pending"), scope),
    pass.command<string[]>(shard, "ZRANGE", scopeKey(place, "inbox"), 0, -1),
    pass.command<string[]>(shard, "HGETALL", scopeKey(place, "timers")),
    pass.command<string[]>(shard, "SMEMBERS", scopeKey(place, "log")),
    scanRows(pass, place, { from: "-", to: "+" }),
  ]);
  if (isPending === 1) return;

  const dueTimes = pairsOf(timers).map(([name, dueAt]) => [name, Number(dueAt)] as const);
  const entry = encodeEntry({ parent: 0, inbox, rows, timers: dueTimes, messages: [] });
  const name = nameEntry(version, entry, randomUUID());
  if (
    !(await register(pass, place, {
      version,
      addedBytes: 0,
      snapshotBytes: entry.length,
      names: [name],
    }))
  )
    return;
  await bus.send(entryMessages(place, name, entry));

  // Not another snapshot of this version: two of them must not delete each other.
  const covered = logged
    .map(parseName)
    .filter((each) => each.version < version || each.snapshot === undefined);
  // Release 0.1.0 looks for a later format among the last records alone, and the tombstones of its
  // own entries are in format 1. So one of ours comes last.
  const sent = changelogMessage({ kind: "sent", service, scope }, `${version}`);
  await bus.send([...covered.flatMap((each) => tombstones(place, each)), sent]);
  for (const page of pagesOf(covered))
    await pass.command(shard, "SREM", scopeKey(place, "log"), ...page.map(formatName));
}
