import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import type { Bus, OutboxEntry, Place, Store, StoredTimer } from "../../ports.ts";
import { changelogMessage, encodeEntry } from "../changelog/entries.ts";
import { nextVersion } from "../changelog/versions.ts";
import {
  claimField,
  HOME_SHARD,
  loggedField,
  SHARDS,
  STORE_KEY,
  scopeKey,
  serviceKey,
  shardOf,
} from "./keys.ts";
import { adopt, createOutbox } from "./outbox.ts";
import type { Pass } from "./pass.ts";
import { getRows, pairsOf, scanRows } from "./rows.ts";
import { scopesToSearch } from "./search.ts";
import { write } from "./write.ts";

const FIRST_WAIT_MS = 2;
const LONGEST_WAIT_MS = 100;

/** The store in Redis, with every commit copied to the changelog on `bus`. */
export function redisStore(
  gate: () => Promise<Pass>,
  bus: Bus,
  log: Logger,
): Omit<Store, "isFull"> {
  const outbox = createOutbox(bus, log);

  /** False if the commit is another copy's to finish. */
  async function finish(pass: Pass, place: Place, pending: string, now: number): Promise<boolean> {
    const adopted = await adopt(pass, place, pending, now);
    if (adopted === undefined) return false;
    const entries = await outbox.release(pass, place.service, [adopted]);
    await bus.send(entries.map(({ message }) => message));
    await outbox.acknowledge(pass, place.service, entries);
    return true;
  }

  async function onEveryShard<Reply>(
    name: string,
    key: string,
    ...args: (string | number)[]
  ): Promise<Reply[]> {
    const pass = await gate();
    return Promise.all(SHARDS.map((shard) => pass.command<Reply>(shard, name, key, ...args)));
  }

  return {
    // Nothing is built on a pending commit, and no offset is committed on the strength of its
    // inbox.
    async open(place, messageIds) {
      const pass = await gate();
      const keys = [
        serviceKey(place.service, "versions"),
        serviceKey(place.service, "pending"),
        scopeKey(place, "inbox"),
      ];
      for (let waitMs = FIRST_WAIT_MS; ; waitMs = Math.min(2 * waitMs, LONGEST_WAIT_MS)) {
        const [version, pending, now, ...seen] = await pass.read<
          [string, string, number, ...string[]]
        >("open", shardOf(place.scope), keys, [place.scope, ...messageIds]);
        if (pending === "") return { version: Number(version), seen: new Set(seen) };
        if (!(await finish(pass, place, pending, now))) await sleep(waitMs);
      }
    },

    get: async (place, keys) => getRows(await gate(), place, keys),

    async scan(place, { above, below, limit, reverse }) {
      const [from, to] = reverse ? [below, above] : [above, below];
      return scanRows(await gate(), place, { from: `(${from}`, to: `(${to}`, limit, reverse });
    },

    async timer(place, name) {
      const pass = await gate();
      const [dueAt] = await pass.read<[string | null]>(
        "get",
        shardOf(place.scope),
        [scopeKey(place, "timers")],
        [name],
      );
      return dueAt === null ? undefined : Number(dueAt);
    },

    async commit(service, changes) {
      const pass = await gate();
      const writes = changes.map((change) => ({
        change,
        scope: change.scope,
        version: nextVersion(change.version, pass.generation),
        entry: encodeEntry({ ...change, parent: change.version }),
        messages: change.messages,
      }));
      const written = new Set(await write(pass, service, writes));
      return {
        versions: new Map(Array.from(written, ({ scope, version }) => [scope, version])),
        conflicts: writes.filter((each) => !written.has(each)).map(({ scope }) => scope),
        outbox: await outbox.release(
          pass,
          service,
          writes.filter((each) => written.has(each)),
        ),
      };
    },

    scopes: async (service) =>
      (await onEveryShard<string[]>("HKEYS", serviceKey(service, "versions"))).flat().sort(),

    scopesToSearch: async (...wanted) => scopesToSearch(await gate(), ...wanted),

    async nextTimers(service, limit) {
      const shards = await onEveryShard<string[]>(
        "ZRANGE",
        serviceKey(service, "due"),
        0,
        limit - 1,
        "WITHSCORES",
      );
      const timers = shards.flatMap(pairsOf).map(([member, dueAt]): StoredTimer => {
        const [scope, name] = JSON.parse(member) as [string, string];
        return { scope, name, dueAt: Number(dueAt) };
      });
      return timers.sort((a, b) => a.dueAt - b.dueAt).slice(0, limit);
    },

    async unsent(service, limit) {
      const pass = await gate();
      const keys = [serviceKey(service, "pending")];
      const shards = await Promise.all(
        SHARDS.map((shard) => pass.run<[number, string[]]>("pending", shard, keys)),
      );
      const entries: OutboxEntry[] = [];
      for (const [now, reply] of shards) {
        for (const [scope, pending] of pairsOf(reply)) {
          if (entries.length >= limit) return entries;
          const adopted = await adopt(pass, { service, scope }, pending, now);
          if (adopted !== undefined)
            entries.push(...(await outbox.release(pass, service, [adopted])));
        }
      }
      return entries;
    },

    acknowledge: async (service, entries) => outbox.acknowledge(await gate(), service, entries),

    async claim(name, value) {
      const pass = await gate();
      await pass.command(HOME_SHARD, "HSETNX", STORE_KEY, claimField(name), value);
      const held = await pass.command<string>(HOME_SHARD, "HGET", STORE_KEY, claimField(name));
      // Compaction keeps a key's last record. Sent at each start, the claim would move ever deeper
      // into the changelog, which those who have no Redis read from its beginning to find it.
      const isLogged = await pass.command(HOME_SHARD, "HEXISTS", STORE_KEY, loggedField(name));
      if (!isLogged) await bus.send([changelogMessage({ kind: "claim", name }, held)]);
      await pass.confirm();
      await pass.command(HOME_SHARD, "HSET", STORE_KEY, loggedField(name), 1);
      return held;
    },

    claimed: async (name) =>
      (await (
        await gate()
      ).command<string | null>(HOME_SHARD, "HGET", STORE_KEY, claimField(name))) ?? undefined,
  };
}
