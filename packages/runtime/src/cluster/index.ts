import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import type { Runtime } from "../ports.ts";
import { SetupError } from "../setup-error.ts";
import { handingOver } from "./kafka/handing-over.ts";
import { type KafkaRuntime, openKafka } from "./kafka/index.ts";
import { examine } from "./recovery/examine.ts";
import { createGate, type GateOptions, REPAIR_POLL_MS } from "./recovery/gate.ts";
import { repair } from "./recovery/repair.ts";
import type { Restored } from "./recovery/restore.ts";
import { connectRedis, type RedisConnection } from "./redis/connection.ts";
import { isFull, warnUnlessDurable } from "./redis/durability.ts";
import { redisStore } from "./redis/store.ts";
import type { ClusterSettings } from "./settings.ts";

export type { ClusterSettings, KafkaSettings } from "./settings.ts";
export { Unavailable } from "./unavailable.ts";

export interface ClusterOptions extends GateOptions {
  /**
   * Create the topics that are missing. They get one partition each, which suits a single process.
   */
  readonly createTopics?: boolean;
}

/**
 * Rejects with a SetupError if a server cannot be used. A Redis that is behind the changelog is
 * repaired first, now and after every reconnection.
 */
export async function openCluster(
  settings: ClusterSettings,
  options: ClusterOptions,
): Promise<Runtime> {
  const { kafka, redis, close: disconnect } = await connect(settings, options);
  const { bus } = kafka;
  const gate = createGate(redis, bus, options);
  const close = (): Promise<void> => {
    gate.close();
    return disconnect();
  };
  await gate.open().catch(closing(close));
  const store = { ...redisStore(gate.pass, bus, options.log), isFull: () => isFull(redis) };
  return { store, bus: handingOver(bus), close };
}

/**
 * Compares Redis with the whole changelog and, unless it is in step, restores all of it. Undefined
 * if it was left alone.
 */
export async function rebuildCluster(
  settings: ClusterSettings,
  log: Logger,
): Promise<Restored[] | undefined> {
  const { kafka, redis, close } = await connect(settings, { log });
  const session = redis.session();
  try {
    for (; ; await sleep(REPAIR_POLL_MS)) {
      const { kind, mark } = await examine(session, kafka.bus, true);
      if (kind === "in step") return undefined;
      if (kind === "new")
        throw new SetupError("the changelog is empty: check the brokers and the topic prefix");
      if (kind === "under repair") continue;
      const restored = await repair(session, kafka.bus, { mark, depth: "rebuilding", log });
      if (restored !== undefined) return restored;
    }
  } finally {
    await close();
  }
}

async function connect(
  settings: ClusterSettings,
  { log, createTopics }: ClusterOptions,
): Promise<{ kafka: KafkaRuntime; redis: RedisConnection; close(): Promise<void> }> {
  const kafka = await openKafka(settings.kafka, { log });
  const redis = await connectRedis(settings.redis, settings.kafka.prefix).catch(
    closing(kafka.close),
  );
  const close = (): Promise<void> => {
    redis.close();
    return kafka.close();
  };
  try {
    if (createTopics) await kafka.createTopics({ partitions: 1 });
    await kafka.checkTopics(log);
    await warnUnlessDurable(redis, log);
  } catch (error) {
    await closing(close)(error);
  }
  return { kafka, redis, close };
}

function closing(close: () => Promise<void>): (error: unknown) => Promise<never> {
  return async (error) => {
    await close();
    throw error;
  };
}
