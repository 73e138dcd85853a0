import { readFileSync } from "node:fs";
import { SetupError } from "@exdate/runtime";
import type { ClusterSettings, KafkaSettings } from "@exdate/runtime/cluster";
import { parseRedisUrl } from "@exdate/runtime/redis-address";
import { z } from "zod";
import { type ClusterFlags, DEFAULT_TOPIC_PREFIX, type KafkaFlags } from "../options/runtime.ts";
import { issuedTokens, tokenIn } from "./oauth-tokens.ts";

// No message here repeats a value, because a setting in the wrong place may be a password.

const LOOPBACK = ["localhost", "127.0.0.1", "[::1]"];
const BROKER = /^[\w.-]+:\d{1,5}$/;

const Brokers = z
  .string("is not set: give Kafka's brokers as host:port, separated by commas")
  .transform((list) => list.split(",").map((broker) => broker.trim()))
  .refine(
    (brokers) =>
      brokers.every((broker) => BROKER.test(broker) && Number(broker.split(":")[1]) < 65_536),
    "must be host:port, separated by commas, with no scheme",
  );
const Switch = z.stringbool("must be true or false").optional();
const Mechanism = z
  .string()
  .toLowerCase()
  .pipe(
    z.enum(
      ["plain", "scram-sha-256", "scram-sha-512", "oauthbearer"],
      "must be plain, scram-sha-256, scram-sha-512 or oauthbearer",
    ),
  );
const LoginPart = z.string("is not set, and a SASL login needs it");
const TokenUrl = z
  .url({
    protocol: /^https?$/,
    abort: true,
    error: "must be the OAuth server's token address, unless --kafka-oauth-token-file is given",
  })
  .transform((text) => new URL(text))
  .refine(
    ({ protocol, hostname }) => protocol === "https:" || LOOPBACK.includes(hostname),
    "must start with https://, since the password is sent to it",
  )
  .refine(({ username, password }) => username + password === "", "must hold no login");
const Extensions = z
  .string()
  .transform((list) => list.split(",").map((pair) => pair.trim()))
  .refine(
    (pairs) => pairs.every((pair) => /^(?!auth=)[A-Za-z]+=[ -~]+$/.test(pair)),
    "must be name=value, separated by commas",
  )
  .transform((pairs) => Object.fromEntries(pairs.map((pair) => pair.split(/=(.*)/, 2))))
  .optional();
const RedisUrl = z
  .string("is not set: give Redis's address, as in redis://127.0.0.1:6379")
  .refine(
    (text) => parseRedisUrl(text) !== undefined,
    "must be redis://[user:password@]host:port[/database], or rediss:// for TLS, or " +
      "redis+sentinel://[user:password@]host:port,host:port/primary[/database]",
  );

export function kafkaSettings(
  flags: KafkaFlags,
  defaultPrefix = DEFAULT_TOPIC_PREFIX,
): KafkaSettings {
  return {
    brokers: checked("kafka-brokers", Brokers, flags.kafkaBrokers),
    prefix: flags.topicPrefix || defaultPrefix,
    tls: tlsOf(flags),
    sasl: loginOf(flags),
    sessionTimeoutMs: flags.sessionTimeout && flags.sessionTimeout * 1000,
  };
}

export function clusterSettings(flags: ClusterFlags, defaultPrefix?: string): ClusterSettings {
  const kafka = kafkaSettings(flags, defaultPrefix);
  const url = checked("redis-url", RedisUrl, flags.redisUrl);
  const ca = pemOf("redis-ca", flags.redisCa);
  if (ca !== undefined && !parseRedisUrl(url)?.usesTls)
    throw refusal("redis-ca", "needs a rediss:// address");
  const { EXDATE_SENTINEL_USERNAME: username, EXDATE_SENTINEL_PASSWORD: password } = process.env;
  const sentinelLogin = password ? { username: username || undefined, password } : undefined;
  return { kafka, redis: { url, ca, sentinelLogin } };
}

function tlsOf(flags: KafkaFlags): KafkaSettings["tls"] {
  const files = {
    ca: pemOf("kafka-ca", flags.kafkaCa),
    cert: pemOf("kafka-cert", flags.kafkaCert),
    key: pemOf("kafka-key", flags.kafkaKey),
  };
  if ((files.cert === undefined) !== (files.key === undefined))
    throw refusal("kafka-cert", "goes with --kafka-key");
  const hasFiles = files.ca !== undefined || files.cert !== undefined;
  const isOn = checked("kafka-tls", Switch, flags.kafkaTls) ?? hasFiles;
  if (hasFiles && !isOn) throw refusal("kafka-tls", "is false, yet certificates are given");
  return isOn ? files : undefined;
}

function loginOf(flags: KafkaFlags): KafkaSettings["sasl"] {
  const { kafkaSasl, kafkaUsername, kafkaOauthUrl, kafkaOauthTokenFile } = flags;
  const wantsOAuth = Boolean(kafkaOauthUrl || kafkaOauthTokenFile);
  if (!kafkaSasl && !kafkaUsername && !wantsOAuth) return undefined;
  const mechanism = checked("kafka-sasl", LoginPart.pipe(Mechanism), kafkaSasl);
  if (mechanism !== "oauthbearer") {
    if (wantsOAuth) throw refusal("kafka-sasl", "must be oauthbearer, since a token is asked for");
    return { mechanism, ...credentialsOf(flags) };
  }

  const extensions = checked("kafka-oauth-extensions", Extensions, flags.kafkaOauthExtensions);
  if (kafkaOauthTokenFile) {
    if (kafkaOauthUrl) throw refusal("kafka-oauth-url", "cannot go with --kafka-oauth-token-file");
    return { mechanism, extensions, token: tokenIn(kafkaOauthTokenFile) };
  }
  const url = checked("kafka-oauth-url", TokenUrl, kafkaOauthUrl).href;
  const { username: id, password: secret } = credentialsOf(flags);
  const token = issuedTokens({ url, id, secret, scope: flags.kafkaOauthScope });
  return { mechanism, extensions, token };
}

function credentialsOf({ kafkaUsername }: KafkaFlags): { username: string; password: string } {
  const username = checked("kafka-username", LoginPart, kafkaUsername);
  const password = process.env.EXDATE_KAFKA_PASSWORD;
  if (!password)
    throw new SetupError("EXDATE_KAFKA_PASSWORD is not set, and a SASL login needs it");
  return { username, password };
}

function pemOf(name: string, file: string | undefined): string | undefined {
  if (!file) return undefined;
  let text: string;
  try {
    text = readFileSync(file, "utf8");
  } catch (error) {
    throw refusal(
      name,
      `names a file that cannot be read (${(error as NodeJS.ErrnoException).code})`,
    );
  }
  if (!text.includes("-----BEGIN ")) throw refusal(name, "names a file that is not in PEM format");
  return text;
}

/** An empty variable counts as one that is not set. */
function checked<Value>(name: string, schema: z.ZodType<Value>, text: string | undefined): Value {
  const result = schema.safeParse(text || undefined);
  if (result.success) return result.data;
  throw refusal(name, result.error.issues[0]?.message ?? "is not valid");
}

function refusal(name: string, problem: string): SetupError {
  return new SetupError(`--${name} (EXDATE_${name.toUpperCase().replaceAll("-", "_")}) ${problem}`);
}
