import type { FirstMarkets } from "@exdate/domain";
import { table } from "@exdate/runtime";
import type {
  ActionState,
  ActionStatus,
  AdjustedPosition,
  AdjustedSeries,
  AdjustmentInputs,
  Amount,
  Arrival,
  AuditEntry,
  Close,
  Closure,
  CompleteAnnouncement,
  DecisionAnswer,
  Filing,
  Grounds,
  Instant,
  Listing,
  Market,
  OrdersCancelled,
  Package,
  Payment,
  PaymentsComputed,
  Rates,
  Reentry,
  Snapshot,
} from "@exdate/schemas";
import type {
  CancellationProgress,
  DeskAlert,
  DocumentOnFile,
  HistoryLine,
  RecordedAdvice,
  Results,
  Role,
  StreamEvent,
} from "@exdate/schemas/api";

// A scan sees one scope. What a list spans is in OVERVIEW; what is heavy is in its share's scope, named
// by the ISIN. "For ever" means as part of an action's record: such rows grow with the number of
// actions, and no list loads them all. archiving.ts says which of them leave with the action.

/** What spans all shares. Stores know it by this name, so the value stays. */
export const OVERVIEW = "desk";
export const ACCESS = "access";
export const AUDIT = "audit";
export const DOCUMENTS = "documents";
export const REQUESTS = "requests";
export const WEBHOOK = "webhook";
export const OUTBOX = "outbox";

/** The key of a table that has one row. */
export const ONLY = "-";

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

// The scope of a share

/** Which of two messages on one day counts: the higher number, then the later time. */
export interface DayMark {
  readonly date: string;
  readonly number?: number | undefined;
  readonly time: Instant;
}

export const DAYS_KEPT = 60;
/** Each is one row: the latest `DAYS_KEPT` days, the newest first. */
export const CLOSES = table<readonly (Close & DayMark)[]>("closes");
/** What the contracts under this ISIN deliver, for the preview of an event on a component. */
export const PACKAGES = table<readonly Package[]>("packages");
export const SNAPSHOT_DAYS =
  table<readonly (DayMark & { readonly hasPositions?: boolean })[]>("snapshot-days");
export const RATE_DAYS = table<readonly (DayMark & Pick<Rates, "curve">)[]>("rate-days");
export const HISTORY_DAYS = table<readonly DayMark[]>("history-days");

/** By market, or `ONLY` where none was named: the latest series, for indicative results. */
export const LATEST_SERIES = table<
  Pick<Snapshot, "series" | "dividends"> & { readonly day?: DayMark }
>("latest-series");

/** One row. */
export const LISTINGS = table<{ readonly listings: readonly Listing[]; readonly time: Instant }>(
  "listings",
);

/**
 * By contract, order id and any later market: 1 while it rests, then 0 for `DEPARTED_LIFETIME_MS`, as word of its
 * entry may come late.
 */
export const ORDERS = table<0 | 1>("orders");

export const DEPARTED_LIFETIME_MS = 30 * 86_400_000;
/**
 * By an instant and the first of them, the keys in `ORDERS` that expire then. It goes with them.
 */
export const DEPARTED = table<{ readonly expiresAt: number; readonly keys: readonly string[] }>(
  "departed",
);

/** One row. */
export const MARKETS_OF_CODES = table<FirstMarkets>("markets-of-codes");

/** By contract and any later market, how many orders rest in it. */
export const OPEN_ORDERS = table<number>("open-orders");

/** By request id, for ever. */
export const CLOSURES = table<Closure>("closures");

export interface CancellationRow
  extends Pick<CancellationProgress, "state" | "contracts" | "failure"> {
  readonly actionId?: string | undefined;
  readonly attempt: number;
}

/** By request id, for ever. */
export const CANCELLATIONS = table<CancellationRow>("cancellations");

/**
 * How many of a page's rows share the fields that a reader filters by, so that the page need not be
 * loaded.
 */
export type Tally<Fields> = readonly (Fields & { readonly count: number })[];

/**
 * By action id (empty for an operator's request), request id and chunk, for ever. So are the next
 * two.
 */
export const CANCELLED = table<OrdersCancelled>("cancelled");
export const CANCELLED_TALLIES =
  table<Tally<{ contract: string; member: string }>>("cancelled-tallies");
export const REENTRIES = table<{
  readonly sequence: number;
  /** Of the Final Notice. */
  readonly version?: number;
  readonly terms: readonly (readonly [orderId: string, after: NonNullable<Reentry["after"]>])[];
  readonly legs?: readonly (readonly [orderId: string, after: Reentry["otherLegsAfter"]])[];
}>("reentries");

export interface NoticeHead {
  readonly results: Results;
  readonly at: Instant;
  /** The notice of the same day whose results this one starts from. */
  readonly follows?: string | undefined;
  /** By old code, for the contracts whose code changes. */
  readonly newCodes?: Readonly<Record<string, string>>;
  /** One for each page of series. */
  readonly tallies: readonly Tally<Pick<AdjustedSeries, "contract" | "expiry" | "right">>[];
}

/**
 * By action id and version, for ever. Under version 0 are the results that await approval, until
 * publication.
 */
export const NOTICES = table<NoticeHead>("notices");
export const UNAPPROVED = 0;

/** By action id, version and page, as long as its notice. */
export const SERIES_PAGES = table<readonly AdjustedSeries[]>("series-pages");

/** By action id and version, as long as a published notice. Only a download reads it. */
export const NOTICE_INPUTS = table<AdjustmentInputs>("notice-inputs");

export interface PaymentsHead extends Omit<PaymentsComputed, "payments"> {
  readonly pageSizes: readonly number[];
}

/** By action id and kind, the latest sequence, for ever. */
export const PAYMENTS = table<PaymentsHead>("payments");

/** By action id, kind and page, as long as their head. An account's payments lie together. */
export const PAYMENT_PAGES = table<readonly Payment[]>("payment-pages");
export const PAYMENT_TALLIES =
  table<Tally<{ account: string; contract: string; net: Amount }>>("payment-tallies");

/** By action id and version, for ever: how many rows each account has on each page. */
export const POSITION_TALLIES = table<readonly Tally<{ account: string }>[]>("position-tallies");

/** By action id, version and page, as long as their tallies. An account's rows lie together. */
export const POSITION_PAGES = table<readonly AdjustedPosition[]>("position-pages");

/** By action id, version and the hash of its inputs, for ever: what its approver was shown. */
export const GROUNDS = table<Omit<Grounds, "payments">>("grounds");

export interface ArrivalRow extends Arrival {
  readonly number: number;
  readonly close?: Amount;
  readonly rows?: number;
  /** A snapshot is of one market: the one that it names, or else the one that has its contracts. */
  readonly market?: Market | undefined;
  readonly contracts?: readonly string[];
}

/** By list, date and market, the latest `DAYS_KEPT` of each list. */
export const ARRIVALS = table<ArrivalRow>("arrivals");

/** One sender's orders that have no line in the audit trail yet. */
export interface OrderFlow extends Pick<AuditEntry, "at" | "by" | "source"> {
  readonly entered: number;
  readonly closed: number;
}

/** One row, until its timer fires. */
export const UNNOTED_ORDERS = table<readonly OrderFlow[]>("unnoted-orders");

// Scope AUDIT. Its rows stay when an action is archived.

/** By time and number, for ever. */
export const AUDIT_LINES = table<AuditEntry>("audit-lines");

/** By person or share, and then the line's key. */
export const AUDIT_INDEXES = table<1>("audit-indexes");

// Scope DOCUMENTS. One file may speak of many shares.

export interface DocumentLink extends Omit<DocumentOnFile, "sourceId"> {
  readonly isin: string;
}

/** By a message's notice, fingerprint and share, and the document's hash, for ever. */
export const DOCUMENT_LINKS = table<DocumentLink>("document-links");

/** By hash, the keys of the document's links. */
export const DOCUMENT_USES = table<readonly string[]>("document-uses");

/** By hash and offset, in base64, as long as the document has a link. */
export const DOCUMENT_SLICES = table<string>("document-slices");

// Scope ACCESS

export interface Token {
  readonly name: string;
  /** Whom it acts as in the history, if not its own name. */
  readonly person?: string | undefined;
  readonly role: Role;
  /** For the role `member`: whose orders, and which accounts' payments. */
  readonly member?: string | undefined;
  readonly accounts?: readonly string[] | undefined;
  readonly createdAt: Instant;
  readonly expiresAt?: Instant | undefined;
  readonly revokedAt?: Instant | undefined;
}

/**
 * By the SHA-256 of its secret, for ever: a revoked token still keeps the server from opening to
 * all.
 */
export const TOKENS = table<Token>("tokens");

export interface Person {
  /** In the history. It never changes. */
  readonly name: string;
  readonly issuer: string;
  readonly subject: string;
  /** What the provider called them at their last sign-in. */
  readonly names: readonly string[];
}

/** By issuer and subject, for ever. */
export const PEOPLE = table<Person>("people");

export interface SessionRow {
  readonly name: string;
  readonly role: Role;
  readonly endsAt: Instant;
}

/** By the SHA-256 of its cookie, until a sign-out, or anyone's sign-in after its end. */
export const SESSIONS = table<SessionRow>("sessions");

// Scope REQUESTS

/** By the hash of a caller's request, until its timer fires. */
export const REMEMBERED = table<{ readonly content: string; readonly id: string }>("remembered");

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
