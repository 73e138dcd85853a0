import type {
  ActionState,
  ActionStatus,
  AdjustmentInputs,
  Amount,
  Awaited,
  CompleteAnnouncement,
  ContractBasket,
  ContractCode,
  Difference,
  HistoryDay,
  Hold,
  Isin,
  IsoDate,
  Market,
  MemoDetails,
  MethodName,
  Payments,
  Policy,
  Proposal,
  PurgeFailed,
  RateCurve,
  Rates,
  Schedule,
  Source,
  Terms,
  Valuation,
  Withdrawal,
} from "@exdate/schemas";
import { fingerprint } from "../../basics/fingerprint.ts";
import { closesContracts } from "../../calculation/methods.ts";
import type { Doubt } from "../../checks/checks.ts";

/** The states of the machine that an action is in, such as `{ announced: "checking" }`. */
export type Phase = string | { readonly [state: string]: Phase };

/**
 * An operator's figures. Each remembers what it replaced, and lapses when that changes: if you
 * correct the cum price and the feed then sends a new close, the new close is used.
 */
export interface Correction {
  readonly terms?: { readonly value: Terms; readonly replacedValue: Terms };
  readonly details?: { readonly value: MemoDetails; readonly replacedValue: MemoDetails };
  readonly cumPrice?: {
    readonly value: Amount;
    readonly date: IsoDate;
    readonly replacedValue?: Amount;
  };
}

/** One version of another action's results. */
export interface ResultsReference {
  readonly actionId: string;
  readonly resultsId: string;
}

/** What a fair value starts from, short of the past prices and the earlier ratios themselves. */
export interface ValuationBasis extends Pick<Valuation, "model" | "offerDate"> {
  readonly rates?: Pick<Rates, "curve" | "currency">;
  /** The share's close on the last cum date. It is only compared with the offer. */
  readonly close?: Amount;
  readonly history: readonly (Pick<HistoryDay, "date" | "close"> & {
    readonly pricesId: string;
    readonly rates?: RateCurve;
  })[];
  /** The adjustments that may fall in a running dividend future's period. */
  readonly adjustments: readonly ResultsReference[];
}

/** What one calculation starts from, short of the series themselves. */
export interface Basis {
  readonly announcement: CompleteAnnouncement;
  readonly policy: Policy;
  readonly cumPrice?: Amount;
  readonly otherCloses?: AdjustmentInputs["otherCloses"];
  /** What the contracts deliver, as earlier Final Notices left them. */
  readonly baskets?: readonly ContractBasket[];
  /** The id of the last cum date's snapshot. */
  readonly snapshot?: string;
  /**
   * In place of a snapshot: the published results of the action before this one on the same day.
   */
  readonly follows?: ResultsReference;
  /** The share's last few adjustments, oldest first. The snapshot must show their new terms. */
  readonly earlier?: readonly ResultsReference[];
  readonly valuation?: ValuationBasis;
}

export interface Results {
  /** Equal for equal figures and positions, however they arrived. */
  readonly id: string;
  readonly basis: Basis;
  readonly version: number;
  /** Absent from format 1, where it is the ratio method. */
  readonly method?: MethodName;
  /** Somebody holds one of its futures. */
  readonly needsMargin: boolean;
  /** This event left a fraction of a share whose cash is not yet fixed. */
  readonly awaitsCashInLieu?: true;
  /** Some of its volatilities are implied from past prices. */
  readonly usesHistory?: boolean;
  readonly doubts?: readonly Doubt[];
  /** How they differ from the published results. */
  readonly changes?: readonly Difference[];
}

/** The last calculation: its results, or why there are none. */
export type Attempt = { readonly basisId: string } & (
  | { readonly results: Results }
  | { readonly refusal: string; readonly missing?: Pick<Doubt, "check" | "remedy"> }
);

export interface OpenProposal extends Proposal {
  readonly id: string;
  /** None of them may approve it. */
  readonly authors: readonly string[];
  /** Why it can only be rejected. */
  readonly obstacle?: string;
}

/** An operator's yes. `id` stands for the very terms, results or doubt that it was given for. */
export interface Approval {
  readonly kind: "announcement" | "results" | "release";
  readonly id: string;
  readonly by?: string;
}

/** A decision that waits for a second person. */
export interface ProposedDecision {
  readonly kind: NonNullable<Proposal["decision"]>;
  readonly by: string;
  readonly reason: string;
  /** For a release: the doubts that its author saw. */
  readonly releases: readonly string[];
  /** How many sources its author saw. */
  readonly sourceCount: number;
}

/** The latest request to cancel orders. */
export interface Purge {
  readonly requestId: string;
  readonly attempt: number;
  /** Given where the request was not for every contract in `cancelOrdersIn`. */
  readonly contracts?: readonly ContractCode[];
  /** Requests that closed the action's other contracts, before a correction added these. */
  readonly earlierRequestIds?: readonly string[];
  readonly failure?: Pick<PurgeFailed, "cause" | "detail">;
}

/** How far `exdate archive` has come with an action. From the first stage on, it is frozen. */
export interface Archival {
  readonly stage: "sealed" | "filed" | "moved";
  readonly id: string;
  readonly folder: string;
  /** Of the folder's checksums, once it is filed. */
  readonly digest?: string;
}

/** One market's treatment of one event. This record is stored, never the machine's own snapshot. */
export interface Action {
  /** The version of this record's layout. See upgrade.ts. */
  readonly format: 2;
  readonly id: string;
  readonly isin: Isin;
  /** Absent from format 1, and until a message or a listing gives one. */
  readonly market?: Market | undefined;
  readonly phase: Phase;
  /** The number of the last line of its history. */
  readonly sequence: number;
  readonly archived?: Archival;

  // What has been said of it.
  readonly sources: readonly Source[];
  readonly withdrawals: readonly Withdrawal[];
  /** The people who sent those withdrawals. */
  readonly withdrawnBy?: readonly string[];
  /** Actions that were withdrawn before this one was first seen. */
  readonly comesAfter: readonly string[];
  readonly mergedInto?: string;

  // The announcement in force, its source, and the people behind it.
  readonly revision: number;
  readonly announcement?: CompleteAnnouncement;
  readonly schedule?: Schedule;
  readonly sourceId?: string;
  readonly authors: readonly string[];

  // What operators have decided.
  readonly approvals: readonly Approval[];
  /** The ids of the proposals that they turned down. */
  readonly rejected: readonly string[];
  /**
   * `said` stands for what the sources said of the dividend. If that changes, the declaration
   * lapses.
   */
  readonly declaredOrdinary?: {
    readonly amount: Amount;
    readonly by: string;
    readonly said: string;
  };
  /**
   * Whoever brings back a source that was replaced or set aside is an author of what it changes.
   */
  readonly revived?: { readonly sourceId: string; readonly by: string };
  readonly correction?: Correction;
  readonly proposedCorrection?: Correction & { readonly by: string; readonly reason: string };
  readonly proposedDecision?: ProposedDecision;
  /** The ids of the actions on its share and day, in the order in which they apply. */
  readonly dayOrder?: readonly string[];

  // What the machine's effects have done.
  /** The cut-off for which the action stood ready in good time. At any other, it is late. */
  readonly readyFor?: string;
  readonly purge?: Purge;
  readonly attempt?: Attempt;
  readonly withPublisher?: Results;
  readonly published?: Results;
  /** The last version that was withdrawn after its publication. */
  readonly withdrawnVersion?: number;
  /** What the last variation margin was computed from, and what of it was withheld. */
  readonly margin?: {
    readonly basisId: string;
    readonly version?: number;
    readonly doubts?: readonly Doubt[];
  };
  /** The `sequence` of the last payments of each kind. Later payments replace earlier ones. */
  readonly paymentSequences?: { readonly [Kind in Payments["kind"]]?: number };

  // How it stood when it last came to rest.
  readonly holds: readonly Hold[];
  /** The ids that a release would accept. */
  readonly releasable: readonly string[];
  readonly waitingFor: readonly Awaited[];
  readonly awaitedCloses?: readonly Isin[];
  /** The other shares that have been asked for their closes, each with the day. */
  readonly closesWanted?: readonly string[];
  readonly proposal?: OpenProposal;
  readonly barredApprovers?: ActionStatus["barredApprovers"];
  readonly method?: MethodName;
  readonly preview?: ActionStatus["preview"];
  readonly priceHistory?: ActionStatus["priceHistory"];
  /** The ids of the deadlines that have raised their alert. */
  readonly alerted: readonly string[];
  readonly wakeAt?: number;
}

/** Each action that one source starts on several markets has a `seed` of its own for its id. */
export function newAction(
  first: Source,
  isin: Isin,
  comesAfter: readonly string[],
  seed = "",
): Action {
  return {
    format: 2,
    id: `${isin}-${fingerprint(first.id + seed).slice(0, 6)}`,
    isin,
    phase: { announced: "checking" },
    sequence: 0,
    sources: [first],
    withdrawals: [],
    comesAfter,
    revision: 0,
    authors: [],
    approvals: [],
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

/** The public state, which is the outermost of its phase. */
export function stateOf({ phase }: Pick<Action, "phase">): ActionState {
  return (typeof phase === "string" ? phase : Object.keys(phase)[0]) as ActionState;
}

export function isWithdrawn(action: Action): boolean {
  return stateOf(action) === "withdrawn";
}

/** It has no request to cancel orders, or the one that it had was lifted. */
export function isBeforePurge({ purge }: Action): boolean {
  return purge === undefined;
}

/** Its results are published, or about to be. */
export function isCommitted({ withPublisher, published }: Action): boolean {
  return withPublisher !== undefined || published !== undefined;
}

export function draftOf({ attempt }: Action): Results | undefined {
  return attempt !== undefined && "results" in attempt ? attempt.results : undefined;
}

/**
 * Those of a correction's contracts whose orders the published version has not had cancelled. If it
 * closes for good what that version reopened, they are all of them.
 */
export function contractsToPurge(
  { published }: Action,
  draft: Results | undefined,
): ContractCode[] {
  if (published === undefined || draft === undefined) return [];
  const closesAnew = closesContracts(draft) && !closesContracts(published);
  const purged = closesAnew ? [] : published.basis.announcement.cancelOrdersIn;
  return draft.basis.announcement.cancelOrdersIn.filter((contract) => !purged.includes(contract));
}

export function isApproved({ approvals }: Action, kind: Approval["kind"], id: string): boolean {
  return approvals.some((approval) => approval.kind === kind && approval.id === id);
}

export function withApproval(action: Action, ...approvals: readonly Approval[]): Action {
  return { ...action, approvals: [...action.approvals, ...approvals] };
}

/** An approval is of one version of these very results, so it never carries over to others. */
export function resultsApprovalId({ id, version }: Results): string {
  return `results:${version}:${id}`;
}

/** What an operator releases by allowing a purge after this cut-off. */
export function lateId({ schedule }: Pick<Action, "schedule">): string {
  return `late:${schedule?.cutOffAt}`;
}
