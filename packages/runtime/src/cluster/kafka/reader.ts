import { setTimeout as sleep } from "node:timers/promises";
import type { Topic } from "@exdate/schemas";
import type { Logger } from "pino";
import type { Delivery, ReadOptions } from "../../ports.ts";
import type { KafkaSettings } from "../settings.ts";
import { Unavailable } from "../unavailable.ts";
import { type Connection, createLine, RETRY_MS } from "./connection.ts";
import { createFetcher, type Fetched, type Fetcher } from "./fetcher.ts";
import { behind, boundsOf, type Offsets, type PartitionId, partitionsOf } from "./offsets.ts";
import { toDelivery } from "./records.ts";

/** Joins no group and commits nothing. A reader that follows waits for a Kafka that is down. */
export async function* read(
  { settings, log }: { readonly settings: KafkaSettings; readonly log: Logger | undefined },
  names: readonly Topic[],
  { after, followUntil }: ReadOptions = {},
): AsyncIterable<Delivery> {
  const topics = names.map((name) => settings.prefix + name);
  const line = createLine(settings);
  const signal = followUntil ?? new AbortController().signal;
  const positions = new Map<PartitionId, number>();
  const fetchers = new WeakMap<Connection, Fetcher>();

  async function locate(connection: Connection): Promise<Offsets> {
    const cluster = await connection.cluster(topics);
    const ids = partitionsOf(cluster, topics);
    const ends = await boundsOf(cluster, ids, "end");
    for (const [id, start] of await boundsOf(cluster, ids, "start")) {
      positions.set(id, Math.max(start, after?.get(id) ?? 0));
    }
    return ends;
  }

  async function fetch(connection: Connection): Promise<Fetched | undefined> {
    let fetcher = fetchers.get(connection);
    if (fetcher === undefined) {
      const partitions = partitionsOf(await connection.cluster(topics), topics);
      fetcher = await createFetcher(connection, { topics, partitions, positions }, log);
      fetchers.set(connection, fetcher);
    }
    return fetcher.next(signal);
  }

  async function waitOut(error: unknown): Promise<undefined> {
    if (signal.aborted || followUntil === undefined || !(error instanceof Unavailable)) throw error;
    log?.warn({ reason: error.message }, "waiting for Kafka");
    await sleep(RETRY_MS);
  }

  signal.addEventListener("abort", line.close);
  try {
    const ends = await line.use(locate);
    while (followUntil === undefined ? behind(positions, ends).length > 0 : !signal.aborted) {
      const fetched = await line.use(fetch).catch(waitOut);
      for (const [id, record] of fetched?.records ?? []) {
        const isWanted = followUntil !== undefined || Number(record.offset) < (ends.get(id) ?? 0);
        if (isWanted) yield toDelivery(settings.prefix, id, record);
      }
      for (const [id, offset] of fetched?.through ?? []) positions.set(id, offset);
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    signal.removeEventListener("abort", line.close);
    line.close();
  }
}
