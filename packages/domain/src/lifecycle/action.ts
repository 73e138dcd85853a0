import type {
  ActionState,
  ActionStatus,
  Amount,
  Awaited,
  CompleteAnnouncement,
  Difference,
  Hold,
  Isin,
  IsoDate,
  Policy,
  Proposal,
  PurgeFailed,
  Schedule,
  Source,
  Terms,
  Withdrawal,
} from "@exdate/schemas";
import type { Doubt } from "../checks/checks.ts";
import { fingerprint } from "../fingerprint.ts";

/**
 * An operator's figures. Each stands only while what it corrects is unchanged, so that it never
 * hides later news.
 */
export interface Correction {
  readonly terms?: { readonly value: Terms; readonly over: Terms };
  readonly cumPrice?: { readonly value: Amount; readonly date: IsoDate; readonly over?: Amount };
}

/** What one calculation starts from, short of the series themselves. */
export interface Basis {
  readonly announcement: CompleteAnnouncement;
  readonly policy: Policy;
  readonly cumPrice?: Amount;
  /** Tells one snapshot of the last cum date from the next. */
  readonly snapshot?: string;
  /**
   * In place of a snapshot: the published results of the action before this one on the same day.
   */
  readonly follows?: { readonly actionId: string; readonly resultsId: string };
}

export interface Results {
  /** Equal for equal figures and positions, however they arrived. */
  readonly id: string;
  readonly basis: Basis;
  readonly version: number;
  readonly needsMargin: boolean;
  readonly doubts?: readonly Doubt[];
  /** How they differ from the published results. */
  readonly changes?: readonly Difference[];
}

/** The last calculation: results, or why there are none. */
export type Attempt = { readonly basisId: string } & (
  | { readonly results: Results }
  | { readonly refusal: string }
);

export interface OpenProposal extends Proposal {
  readonly id: string;
  readonly authors: readonly string[];
  /** Why it can only be rejected. */
  readonly obstacle?: string;
}

/** One market's treatment of one event. This record is stored, never the machine's own snapshot. */
export interface Action {
  /** The version of this record's layout, so that a later one can tell it apart. */
  readonly format: 1;
  readonly id: string;
  readonly isin: Isin;
  readonly state: ActionState;
  /** Of the last line of its history. */
  readonly sequence: number;

  readonly sources: readonly Source[];
  readonly withdrawals: readonly Withdrawal[];
  /** Actions that were withdrawn before this one was first seen. */
  readonly comesAfter: readonly string[];
  readonly mergedInto?: string;

  readonly revision: number;
  readonly announcement?: CompleteAnnouncement;
  readonly schedule?: Schedule;
  /** The source of the announcement in force, and the people behind it. */
  readonly sourceId?: string;
  readonly authors: readonly string[];

  /**
   * What operators have approved or released, and what they have rejected, each by the id of that
   * very thing.
   */
  readonly accepted: readonly string[];
  readonly rejected: readonly string[];
  readonly declaredOrdinary?: {
    readonly amount: Amount;
    readonly by: string;
    readonly over: string;
  };
  /**
   * Whoever brings back a source that was replaced or set aside is an author of what it changes.
   */
  readonly revived?: { readonly sourceId: string; readonly by: string };
  readonly correction?: Correction;
  readonly proposedCorrection?: Correction & { readonly by: string; readonly reason: string };
  readonly dayOrder?: readonly string[];

  /** The cut-off for which the action stood ready in good time. At any other, it is late. */
  readonly readyFor?: string;
  readonly purge?: {
    readonly requestId: string;
    readonly attempt: number;
    readonly isConfirmed: boolean;
    readonly failure?: Pick<PurgeFailed, "cause" | "detail">;
  };
  readonly attempt?: Attempt;
  readonly withPublisher?: Results;
  readonly published?: Results;
  /** What the last variation margin was computed from, and how many times it has been. */
  readonly margin?: {
    readonly basisId: string;
    readonly sequence: number;
    readonly version?: number;
    readonly doubts?: readonly Doubt[];
  };

  readonly holds: readonly Hold[];
  /** What a release would accept. */
  readonly releasable: readonly string[];
  readonly waitingFor: readonly Awaited[];
  readonly proposal?: OpenProposal;
  readonly preview?: ActionStatus["preview"];
  readonly alerted: readonly string[];
  readonly wakeAt?: number;
}

export function newAction(first: Source, isin: Isin, comesAfter: readonly string[]): Action {
  return {
    format: 1,
    id: `${isin}-${fingerprint(first.id).slice(0, 6)}`,
    isin,
    state: "announced",
    sequence: 0,
    sources: [first],
    withdrawals: [],
    comesAfter,
    revision: 0,
    authors: [],
    accepted: [],
    rejected: [],
    holds: [],
    releasable: [],
    waitingFor: [],
    alerted: [],
  };
}

/** An action's id begins with its share's ISIN, which is where its rows are. */
export function isinOfAction(actionId: string): string {
  return actionId.slice(0, 12);
}

export function isBeforePurge({ state }: Action): boolean {
  return state === "announced" || state === "effectiveDatePending";
}

/** Its first results are published, or about to be. */
export function isCommitted({ withPublisher, published }: Action): boolean {
  return withPublisher !== undefined || published !== undefined;
}

export function draftOf({ attempt }: Action): Results | undefined {
  return attempt !== undefined && "results" in attempt ? attempt.results : undefined;
}
