import type { Logger } from "pino";
import { Unavailable } from "../unavailable.ts";
import type { RedisConnection } from "./connection.ts";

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
