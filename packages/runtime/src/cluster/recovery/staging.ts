import type { Bus, Message, Place } from "../../ports.ts";
import { keyOf } from "../changelog/entries.ts";
import { type Checkpoint, idOf, recordsAfter } from "../changelog/survey.ts";
import { byShard, shardOf, stagingKey } from "../redis/keys.ts";
import type { Pass } from "../redis/pass.ts";
import { pagesOf } from "../redis/rows.ts";

// The changelog mixes all scopes, and a scope can be restored only once all its entries have been
// read. They wait in Redis, still compressed, so that a repair holds only a few scopes at a time.

const BYTES_AT_A_TIME = 2_000_000;
const RECORDS_AT_A_TIME = 1000;
const SCOPES_AT_A_TIME = 64;

interface Staged extends Place, Pick<Message, "value"> {
  readonly key: string;
}

/**
 * Copies the scopes' entries to Redis, and returns the scopes in groups that are small together.
 */
export async function stage<Scope extends Place>(
  pass: Pass,
  bus: Bus,
  from: Checkpoint,
  scopes: readonly Scope[],
): Promise<Scope[][]> {
  if (scopes.length === 0) return [];
  // A repair that was cut short may have left some.
  for (const page of pagesOf(scopes)) await unstage(pass, page);
  const sizes = new Map(scopes.map((scope) => [idOf(scope), 0]));
  const batch: Staged[] = [];
  let bytes = 0;
  for await (const record of recordsAfter(bus, from)) {
    const key = keyOf(record);
    if (key?.kind !== "entry" || !sizes.has(idOf(key))) continue;
    const { value } = record;
    sizes.set(idOf(key), (sizes.get(idOf(key)) ?? 0) + value.length);
    // A copy, because the value is a view that would keep its whole fetch in memory.
    batch.push({ ...key, key: record.key ?? "", value: Buffer.from(value) });
    bytes += value.length;
    if (bytes < BYTES_AT_A_TIME && batch.length < RECORDS_AT_A_TIME) continue;
    await put(pass, batch.splice(0));
    bytes = 0;
  }
  await put(pass, batch);
  return inGroups(scopes, (scope) => sizes.get(idOf(scope)) ?? 0);
}

async function put(pass: Pass, records: readonly Staged[]): Promise<void> {
  const shards = byShard(records).map(([shard, itsRecords]) => {
    const args = itsRecords.flatMap(({ key, value }) => [key, value]);
    return pass.run("stage", shard, itsRecords.map(stagingKey), args);
  });
  await Promise.all(shards);
}

function inGroups<Scope>(scopes: readonly Scope[], sizeOf: (scope: Scope) => number): Scope[][] {
  const groups: Scope[][] = [];
  let bytes = 0;
  for (const scope of scopes) {
    const group = groups.at(-1);
    bytes += sizeOf(scope);
    if (group !== undefined && group.length < SCOPES_AT_A_TIME && bytes <= BYTES_AT_A_TIME) {
      group.push(scope);
    } else {
      groups.push([scope]);
      bytes = sizeOf(scope);
    }
  }
  return groups;
}

/** The scope's records, as compaction would leave them. */
export async function stagedFor(pass: Pass, place: Place): Promise<Message[]> {
  const keys = [stagingKey(place)];
  const reply = await pass.run<Buffer[]>("commandBuffer", shardOf(place.scope), keys, ["HGETALL"]);
  return reply.flatMap((value, index) =>
    index % 2 === 1 ? [{ topic: "changelog", key: String(reply[index - 1]), value }] : [],
  );
}

export async function unstage(pass: Pass, places: readonly Place[]): Promise<void> {
  await Promise.all(
    byShard(places).map(([shard, its]) => pass.run("erase", shard, its.map(stagingKey))),
  );
}
