import type { FirstMarkets, ReentryTerms } from "@exdate/domain";
import { table } from "@exdate/runtime";
import type {
  CancellationAnswer,
  CancellationRequest,
  IsoDate,
  Market,
  Order,
} from "@exdate/schemas";

// The scope of every row is one share. Instants are milliseconds since 1970.

const DAY_MS = 86_400_000;
/** How far an order's close may overtake its entry, or a repeat of its entry trail it. */
export const CLOSED_ORDER_LIFETIME_MS = 30 * DAY_MS;
/** How long after the reopening a correction or a late order still gets re-entry prices. */
export const REENTRY_LIFETIME_MS = 90 * DAY_MS;

/** What the workflow and the publisher have said of a closure's end. */
export interface Ending {
  readonly liftedAt?: number;
  /** The earliest of any version under which the contracts go on. */
  readonly publishedAt?: number;
  /** The earliest of any version that settles them in cash, and so does not reopen them. */
  readonly settledAt?: number;
  readonly effectiveDate?: IsoDate;
}

/** How far the built-in book has come with a closure. */
export interface Sweep {
  /** The contracts still to go through. */
  readonly contracts: readonly string[];
  /** The last key seen in the first of them. */
  readonly after?: string;
  readonly started: boolean;
  /** When it next has work. */
  readonly dueAt?: number;
}

export interface ClosureRow {
  /** The first one heard, with the attempt and the accepted risk of the latest retry. */
  readonly request: CancellationRequest;
  /** When it was asked for or, if that is later, its `closedFrom`. */
  readonly requestedAt: number;
  readonly ending: Ending;
  /** Just after the latest entry that was cancelled under it: it cannot have reopened before. */
  readonly closedUntil?: number;
  /** As last reported. It may lie ahead. */
  readonly reopenedAt?: number;
  readonly forGood?: true;
  /** Of the last `closure-changed`. */
  readonly sequence: number;
  readonly chunks: number;
  readonly cancelledOrders: number;
  readonly confirmed: boolean;
  /** The latest sequence of re-entry prices, and how many chunks have it. */
  readonly priced: { readonly sequence: number; readonly basis?: string; readonly chunks: number };
  /** Set once `REENTRY_LIFETIME_MS` has passed. */
  readonly reentryExpired?: true;
  readonly sweep?: Sweep;
}

/** One row, kept for ever. */
export const MARKETS_OF_CODES = table<FirstMarkets>("markets-of-codes");

/** By contract, order id and any later market. One row for each order that rests. */
export const BOOK = table<Order>("book");

/**
 * Under the same key, an order that left the book at the venue, for
 * `CLOSED_ORDER_LIFETIME_MS`.
 */
export const CLOSED_ORDERS = table<true>("closed-orders");

/**
 * By an instant and the first of them, the keys in `CLOSED_ORDERS` that expire then. It goes with
 * them.
 */
export const CLOSED_ORDER_EXPIRIES = table<readonly string[]>("closed-order-expiries");

/** By request id. One small row a request, kept for ever: word of an order can come at any time. */
export const CLOSURES = table<ClosureRow>("closures");

/** By request id, the latest answer to a request with no action, kept as long as its closure. */
export const ANSWERS = table<CancellationAnswer>("answers");

/** By request id, an ending that overtook its request, until the request comes. */
export const EARLY_ENDINGS = table<Ending>("early-endings");

/**
 * By request id, time of entry and key in the book: an order that the sweep has not decided, until
 * a step does.
 */
export const UNDECIDED = table<{ readonly key: string; readonly enteredAt: number }>("undecided");

/**
 * By request id and chunk, the ids of the cancelled orders. One row a chunk, kept as long as its
 * closure.
 */
export const CHUNK_IDS = table<readonly string[]>("chunk-ids");

/**
 * Under the same key and for as long, the least and the greatest of those ids, so that few chunks
 * are searched.
 */
export const CHUNK_SPANS = table<readonly [string, string]>("chunk-spans");

/**
 * Under the same key, the orders of an action's chunk, until `REENTRY_LIFETIME_MS` after the
 * reopening.
 */
export const CHUNK_ORDERS = table<readonly Order[]>("chunk-orders");

export interface NoticeRow {
  readonly requestId: string;
  readonly actionId: string;
  readonly notice: string;
  /** Absent from format 1. */
  readonly market?: Market;
  /** The numbers of its earlier versions, by which another notice may still name it. */
  readonly formerNotices: readonly string[];
  readonly version: number;
  readonly follows?: string | undefined;
  /** Absent once the notice is withdrawn. */
  readonly terms?: ReentryTerms;
}

/**
 * By effective date and request id, the latest version of a Final Notice. It goes with
 * `CHUNK_ORDERS`.
 */
export const NOTICES = table<NoticeRow>("notices");

/**
 * By the contract of a strategy's later leg, then that of its first, under which `BOOK` keeps it.
 * One row for each such pair of contracts, kept for ever.
 */
export const LINKED_CONTRACTS = table<true>("linked-contracts");
