import { Redis, type RedisOptions } from "ioredis";
import { SetupError } from "../../setup-error.ts";
import type { RedisSettings } from "../settings.ts";
import { Unavailable } from "../unavailable.ts";
import { type RedisAddress, serverNameOf } from "./address.ts";

const RECONNECT_MS = 250;
/** A server that has said nothing for this long is taken for gone. */
const SILENCE_MS = 30_000;
/** Then the next Sentinel is asked. */
const SENTINEL_SILENCE_MS = 2000;

/** Once it has connected, it connects again by itself, to whichever server is then the primary. */
export async function connectedClient(
  address: RedisAddress,
  { ca, sentinelLogin }: RedisSettings,
): Promise<Redis> {
  let hasConnected = false;
  const tls = address.usesTls ? { ca, servername: serverNameOf(address) } : undefined;
  const bySentinel: RedisOptions = {
    sentinelUsername: sentinelLogin?.username,
    sentinelPassword: sentinelLogin?.password,
    sentinelTLS: tls,
    enableTLSForSentinelMode: address.usesTls,
    sentinelCommandTimeout: SENTINEL_SILENCE_MS,
    connectTimeout: SENTINEL_SILENCE_MS,
    sentinelRetryStrategy: () => (hasConnected ? RECONNECT_MS : null),
    sentinelReconnectStrategy: () => SENTINEL_SILENCE_MS,
    // Leaves a primary that is frozen or cut off as soon as Sentinel replaces it.
    failoverDetector: true,
  };
  const client = new Redis({
    ...(address.options.sentinels && bySentinel),
    ...address.options,
    tls,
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

  // `connect` itself says only that the connection closed, and lets a database that does not exist
  // pass. After it, whoever runs a command hears of a failure.
  const errors: unknown[] = [];
  const note = (error: unknown): void => {
    if (!hasConnected) errors.push(error);
  };
  await client.on("error", note).connect().catch(note);
  hasConnected = errors.length === 0;
  if (hasConnected) return client;
  client.disconnect();
  throw errors[0];
}

/**
 * ioredis's error carries the command's arguments, a password among them, so only its words are
 * kept.
 */
export function explain(error: unknown, address: string): SetupError {
  const { name, message, code = "" } = error as NodeJS.ErrnoException;
  if (/^(WRONGPASS|NOAUTH)/.test(message)) {
    return new SetupError(
      `Redis at ${address} refused the login: check the user name and the password in its URL`,
    );
  }
  if (/sentinels are unreachable.*(WRONGPASS|NOAUTH)/.test(message)) {
    return new SetupError(
      `Redis at ${address}: Sentinel refused the login: check EXDATE_SENTINEL_PASSWORD`,
    );
  }
  if (/sentinels are unreachable.*No such master/.test(message))
    return new SetupError(`Redis at ${address}: Sentinel knows no primary of that name`);
  if (/CERT|SSL|TLS|SIGNATURE/.test(code)) {
    return new SetupError(
      `Redis at ${address} failed the TLS handshake (${code}): check its certificate's authority`,
    );
  }
  if (name === "ReplyError" && !/^(LOADING|BUSY|READONLY|MASTERDOWN|NOREPLICAS)/.test(message)) {
    return new SetupError(`Redis at ${address} refused a command: ${message}`);
  }
  const reason = name === "MaxRetriesPerRequestError" ? "the connection was lost" : message || code;
  return new Unavailable(`Redis at ${address} is not available: ${reason}`);
}
