import type { Cluster, Message as KafkaRecord } from "kafkajs";
import type { Message } from "../../ports.ts";
import type { KafkaSettings } from "../settings.ts";
import { createLine } from "./connection.ts";
import { Partitioners } from "./library.ts";
import { byLeader, byTopic, type PartitionId, partitionId } from "./offsets.ts";
import { sizeOf, toRecord } from "./records.ts";

/**
 * Kafka's default limit of 1,048,588 bytes holds for a partition's whole batch, so each request
 * stays below it.
 */
const MAX_REQUEST_BYTES = 1_000_000;
const ALL_REPLICAS = -1;

interface Outgoing {
  readonly topic: string;
  readonly record: KafkaRecord;
}

/** As much of one `send` as fits a request. */
interface Load {
  readonly outgoing: Outgoing[];
  bytes: number;
}

export interface Producer {
  send(messages: readonly Message[]): Promise<void>;
  close(): void;
}

/**
 * One request at a time, which keeps the order; what is sent meanwhile shares the next one. It is
 * not an idempotent producer: a request whose answer was lost is repeated, and readers know a
 * repeat by its id.
 */
export function createProducer(settings: KafkaSettings): Producer {
  const line = createLine(settings, { right: "Write" });
  // The same choice as Java's producer makes.
  const choosePartition = Partitioners.DefaultPartitioner();
  let open: { readonly load: Load; readonly sent: Promise<void> } | undefined;
  let previous: Promise<unknown> = Promise.resolve();

  async function produce(cluster: Cluster, outgoing: readonly Outgoing[]): Promise<void> {
    const batches = new Map<PartitionId, KafkaRecord[]>();
    for (const { topic, record } of outgoing) {
      const partitionMetadata = cluster.findTopicPartitionMetadata(topic);
      // The hash is slow, and the changelog's keys are long.
      const partition =
        partitionMetadata.length === 1
          ? 0
          : choosePartition({ topic, partitionMetadata, message: record });
      const id = partitionId(topic, partition);
      const batch = batches.get(id);
      if (batch === undefined) batches.set(id, [record]);
      else batch.push(record);
    }
    const requests = Array.from(byLeader(cluster, batches), async ([nodeId, itsBatches]) => {
      const broker = await cluster.findBroker({ nodeId });
      await broker.produce({
        acks: ALL_REPLICAS,
        topicData: byTopic(itsBatches, (messages) => ({ messages })),
      });
    });
    await Promise.all(requests);
  }

  function enqueue(load: Load): Promise<void> {
    if (open !== undefined && open.load.bytes + load.bytes <= MAX_REQUEST_BYTES) {
      for (const each of load.outgoing) open.load.outgoing.push(each);
      open.load.bytes += load.bytes;
      return open.sent;
    }
    const sent = previous.then(() => {
      if (open?.load === load) open = undefined;
      const topics = [...new Set(load.outgoing.map(({ topic }) => topic))];
      return line.use(async (connection) =>
        produce(await connection.cluster(topics), load.outgoing),
      );
    });
    previous = sent.catch(() => undefined);
    open = { load, sent };
    return sent;
  }

  return {
    async send(messages) {
      for (const load of loadsOf(settings.prefix, messages)) await enqueue(load);
    },
    close: line.close,
  };
}

function* loadsOf(prefix: string, messages: readonly Message[]): Iterable<Load> {
  let load: Load = { outgoing: [], bytes: 0 };
  for (const message of messages) {
    const record = toRecord(message);
    const bytes = sizeOf(record);
    if (load.bytes > 0 && load.bytes + bytes > MAX_REQUEST_BYTES) {
      yield load;
      load = { outgoing: [], bytes: 0 };
    }
    load.outgoing.push({ topic: prefix + message.topic, record });
    load.bytes += bytes;
  }
  if (load.bytes > 0) yield load;
}
