import { setTimeout as sleep } from "node:timers/promises";
import type { Bus } from "../../ports.ts";

// During a failover, some copies can still be committing to the old primary, and Redis cannot tell
// them to stop. Kafka can. Each new generation adds a message to the topic `generations`, and a
// commit counts only if that topic had not grown when its entry reached the changelog.

/** How long one look at the topic holds good, so that a busy copy need not look at every commit. */
const LEASE_MS = 1000;
/**
 * A new generation waits this long before it reads the changelog: by then every lease has run out.
 */
const LEASES_EXPIRED_MS = 1.5 * LEASE_MS;

export interface Fence {
  /** True if any later generation will see all that was in the changelog at the call. */
  holds(): Promise<boolean>;
  /**
   * Shuts out every holder of this fence, and waits until none can finish a commit. Undefined if a
   * rival has raised it since it was read.
   */
  raise(generation: number): Promise<Fence | undefined>;
}

export async function readFence(bus: Bus): Promise<Fence> {
  const askedAt = now();
  return fenceAt(bus, await heightOf(bus), askedAt);
}

function fenceAt(bus: Bus, height: number, since: Moment): Fence {
  let confirmedAt = since;
  return {
    async holds() {
      const askedAt = now();
      if (isWithinLease(confirmedAt, askedAt)) return true;
      if ((await heightOf(bus)) !== height) return false;
      confirmedAt = askedAt;
      return true;
    },
    async raise(generation) {
      await bus.send([{ topic: "generations", value: `${generation}` }]);
      const askedAt = now();
      if ((await heightOf(bus)) !== height + 1) return undefined;
      if (height > 0) await sleep(LEASES_EXPIRED_MS);
      return fenceAt(bus, height + 1, askedAt);
    },
  };
}

async function heightOf(bus: Bus): Promise<number> {
  return [...(await bus.mark(["generations"])).values()].reduce((sum, end) => sum + end, 0);
}

/**
 * By two clocks: the wall clock can be set back, and the steady one stops while a machine sleeps.
 */
interface Moment {
  readonly wall: number;
  readonly steady: number;
}

function now(): Moment {
  return { wall: Date.now(), steady: performance.now() };
}

function isWithinLease(from: Moment, to: Moment): boolean {
  return Math.max(to.wall - from.wall, to.steady - from.steady) < LEASE_MS;
}
