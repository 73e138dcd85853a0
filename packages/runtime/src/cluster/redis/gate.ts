import { SetupError } from "../../setup-error.ts";
import { type Key, keyOf, refuseLaterFormat } from "../changelog/entries.ts";
import { FIRST_GENERATION, FORMAT, generationOf } from "../changelog/versions.ts";
import type { KafkaRuntime } from "../kafka/index.ts";
import type { RedisConnection } from "./connection.ts";
import { HOME_SHARD, MARK_KEY, SHARDS, STORE_KEY, serviceKey, shardOf } from "./keys.ts";
import { createPass, type Pass } from "./pass.ts";

/** A Redis that lost writes lost the newest, so the changelog's end is enough to tell. */
const TAIL_MESSAGES = 16;
const RECHECK_MS = 500;

export type Verdict =
  | { readonly kind: "new" }
  | { readonly kind: "sound"; readonly generation: number }
  | { readonly kind: "lost"; readonly how: string };

/**
 * Compares Redis with the changelog. Each is read after what must precede it, so copies may start
 * side by side.
 */
export async function examine(connection: RedisConnection, kafka: KafkaRuntime): Promise<Verdict> {
  const { keyIn, use, address } = connection;
  const [format, hasLogged] = await use((redis) =>
    redis.hmget(keyIn(HOME_SHARD, STORE_KEY), "format", "hasLogged"),
  );
  refuseLaterFormat(`the store in Redis at ${address}`, Number(format));

  const tail: (Key | undefined)[] = [];
  for await (const message of kafka.tail("changelog", TAIL_MESSAGES)) tail.push(keyOf(message));
  if (tail.length === 0 && hasLogged === null) return { kind: "new" };
  if (tail.length === 0) {
    throw new SetupError(
      `Redis at ${address} holds a store whose changelog is not in this Kafka: check the brokers, or use another topic prefix`,
    );
  }

  const marks = await Promise.all(
    SHARDS.map((shard) => use((redis) => redis.get(keyIn(shard, MARK_KEY)))),
  );
  if (marks.includes(null))
    return { kind: "lost", how: "is empty, but the topics show earlier work" };
  const generation = Number(marks[HOME_SHARD]);
  if (marks.some((mark) => Number(mark) !== generation))
    return { kind: "lost", how: "is only partly rebuilt" };

  for (const key of tail) {
    if (key !== undefined && (await isMissing(connection, key, generation))) {
      return {
        kind: "lost",
        how: "is behind the changelog, as after a restored backup or lost writes",
      };
    }
  }
  return { kind: "sound", generation };
}

async function isMissing(
  { keyIn, use }: RedisConnection,
  key: Key,
  generation: number,
): Promise<boolean> {
  if (key.kind === "generation") return key.generation > generation;
  // A copy that was frozen through a rebuild may have sent an entry that no longer counts.
  if (key.kind !== "entry" || generationOf(key.version) < generation) return false;
  const versions = keyIn(shardOf(key.scope), serviceKey(key.service, "versions"));
  return Number(await use((redis) => redis.hget(versions, key.scope))) < key.version;
}

export type Gate = () => Promise<Pass>;

/**
 * Gives a pass only while Redis is in step with the changelog, and looks again whenever Redis may
 * have changed.
 */
export function createGate(connection: RedisConnection, kafka: KafkaRuntime): Gate {
  let current: Promise<Pass> | undefined;
  connection.onDisconnect(() => {
    current = undefined;
  });

  async function admit(forget: () => void): Promise<Pass> {
    const verdict = await examine(connection, kafka);
    if (verdict.kind === "lost") {
      throw new SetupError(
        `Redis at ${connection.address} ${verdict.how}: run \`exdate rebuild\` with these settings`,
      );
    }
    if (verdict.kind === "new") await initialise(connection);
    const generation = verdict.kind === "new" ? FIRST_GENERATION : verdict.generation;
    return createPass(connection, { generation, mark: String(generation) }, forget);
  }

  return () => {
    if (current !== undefined) return current;
    const forget = (): void => {
      if (current === admission) current = undefined;
    };
    const admission = admit(forget);
    admission.catch(() => setTimeout(forget, RECHECK_MS).unref());
    current = admission;
    return admission;
  };
}

async function initialise({ keyIn, use }: RedisConnection): Promise<void> {
  await use((redis) => redis.hsetnx(keyIn(HOME_SHARD, STORE_KEY), "format", FORMAT));
  await Promise.all(
    SHARDS.map((shard) => use((redis) => redis.setnx(keyIn(shard, MARK_KEY), FIRST_GENERATION))),
  );
}
