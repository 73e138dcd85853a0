import { randomUUID } from "node:crypto";
import { isIP } from "node:net";
import { Redis } from "ioredis";
import { SetupError } from "../../setup-error.ts";
import type { RedisSettings } from "../settings.ts";
import { Unavailable } from "../unavailable.ts";
import { SCRIPTS, type ScriptName } from "./scripts.ts";

const RECONNECT_MS = 250;
/** A server that has said nothing for this long is taken for gone. */
const SILENCE_MS = 30_000;

export type Argument = string | number | Buffer;
type ScriptCall = (keyCount: number, keysAndArguments: Argument[]) => Promise<unknown>;

export interface RedisConnection {
  /** Its host and port, which are safe to show. */
  readonly address: string;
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
  onDisconnect(listener: () => void): void;
  close(): void;
}

export async function connectRedis(
  settings: RedisSettings,
  prefix: string,
): Promise<RedisConnection> {
  const address = new URL(settings.url).host;
  const owner = randomUUID();
  const channelOf = (name: string): string => `${prefix}present:${name}`;
  const redis = clientOf(settings);
  // Redis ends a subscription with its connection, so it tells at once whether a process is still
  // there.
  const presence = clientOf(settings);
  const close = (): void => {
    for (const client of [redis, presence]) client.disconnect();
  };
  for (const { name, lua } of SCRIPTS) redis.defineCommand(`exdate_${name}`, { lua });

  async function use<Result>(work: (redis: Redis) => Promise<Result>): Promise<Result> {
    if (redis.status !== "ready") throw new Unavailable(`Redis at ${address} is not available`);
    // Commands of one turn leave in one write, so that Redis covers them with one fsync.
    const { stream } = redis;
    if (stream.writableCorked === 0) {
      stream.cork();
      process.nextTick(() => stream.uncork());
    }
    return work(redis).catch((error) => Promise.reject(explain(error, address)));
  }

  try {
    await connected(redis);
    await connected(presence);
    await presence.subscribe(channelOf(owner));
  } catch (error) {
    close();
    throw explain(error, address);
  }

  return {
    address,
    owner,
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
    onDisconnect: (listener) => void redis.on("close", listener),
    close,
  };
}

function clientOf({ url, ca }: RedisSettings): Redis {
  const { protocol, hostname } = new URL(url);
  const client = new Redis(url, {
    ...(protocol === "rediss:" && {
      tls: { ca, servername: isIP(hostname) ? undefined : hostname },
    }),
    lazyConnect: true,
    protocol: 2,
    // Nothing waits in a queue, and nothing is sent again: a command fails, and the loop reads and
    // decides anew.
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    retryStrategy: () => RECONNECT_MS,
    // After a failover, the old primary's address may lead to a replica.
    reconnectOnError: ({ message }) => message.startsWith("READONLY"),
    socketTimeout: SILENCE_MS,
    disconnectTimeout: 0,
  });
  // Whoever runs a command hears of the failure.
  return client.on("error", () => undefined);
}

/**
 * `connect` itself says only that the connection closed, and lets a database that does not exist
 * pass.
 */
async function connected(client: Redis): Promise<void> {
  const errors: unknown[] = [];
  const note = (error: unknown): void => void errors.push(error);
  client.on("error", note);
  await client.connect().catch(note);
  client.off("error", note);
  if (errors.length > 0) throw errors[0];
}

/**
 * ioredis's error carries the command's arguments, a password among them, so only its words are
 * kept.
 */
function explain(error: unknown, address: string): SetupError {
  const { name, message, code = "" } = error as NodeJS.ErrnoException;
  if (/^(WRONGPASS|NOAUTH)/.test(message)) {
    return new SetupError(
      `Redis at ${address} refused the login: check the user name and the password in its URL`,
    );
  }
  if (/CERT|SSL|TLS|SIGNATURE/.test(code)) {
    return new SetupError(
      `Redis at ${address} failed the TLS handshake (${code}): check its certificate's authority`,
    );
  }
  if (name === "ReplyError" && !/^(LOADING|BUSY|READONLY)/.test(message)) {
    return new SetupError(`Redis at ${address} refused a command: ${message}`);
  }
  const reason = name === "MaxRetriesPerRequestError" ? "the connection was lost" : message || code;
  return new Unavailable(`Redis at ${address} is not available: ${reason}`);
}
