import { randomUUID } from "node:crypto";
import type { Redis } from "ioredis";
import { SetupError } from "../../setup-error.ts";
import type { RedisSettings } from "../settings.ts";
import { Unavailable } from "../unavailable.ts";
import { parseRedisUrl } from "./address.ts";
import { connectedClient, explain } from "./client.ts";
import { SCRIPTS, type ScriptName } from "./scripts.ts";

export type Argument = string | number | Buffer;
type ScriptCall = (keyCount: number, keysAndArguments: Argument[]) => Promise<unknown>;

export interface RedisConnection {
  /** Its host and port, which are safe to show. */
  readonly address: string;
  readonly isFoundBySentinel: boolean;
  /** Names this process to the others, for as long as it is connected. */
  readonly owner: string;
  keyIn(shard: number, key: string): string;
  /** Rejects with a SetupError, and at once if Redis is down. */
  use<Result>(work: (redis: Redis) => Promise<Result>): Promise<Result>;
  script(
    name: ScriptName | `${ScriptName}Buffer`,
    keys: readonly string[],
    args: readonly Argument[],
  ): Promise<unknown>;
  isConnected(owner: string): Promise<boolean>;
  /** Changes whenever the data may have been replaced: at a restart, and at a promotion. */
  serverId(): Promise<string>;
  /**
   * The same, until the connection next breaks. What was learnt of one server holds for no other.
   */
  session(): RedisConnection;
  reconnect(): void;
  onDisconnect(listener: () => void): void;
  close(): void;
}

export async function connectRedis(
  settings: RedisSettings,
  prefix: string,
): Promise<RedisConnection> {
  const parsed = parseRedisUrl(settings.url);
  if (parsed === undefined) throw new SetupError("Redis's URL is not valid");
  const address = parsed.shown;
  const owner = randomUUID();
  const channelOf = (name: string): string => `${prefix}present:${name}`;
  const clients: Redis[] = [];
  const close = (): void => {
    for (const client of clients.splice(0)) client.disconnect();
  };

  const connect = async (): Promise<Redis> => {
    const client = await connectedClient(parsed, settings);
    clients.push(client);
    return client;
  };

  let redis: Redis;
  try {
    redis = await connect();
    refuseOtherKinds(await redis.info(), address);
    // Redis ends a subscription with its connection, so it tells at once whether a process is still
    // there.
    await (await connect()).subscribe(channelOf(owner));
  } catch (error) {
    close();
    throw error instanceof SetupError ? error : explain(error, address);
  }
  for (const { name, lua } of SCRIPTS) redis.defineCommand(`exdate_${name}`, { lua });
  let breaks = 0;
  redis.on("close", () => breaks++);

  function connectionWhile(isUnbroken: () => boolean): RedisConnection {
    async function use<Result>(work: (redis: Redis) => Promise<Result>): Promise<Result> {
      if (redis.status !== "ready" || !isUnbroken())
        throw new Unavailable(`Redis at ${address} is not available`);
      // Commands of one turn leave in one write, so that Redis covers them with one fsync.
      const { stream } = redis;
      if (stream.writableCorked === 0) {
        stream.cork();
        process.nextTick(() => stream.uncork());
      }
      return work(redis).catch((error) => Promise.reject(explain(error, address)));
    }

    return {
      address,
      owner,
      isFoundBySentinel: parsed?.options.sentinels !== undefined,
      keyIn: (shard, key) => `${prefix}{${shard}}:${key}`,
      use,
      script: (name, keys, args) =>
        use(() =>
          (Reflect.get(redis, `exdate_${name}`) as ScriptCall).call(redis, keys.length, [
            ...keys,
            ...args,
          ]),
        ),
      isConnected: async (name) =>
        (await use(() => redis.pubsub("NUMSUB", channelOf(name))))[1] !== 0,
      async serverId() {
        const info = await use(() => redis.info());
        return `${fieldOf(info, "run_id")}/${fieldOf(info, "master_replid")}`;
      },
      session() {
        const before = breaks;
        return connectionWhile(() => breaks === before);
      },
      reconnect() {
        if (!isUnbroken()) return;
        for (const client of clients) if (client.status === "ready") client.disconnect(true);
      },
      onDisconnect: (listener) => void redis.on("close", listener),
      close,
    };
  }
  return connectionWhile(() => true);
}

function fieldOf(info: string, name: string): string | undefined {
  return new RegExp(`^${name}:(\\S*)`, "m").exec(info)?.[1];
}

function refuseOtherKinds(info: string, address: string): void {
  const mode = fieldOf(info, "redis_mode") ?? fieldOf(info, "server_mode");
  if (mode === "sentinel") {
    throw new SetupError(
      `${address} is a Sentinel: give it as redis+sentinel://${address}/<the primary's name>`,
    );
  }
  // Each node would fail over by itself, and the checkpoint holds only for a store that is one
  // piece.
  if (mode === "cluster") {
    throw new SetupError(
      `Redis at ${address} is a Redis Cluster, which exdate does not run on: use one primary, with Sentinel for failover`,
    );
  }
}
