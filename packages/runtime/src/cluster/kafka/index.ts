import type { Logger } from "pino";
import type { Bus, Store } from "../../ports.ts";
import { SetupError } from "../../setup-error.ts";
import { loggedClaim } from "../changelog/claims.ts";
import type { KafkaSettings } from "../settings.ts";
import { createLine } from "./connection.ts";
import { boundsOf, partitionsOf } from "./offsets.ts";
import { createProducer } from "./producer.ts";
import { read } from "./reader.ts";
import { subscribe } from "./subscription.ts";
import { checkTopics } from "./topic-checks.ts";
import { createTopics, type TopicLayout, type TopicReport } from "./topics.ts";

export type { KafkaSettings, TopicLayout };

/** Leaves room for the key and the headers under Kafka's default limit. */
const MAX_MESSAGE_BYTES = 900_000;
const PREFIX = /^[A-Za-z0-9][\w.-]{0,99}$/;

export interface KafkaRuntime {
  readonly bus: Bus;
  /** As much of the store as the topics show. */
  readonly store: Pick<Store, "claimed">;
  createTopics(layout: TopicLayout): Promise<TopicReport[]>;
  /** Rejects if a topic is missing or would lose data. */
  checkTopics(log: Logger): Promise<void>;
  /** Stop the subscriptions first. */
  close(): Promise<void>;
}

/**
 * The bus alone, with no Redis. It and its methods reject with a SetupError that says what to
 * change.
 */
export async function openKafka(
  settings: KafkaSettings,
  { log }: { readonly log?: Logger } = {},
): Promise<KafkaRuntime> {
  const { prefix } = settings;
  if (!PREFIX.test(prefix)) {
    throw new SetupError(
      `the topic prefix ${JSON.stringify(prefix)} must be up to 100 letters, digits, ".", "_" or "-"`,
    );
  }
  const control = createLine(settings, { right: "Read" });
  await control.use((connection) => connection.cluster([]), 0);
  const producer = createProducer(settings);

  const bus: Bus = {
    maxMessageBytes: MAX_MESSAGE_BYTES,
    send: producer.send,
    subscribe: (interest, handle) => subscribe({ settings, log }, interest, handle),
    mark: (names) =>
      control.use(async (connection) => {
        const topics = names.map((name) => prefix + name);
        const cluster = await connection.cluster(topics);
        return boundsOf(cluster, partitionsOf(cluster, topics), "end");
      }),
    read: (topics, options) => read({ settings, log }, topics, options),
  };

  return {
    bus,
    store: { claimed: (name) => loggedClaim(bus, name) },
    createTopics(layout) {
      const line = createLine(settings, { right: "Create" });
      return createTopics(line, prefix, layout).finally(line.close);
    },
    checkTopics: (log) => control.use((connection) => checkTopics(connection, prefix, log)),
    async close() {
      producer.close();
      control.close();
    },
  };
}
