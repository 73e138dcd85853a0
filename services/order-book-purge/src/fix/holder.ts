import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Host, RunningService } from "@exdate/runtime";
import { Dispatcher } from "./dispatcher.ts";
import type { Codec } from "./session/codec.ts";
import { openConnection } from "./session/connection.ts";
import { type Lease, takeLease } from "./session/lease.ts";
import { openLedger } from "./session/ledger.ts";
import { outboundOf } from "./session/outbound.ts";
import { Session } from "./session/session.ts";
import type { FixSettings } from "./settings.ts";
import { SESSION_SCOPE } from "./tables.ts";

const RETRY_MS = 1000;

/**
 * A host that can catch up does so before each logon, so that a withdrawal that waits on a topic is
 * known.
 */
export type SessionHost = Host & Partial<Pick<RunningService, "caughtUp">>;

/** Waits for the lease, and keeps a session up while it has it, until it is stopped. */
export function holdSession(
  host: SessionHost,
  settings: FixSettings,
  codec: Codec,
): { stop(): Promise<void> } {
  const stopping = new AbortController();
  const stopped = once(stopping.signal, "abort");
  const pause = (): Promise<void> =>
    sleep(RETRY_MS, undefined, { signal: stopping.signal }).catch(() => undefined);

  async function converse(
    lease: Lease,
    dispatcher: Dispatcher,
    signal: AbortSignal,
  ): Promise<void> {
    await Promise.race([host.caughtUp?.(), stopped]);
    signal.throwIfAborted();
    const connection = await openConnection(settings, codec, signal);
    try {
      const ledger = await openLedger(lease, host.rows(SESSION_SCOPE), settings);
      const link = { connection, ledger, outbound: outboundOf(connection, codec, ledger, lease) };
      await new Session(link, settings, dispatcher).run(signal);
    } finally {
      connection.close();
    }
  }

  async function hold(lease: Lease): Promise<void> {
    const dispatcher = new Dispatcher(host, lease, settings);
    const ending = AbortSignal.any([stopping.signal, lease.lost]);
    while (!ending.aborted) {
      await dispatcher.tend(undefined);
      try {
        await converse(lease, dispatcher, ending);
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
        if (lease !== undefined) await hold(lease).finally(lease.release);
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
