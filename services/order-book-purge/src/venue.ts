import type { FiredTimer, Transaction } from "@exdate/runtime";
import type { EventData } from "@exdate/schemas";
import type { ClosureRow } from "./tables.ts";

/**
 * The timer by which a venue gets its steps. Timers fire only after the service has caught up with
 * its topics.
 */
export const VENUE_TIMER = "venue";

/**
 * Where the orders rest. A venue answers a request with `recordCancelled` for the orders, and then
 * with `confirmPurge` or a `purge-failed` event.
 */
export interface Venue {
  /** A request has come, or a higher attempt of one that is not confirmed. */
  cancel(closure: ClosureRow, tx: Transaction): Promise<void>;
  /** `subject` is whatever the venue put after `VENUE_TIMER` in the timer's name. */
  step(timer: FiredTimer, subject: string, tx: Transaction): Promise<void>;
  /**
   * A venue outside has one session for all shares. Its steps hand work to it as `mass-cancel-due`
   * events.
   */
  readonly session?: {
    readonly scope: string;
    enqueue(due: EventData<"mass-cancel-due">, tx: Transaction): void;
  };
}
