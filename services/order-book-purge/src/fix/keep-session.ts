import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Host, RunningService } from "@exdate/runtime";
import { Dispatcher } from "./dispatcher.ts";
import { openConnection } from "./session/connection.ts";
import { type Lease, takeLease } from "./session/lease.ts";
import { Sender } from "./session/sender.ts";
import { SequenceStore } from "./session/sequence-store.ts";
import { Session } from "./session/session.ts";
import { SESSION_SCOPE } from "./session/tables.ts";
import type { FixSettings } from "./settings.ts";

const RETRY_MS = 1000;

/** The host catches up before each logon, so that no mass cancel overtakes a withdrawal. */
export type SessionHost = Host & Partial<Pick<RunningService, "caughtUp">>;

/** Waits for the lease, and keeps a session up while it has it, until it is stopped. */
export function keepSession(host: SessionHost, settings: FixSettings): { stop(): Promise<void> } {
  const stopping = new AbortController();
  const stopped = once(stopping.signal, "abort");
  const pause = (): Promise<void> =>
    sleep(RETRY_MS, undefined, { signal: stopping.signal }).catch(() => undefined);

  async function connectOnce(
    lease: Lease,
    dispatcher: Dispatcher,
    signal: AbortSignal,
  ): Promise<void> {
    await Promise.race([host.caughtUp?.(), stopped]);
    signal.throwIfAborted();
    const connection = await openConnection(settings, signal);
    try {
      const store = new SequenceStore(lease, host.rows(SESSION_SCOPE), settings);
      const sender = new Sender(connection, store, lease, settings);
      const parts = { connection, store, sender, settings, application: dispatcher, log: host.log };
      await new Session(parts, await store.open(settings.reset)).run(signal);
    } finally {
      connection.close();
    }
  }

  async function keepConnected(lease: Lease): Promise<void> {
    const dispatcher = new Dispatcher(host, lease, settings);
    const ending = AbortSignal.any([stopping.signal, lease.lost]);
    while (!ending.aborted) {
      await dispatcher.advance(undefined);
      try {
        await connectOnce(lease, dispatcher, ending);
      } catch (error) {
        if (!ending.aborted) await dispatcher.onDown(reasonOf(error));
        await pause();
      }
    }
    lease.lost.throwIfAborted();
  }

  const running = (async () => {
    while (!stopping.signal.aborted) {
      try {
        const lease = await takeLease(host, settings.leaseMs);
        if (lease !== undefined) await keepConnected(lease).finally(lease.release);
      } catch (error) {
        host.log.warn({ reason: reasonOf(error) }, "not holding the session with the venue");
      }
      await pause();
    }
  })();

  return {
    stop() {
      stopping.abort();
      return running;
    },
  };
}

/** A name with several addresses fails with an AggregateError, whose own message is empty. */
function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(reasonOf).join("; ");
  return (error instanceof Error && error.message) || String(error);
}
