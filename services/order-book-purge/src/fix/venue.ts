import { confirmPurge } from "../cancellations.ts";
import { attemptOf, referenceOf, saveClosure } from "../closures.ts";
import { keyOf } from "../keys.ts";
import { CLOSURES } from "../tables.ts";
import { VENUE_TIMER, type Venue } from "../venue.ts";
import { holdSession, type SessionHost } from "./holder.ts";
import { loadCodec } from "./session/codec.ts";
import type { FixSettings } from "./settings.ts";
import { QUEUE, SESSION_SCOPE } from "./tables.ts";

export interface FixVenue {
  /** For `orderBookPurge`. It only queues the work, so the handlers stay free of I/O. */
  readonly venue: Venue;
  /** Works the queue over a FIX session, whenever this copy of the service holds the lease. */
  attach(host: SessionHost): Promise<{ stop(): Promise<void> }>;
}

const venue: Venue = {
  async cancel({ request }, tx) {
    tx.setTimer(keyOf(VENUE_TIMER, request.requestId), tx.now);
  },

  async step(_timer, requestId, tx) {
    const closure = await tx.get(CLOSURES, requestId);
    if (closure === undefined) return;
    if (closure.request.contracts.length === 0)
      return void saveClosure(confirmPurge(closure, tx), tx);
    const attempt = attemptOf(closure.request);
    tx.send("mass-cancel-due", `${tx.scope}/${requestId}/due/${attempt}`, {
      ...referenceOf(closure),
      attempt,
    });
  },

  session: {
    scope: SESSION_SCOPE,
    enqueue: (due, tx) => tx.put(QUEUE, keyOf(tx.now, due.isin, due.requestId, due.attempt), due),
  },
};

/** Throws a Refusal if jspurefix is not installed. */
export async function fixVenue(settings: FixSettings): Promise<FixVenue> {
  const codec = await loadCodec(settings);
  return { venue, attach: async (host) => holdSession(host, settings, codec) };
}
