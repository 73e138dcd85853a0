import { confirmPurge } from "../cancellations.ts";
import { attemptOf, referenceOf, saveClosure } from "../closures.ts";
import { keyOf } from "../keys.ts";
import { CLOSURES } from "../tables.ts";
import { VENUE_TIMER, type Venue } from "../venue.ts";
import { keepSession, type SessionHost } from "./keep-session.ts";
import { QUEUE, SESSION_SCOPE } from "./session/tables.ts";
import type { FixSettings } from "./settings.ts";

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

export function fixVenue(settings: FixSettings): FixVenue {
  return { venue, attach: async (host) => keepSession(host, settings) };
}
