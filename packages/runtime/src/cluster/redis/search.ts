import { SHARDS, scopeKey, serviceKey } from "./keys.ts";
import type { Pass } from "./pass.ts";
import { pagesOf } from "./rows.ts";

/** The scopes that have this row, or no row of its table. */
export async function scopesToSearch(
  pass: Pass,
  service: string,
  table: string,
  key: string,
): Promise<string[]> {
  // The character after ":" ends the table's keys.
  const args = [`${table}:${key}`, `[${table}:`, `(${table};`];
  const shards = SHARDS.map(async (shard) => {
    const scopes = await pass.command<string[]>(shard, "HKEYS", serviceKey(service, "versions"));
    const found: string[] = [];
    for (const page of pagesOf(scopes)) {
      const keys = page.map((scope) => scopeKey({ service, scope }, "keys"));
      const numbers = await pass.run<number[]>("search", shard, keys, args);
      found.push(...numbers.flatMap((number) => page[number] ?? []));
    }
    return found;
  });
  return (await Promise.all(shards)).flat().sort();
}
