import type { DeadLetter, EventName, ExdateEvent, Part } from "@exdate/schemas";
import type { Logger } from "pino";
import type { Clock } from "./clock.ts";
import { type Decoded, decode, EVENT_NAMES, nameOf, typesOf } from "./cloud-events.ts";
import { createCommitter, type Job } from "./committer.ts";
import { discard, isShelf, shelfOf, shelve } from "./part-shelf.ts";
import { join, setKeyOf, sha256, toMessages } from "./parts.ts";
import type { Bus, Delivery, Interest, Store, StoredTimer } from "./ports.ts";
import { topicsOf } from "./read-events.ts";
import { StoreFailure, storedRows, typedRows } from "./rows.ts";
import type { Host, Received, Service, Transaction } from "./service.ts";
import { SetupError } from "./setup-error.ts";
import type { UnitOfWork } from "./unit-of-work.ts";

/** The scope of what belongs to no share. */
const NO_SHARE = "-";
const FAILED_TIMER_DELAY_MS = 60_000;

type Unreadable = Extract<Decoded, { kind: "unreadable" }>;

/** For metrics. Called when a step has run, which after a lost version check can be twice. */
export interface Observer {
  deadLettered?(service: string): void;
  timerFired?(service: string, lateMs: number): void;
}

export interface Surroundings {
  readonly store: Store;
  readonly bus: Bus;
  readonly clock: Clock;
  readonly log: Logger;
  readonly observer?: Observer;
  /** What becomes of an event of a later version than this release reads. By default, `wait`. */
  readonly laterVersions?: "wait" | "dead-letter" | undefined;
}

/** The loop goes no further than this message, and has handled all those before it. */
export class LaterVersion extends SetupError {}

/**
 * The one message loop. It runs only when it is called, so that a live process, a replay and a
 * simulation share it.
 */
export interface Loop extends Host {
  readonly interest: Interest;
  /**
   * Once this resolves, the batch's offset may be committed. It rejects only if the store or the
   * bus fails, or with a `LaterVersion`.
   */
  handle(batch: readonly Delivery[]): Promise<void>;
  /**
   * Fires those of the timers that still stand. List them first, then catch up with the inputs,
   * then call this.
   */
  fire(timers: readonly StoredTimer[], caughtUpTo: number): Promise<void>;
  sendUnsent(): Promise<void>;
}

export function createLoop(service: Service, surroundings: Surroundings): Loop {
  const { store, bus, clock, observer } = surroundings;
  const log = surroundings.log.child({ service: service.name });
  const { commit, sendUnsent } = createCommitter(service.name, store, bus);
  const wanted = (name: EventName): boolean => service.reads.includes(name);

  async function deadLetter(
    unit: UnitOfWork,
    delivery: Delivery,
    reason: string,
    actionId?: string,
  ): Promise<void> {
    const { topic, position, key, headers, value } = delivery;
    log.error({ topic, position, actionId, reason }, "a message could not be handled");
    if (topic === "dead-letter") return;
    observer?.deadLettered?.(service.name);
    const bytes = Buffer.from(value);
    const letter: DeadLetter = {
      service: service.name,
      topic,
      position,
      reason,
      headers,
      value: bytes.toString("base64"),
    };
    if (key !== undefined) letter.key = Buffer.from(key).toString("base64");
    // The message's id stays out of the inbox, so that it can be sent again.
    const id = `${service.name}/${topic}/${position}/${sha256(bytes).slice(0, 12)}`;
    await unit.step(clock.now(), async (tx) => tx.send("dead-lettered", id, letter));
  }

  function unreadableJob(delivery: Delivery, reason: string): Job {
    return { scope: NO_SHARE, run: (unit) => deadLetter(unit, delivery, reason) };
  }

  function mustWaitAt({ isLater }: Unreadable): boolean {
    return isLater === true && surroundings.laterVersions !== "dead-letter";
  }

  function eventJob(delivery: Delivery, event: ExdateEvent): Job {
    const received = {
      ...event,
      name: nameOf(event),
      time: event.time ?? new Date(clock.now()).toISOString(),
    } as Received;
    const messageId = JSON.stringify([event.source, event.id]);
    return {
      scope: service.scopeOf?.(received) ?? ("isin" in event.data ? event.data.isin : NO_SHARE),
      messageId,
      async run(unit) {
        if (unit.hasSeen(messageId)) return;
        const actionId = "actionId" in event.data ? event.data.actionId : undefined;
        // Orders and prices come by the thousand; an action's own events are few.
        const level = actionId === undefined ? "debug" : "info";
        log[level]({ type: event.type, eventId: event.id, actionId }, "handling an event");
        await unit
          .step(clock.now(), (tx) => service.onEvent(received, tx), messageId)
          .catch((error) => deadLetter(unit, delivery, reasonOf(error), actionId));
      },
    };
  }

  async function handlePart(delivery: Delivery, part: Part): Promise<void> {
    const scope = shelfOf(part);
    const slices = await transact(scope, (tx) => shelve(delivery.topic, part, tx));
    if (slices === undefined) return;
    const { message, decoded } = join(delivery.topic, part, slices, wanted);
    const whole = { ...message, position: delivery.position };
    if (decoded.kind === "event") await commit([eventJob(whole, decoded.event)]);
    if (decoded.kind === "unreadable") {
      if (mustWaitAt(decoded)) throw laterVersion(whole, decoded);
      await commit([unreadableJob(whole, decoded.reason)]);
    }
    await transact(scope, (tx) => discard(setKeyOf(delivery.topic, part), tx));
  }

  async function handle(batch: readonly Delivery[]): Promise<void> {
    const jobs: Job[] = [];
    for (const delivery of batch) {
      const decoded = decode(delivery, wanted);
      if (decoded.kind === "event") jobs.push(eventJob(delivery, decoded.event));
      if (decoded.kind === "unreadable") {
        if (mustWaitAt(decoded)) {
          await commit(jobs);
          throw laterVersion(delivery, decoded);
        }
        jobs.push(unreadableJob(delivery, decoded.reason));
      }
      if (decoded.kind === "part") {
        await commit(jobs.splice(0));
        await handlePart(delivery, decoded.part);
      }
    }
    await commit(jobs);
  }

  function timerJob({ scope, name, dueAt }: StoredTimer, caughtUpTo: number): Job {
    return {
      scope,
      async run(unit) {
        if ((await unit.timer(name)) !== dueAt) return;
        const now = clock.now();
        observer?.timerFired?.(service.name, now - dueAt);
        try {
          await unit.step(now, async (tx) => {
            tx.clearTimer(name);
            await (isShelf(scope)
              ? discard(name, tx)
              : service.onTimer?.({ name, dueAt, caughtUpTo }, tx));
          });
        } catch (error) {
          log.error(
            { scope, timer: name, reason: reasonOf(error) },
            "a timer failed, and will be tried again",
          );
          await unit.step(now, async (tx) => tx.setTimer(name, now + FAILED_TIMER_DELAY_MS));
        }
      },
    };
  }

  async function transact<Result>(
    scope: string,
    work: (tx: Transaction) => Promise<Result>,
  ): Promise<Result> {
    const results: Result[] = [];
    await commit([
      { scope, run: async (unit) => void results.push(await unit.step(clock.now(), work)) },
    ]);
    return results.at(-1) as Result;
  }

  return {
    clock,
    log,
    interest: {
      group: service.name,
      topics: topicsOf(service.reads),
      skipTypes: EVENT_NAMES.filter((name) => !wanted(name)).flatMap(typesOf),
      hasInbox: true,
    },
    handle,
    fire: (timers, caughtUpTo) => commit(timers.map((timer) => timerJob(timer, caughtUpTo))),
    sendUnsent,
    transact,
    rows: (scope) => typedRows(storedRows(store, { service: service.name, scope })),
    rowTexts: {
      get: (scope, keys) => store.get({ service: service.name, scope }, keys),
      scan: (scope, range) => store.scan({ service: service.name, scope }, range),
    },
    scopes: () => store.scopes(service.name),
    publish: (events) => publish(bus, events),
  };
}

/** Resolves once the events are durable. */
export function publish(bus: Bus, events: readonly ExdateEvent[]): Promise<void> {
  return bus.send(events.flatMap((event) => toMessages(event, bus.maxMessageBytes)));
}

function laterVersion({ topic, position }: Delivery, { reason }: Unreadable): LaterVersion {
  return new LaterVersion(
    `${topic} at ${position}: ${reason}. Upgrade this copy. If no later release sent it, start ` +
      "the service with --later-versions dead-letter",
  );
}

/** Why a handler failed. A failure of the store is thrown on, so that the batch is tried again. */
function reasonOf(error: unknown): string {
  if (error instanceof StoreFailure) throw error;
  return error instanceof Error ? error.message : String(error);
}
