import { setTimeout as sleep } from "node:timers/promises";
import type { Topic } from "@exdate/schemas";
import type { Logger } from "pino";
import type { Delivery, ReadOptions } from "../../ports.ts";
import type { KafkaSettings } from "../settings.ts";
import { Unavailable } from "../unavailable.ts";
import { type Connection, createLine, RETRY_MS } from "./connection.ts";
import { createFetcher, type Fetched, type Fetcher, locate } from "./fetcher.ts";
import { behind, type Offsets, partitionsOf } from "./offsets.ts";
import { toDelivery } from "./records.ts";

/** Joins no group and commits nothing. A reader that follows waits for a Kafka that is down. */
export async function* read(
  { settings, log }: { readonly settings: KafkaSettings; readonly log: Logger | undefined },
  names: readonly Topic[],
  { after, followUntil, onGap }: ReadOptions = {},
): AsyncIterable<Delivery> {
  const topics = names.map((name) => settings.prefix + name);
  const line = createLine(settings, { right: "Read" });
  const signal = followUntil ?? new AbortController().signal;
  const positions = new Map(after);
  const fetchers = new WeakMap<Connection, Fetcher>();

  async function start(connection: Connection): Promise<Offsets> {
    const cluster = await connection.cluster(topics);
    const partitions = partitionsOf(cluster, topics);
    const { from, ends } = await locate(cluster, { partitions, positions, onGap });
    for (const [id, offset] of from) positions.set(id, Math.max(offset, after?.get(id) ?? 0));
    return ends;
  }

  async function fetch(connection: Connection): Promise<Fetched | undefined> {
    const cluster = await connection.cluster(topics);
    const partitions = partitionsOf(cluster, topics);
    let fetcher = fetchers.get(connection);
    if (fetcher?.from.size !== partitions.length) {
      fetcher = await createFetcher(cluster, { partitions, positions, log, onGap });
      fetchers.set(connection, fetcher);
      for (const [id, offset] of fetcher.from) positions.set(id, offset);
    }
    return fetcher.next(signal);
  }

  async function waitOut(error: unknown): Promise<undefined> {
    if (signal.aborted || followUntil === undefined || !(error instanceof Unavailable)) throw error;
    log?.warn({ reason: error.message }, "waiting for Kafka");
    await sleep(RETRY_MS);
  }

  if (signal.aborted) return;
  signal.addEventListener("abort", line.close);
  try {
    const ends = await line.use(start);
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
