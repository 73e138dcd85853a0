import {
  type Bus,
  createLoop,
  type Loop,
  type Service,
  type Store,
  type Surroundings,
} from "@exdate/runtime";
import type { Random } from "./random.ts";

export class Crash extends Error {}

/**
 * One process of a service. It may die before or after any commit, send or acknowledgement, and
 * stays dead.
 */
export function mortalCopy(
  service: Service,
  surroundings: Surroundings,
  random: Random,
  crashRate: number,
): Loop {
  const { store, bus } = surroundings;
  let isDead = false;

  function survive(): void {
    isDead ||= random.chance(crashRate);
    if (isDead) throw new Crash();
  }

  async function risk<Result>(effect: () => Promise<Result>): Promise<Result> {
    // Lets a rival copy get ahead, or fall behind, between its reads and its write.
    for (let turns = random.between(0, 8); turns > 0; turns--) await undefined;
    survive();
    const result = await effect();
    survive();
    return result;
  }

  const mortalStore: Store = {
    ...store,
    commit: (name, changes) => risk(() => store.commit(name, changes)),
    acknowledge: (name, entries) => risk(() => store.acknowledge(name, entries)),
  };
  const mortalBus: Bus = {
    ...bus,
    send: (messages) =>
      risk(async () => {
        // A batch of messages is not atomic.
        for (const message of messages) {
          await bus.send([message]);
          survive();
        }
      }),
  };
  return createLoop(service, { ...surroundings, store: mortalStore, bus: mortalBus });
}
