import { type Bus, type Delivery, isOfOtherShare, threadPool, topicsOf } from "@exdate/runtime";
import type { ActionStatus } from "@exdate/schemas";
import { type FolderOptions, TRAIL } from "../action-folders/folders.ts";
import {
  type CopiedDelivery,
  doFolderJob,
  type FolderJob,
  type TopicReading,
  type WrittenFolder,
} from "./folder-job.ts";

/** About 500 series. Less than one batch is written sooner than a thread could start. */
const BATCH_BYTES = 500_000;

/** A bundle entry of its own, so that a build leaves it beside this module. */
const ENTRY = new URL("./outbox-thread.js", import.meta.url);
const inThread = threadPool<FolderJob, TopicReading, WrittenFolder[]>(ENTRY, 1);

/** Large folders are parsed and written in another thread, so that the services go on meanwhile. */
export async function writeWithoutBlocking(
  actions: readonly ActionStatus[],
  bus: Bus,
  { out, pdf, issuer, isRehearsal }: FolderOptions,
): Promise<WrittenFolder[]> {
  const job = { actions, options: { out, pdf, issuer, isRehearsal } };
  const shares = new Set<string>(actions.map(({ isin }) => isin));
  let batches: AsyncGenerator<CopiedDelivery[], undefined> | undefined;
  const reading: TopicReading = {
    async begin(topics) {
      await batches?.return(undefined);
      batches = batchesOf(bus.read(topics), shares);
    },
    next: async () => (await batches?.next())?.value ?? [],
  };
  try {
    await reading.begin(topicsOf(TRAIL));
    const first = await reading.next();
    const isAll = sizeOf(first) < BATCH_BYTES;
    return await (isAll ? doFolderJob(job, readingOf(first)) : inThread(job, reading));
  } finally {
    await batches?.return(undefined);
  }
}

function sizeOf(batch: readonly CopiedDelivery[]): number {
  return batch.reduce((bytes, { value }) => bytes + value.length, 0);
}

function readingOf(all: readonly CopiedDelivery[]): TopicReading {
  let unread: CopiedDelivery[] = [];
  return {
    async begin(topics) {
      unread = all.filter(({ topic }) => topics.includes(topic));
    },
    next: async () => unread.splice(0),
  };
}

async function* batchesOf(
  deliveries: AsyncIterable<Delivery>,
  shares: ReadonlySet<string>,
): AsyncGenerator<CopiedDelivery[], undefined> {
  let batch: CopiedDelivery[] = [];
  let bytes = 0;
  for await (const delivery of deliveries) {
    if (isOfOtherShare(delivery, shares)) continue;
    const { topic, position, key, headers, value } = delivery;
    // A Buffer is a view of all that was fetched with it, and all of that would be copied.
    const own = typeof value === "string" ? value : new Uint8Array(value);
    batch.push({ topic, position, key, headers, value: own });
    bytes += value.length;
    if (bytes < BATCH_BYTES) continue;
    yield batch;
    [batch, bytes] = [[], 0];
  }
  yield batch;
}
