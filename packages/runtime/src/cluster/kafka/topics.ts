import { TOPICS, type Topic } from "@exdate/schemas";
import type { Admin, ITopicConfig } from "kafkajs";
import type { Logger } from "pino";
import { SetupError } from "../../setup-error.ts";
import { INBOX_LIFETIME_MS, SEGMENT_MS, TOPIC_RETENTION_MS } from "../lifetimes.ts";
import { Unavailable } from "../unavailable.ts";
import type { Connection, Line } from "./connection.ts";
import { rootOf } from "./failures.ts";
import { ConfigResourceTypes } from "./library.ts";
import { boundsOf, partitionsOf } from "./offsets.ts";

const NAMES = Object.keys(TOPICS) as Topic[];
const MAX_DEFAULT_REPLICATION = 3;

export interface TopicLayout {
  readonly partitions: number;
  /** By default 3, or as many brokers as there are. */
  readonly replication?: number;
}

export interface TopicReport {
  readonly topic: Topic;
  readonly created: boolean;
  readonly partitions: number;
  readonly replication: number;
}

function configOf(
  topic: Topic,
  prefix: string,
  { partitions, replication }: Required<TopicLayout>,
): ITopicConfig {
  const retention =
    topic === "changelog"
      ? { "cleanup.policy": "compact" }
      : { "cleanup.policy": "delete", "retention.ms": TOPIC_RETENTION_MS, "retention.bytes": -1 };
  const config = {
    ...retention,
    "segment.ms": SEGMENT_MS,
    // Retention counts from arrival, whatever time a producer stamps on its message.
    "message.timestamp.type": "LogAppendTime",
    "min.insync.replicas": replication >= 3 ? 2 : 1,
    "unclean.leader.election.enable": false,
  };
  return {
    topic: prefix + topic,
    // In one order, the changelog's last records are the newest of the whole store.
    numPartitions: topic === "changelog" || topic === "generations" ? 1 : partitions,
    replicationFactor: replication,
    configEntries: Object.entries(config).map(([name, value]) => ({ name, value: String(value) })),
  };
}

/**
 * Creates those that are missing, leaves the others as they are, and resolves once all can be used.
 */
export async function createTopics(
  line: Line,
  prefix: string,
  layout: TopicLayout,
): Promise<TopicReport[]> {
  const missing = await line.use(async (connection) => {
    const admin = await connection.admin();
    const brokers = (await admin.describeCluster()).brokers.length;
    const { replication = Math.min(MAX_DEFAULT_REPLICATION, brokers) } = layout;
    if (replication > brokers) {
      throw new SetupError(
        `a replication of ${replication} needs as many brokers, and Kafka has ${brokers}`,
      );
    }
    const existing = await admin.listTopics();
    const absent = NAMES.filter((name) => !existing.includes(prefix + name));
    const topics = absent.map((name) => configOf(name, prefix, { ...layout, replication }));
    if (topics.length > 0) await admin.createTopics({ topics, waitForLeaders: false });
    return absent;
  });

  return line.use(async (connection) => {
    const topics = NAMES.map((name) => prefix + name);
    try {
      const cluster = await connection.cluster(topics);
      await boundsOf(cluster, partitionsOf(cluster, topics), "end");
      return NAMES.map((topic) => {
        const partitions = cluster.findTopicPartitionMetadata(prefix + topic);
        const replication = partitions[0]?.replicas.length ?? 0;
        return {
          topic,
          created: missing.includes(topic),
          partitions: partitions.length,
          replication,
        };
      });
    } catch (error) {
      throw new Unavailable(`the new topics are not ready: ${rootOf(error).message}`);
    }
  });
}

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
  const configs = await Promise.all(NAMES.map((name) => retentionOf(admin, prefix + name)));
  await admin.disconnect();

  for (const [index, config] of configs.entries()) {
    if (config === undefined) continue;
    const topic = prefix + NAMES[index];
    const wanted = NAMES[index] === "changelog" ? "compact" : "delete";
    if (config.policy !== wanted) {
      throw new SetupError(
        `${topic} has cleanup.policy=${config.policy}, which loses data: set it to ${wanted}`,
      );
    }
    if (
      wanted === "delete" &&
      (config.retentionMs < 0 || config.retentionMs >= INBOX_LIFETIME_MS)
    ) {
      const advice = `set retention.ms to ${TOPIC_RETENTION_MS}`;
      log.warn(
        { topic },
        `messages outlast the record that they were handled, so one could be handled twice: ${advice}`,
      );
    }
  }
}

async function retentionOf(
  admin: Admin,
  name: string,
): Promise<{ policy: string; retentionMs: number } | undefined> {
  const resource = {
    type: ConfigResourceTypes.TOPIC,
    name,
    configNames: ["cleanup.policy", "retention.ms"],
  };
  try {
    const { resources } = await admin.describeConfigs({
      resources: [resource],
      includeSynonyms: false,
    });
    const values = new Map(
      resources[0]?.configEntries.map(({ configName, configValue }) => [configName, configValue]),
    );
    return {
      policy: String(values.get("cleanup.policy")),
      retentionMs: Number(values.get("retention.ms")),
    };
  } catch (error) {
    if (rootOf(error).type === "TOPIC_AUTHORIZATION_FAILED") return undefined;
    throw error;
  }
}
