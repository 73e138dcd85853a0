import type { Action, Format1Action, Share } from "@exdate/domain/lifecycle";
import { table } from "@exdate/runtime";
import type {
  ActionState,
  Amount,
  Dividend,
  FinalNotice,
  Instant,
  PastPrice,
  Position,
  Series,
} from "@exdate/schemas";

// The scope of every row is one share.

/**
 * By action id. One small row an action. Even an archived one leaves a remnant, since the same notice may come
 * again at any time.
 */
export const ACTIONS = table<Action | Format1Action>("actions");

/** One line of an action's history, or an alert or a refused decision, which have no state. */
export interface Step {
  readonly time: Instant | undefined;
  readonly state?: ActionState;
  readonly cause: string;
  readonly by?: string | undefined;
}

export type StepRow = Omit<Step, "time"> & { readonly at: number };

/** By action id, sequence and any remark's number, until the action is archived. */
export const STEPS = table<StepRow>("steps");

/**
 * By number, every notice of the share's actions, for ever. A share that release 0.1.0 wrote has no
 * such row until its next notice, and then has them all.
 */
export const NOTICE_NUMBERS = table<true>("notice-numbers");

/** One row, under `SHARE_KEY`. Each of its lists is bounded. */
export const SHARE = table<Share>("share");
export const SHARE_KEY = "";

export interface SnapshotRow {
  readonly series: readonly Series[];
  readonly positions: readonly Position[];
}

/**
 * By snapshot id, for as long as the share's row lists it: its latest few days, and those of its
 * actions.
 */
export const SNAPSHOTS = table<SnapshotRow>("snapshots");

/** By id, for as long as the share's row lists it among its past prices or its history. */
export const PAST_PRICES = table<readonly PastPrice[]>("past-prices");

export interface ResultsRow {
  readonly finalNotice: FinalNotice;
  readonly positions: readonly Position[];
  /** All that the calculation was given, for an action that follows on the same day. */
  readonly dividends: readonly Dividend[];
  /** The new lot sizes of the earlier versions. */
  readonly formerLotSizes?: readonly Amount[];
}

/**
 * By action id and version. At most two an action: the published version, and the draft of the
 * next.
 */
export const RESULTS = table<ResultsRow>("results");

export function resultsKey(actionId: string, version: number): string {
  return `${actionId}/${version}`;
}
