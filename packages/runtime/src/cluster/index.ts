import type { Logger } from "pino";
import type { Runtime } from "../ports.ts";
import { type KafkaRuntime, openKafka } from "./kafka/index.ts";
import { type Restored, rebuildStore } from "./rebuild.ts";
import { connectRedis, type RedisConnection } from "./redis/connection.ts";
import { isFull, warnUnlessDurable } from "./redis/durability.ts";
import { createGate } from "./redis/gate.ts";
import { redisStore } from "./redis/store.ts";
import type { ClusterSettings } from "./settings.ts";

export type { ClusterSettings, KafkaSettings } from "./settings.ts";
export { Unavailable } from "./unavailable.ts";

export interface ClusterOptions {
  readonly log: Logger;
  /**
   * Create the topics that are missing. They get one partition each, which suits a single process.
   */
  readonly createTopics?: boolean;
}

/**
 * Rejects with a SetupError if a server cannot be used, or if Redis has lost what the topics show.
 */
export async function openCluster(
  settings: ClusterSettings,
  options: ClusterOptions,
): Promise<Runtime> {
  const { kafka, redis, close } = await connect(settings, options);
  const gate = createGate(redis, kafka);
  await gate().catch(closing(close));
  const store = { ...redisStore(gate, kafka.bus, options.log), isFull: () => isFull(redis) };
  return { store, bus: kafka.bus, close };
}

/** Restores Redis from the changelog. Undefined if Redis needs nothing. */
export async function rebuildCluster(
  settings: ClusterSettings,
  log: Logger,
): Promise<Restored[] | undefined> {
  const { kafka, redis, close } = await connect(settings, { log });
  return rebuildStore(redis, kafka, log).finally(close);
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
