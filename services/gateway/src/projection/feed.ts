import { fingerprint } from "@exdate/domain";
import type { Received, Rows, Table, Transaction } from "@exdate/runtime";
import type { Filing } from "@exdate/schemas";
import { keyOf } from "../keys.ts";
import { COUNTERS, FEED, FEED_LENGTH, type FeedEntry, RATIOS } from "../tables.ts";

export async function lastNumberIn({ name }: Table<unknown>, overview: Rows): Promise<number> {
  return (await overview.get(COUNTERS, name)) ?? 0;
}

export async function nextNumberIn(table: Table<unknown>, tx: Transaction): Promise<number> {
  const number = (await lastNumberIn(table, tx)) + 1;
  tx.put(COUNTERS, table.name, number);
  return number;
}

/** The numbers are in the store, so a stream that began on one copy resumes on any other. */
export async function appendToFeed(entry: FeedEntry, tx: Transaction): Promise<void> {
  const number = await nextNumberIn(FEED, tx);
  tx.put(FEED, keyOf(number), entry);
  if (number > FEED_LENGTH) tx.delete(FEED, keyOf(number - FEED_LENGTH));
}

/**
 * From a share's scope to the overview's. It is sent with the commit, so whoever hears of results can
 * read them.
 */
export function tellOverview({ source, id }: Received, filing: Filing, tx: Transaction): void {
  tx.send("results-filed", fingerprint([source, id]), filing);
}

export async function fileNews(
  { data, time: at }: Received<"results-filed">,
  tx: Transaction,
): Promise<void> {
  if (data.type === "notice-published") {
    const { actionId, version, ratio } = data;
    if (version > ((await tx.get(RATIOS, actionId))?.version ?? 0))
      tx.put(RATIOS, actionId, { version, ratio });
  }
  await appendToFeed({ ...data, at }, tx);
}
