import { setTimeout as sleep } from "node:timers/promises";
import { createLoop, LaterVersion, type Surroundings } from "./loop.ts";
import type { Store, StoredTimer, Subscription } from "./ports.ts";
import type { Host, Service } from "./service.ts";

/** How soon a copy notices a timer or an unsent message that another copy left behind. */
const POLL_MS = 1000;
const RETRY_MS = 500;
/** How often a copy that cannot go on says so again. */
const REMINDER_MS = 60_000;
const TIMERS_AT_A_TIME = 250;

export interface RunningService
  extends Host,
    Pick<Subscription, "caughtUp" | "lag">,
    Pick<Store, "isFull"> {
  readonly name: string;
  /** False while the store or the bus is failing, or the copy waits to be upgraded. */
  isReady(): boolean;
  stop(): Promise<void>;
}

export async function dueTimers(
  store: Store,
  service: string,
  now: number,
): Promise<StoredTimer[]> {
  return (await store.nextTimers(service, TIMERS_AT_A_TIME)).filter(({ dueAt }) => dueAt <= now);
}

/**
 * Runs a service on a clock that moves by itself, until it is stopped. A store or bus that is down
 * is waited for.
 */
export async function startService(
  service: Service,
  surroundings: Surroundings,
): Promise<RunningService> {
  const { store, bus, clock } = surroundings;
  const loop = createLoop(service, surroundings);
  /** Each failing task's latest reason. */
  const failing = new Map<string, string>();
  const stopping = new AbortController();
  let nap = new AbortController();

  async function persevere(task: string, work: () => Promise<void>): Promise<void> {
    for (;;) {
      try {
        await work();
        if (failing.delete(task)) loop.log.info({ task }, "going on again");
        return;
      } catch (error) {
        if (stopping.signal.aborted) throw error;
        if (error instanceof LaterVersion) return awaitUpgrade(task, error);
        const reason = error instanceof Error ? error.message : String(error);
        if (failing.get(task) !== reason)
          loop.log.warn({ task, reason }, "waiting for the store or the bus");
        failing.set(task, reason);
        await sleep(RETRY_MS);
      }
    }
  }

  /** Trying again would not help, and would send the batch's dead letters again. */
  async function awaitUpgrade(task: string, { message: reason }: LaterVersion): Promise<never> {
    failing.set(task, reason);
    for (;;) {
      loop.log.error({ task, reason }, "waiting to be upgraded");
      await sleep(REMINDER_MS, undefined, { signal: stopping.signal });
    }
  }

  const subscription = await bus.subscribe(loop.interest, async (batch) => {
    await persevere("messages", () => loop.handle(batch));
    // The batch may have set a timer that is due before the nap ends.
    nap.abort();
  });

  let nextSweepAt = 0;
  async function tick(): Promise<void> {
    nap = new AbortController();
    if (performance.now() >= nextSweepAt) {
      await loop.sendUnsent();
      nextSweepAt = performance.now() + POLL_MS;
    }
    const [next] = await store.nextTimers(service.name, 1);
    const now = clock.now();
    if (next !== undefined && next.dueAt <= now) {
      const due = await dueTimers(store, service.name, now);
      await subscription.caughtUp();
      await loop.fire(due, now);
      // An embedded store never yields to the event loop by itself.
      return sleep(0);
    }
    const waitMs =
      next === undefined ? POLL_MS : Math.min(POLL_MS, (next.dueAt - now) / clock.speed);
    await sleep(waitMs, undefined, { signal: nap.signal }).catch(() => undefined);
  }

  const ticking = (async () => {
    while (!stopping.signal.aborted) await persevere("timers", tick).catch(() => undefined);
  })();

  return {
    name: service.name,
    clock,
    log: loop.log,
    publish: loop.publish,
    rows: loop.rows,
    rowTexts: loop.rowTexts,
    scopes: loop.scopes,
    transact: (scope, work) => loop.transact(scope, work).finally(() => nap.abort()),
    caughtUp: () => subscription.caughtUp(),
    lag: () => subscription.lag(),
    isFull: store.isFull,
    isReady: () => !stopping.signal.aborted && failing.size === 0,
    async stop() {
      stopping.abort();
      nap.abort();
      await Promise.all([subscription.stop(), ticking]);
    },
  };
}
