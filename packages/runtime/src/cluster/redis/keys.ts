import type { Place } from "../../ports.ts";

/**
 * Part of the format. A shard's number is the hash tag of all its keys, so one script may touch any
 * of them.
 */
const SHARD_COUNT = 8;
export const SHARDS = Array.from({ length: SHARD_COUNT }, (_, shard) => shard);

/** Where what belongs to the whole store is kept. */
export const HOME_SHARD = 0;

/** By the high byte of the scope's FNV-1a hash, which is better mixed than the low one. */
export function shardOf(scope: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < scope.length; index++)
    hash = Math.imul(hash ^ scope.charCodeAt(index), 0x01000193);
  return (hash >>> 24) % SHARD_COUNT;
}

export function byShard<Item extends { readonly scope: string }>(
  items: readonly Item[],
): [number, Item[]][] {
  const shards = new Map<number, Item[]>();
  for (const item of items) {
    const shard = shardOf(item.scope);
    if (shards.get(shard)?.push(item) === undefined) shards.set(shard, [item]);
  }
  return [...shards];
}

// Keys are given without `<prefix>{<shard>}:`. A scope is one share, or one of a service's few own
// areas.

/** One a shard: the mark that every command checks, and that a repair raises. */
export const MARK_KEY = "generation";
/** The format, the checkpoint, the clock's anchor and other claims. */
export const STORE_KEY = "store";
/** These two say whose turn it is to repair or to compare, and last 30 seconds. */
export const REPAIRER_KEY = "repairer";
export const AUDITOR_KEY = "auditor";
const STAGING = "staged:";

/** A field of `STORE_KEY`. */
export function claimField(name: string): string {
  return `claim:${name}`;
}

/** Another, set once the claim is in the changelog. */
export function loggedField(name: string): string {
  return `logged:${name}`;
}

/** The changelog entries that a repair has read, until the scope is restored. */
export function stagingKey({ service, scope }: Place): string {
  return `${STAGING}${service}:${scope}`;
}

export function outlastsRebuild(key: string): boolean {
  return [MARK_KEY, STORE_KEY, REPAIRER_KEY].includes(key) || key.startsWith(STAGING);
}

/**
 * - `versions`: each scope's version.
 * - `due`: the timers, until they fire or are cleared.
 * - `pending`: at most one commit a scope, until all of it is in Kafka.
 */
export function serviceKey(service: string, kind: "versions" | "due" | "pending"): string {
  return `${service}:${kind}`;
}

/**
 * - `rows`, `keys`: the service's rows and their order, for as long as its `tables.ts` says. The
 *   parts of an unfinished event are kept for 7 days.
 * - `timers`: until they fire or are cleared.
 * - `inbox`: the ids of handled messages, for 45 days, counted anew from a rebuild.
 * - `head`: the pending commit's entry, until it is sent, and the size of the log.
 * - `log`: the names of the scope's changelog entries, until the next snapshot.
 */
export function scopeKey(
  { service, scope }: Place,
  kind: "rows" | "keys" | "timers" | "inbox" | "head" | "log",
): string {
  return `${service}:${kind}:${scope}`;
}
