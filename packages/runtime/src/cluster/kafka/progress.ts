import type { Cluster } from "kafkajs";
import type { Subscription } from "../../ports.ts";
import type { Line } from "./connection.ts";
import {
  behind,
  boundsOf,
  committedBy,
  type Offsets,
  type PartitionId,
  partitionsOf,
} from "./offsets.ts";

const FIRST_POLL_MS = 20;
const SLOWEST_POLL_MS = 250;

export interface Group {
  readonly groupId: string;
  readonly topics: readonly string[];
  readonly stopping: AbortSignal;
  /** This copy's partitions. */
  assigned(): readonly PartitionId[];
}

export interface Progress extends Pick<Subscription, "caughtUp" | "lag"> {
  /** Notes that everything before these offsets has been handled. */
  advance(offsets: Offsets): void;
  /** As `caughtUp`, for some partitions. It rejects once `ending` is aborted. */
  caughtUpIn(ids: readonly PartitionId[], ending: AbortSignal): Promise<void>;
}

/**
 * How far a whole group has come. This copy's part is known at once; the others' is read from what
 * they commit.
 */
export function trackProgress(
  line: Line,
  { groupId, topics, stopping, assigned }: Group,
): Progress {
  const handled = new Map<PartitionId, number>();
  const sleepers = new Set<() => void>();

  function ask(
    question: (cluster: Cluster, ids: PartitionId[]) => Promise<Offsets>,
  ): Promise<Offsets> {
    return line.use(async (connection) => {
      const cluster = await connection.cluster(topics);
      return question(cluster, partitionsOf(cluster, topics));
    });
  }
  const ends = (): Promise<Offsets> =>
    ask(async (cluster) => {
      // A partition that was added a moment ago may hold what a timer must wait for.
      await cluster.refreshMetadata();
      return boundsOf(cluster, partitionsOf(cluster, topics), "end");
    });
  const committed = (): Promise<Offsets> =>
    ask((cluster, ids) => committedBy(cluster, groupId, ids));

  function advance(offsets: Offsets): void {
    const moved = behind(handled, offsets);
    for (const id of moved) handled.set(id, offsets.get(id) ?? 0);
    if (moved.length > 0) for (const wake of sleepers) wake();
  }

  function nextAdvance(timeoutMs: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        sleepers.delete(wake);
        resolve();
      };
      const timer = setTimeout(wake, timeoutMs);
      sleepers.add(wake);
    });
  }

  async function reach(targets: Offsets, ending: AbortSignal): Promise<void> {
    for (let pollMs = FIRST_POLL_MS; ; pollMs = Math.min(2 * pollMs, SLOWEST_POLL_MS)) {
      ending.throwIfAborted();
      if (behind(handled, targets).some((id) => !assigned().includes(id)))
        advance(await committed());
      if (behind(handled, targets).length === 0) return;
      await nextAdvance(pollMs);
    }
  }

  return {
    advance,
    caughtUp: async () => reach(await ends(), stopping),
    caughtUpIn: async (ids, ending) =>
      reach(new Map([...(await ends())].filter(([id]) => ids.includes(id))), ending),
    async lag() {
      advance(await committed());
      // What Kafka has deleted is no longer anyone's to handle.
      advance(await ask((cluster, ids) => boundsOf(cluster, ids, "start")));
      return [...(await ends())].reduce(
        (sum, [id, end]) => sum + Math.max(0, end - (handled.get(id) ?? 0)),
        0,
      );
    },
  };
}
