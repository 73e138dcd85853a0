import { table } from "@exdate/runtime";

// Scope OUTBOX

/** Each changes whenever that part of an action's folder would. */
export type ResultsState = Readonly<Record<"notice" | "payments" | "orders", string>>;

export interface HandedOver {
  /** That of the action's first folder. Absent while it has had none. */
  readonly name?: string | undefined;
  readonly count: number;
  readonly state: ResultsState;
  /** A hash of the latest folder's tables and notices. */
  readonly figures?: string | undefined;
  /** What the latest folder was called while it was being written. */
  readonly draft?: string | undefined;
}

/** By action id, for ever. */
export const HANDED_OVER = table<HandedOver>("handed-over");

/** By a folder's name in small letters, for ever: its action's id. */
export const FOLDER_NAMES = table<string>("folder-names");

/** One row, from the first time that an outbox was set. */
export const OUTBOX_OPENED = table<true>("outbox-opened");
