import { TOPICS, type Topic } from "@exdate/schemas";
import type { Admin, IResourceConfigEntry, ITopicConfig } from "kafkajs";
import { SetupError } from "../../setup-error.ts";
import { KEPT_FOR_EVER, SEGMENT_MS, TOPIC_RETENTION_MS } from "../lifetimes.ts";
import { Unavailable } from "../unavailable.ts";
import type { Line } from "./connection.ts";
import { rootOf } from "./failures.ts";
import { objectionsBehind } from "./library.ts";
import { boundsOf, partitionsOf } from "./offsets.ts";

const NAMES = Object.keys(TOPICS) as Topic[];
const UNLIMITED = -1;
/** Every other setting may be left to a managed Kafka. */
const INDISPENSABLE = "cleanup.policy";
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
  /** The settings that Kafka would not let us choose, as `name=value`. */
  readonly refused: readonly string[];
}

function configOf(
  topic: Topic,
  prefix: string,
  { partitions, replication }: Required<TopicLayout>,
): ITopicConfig {
  const retentionMs = topic === KEPT_FOR_EVER ? UNLIMITED : TOPIC_RETENTION_MS;
  const retention =
    topic === "changelog"
      ? { "cleanup.policy": "compact" }
      : { "cleanup.policy": "delete", "retention.ms": retentionMs, "retention.bytes": UNLIMITED };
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
  const created = await line.use(async (connection) => {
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
    const wanted = absent.map((name) => configOf(name, prefix, { ...layout, replication }));
    const isAllowed = (await objectionTo(admin, wanted)) === undefined;
    const topics = isAllowed
      ? wanted
      : await Promise.all(wanted.map((each) => allowed(admin, each)));
    if (topics.length > 0) await admin.createTopics({ topics, waitForLeaders: false });
    const refusedOf = (index: number): string[] =>
      settingsOf(wanted[index])
        .filter((setting) => !settingsOf(topics[index]).includes(setting))
        .map(({ name, value }) => `${name}=${value}`);
    return new Map(absent.map((name, index) => [name, refusedOf(index)]));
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
          created: created.has(topic),
          refused: created.get(topic) ?? [],
          partitions: partitions.length,
          replication,
        };
      });
    } catch (error) {
      if (rootOf(error).type === "TOPIC_AUTHORIZATION_FAILED") throw error;
      throw new Unavailable(`the new topics are not ready: ${rootOf(error).message}`);
    }
  });
}

function settingsOf(topic: ITopicConfig | undefined): IResourceConfigEntry[] {
  return topic?.configEntries ?? [];
}

/** Asks without creating. Undefined if Kafka would accept these topics' settings. */
async function objectionTo(admin: Admin, topics: ITopicConfig[]): Promise<string | undefined> {
  try {
    if (topics.length > 0)
      await admin.createTopics({ topics, validateOnly: true, waitForLeaders: false });
    return undefined;
  } catch (error) {
    const root = rootOf(error);
    if (root.type !== "POLICY_VIOLATION" && root.type !== "INVALID_CONFIG") throw error;
    return objectionsBehind(root)[0]?.message ?? root.message;
  }
}

/** The topic with as many of its settings as a managed Kafka lets its users choose. */
async function allowed(admin: Admin, topic: ITopicConfig): Promise<ITopicConfig> {
  const objection = await objectionTo(admin, [topic]);
  if (objection === undefined) return topic;
  const optional = settingsOf(topic).filter(({ name }) => name !== INDISPENSABLE);
  const without = (left: IResourceConfigEntry[]): ITopicConfig => ({
    ...topic,
    configEntries: settingsOf(topic).filter((setting) => !left.includes(setting)),
  });
  const [named, ...others] = optional.filter(({ name }) => objection.includes(name));
  if (named !== undefined && others.length === 0) return allowed(admin, without([named]));

  // The objection does not single out one setting, so each is tried alone.
  const refused: IResourceConfigEntry[] = [];
  for (const setting of optional) {
    const alone = without(optional.filter((other) => other !== setting));
    if ((await objectionTo(admin, [alone])) !== undefined) refused.push(setting);
  }
  return without(refused);
}
