import type { Logger } from "pino";
import { sha256 } from "../parts.ts";
import type { Bus, Message } from "../ports.ts";
import { SetupError } from "../setup-error.ts";
import { changelogMessage, encodeEntry } from "./changelog/entries.ts";
import {
  type History,
  type Lineage,
  lineageOf,
  readHistory,
  type ScopeHistory,
  stateOf,
} from "./changelog/history.ts";
import { FORMAT, nextVersion } from "./changelog/versions.ts";
import type { KafkaRuntime } from "./kafka/index.ts";
import type { RedisConnection } from "./redis/connection.ts";
import { examine } from "./redis/gate.ts";
import { HOME_SHARD, MARK_KEY, SHARDS, STORE_KEY } from "./redis/keys.ts";
import { createOutbox } from "./redis/outbox.ts";
import { createPass, type Pass } from "./redis/pass.ts";
import { register } from "./redis/snapshot.ts";
import { claimField } from "./redis/store.ts";
import { type Write, write } from "./redis/write.ts";

const SCAN_COUNT = 1000;

/** What was restored of one scope. */
export interface Restored {
  readonly service: string;
  readonly rows: number;
  readonly timers: number;
  /** Messages that were committed and are on no topic. The service sends them. */
  readonly unsent: number;
}

/**
 * Undefined if Redis is in step with the changelog, and was left alone. May be run again after any
 * failure.
 */
export async function rebuildStore(
  connection: RedisConnection,
  kafka: KafkaRuntime,
  log: Logger,
): Promise<Restored[] | undefined> {
  const { bus } = kafka;
  const verdict = await examine(connection, kafka);
  if (verdict.kind === "sound") return undefined;
  if (verdict.kind === "new")
    throw new SetupError("the changelog is empty: check the brokers and the topic prefix");

  // The marks come first. From here on no copy, running or frozen, can finish a commit, and a rival
  // rebuild stops.
  const mark = `rebuilding by ${connection.owner}`;
  for (const shard of SHARDS)
    await connection.use((redis) => redis.set(connection.keyIn(shard, MARK_KEY), mark));

  const history = await readHistory(bus.read(["changelog"]));
  for (const position of history.strangers)
    log.warn({ position }, "passing over a stranger's message in the changelog");
  const scopes = history.scopes.flatMap((scope) => {
    const lineage = lineageOf(scope);
    return lineage === undefined ? [] : [{ ...scope, lineage }];
  });
  const isUnsent = await lookFor(
    bus,
    scopes.flatMap(({ lineage }) => lineage.unconfirmed),
  );

  const generation = history.generation + 1;
  const pass = createPass(connection, { generation, mark });
  await bus.send([changelogMessage({ kind: "generation", generation }, "begun")]);
  await erase(pass);
  const restored: Restored[] = [];
  for (const scope of scopes) {
    const { change, messages } = await restore(
      pass,
      scope,
      scope.lineage.unconfirmed.filter(isUnsent),
      bus,
      log,
    );
    const counts = {
      rows: change.rows.length,
      timers: change.timers.length,
      unsent: messages.length,
    };
    restored.push({ service: scope.place.service, ...counts });
  }
  await reopen(pass, history);
  return restored;
}

/**
 * A copy may have sent its messages and lost Redis before it could say so. The topics themselves
 * tell.
 */
async function lookFor(
  bus: Bus,
  messages: readonly Message[],
): Promise<(message: Message) => boolean> {
  const missing = new Set(messages.map(({ value }) => sha256(value)));
  const topics = [...new Set(messages.map(({ topic }) => topic))];
  if (topics.length > 0)
    for await (const { value } of bus.read(topics)) missing.delete(sha256(value));
  return ({ value }) => missing.has(sha256(value));
}

async function erase(pass: Pass): Promise<void> {
  const { keyIn, use } = pass.connection;
  for (const shard of SHARDS) {
    const start = keyIn(shard, "");
    let cursor = "0";
    do {
      const [next, found] = await use((redis) =>
        redis.scan(cursor, "MATCH", `${start}*`, "COUNT", SCAN_COUNT),
      );
      const keys = found.map((key) => key.slice(start.length)).filter((key) => key !== MARK_KEY);
      await pass.run("erase", shard, keys);
      cursor = next;
    } while (cursor !== "0");
  }
}

/**
 * As one commit of the new generation, whose entry names the version that was restored, and so
 * outranks any straggler.
 */
async function restore(
  pass: Pass,
  { place, entries, lineage }: ScopeHistory & { readonly lineage: Lineage },
  messages: readonly Message[],
  bus: Bus,
  log: Logger,
): Promise<Write> {
  const version = nextVersion(lineage.version, pass.generation);
  const entry = encodeEntry({ parent: lineage.version, inbox: [], rows: [], timers: [], messages });
  const commit = {
    scope: place.scope,
    version,
    entry,
    messages,
    change: { ...stateOf(lineage), version: 0 },
  };
  await write(pass, place.service, [commit]);

  const [snapshotBytes = 0, ...later] = lineage.entries.map(({ length }) => length);
  const logBytes = later.reduce((sum, bytes) => sum + bytes, 0);
  await register(pass, place, {
    version,
    snapshotBytes,
    logBytes,
    names: [...entries.values()].map(({ name }) => name),
  });
  await createOutbox(bus, log).release(pass, place.service, [commit]);
  return commit;
}

async function reopen(pass: Pass, { claims }: History): Promise<void> {
  const fields = [...claims].flatMap(([name, value]) => [claimField(name), value]);
  await pass.command(HOME_SHARD, "HSET", STORE_KEY, "format", FORMAT, "hasLogged", 1, ...fields);
  await Promise.all(SHARDS.map((shard) => pass.command(shard, "SET", MARK_KEY, pass.generation)));
}
