import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import type { Bus, Interest, Subscription } from "../../ports.ts";
import type { KafkaSettings } from "../settings.ts";
import { type Connection, createConnection, type Line, RETRY_MS } from "./connection.ts";
import { explain } from "./failures.ts";
import { createFetcher, type Fetched } from "./fetcher.ts";
import { createMembership, isRebalance } from "./membership.ts";
import { committedBy, type PartitionId } from "./offsets.ts";
import { trackProgress } from "./progress.ts";
import { toDelivery } from "./records.ts";
import { runSession } from "./session.ts";

const DEFAULT_SESSION_TIMEOUT_MS = 15_000;
const BATCH_MESSAGES = 250;
/** How long a stop waits for Kafka, on joining and on leaving. */
const GRACE_MS = 2000;

export interface Subscriber {
  readonly settings: KafkaSettings;
  /** For questions about offsets, which must not queue behind a join. */
  readonly control: Line;
  readonly log: Logger | undefined;
}

/** Whatever fails, it joins again, until it is stopped. */
export async function subscribe(
  { settings, control, log: busLog }: Subscriber,
  interest: Interest,
  handle: Parameters<Bus["subscribe"]>[1],
): Promise<Subscription> {
  const groupId = settings.prefix + interest.group;
  const topics = interest.topics.map((topic) => settings.prefix + topic);
  const log = busLog?.child({ group: groupId });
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
  await progress.lag();

  async function deliver(records: Fetched["records"], ending: AbortSignal): Promise<boolean> {
    const deliveries = records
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

  async function takePart(connection: Connection): Promise<void> {
    const assignment = await closingOnStop(connection, stopping.signal, () =>
      membership.join(connection),
    );
    const { partitions } = assignment;
    const positions = await committedBy(await connection.cluster(topics), groupId, partitions);
    const fetcher = await createFetcher(connection, { topics, partitions, positions }, log);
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
      const failure = await takePart(connection).catch((error: unknown) => error);
      connection.close();
      assigned = [];
      if (stopping.signal.aborted || isRebalance(failure)) continue;
      const reason = explain(failure, settings).message;
      if (reason !== trouble) log?.warn({ reason }, "waiting for Kafka");
      trouble = reason;
      await sleep(RETRY_MS);
    }
    const connection = createConnection(settings);
    await closingOnStop(connection, stopping.signal, () => membership.leave(connection)).catch(
      () => undefined,
    );
    connection.close();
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
