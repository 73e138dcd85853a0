import { setTimeout as sleep } from "node:timers/promises";
import type { Cluster } from "kafkajs";
import type { Logger } from "pino";
import type { FetchedPartition, FetchedRecord, FetchResponse } from "./library.ts";
import {
  boundsOf,
  byLeader,
  byTopic,
  type Offsets,
  type PartitionId,
  partitionId,
} from "./offsets.ts";
import { waitingForBacklog } from "./ordering.ts";
import { committedRecords } from "./transactions.ts";

/**
 * A fetch returns as soon as there is a message, so this only sets how often an idle reader asks
 * again.
 */
const LONG_POLL_MS = 5000;
/** While a partition waits for its turn. */
const SHORT_POLL_MS = 50;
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
  /** Where it began, in the partitions that are not held. */
  readonly from: Offsets;
  /** What one broker has next, from all its partitions. Undefined once `signal` is aborted. */
  next(signal: AbortSignal): Promise<Fetched | undefined>;
}

export interface Reading {
  readonly partitions: readonly PartitionId[];
  /** A partition that is missing here is read from its oldest message. */
  readonly positions: Offsets;
  /** Partitions that are left alone for as long as they are in this set. */
  readonly held?: ReadonlySet<PartitionId>;
  readonly log?: Logger | undefined;
  readonly onGap: ((description: string) => void) | undefined;
}

/** Any change of leaders makes `next` reject; the caller starts again on a new connection. */
export async function createFetcher(cluster: Cluster, reading: Reading): Promise<Fetcher> {
  const { from, ends } = await locate(cluster, reading);
  const positions = new Map(from);
  const handedOver = new Map(from);
  const leaders = byLeader(cluster, from);
  const inFlight = new Map<string, Promise<readonly [string, Fetched]>>();

  async function fetchFrom(
    nodeId: string,
    ids: readonly PartitionId[],
    waitMs: number,
  ): Promise<readonly [string, Fetched]> {
    const now = (): Offsets => new Map(ids.map((id) => [id, positions.get(id) ?? 0]));
    const { responses } = await fetch(cluster, nodeId, now(), waitMs);
    const records = responses.flatMap(({ topicName, partitions }) =>
      partitions.flatMap((fetched) =>
        advance(positions, partitionId(topicName, fetched.partition), fetched),
      ),
    );
    return [nodeId, { records, through: now() }];
  }

  async function next(): Promise<Fetched> {
    const waiting = new Set([...waitingForBacklog(handedOver, ends), ...(reading.held ?? [])]);
    const waitMs = waiting.size > 0 ? SHORT_POLL_MS : LONG_POLL_MS;
    for (const [nodeId, partitions] of leaders) {
      const ids = [...partitions.keys()].filter((id) => !waiting.has(id));
      if (ids.length > 0 && !inFlight.has(nodeId))
        inFlight.set(nodeId, fetchFrom(nodeId, ids, waitMs));
    }
    if (inFlight.size === 0)
      return sleep(waitMs, { records: [], through: new Map() }, { ref: false });
    const [nodeId, fetched] = await Promise.race(inFlight.values());
    inFlight.delete(nodeId);
    for (const [id, offset] of fetched.through) handedOver.set(id, offset);
    return fetched;
  }

  return {
    from: new Map([...from].filter(([id]) => !reading.held?.has(id))),
    next: (signal) => unlessAborted(signal, next),
  };
}

/** Rejects unless the login may read these partitions. A list of offsets needs a lesser right. */
export async function checkReadable(cluster: Cluster, ids: readonly PartitionId[]): Promise<void> {
  for (const [nodeId, ends] of byLeader(cluster, await boundsOf(cluster, ids, "end")))
    await fetch(cluster, nodeId, ends, 0);
}

async function fetch(
  cluster: Cluster,
  nodeId: string,
  positions: Offsets,
  maxWaitTime: number,
): Promise<FetchResponse> {
  const broker = await cluster.findBroker({ nodeId });
  return broker.fetch({
    isolationLevel: READ_COMMITTED,
    maxWaitTime,
    maxBytes: FETCH_BYTES,
    topics: byTopic(positions, (offset) => ({
      fetchOffset: String(offset),
      maxBytes: PARTITION_BYTES,
    })),
  });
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
  return committedRecords(fetched)
    .filter((record) => Number(record.offset) >= position)
    .map((record) => [id, record]);
}

/** Where reading can start, and where the partitions end now. It reports any gap. */
export async function locate(
  cluster: Cluster,
  { partitions, positions, log, onGap }: Reading,
): Promise<{ readonly from: Offsets; readonly ends: Offsets }> {
  const from = new Map(await boundsOf(cluster, partitions, "start"));
  const ends = await boundsOf(cluster, partitions, "end");
  for (const [partition, start] of from) {
    const position = positions.get(partition) ?? 0;
    if (position >= start && position <= (ends.get(partition) ?? 0)) {
      from.set(partition, position);
      continue;
    }
    const loss =
      position < start
        ? `no longer holds offsets ${position} to ${start - 1}, which Kafka has deleted`
        : `ends before offset ${position}, so it was cut short or made anew`;
    const gap = `${partition} ${loss}; going on from its oldest message`;
    if (onGap !== undefined) onGap(gap);
    else if (positions.has(partition)) log?.error({ partition, position, start }, gap);
  }
  return { from, ends };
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
