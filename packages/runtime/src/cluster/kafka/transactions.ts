import type { FetchedPartition, FetchedRecord } from "./library.ts";

/** A control record's key is a version and a type, of two bytes each. */
const CONTROL_TYPE_AT = 2;
const ABORT = 0;

/**
 * The records that were not aborted, without the markers that end transactions. The broker sends
 * aborted records too, with a list of where each aborted transaction began. kafkajs's own filter
 * takes that list to be in order of beginning, which it is not.
 */
export function committedRecords(fetched: FetchedPartition): FetchedRecord[] {
  const ahead = [...(fetched.abortedTransactions ?? [])].sort(
    (a, b) => Number(b.firstOffset) - Number(a.firstOffset),
  );
  const aborting = new Set<string>();

  return fetched.messages.filter(({ offset, key, isControlRecord, batchContext }) => {
    while (Number(ahead.at(-1)?.firstOffset ?? Infinity) <= Number(offset))
      aborting.add(ahead.pop()?.producerId ?? "");
    const { producerId = "", inTransaction = false } = batchContext ?? {};
    if (!isControlRecord) return !(inTransaction && aborting.has(producerId));
    if (key?.readInt16BE(CONTROL_TYPE_AT) === ABORT) aborting.delete(producerId);
    return false;
  });
}
