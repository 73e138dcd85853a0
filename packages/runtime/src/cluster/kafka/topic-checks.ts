import { TOPICS, type Topic } from "@exdate/schemas";
import type { Admin } from "kafkajs";
import type { Logger } from "pino";
import { SetupError } from "../../setup-error.ts";
import { INBOX_LIFETIME_MS, KEPT_FOR_EVER, TOPIC_RETENTION_MS } from "../lifetimes.ts";
import type { Connection } from "./connection.ts";
import { rootOf } from "./failures.ts";
import { ConfigResourceTypes } from "./library.ts";

const CHECKED = [
  "cleanup.policy",
  "retention.ms",
  "retention.bytes",
  "unclean.leader.election.enable",
] as const;
type Config = Partial<Record<(typeof CHECKED)[number], string>>;

/**
 * Topics may have been made by other means. Those that this login may not look at are passed over.
 */
export async function checkTopics(
  connection: Connection,
  prefix: string,
  log: Logger,
): Promise<void> {
  await connection.cluster([`${prefix}changelog`]);
  const admin = await connection.admin();
  const names = Object.keys(TOPICS) as Topic[];
  const configs = await Promise.all(names.map((name) => configOf(admin, prefix + name)));
  await admin.disconnect();

  for (const [index, name] of names.entries()) {
    const config = configs[index];
    if (config === undefined) continue;
    const topic = prefix + name;
    const policy = config["cleanup.policy"];
    const wanted = name === "changelog" ? "compact" : "delete";
    if (policy !== wanted) {
      throw new SetupError(
        `${topic} has cleanup.policy=${policy}, which loses data: set it to ${wanted}`,
      );
    }
    for (const risk of risksOf(name, config)) log.warn({ topic }, risk);
  }
}

function* risksOf(name: Topic, config: Config): Iterable<string> {
  const retentionMs = Number(config["retention.ms"]);
  if (config["unclean.leader.election.enable"] === "true")
    yield "a failover can lose messages: set unclean.leader.election.enable to false";
  if (name === KEPT_FOR_EVER) {
    if (retentionMs >= 0 || Number(config["retention.bytes"]) >= 0)
      yield "Kafka will delete published notices: set retention.ms and retention.bytes to -1";
  } else if (name !== "changelog" && (retentionMs < 0 || retentionMs >= INBOX_LIFETIME_MS)) {
    const advice = `set retention.ms to ${TOPIC_RETENTION_MS}`;
    yield `messages outlast the record that they were handled, so one could be handled twice: ${advice}`;
  }
}

async function configOf(admin: Admin, name: string): Promise<Config | undefined> {
  const resource = { type: ConfigResourceTypes.TOPIC, name, configNames: [...CHECKED] };
  try {
    const { resources } = await admin.describeConfigs({
      resources: [resource],
      includeSynonyms: false,
    });
    const entries = resources[0]?.configEntries ?? [];
    return Object.fromEntries(entries.map((entry) => [entry.configName, entry.configValue]));
  } catch (error) {
    const { type } = rootOf(error);
    if (type === "TOPIC_AUTHORIZATION_FAILED") return undefined;
    if (type !== "UNKNOWN_TOPIC_OR_PARTITION") throw error;
    throw new SetupError(`Kafka lacks the topic ${name}: run \`exdate topics create\``);
  }
}
