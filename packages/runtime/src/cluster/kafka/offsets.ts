import type { Cluster, TopicOffsets } from "kafkajs";
import type { Coordinator } from "./library.ts";

const OF_A_GROUP = 0;

/** A topic's full name and a partition's number, as `exdate.orders/3`. */
export type PartitionId = string;

/** For each partition, the offset of the next message. */
export type Offsets = ReadonlyMap<PartitionId, number>;

export function partitionId(topic: string, partition: number): PartitionId {
  return `${topic}/${partition}`;
}

export function splitId(id: PartitionId): { readonly topic: string; readonly partition: number } {
  const slash = id.lastIndexOf("/");
  return { topic: id.slice(0, slash), partition: Number(id.slice(slash + 1)) };
}

export function partitionsOf(cluster: Cluster, topics: readonly string[]): PartitionId[] {
  return topics.flatMap((topic) =>
    cluster
      .findTopicPartitionMetadata(topic)
      .map((partition) => partitionId(topic, partition.partitionId)),
  );
}

/** Splits values by the broker that leads their partition. */
export function byLeader<Value>(
  cluster: Cluster,
  values: ReadonlyMap<PartitionId, Value>,
): Map<string, Map<PartitionId, Value>> {
  const groups = new Map<string, Map<PartitionId, Value>>();
  for (const [id, value] of values) {
    const { topic, partition } = splitId(id);
    const [leader = "none"] = Object.keys(cluster.findLeaderForPartitions(topic, [partition]));
    groups.set(leader, (groups.get(leader) ?? new Map<PartitionId, Value>()).set(id, value));
  }
  return groups;
}

/** The shape of every request: topics, each with its partitions. */
export function byTopic<Value, Fields>(
  values: Iterable<readonly [PartitionId, Value]>,
  fieldsOf: (value: Value) => Fields,
): { topic: string; partitions: (Fields & { partition: number })[] }[] {
  const topics = new Map<string, (Fields & { partition: number })[]>();
  for (const [id, value] of values) {
    const { topic, partition } = splitId(id);
    topics.set(topic, [...(topics.get(topic) ?? []), { partition, ...fieldsOf(value) }]);
  }
  return Array.from(topics, ([topic, partitions]) => ({ topic, partitions }));
}

function listing(ids: readonly PartitionId[]): TopicOffsets[] {
  return byTopic(
    ids.map((id) => [id, undefined]),
    () => ({ offset: "0" }),
  );
}

function offsetsIn(response: readonly TopicOffsets[]): [PartitionId, number][] {
  return response.flatMap(({ topic, partitions }) =>
    partitions.map(({ partition, offset }): [PartitionId, number] => [
      partitionId(topic, partition),
      Number(offset),
    ]),
  );
}

/** One request for each broker. An open transaction's messages lie beyond the end. */
export async function boundsOf(
  cluster: Cluster,
  ids: readonly PartitionId[],
  bound: "start" | "end",
): Promise<Offsets> {
  const request = listing(ids).map((topic) => ({ ...topic, fromBeginning: bound === "start" }));
  return new Map(offsetsIn(await cluster.fetchTopicsOffset(request)));
}

/** kafkajs's own search turns every refusal, a missing right among them, into "not found". */
export async function coordinatorOf(cluster: Cluster, groupId: string): Promise<Coordinator> {
  const nodeIds = cluster.getNodeIds();
  // Any broker knows, and a second try should not always ask one that is down.
  const anyNodeId = String(nodeIds[Math.floor(Math.random() * nodeIds.length)]);
  const broker = (await cluster.findBroker({ nodeId: anyNodeId })) as Coordinator;
  const request = { groupId, coordinatorType: OF_A_GROUP };
  const { nodeId } = (await broker.findGroupCoordinator(request)).coordinator;
  return (await cluster.findBroker({ nodeId })) as Coordinator;
}

/** Leaves out the partitions for which the group has committed nothing. */
export async function committedBy(
  cluster: Cluster,
  groupId: string,
  ids: readonly PartitionId[],
): Promise<Offsets> {
  const coordinator = await coordinatorOf(cluster, groupId);
  const { responses } = await coordinator.offsetFetch({ groupId, topics: listing(ids) });
  return new Map(offsetsIn(responses).filter(([, offset]) => offset >= 0));
}

/** The partitions in which `positions` have yet to reach `targets`. */
export function behind(positions: Offsets, targets: Offsets): PartitionId[] {
  return [...targets].filter(([id, target]) => (positions.get(id) ?? 0) < target).map(([id]) => id);
}
