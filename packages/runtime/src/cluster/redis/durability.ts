import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import { Unavailable } from "../unavailable.ts";
import type { RedisConnection } from "./connection.ts";
import { HOME_SHARD } from "./keys.ts";

/** A health check must answer even while Redis is frozen. */
const PROBE_TIMEOUT_MS = 500;
const DURABLE = { appendonly: "yes", appendfsync: "always", "maxmemory-policy": "noeviction" };

export async function warnUnlessDurable(connection: RedisConnection, log: Logger): Promise<void> {
  const wanted = Object.entries(DURABLE);
  const advice = (settings: typeof wanted): string =>
    settings.map((pair) => `"${pair.join(" ")}"`).join(", ");
  try {
    const replies = await Promise.all(
      wanted.map(([name]) => connection.use((redis) => redis.config("GET", name))),
    );
    const wrong = wanted.filter(([, value], index) => (replies[index] as string[])[1] !== value);
    if (wrong.length > 0)
      log.warn(`Redis at ${connection.address} is not durable: set ${advice(wrong)}`);
  } catch (error) {
    if (error instanceof Unavailable) throw error;
    log.warn(
      `Redis at ${connection.address} does not show whether it is durable: it needs ${advice(wanted)}`,
    );
  }
}

/** Asks with a write that Redis judges like any other, but that changes nothing. */
export function isFull({ use, keyIn }: RedisConnection): Promise<boolean> {
  const isRefused = use((redis) => redis.set(keyIn(HOME_SHARD, "never-set"), "", "XX")).then(
    () => false,
    ({ message }: Error) => /\b(MISCONF|OOM)\b/.test(message),
  );
  return Promise.race([isRefused, sleep(PROBE_TIMEOUT_MS, false, { ref: false })]);
}
