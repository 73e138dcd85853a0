import type { FirstMarkets } from "@exdate/domain";
import { table } from "@exdate/runtime";
import type {
  AdjustedPosition,
  AdjustedSeries,
  AdjustmentInputs,
  Amount,
  Arrival,
  AuditEntry,
  Close,
  Closure,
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
import type { CancellationProgress, Results } from "@exdate/schemas/api";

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
