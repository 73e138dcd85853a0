import { setTimeout as sleep } from "node:timers/promises";
import type { Fetched, Fetcher } from "./fetcher.ts";
import type { Assignment } from "./membership.ts";
import type { Offsets, PartitionId } from "./offsets.ts";

/** Also how soon a rebalance is noticed. */
const HEARTBEAT_MS = 1000;
/**
 * Offsets are committed beside the work, not between its batches. A crash repeats this much, which
 * the inbox absorbs.
 */
const COMMIT_DELAY_MS = 50;

export interface Session {
  readonly assignment: Assignment;
  readonly fetcher: Fetcher;
  readonly stopping: AbortSignal;
  /** False if it gave up because `ending` was aborted. */
  deliver(records: Fetched["records"], ending: AbortSignal): Promise<boolean>;
  onProgress(handled: Offsets): void;
}

/**
 * Works on one assignment. It resolves if it is stopped, and rejects when the group rebalances or
 * Kafka fails.
 */
export async function runSession({
  assignment,
  fetcher,
  stopping,
  deliver,
  onProgress,
}: Session): Promise<void> {
  const ending = new AbortController();
  const end = (reason: unknown): void => ending.abort(reason);
  const uncommitted = new Map<PartitionId, number>();
  const handled = new Map<PartitionId, number>();
  let committing: Promise<unknown> | undefined;

  async function commitAll(): Promise<void> {
    while (uncommitted.size > 0) {
      await sleep(COMMIT_DELAY_MS);
      const offsets = new Map(uncommitted);
      uncommitted.clear();
      await assignment.commit(offsets).catch(end);
    }
    committing = undefined;
  }

  function record(through: Offsets): void {
    for (const [id, offset] of through) {
      if (handled.get(id) !== offset) uncommitted.set(id, offset);
      handled.set(id, offset);
    }
    if (uncommitted.size > 0) committing ??= commitAll();
    onProgress(through);
  }

  // On a timer of its own, so that it goes on while a batch takes long or waits for the store.
  const heartbeats = setInterval(() => assignment.heartbeat().catch(end), HEARTBEAT_MS);
  stopping.addEventListener("abort", end);
  try {
    record(fetcher.from);
    while (!stopping.aborted) {
      const fetched = await fetcher.next(ending.signal);
      if (fetched === undefined || !(await deliver(fetched.records, ending.signal))) break;
      record(fetched.through);
    }
    if (!stopping.aborted) throw ending.signal.reason;
  } finally {
    await committing;
    clearInterval(heartbeats);
    stopping.removeEventListener("abort", end);
  }
}
