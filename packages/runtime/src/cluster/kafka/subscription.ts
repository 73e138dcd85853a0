import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import type { Bus, Interest, Subscription } from "../../ports.ts";
import { INBOX_LIFETIME_MS, KEPT_FOR_EVER } from "../lifetimes.ts";
import type { KafkaSettings } from "../settings.ts";
import { Unavailable } from "../unavailable.ts";
import { type Connection, createConnection, createLine, RETRY_MS } from "./connection.ts";
import { explain } from "./failures.ts";
import { checkReadable, createFetcher, type Fetched } from "./fetcher.ts";
import { createMembership, isRebalance } from "./membership.ts";
import { committedBy, type PartitionId, partitionsOf, splitId } from "./offsets.ts";
import { newcomers } from "./ordering.ts";
import { type Progress, trackProgress } from "./progress.ts";
import { toDelivery } from "./records.ts";
import { runSession } from "./session.ts";

const DEFAULT_SESSION_TIMEOUT_MS = 15_000;
const BATCH_MESSAGES = 250;
/** How long a stop waits for Kafka, on joining and on leaving. */
const GRACE_MS = 2000;

export interface Subscriber {
  readonly settings: KafkaSettings;
  readonly log: Logger | undefined;
}

/** Whatever fails, it joins again, until it is stopped. */
export async function subscribe(
  { settings, log: busLog }: Subscriber,
  interest: Interest,
  handle: Parameters<Bus["subscribe"]>[1],
): Promise<Subscription> {
  const groupId = settings.prefix + interest.group;
  const topics = interest.topics.map((topic) => settings.prefix + topic);
  const log = busLog?.child({ group: groupId });
  const purpose = { right: "Read", groupId } as const;
  // For questions about offsets, which must not queue behind a join.
  const control = createLine(settings, purpose);
  const stopping = new AbortController();
  const membership = createMembership(
    groupId,
    topics,
    settings.sessionTimeoutMs ?? DEFAULT_SESSION_TIMEOUT_MS,
  );
  let assigned: readonly PartitionId[] = [];
  let trouble: string | undefined;
  const progress = trackProgress(control, {
    groupId,
    topics,
    stopping: stopping.signal,
    assigned: () => assigned,
  });
  // A missing topic or right shows here, to the caller.
  try {
    await progress.lag();
    await control.use(async (connection) => {
      const cluster = await connection.cluster(topics);
      await checkReadable(cluster, partitionsOf(cluster, topics));
    });
  } catch (error) {
    control.close();
    throw error;
  }

  async function deliver(records: Fetched["records"], ending: AbortSignal): Promise<boolean> {
    const deliveries = (interest.hasInbox ? withoutForgotten(records, log) : records)
      .map(([id, record]) => toDelivery(settings.prefix, id, record))
      .filter(({ type }) => type === undefined || !interest.skipTypes.includes(type));
    for (let done = 0; done < deliveries.length; ) {
      if (ending.aborted) return false;
      try {
        await handle(deliveries.slice(done, done + BATCH_MESSAGES));
        done += BATCH_MESSAGES;
      } catch {
        // The handler reports its own failures; the bus only owes it the batch again.
        await sleep(RETRY_MS);
      }
    }
    return true;
  }

  async function takePart(connection: Connection, ended: AbortSignal): Promise<void> {
    const { known, assignment } = await closingOnStop(connection, stopping.signal, async () => {
      const cluster = await connection.cluster(topics);
      const committed = await committedBy(cluster, groupId, partitionsOf(cluster, topics));
      return { known: [...committed.keys()], assignment: await membership.join(connection) };
    });
    const { partitions } = assignment;
    const cluster = await connection.cluster(topics);
    // The leader may have shared out a partition that this copy has not yet heard of.
    await cluster.refreshMetadata();
    const positions = await committedBy(cluster, groupId, partitions);
    const unread = partitions.filter((id) => !positions.has(id));
    const held = holdNewcomers(newcomers(unread, known), progress, ended);
    const { onGap } = interest;
    const fetcher = await createFetcher(cluster, { partitions, positions, held, log, onGap });
    log?.info({ partitions: partitions.length }, "joined the group");
    assigned = partitions;
    trouble = undefined;
    await runSession({
      assignment,
      fetcher,
      stopping: stopping.signal,
      deliver,
      onProgress: progress.advance,
    });
  }

  const running = (async () => {
    while (!stopping.signal.aborted) {
      const connection = createConnection(settings);
      const ended = new AbortController();
      const failure = await takePart(connection, ended.signal).catch((error: unknown) => error);
      ended.abort();
      connection.close();
      assigned = [];
      if (stopping.signal.aborted || isRebalance(failure)) continue;
      const explained = explain(failure, settings, purpose);
      const reason = explained.message;
      if (reason !== trouble) {
        log?.warn({ reason }, "waiting for Kafka");
        if (!(explained instanceof Unavailable)) interest.onRefusal?.(reason);
      }
      trouble = reason;
      await sleep(RETRY_MS);
    }
    const connection = createConnection(settings);
    await closingOnStop(connection, stopping.signal, () => membership.leave(connection)).catch(
      () => undefined,
    );
    connection.close();
    control.close();
  })();

  return {
    caughtUp: progress.caughtUp,
    lag: progress.lag,
    stop() {
      stopping.abort();
      return running;
    },
  };
}

/** The added partitions, which leave the set once the group has read the older ones' backlog. */
function holdNewcomers(
  { added, older }: ReturnType<typeof newcomers>,
  progress: Progress,
  ended: AbortSignal,
): ReadonlySet<PartitionId> {
  const held = new Set(added);
  void (async () => {
    while (held.size > 0 && !ended.aborted) {
      await progress.caughtUpIn(older, ended).then(
        () => held.clear(),
        () => sleep(RETRY_MS),
      );
    }
  })();
  return held;
}

/**
 * Notices are kept for ever, and a group that has lost its offsets starts again at the oldest. The
 * inbox would no longer know those as repeats.
 */
function withoutForgotten(records: Fetched["records"], log?: Logger): Fetched["records"] {
  const horizon = Date.now() - INBOX_LIFETIME_MS;
  const recent = records.filter(
    ([id, { timestamp }]) =>
      !splitId(id).topic.endsWith(KEPT_FOR_EVER) || Number(timestamp) > horizon,
  );
  const count = records.length - recent.length;
  if (count > 0) log?.warn({ count }, "passing over notices that are older than the inbox");
  return recent;
}

/** A join can wait a minute for other members, and a stop should not. */
async function closingOnStop<Result>(
  connection: Connection,
  stopping: AbortSignal,
  work: () => Promise<Result>,
): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const closeSoon = (): void => {
    timer = setTimeout(connection.close, GRACE_MS);
  };
  if (stopping.aborted) closeSoon();
  stopping.addEventListener("abort", closeSoon);
  try {
    return await work();
  } finally {
    clearTimeout(timer);
    stopping.removeEventListener("abort", closeSoon);
  }
}
