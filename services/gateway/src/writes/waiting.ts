import { setTimeout as sleep } from "node:timers/promises";
import type { Context } from "../settings.ts";

const POLL_MS = 25;

/**
 * Polls, because the copy that projects the answer may be another one. Undefined if none comes in
 * time.
 */
export async function pollFor<Found>(
  { settings }: Context,
  look: () => Promise<Found | undefined>,
): Promise<Found | undefined> {
  const deadline = performance.now() + settings.answerWaitMs;
  for (;;) {
    const found = await look();
    if (found !== undefined || performance.now() >= deadline) return found;
    await sleep(POLL_MS);
  }
}

/**
 * Lets the projection take in what is on its topics, so that a caller reads what it has just
 * written.
 */
export async function catchUp({ host, settings }: Context): Promise<void> {
  const patience = new AbortController();
  const timeout = sleep(settings.answerWaitMs, undefined, { signal: patience.signal });
  // The write is durable either way, so a projection that is slow or stopping is no reason to fail
  // it.
  await Promise.race([host.caughtUp?.(), timeout]).catch(() => undefined);
  patience.abort();
}
