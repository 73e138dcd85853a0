import { type Command, InvalidArgumentError, Option } from "commander";

export const DEFAULT_DATA_FOLDER = "exdate-data";
export const DEFAULT_TOPIC_PREFIX = "exdate.";

export interface KafkaFlags {
  readonly kafkaBrokers?: string;
  readonly topicPrefix?: string;
  readonly kafkaTls?: string;
  readonly kafkaCa?: string;
  readonly kafkaCert?: string;
  readonly kafkaKey?: string;
  readonly kafkaSasl?: string;
  readonly kafkaUsername?: string;
  readonly kafkaOauthUrl?: string;
  readonly kafkaOauthScope?: string;
  readonly kafkaOauthTokenFile?: string;
  readonly kafkaOauthExtensions?: string;
  /** In seconds. */
  readonly sessionTimeout?: number;
}

/** Checked together, by `engine/cluster-settings.ts`, and only if the cluster is used. */
export interface ClusterFlags extends KafkaFlags {
  readonly redisUrl?: string;
  readonly redisCa?: string;
}

export interface RuntimeFlags extends ClusterFlags {
  readonly runtime: "embedded" | "cluster";
  readonly data?: string;
}

export interface ClockFlags {
  /** Milliseconds since 1970. */
  readonly rehearseFrom?: number;
  readonly speed?: number;
}

export interface UpgradeFlags {
  readonly laterVersions?: "wait" | "dead-letter";
}

export interface LogFlags {
  readonly logLevel: string;
}

/** An option that its name in capitals also sets: `--redis-url` is EXDATE_REDIS_URL. */
export function setting(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`EXDATE_${option.name().toUpperCase().replaceAll("-", "_")}`);
}

export function withGroup(command: Command, heading: string, options: readonly Option[]): Command {
  for (const option of options) command.addOption(option.helpGroup(heading));
  return command;
}

/** The password has no flag, because other users of a machine can read a command line. */
export function withKafkaOptions(command: Command): Command {
  return withGroup(command, "Cluster:", [
    setting("--kafka-brokers <list>", "host:port, separated by commas"),
    setting(
      "--topic-prefix <prefix>",
      `starts every topic, group and Redis key; by default ${DEFAULT_TOPIC_PREFIX}`,
    ),
    setting("--kafka-tls <true|false>", "connect to Kafka over TLS"),
    setting(
      "--kafka-ca <file>",
      "the authority that signed the brokers' certificates; turns TLS on",
    ),
    setting("--kafka-cert <file>", "a client certificate; turns TLS on"),
    setting("--kafka-key <file>", "the client certificate's key"),
    setting("--kafka-sasl <mechanism>", "plain, scram-sha-256, scram-sha-512 or oauthbearer"),
    setting("--kafka-username <name>", "its password is read from EXDATE_KAFKA_PASSWORD"),
    setting("--kafka-oauth-url <url>", "where that name and password get a token"),
    setting("--kafka-oauth-scope <scope>", "the scope to ask for"),
    setting("--kafka-oauth-token-file <file>", "or a token that another program keeps fresh"),
    setting("--kafka-oauth-extensions <list>", "name=value, separated by commas"),
  ]);
}

export function withClusterOptions(command: Command): Command {
  return withGroup(withKafkaOptions(command), "Cluster:", [
    setting(
      "--redis-url <url>",
      "redis://[user:password@]host:port[/database], rediss:// for TLS, or redis+sentinel://host:port,host:port/primary",
    ),
    setting("--redis-ca <file>", "the authority that signed Redis's certificate"),
  ]);
}

export function withRuntimeOptions(command: Command): Command {
  const runtime = setting("--runtime <name>", "one SQLite file, or Kafka and Redis");
  command.addOption(runtime.choices(["embedded", "cluster"]).default("embedded"));
  command.addOption(setting("--data <dir>", "the embedded runtime's folder"));
  return withClusterOptions(command);
}

export function withClockOptions(command: Command): Command {
  return withGroup(command, "Rehearsal:", [
    setting("--rehearse-from <instant>", "start the clock at, say, 2021-06-14T16:00:00Z").argParser(
      instant,
    ),
    setting(
      "--speed <factor>",
      "how many times faster than real time the rehearsal runs",
    ).argParser(speed),
  ]);
}

export function withUpgradeOptions(command: Command): Command {
  const laterVersions = setting(
    "--later-versions <what>",
    "at an event of a later version than this release reads",
  );
  return command.addOption(laterVersions.choices(["wait", "dead-letter"]).default("wait"));
}

export function withLogOptions(command: Command, defaultLevel = "info"): Command {
  const level = setting("--log-level <level>", "what is logged, as JSON lines on standard error");
  return command.addOption(
    level.choices(["debug", "info", "warn", "error", "silent"]).default(defaultLevel),
  );
}

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

function instant(text: string): number {
  const day = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/.exec(text)?.[1];
  // Date.parse would take 30 February for 2 March.
  if (
    day !== undefined &&
    !Number.isNaN(Date.parse(text)) &&
    new Date(day).toISOString().startsWith(day)
  ) {
    return Date.parse(text);
  }
  throw new InvalidArgumentError(
    "Give a date, a time and an offset, as in 2021-06-14T18:00:00+02:00.",
  );
}

function speed(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) > 0 && Number(text) <= 1_000_000)
    return Number(text);
  throw new InvalidArgumentError("Give a number above 0, up to 1000000.");
}
