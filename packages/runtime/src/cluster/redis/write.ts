import { randomUUID } from "node:crypto";
import type { Message, ScopeChange } from "../../ports.ts";
import { formatName, nameEntry } from "../changelog/entries.ts";
import { INBOX_LIFETIME_MS } from "../lifetimes.ts";
import type { Argument } from "./connection.ts";
import { byShard, scopeKey, serviceKey } from "./keys.ts";
import type { Pass } from "./pass.ts";

/** A commit that is in Redis, and whose entry and messages may not be in Kafka yet. */
export interface Pending {
  readonly scope: string;
  readonly version: number;
  readonly entry: Buffer;
  readonly messages: readonly Message[];
}

export interface Write extends Pending {
  readonly change: Omit<ScopeChange, "scope" | "messages">;
}

/** For a commit that the first copy to see it should send. */
export const NO_OWNER = "";

/** One script for each shard. Returns the writes that passed the version check. */
export async function write(
  pass: Pass,
  service: string,
  writes: readonly Write[],
  owner = pass.connection.owner,
): Promise<Write[]> {
  const token = randomUUID();
  const shards = byShard(writes).map(async ([shard, itsWrites]) => {
    const keys = [
      ...(["versions", "due", "pending"] as const).map((kind) => serviceKey(service, kind)),
      ...itsWrites.flatMap(({ scope }) =>
        (["rows", "keys", "timers", "inbox", "head", "log"] as const).map((kind) =>
          scopeKey({ service, scope }, kind),
        ),
      ),
    ];
    const args: Argument[] = [owner, token, INBOX_LIFETIME_MS];
    for (const each of itsWrites) addArguments(args, each);
    const outcomes = await pass.run<number[]>("commit", shard, keys, args);
    return itsWrites.filter((_, index) => outcomes[index] === 1);
  });
  return (await Promise.all(shards)).flat();
}

function addArguments(args: Argument[], { scope, version, entry, change }: Write): void {
  const { inbox, rows, timers } = change;
  args.push(scope, change.version, version, entry, formatName(nameEntry(version, entry)));
  args.push(inbox.length, rows.length, timers.length);
  for (const id of inbox) args.push(id);
  for (const [key, json] of rows) args.push(key, json ?? "");
  for (const [name, dueAt] of timers) args.push(name, dueAt ?? "");
}
