import { table } from "@exdate/runtime";

// Scope WEBHOOK

export interface Delivery {
  /** The number of the alert that is next to go. */
  readonly alert: number;
  readonly attempts: number;
  /** By the real clock: a copy is sending it, or a retry is not yet due. */
  readonly notBefore: number;
  /** Why the latest attempt failed, until one succeeds. */
  readonly failure?: string | undefined;
}

/** One row for each channel that was ever set. */
export const DELIVERY = table<Delivery>("delivery");
