import type { Logger } from "pino";
import type { Connection } from "./connection.ts";
import {
  type FetchedPartition,
  type FetchedRecord,
  type FetchResponse,
  withoutAborted,
} from "./library.ts";
import {
  boundsOf,
  byLeader,
  byTopic,
  type Offsets,
  type PartitionId,
  partitionId,
  partitionsOf,
} from "./offsets.ts";

/**
 * A fetch returns as soon as there is a message, so this only sets how often an idle reader asks
 * again.
 */
const LONG_POLL_MS = 5000;
const PARTITION_BYTES = 1_048_576;
/** With one fetch a broker and none ahead, this bounds what a reader holds. */
const FETCH_BYTES = 4 * PARTITION_BYTES;
const READ_COMMITTED = 1;

export interface Fetched {
  readonly records: readonly (readonly [PartitionId, FetchedRecord])[];
  /** The positions after these records, and after the transaction markers among them. */
  readonly through: Offsets;
}

export interface Fetcher {
  /** Where it began. */
  readonly from: Offsets;
  /** What one broker has next, from all its partitions. Undefined once `signal` is aborted. */
  next(signal: AbortSignal): Promise<Fetched | undefined>;
}

export interface Reading {
  readonly topics: readonly string[];
  readonly partitions: readonly PartitionId[];
  /** A partition that is missing here is read from its oldest message. */
  readonly positions: Offsets;
}

/**
 * Any change of leaders or partitions makes `next` reject; the caller starts again on a new
 * connection.
 */
export async function createFetcher(
  connection: Connection,
  reading: Reading,
  log?: Logger,
): Promise<Fetcher> {
  const cluster = await connection.cluster(reading.topics);
  const partitionCount = partitionsOf(cluster, reading.topics).length;
  const from = await startingPoints(connection, reading, log);
  const leaders = byLeader(cluster, from);
  const inFlight = new Map<string, Promise<readonly [string, Fetched]>>();

  async function fetchFrom(
    nodeId: string,
    positions: Map<PartitionId, number>,
  ): Promise<readonly [string, Fetched]> {
    const broker = await cluster.findBroker({ nodeId });
    const { responses }: FetchResponse = await broker.fetch({
      isolationLevel: READ_COMMITTED,
      maxWaitTime: LONG_POLL_MS,
      maxBytes: FETCH_BYTES,
      topics: byTopic(positions, (offset) => ({
        fetchOffset: String(offset),
        maxBytes: PARTITION_BYTES,
      })),
    });
    const records = responses.flatMap(({ topicName, partitions }) =>
      partitions.flatMap((fetched) =>
        advance(positions, partitionId(topicName, fetched.partition), fetched),
      ),
    );
    return [nodeId, { records, through: new Map(positions) }];
  }

  async function next(): Promise<Fetched> {
    await cluster.refreshMetadataIfNecessary();
    if (partitionsOf(cluster, reading.topics).length !== partitionCount)
      throw new Error("partitions were added");
    for (const [nodeId, positions] of leaders) {
      if (!inFlight.has(nodeId)) inFlight.set(nodeId, fetchFrom(nodeId, positions));
    }
    const [nodeId, fetched] = await Promise.race(inFlight.values());
    inFlight.delete(nodeId);
    return fetched;
  }

  return { from, next: (signal) => unlessAborted(signal, next) };
}

function advance(
  positions: Map<PartitionId, number>,
  id: PartitionId,
  fetched: FetchedPartition,
): Fetched["records"] {
  const last = fetched.messages.at(-1);
  if (last === undefined) return [];
  const position = positions.get(id) ?? 0;
  // Kafka returns whole batches, so they can start before the position and, once compacted, even
  // end before it.
  positions.set(id, Math.max(position, Number(last.offset)) + 1);
  return withoutAborted(fetched)
    .filter((record) => Number(record.offset) >= position && !record.isControlRecord)
    .map((record) => [id, record]);
}

async function startingPoints(
  connection: Connection,
  reading: Reading,
  log?: Logger,
): Promise<Offsets> {
  const cluster = await connection.cluster(reading.topics);
  const starts = await boundsOf(cluster, reading.partitions, "start");
  const ends = await boundsOf(cluster, reading.partitions, "end");
  return new Map(
    Array.from(starts, ([partition, start]) => {
      const position = reading.positions.get(partition) ?? start;
      if (position >= start && position <= (ends.get(partition) ?? 0)) return [partition, position];
      log?.error(
        { partition, position, start },
        "Kafka no longer has this position; going on from its oldest message",
      );
      return [partition, start];
    }),
  );
}

function unlessAborted<Result>(
  signal: AbortSignal,
  work: () => Promise<Result>,
): Promise<Result | undefined> {
  if (signal.aborted) return Promise.resolve(undefined);
  return new Promise((resolve, reject) => {
    const giveUp = (): void => resolve(undefined);
    signal.addEventListener("abort", giveUp);
    work()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener("abort", giveUp));
  });
}
