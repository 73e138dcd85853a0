import { confirmPurge } from "../cancellations.ts";
import { attemptOf, referenceOf, saveClosure } from "../closures.ts";
import { keyOf } from "../keys.ts";
import { CLOSURES } from "../tables.ts";
import { VENUE_TIMER, type Venue } from "../venue.ts";
import { keepSession, type SessionHost } from "./keep-session.ts";
import { fail, loadPurge, savePurge } from "./progress.ts";
import { QUEUE, SESSION_SCOPE } from "./session/tables.ts";
import type { FixSettings } from "./settings.ts";

export interface FixVenue {
  /** For `orderBookPurge`. It only queues the work, so the handlers stay free of I/O. */
  readonly venue: Venue;
  /** Works the queue over a FIX session, whenever this copy of the service holds the lease. */
  attach(host: SessionHost): Promise<{ stop(): Promise<void> }>;
}

const venueOf = ({ markets }: FixSettings): Venue => ({
  async cancel({ request }, tx) {
    tx.setTimer(keyOf(VENUE_TIMER, request.requestId), tx.now);
  },

  async step(_timer, requestId, tx) {
    const closure = await tx.get(CLOSURES, requestId);
    if (closure === undefined) return;
    if (closure.request.contracts.length === 0)
      return void saveClosure(confirmPurge(closure, tx), tx);
    // A mass cancel names only a symbol, so at another market's venue it would empty the wrong book.
    const { market } = closure.request;
    if (market !== undefined && !markets.includes(market)) {
      const detail =
        `the FIX session is for ${markets.join(", ")}, so nothing was sent for ${market}; ` +
        `cancel its orders at its own venue, or add it to "markets" in --venue`;
      const purge = await loadPurge(requestId, tx);
      return void savePurge(fail(purge, { cause: "disconnected", detail }, tx), tx);
    }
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
});

export function fixVenue(settings: FixSettings): FixVenue {
  return { venue: venueOf(settings), attach: async (host) => keepSession(host, settings) };
}
