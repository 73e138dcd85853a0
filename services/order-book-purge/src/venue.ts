import type { FiredTimer, Transaction } from "@exdate/runtime";
import type { ClosureRow } from "./tables.ts";

/** The timer by which a venue gets its steps. Timers fire only after the service has caught up with its topics. */
export const VENUE_TIMER = "venue";

/**
 * Where the orders rest. A venue answers a request with `recordCancelled` for the orders, and then with
 * `confirmPurge` or a `purge-failed` event.
 */
export interface Venue {
  /** A request has come, or a higher attempt of one that is not confirmed. */
  cancel(closure: ClosureRow, tx: Transaction): Promise<void>;
  /** `subject` is whatever the venue put after `VENUE_TIMER` in the timer's name. */
  step(timer: FiredTimer, subject: string, tx: Transaction): Promise<void>;
}
