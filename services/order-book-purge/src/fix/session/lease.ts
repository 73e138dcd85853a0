import { randomUUID } from "node:crypto";
import type { Host, Transaction } from "@exdate/runtime";
import { LEASE, SESSION_SCOPE } from "./tables.ts";

const KEY = "lease";

/** The right of one copy of the service to hold the session. It runs in real time. */
export interface Lease {
  /** Aborted once another copy is known to hold the session. */
  readonly lost: AbortSignal;
  /** A step in the session's scope. It renews the lease, or is refused if another copy has it. */
  fenced<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result>;
  /** Throws if the lease has run out, as after a freeze. Call it just before each write. */
  assertHeld(): void;
  release(): Promise<void>;
}

/** Undefined while another copy holds it. */
export async function takeLease(host: Host, leaseMs: number): Promise<Lease | undefined> {
  const holder = randomUUID();
  const losing = new AbortController();
  let heldUntil = performance.now() + leaseMs;
  const taken = await host.transact(SESSION_SCOPE, async (tx) => {
    if (((await tx.get(LEASE, KEY))?.expiresAt ?? 0) > Date.now()) return false;
    tx.put(LEASE, KEY, { holder, expiresAt: Date.now() + leaseMs });
    return true;
  });
  if (!taken) return undefined;

  async function fenced<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result> {
    const askedAt = performance.now();
    const result = await host.transact(SESSION_SCOPE, async (tx) => {
      if ((await tx.get(LEASE, KEY))?.holder !== holder)
        losing.abort(new Error("another copy holds the session"));
      losing.signal.throwIfAborted();
      tx.put(LEASE, KEY, { holder, expiresAt: Date.now() + leaseMs });
      return work(tx);
    });
    heldUntil = Math.max(heldUntil, askedAt + leaseMs);
    return result;
  }

  // If a renewal fails, the lease runs out and the session's next step is refused.
  let renewal: Promise<unknown> | undefined;
  const renewing = setInterval(() => {
    renewal ??= Promise.allSettled([fenced(async () => undefined)]).then(() => {
      renewal = undefined;
    });
  }, leaseMs / 3);

  return {
    lost: losing.signal,
    fenced,
    assertHeld() {
      losing.signal.throwIfAborted();
      if (performance.now() >= heldUntil) throw new Error("the lease on the session ran out");
    },
    async release() {
      clearInterval(renewing);
      await renewal;
      await Promise.allSettled([fenced(async (tx) => tx.delete(LEASE, KEY))]);
    },
  };
}
