import type { ExdateEvent } from "@exdate/schemas";
import type { ReplayClock } from "./clock.ts";
import { createLoop, publish, type Surroundings } from "./loop.ts";
import type { Bus } from "./ports.ts";
import type { Host, Service } from "./service.ts";
import { dueTimers } from "./start-service.ts";

/** Services in one process, on a clock that jumps from one timer to the next. */
export interface Replay {
  host(service: string): Host;
  publish(events: readonly ExdateEvent[]): Promise<void>;
  /** Resolves when no message is left to handle and no timer is due. */
  settle(): Promise<void>;
  /**
   * Settles, fires each timer up to `instant` at its own time, and leaves the clock at `instant`.
   */
  advanceTo(instant: number): Promise<void>;
  stop(): Promise<void>;
}

export interface ReplayHooks {
  /**
   * All is settled, and the clock stands still until this resolves: time to wait for the world
   * outside.
   */
  whenSettled?(): Promise<void>;
  /** The clock is about to be set. */
  beforeMove?(instant: number): Promise<void>;
}

export async function startReplay(
  services: readonly Service[],
  surroundings: Surroundings & { readonly clock: ReplayClock },
  hooks: ReplayHooks = {},
): Promise<Replay> {
  const { store, clock } = surroundings;
  let sends = 0;
  const bus: Bus = {
    ...surroundings.bus,
    send: (messages) => surroundings.bus.send(messages).then(() => void sends++),
  };

  // A live service waits for a store that is down; a replay has a user to tell.
  let fail: (error: unknown) => void = () => undefined;
  const failure = new Promise<never>((_resolve, reject) => {
    fail = reject;
  });
  failure.catch(() => undefined);

  const members = await Promise.all(
    services.map(async (service) => {
      const loop = createLoop(service, { ...surroundings, bus });
      await loop.sendUnsent();
      const subscription = await bus.subscribe(loop.interest, (batch) =>
        loop.handle(batch).catch((error) => {
          fail(error);
          throw error;
        }),
      );
      return { name: service.name, loop, subscription };
    }),
  );

  async function drain(): Promise<void> {
    for (let seen = -1; seen !== sends; ) {
      seen = sends;
      await Promise.race([
        failure,
        Promise.all(members.map(({ subscription }) => subscription.caughtUp())),
      ]);
    }
  }

  async function settle(): Promise<void> {
    for (let fired = true; fired; ) {
      fired = false;
      await drain();
      for (const { name, loop } of members) {
        const due = await dueTimers(store, name, clock.now());
        if (due.length === 0) continue;
        if (fired) await drain();
        await loop.fire(due, clock.now());
        fired = true;
      }
    }
  }

  async function advanceTo(instant: number): Promise<void> {
    for (;;) {
      await settle();
      await hooks.whenSettled?.();
      const timers = await Promise.all(members.map(({ name }) => store.nextTimers(name, 1)));
      const next = Math.min(...timers.flat().map(({ dueAt }) => dueAt));
      await hooks.beforeMove?.(Math.min(next, instant));
      clock.set(Math.min(next, instant));
      if (next > instant) return;
    }
  }

  return {
    host(service) {
      const member = members.find(({ name }) => name === service);
      if (member === undefined) throw new Error(`the replay has no service named ${service}`);
      return member.loop;
    },
    publish: (events) => publish(bus, events),
    settle,
    advanceTo,
    stop: async () =>
      void (await Promise.all(members.map(({ subscription }) => subscription.stop()))),
  };
}
