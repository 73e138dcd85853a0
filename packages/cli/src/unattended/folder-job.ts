import type { Delivery } from "@exdate/runtime";
import type { ActionStatus, Topic } from "@exdate/schemas";
import { type FolderOptions, writeFolders } from "../action-folders/folders.ts";

const NO_PROGRESS = { show: () => undefined, clear: () => undefined };

export interface FolderJob {
  readonly actions: readonly ActionStatus[];
  readonly options: FolderOptions;
}

/** A Buffer comes out of another thread as plain bytes. */
export type CopiedDelivery = Omit<Delivery, "value"> & { readonly value: string | Uint8Array };

/** One reading of the topics at a time. */
export interface TopicReading {
  begin(topics: readonly Topic[]): Promise<void>;
  /** Empty at the end. */
  next(): Promise<CopiedDelivery[]>;
}

export interface WrittenFolder {
  readonly actionId: string;
  readonly folder: string;
  /** How many kinds of payment it holds. */
  readonly paymentSets: number;
}

/** Takes and gives plain data, so that any thread can do it. */
export async function doFolderJob(
  { actions, options }: FolderJob,
  reading: TopicReading,
): Promise<WrittenFolder[]> {
  async function* read(topics: readonly Topic[]): AsyncIterable<Delivery> {
    await reading.begin(topics);
    for (let batch = await reading.next(); batch.length > 0; batch = await reading.next()) {
      for (const { value, ...delivery } of batch)
        yield { ...delivery, value: typeof value === "string" ? value : Buffer.from(value) };
    }
  }
  const { outcomes } = await writeFolders(actions, { read }, options, NO_PROGRESS);
  return outcomes.map(({ action: { actionId }, folder, payments }) => ({
    actionId,
    folder,
    paymentSets: payments.size,
  }));
}
