import { table } from "@exdate/runtime";
import type {
  ActionState,
  ActionStatus,
  Amount,
  CompleteAnnouncement,
  DecisionAnswer,
  Filing,
  Instant,
  Market,
} from "@exdate/schemas";
import type { DeskAlert, HistoryLine, RecordedAdvice, StreamEvent } from "@exdate/schemas/api";

// Scope OVERVIEW

export interface ActionRow {
  readonly status: ActionStatus;
  readonly sequence: number;
  readonly changedAt: Instant;
  /** It is then only in its share's index. */
  readonly archived?: true;
}

/** By action id, for ever. */
export const ACTIONS = table<ActionRow>("actions");

/** By action id and sequence, for ever. */
export const HISTORY = table<HistoryLine>("history");

/** By action id and revision, for ever: the announcement, and the first step that had it. */
export const REVISIONS = table<{
  readonly revision: number;
  readonly sequence: number;
  readonly at: Instant;
  readonly announcement: CompleteAnnouncement;
}>("revisions");

/** By action id, for ever: the latest published version. */
export const RATIOS = table<{ readonly version: number; readonly ratio?: Amount }>("ratios");

export interface IndexEntry {
  readonly actionId: string;
  readonly state: ActionState;
  readonly market?: Market | undefined;
  readonly searchText: string;
}

/**
 * By index, effective date and action id. An action is in three indexes, and in a fourth while it
 * is under way.
 */
export const INDEXES = table<IndexEntry>("indexes");

/** One row. */
export const STATE_COUNTS = table<Partial<Record<ActionState, number>>>("state-counts");

/** By the decision's event id, for ever. */
export const ANSWERS = table<DecisionAnswer>("answers");

/** By index, time and content. One advice is in two indexes, for ever. */
export const ADVICES = table<RecordedAdvice>("advices");

/** By content, as long as its advice. */
export const KNOWN_ADVICES = table<true>("known-advices");

/** By number, for ever. */
export const ALERTS = table<DeskAlert & { readonly eventId: string }>("alerts");

/** By number, while the alert is open. */
export const OPEN_ALERTS = table<Pick<DeskAlert, "kind" | "message">>("open-alerts");

/** One row, so that a storm of dead letters slows no screen. */
export const OPEN_ALERT_COUNTS =
  table<Partial<Record<DeskAlert["kind"], number>>>("open-alert-counts");

/**
 * By action id, the numbers of the alerts that its next step could open or close. It goes with the
 * last of them.
 */
export const WATCHED_ALERTS = table<readonly number[]>("watched-alerts");

/** By its cause, the number of an alert that the gateway raised itself, until it is resolved. */
export const KEYED_ALERTS = table<number>("keyed-alerts");

/** One row: the files in the inbox that wait for another, each in a few words. */
export const WAITING_FILES = table<readonly string[]>("waiting-files");

export type FeedEntry =
  | Extract<StreamEvent, { type: "action-changed" | "advice-recorded" | "alert-changed" }>
  | (Filing & { readonly at: Instant });

export const FEED_LENGTH = 10_000;
/** By number, the latest `FEED_LENGTH`. */
export const FEED = table<FeedEntry>("feed");

/** Two rows: the last number given in `ALERTS` and in `FEED`. */
export const COUNTERS = table<number>("counters");
