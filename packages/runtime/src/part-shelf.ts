import type { Part, Topic } from "@exdate/schemas";
import { setKeyOf } from "./parts.ts";
import { type Transaction, table } from "./service.ts";

// The loop keeps parts in the store until their set is whole, so that their offsets can be
// committed meanwhile.

const SCOPE_PREFIX = "~parts:";
const LIFETIME_MS = 7 * 86_400_000;

const numbers = table<readonly number[]>("part-numbers");
const slices = table<string>("part");

export function shelfOf(part: Part): string {
  return `${SCOPE_PREFIX}${part.isin ?? ""}`;
}

export function isShelf(scope: string): boolean {
  return scope.startsWith(SCOPE_PREFIX);
}

/** Returns the set's slices, in order, once all are there. */
export async function shelve(
  topic: Topic,
  part: Part,
  tx: Transaction,
): Promise<string[] | undefined> {
  const set = setKeyOf(topic, part);
  const held = [...new Set([...((await tx.get(numbers, set)) ?? []), part.number])].sort(
    (a, b) => a - b,
  );
  tx.put(numbers, set, held);
  tx.put(slices, `${set}/${part.number}`, part.bytes);
  tx.setTimer(set, tx.now + LIFETIME_MS);
  if (held.length < part.count) return undefined;
  const keys = held.map((number) => `${set}/${number}`);
  return (await tx.getMany(slices, keys)).map((slice) => slice ?? "");
}

/** After the whole event has been handled, or when the rest of its parts never came. */
export async function discard(set: string, tx: Transaction): Promise<void> {
  for (const number of (await tx.get(numbers, set)) ?? []) tx.delete(slices, `${set}/${number}`);
  tx.delete(numbers, set);
  tx.clearTimer(set);
}
