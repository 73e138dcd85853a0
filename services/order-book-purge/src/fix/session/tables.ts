import { table } from "@exdate/runtime";
import type { EventData, PurgeFailed } from "@exdate/schemas";

// These rows are shared by all shares. Their instants are in real time, whatever clock the service
// runs on.

export const SESSION_SCOPE = "fix-session";

export type Attempt = EventData<"mass-cancel-due">;
export type Failure = Pick<PurgeFailed, "cause" | "detail">;

export interface MassCancel extends Attempt {
  readonly contract: string;
  readonly symbol: string;
  readonly clOrdId: string;
}

export interface SentMassCancel extends MassCancel {
  readonly sentAt: number;
}

export interface Sequences {
  readonly nextOut: number;
  /** What every earlier message brought is durable. */
  readonly nextIn: number;
  /** When both last started from 1. */
  readonly startedAt: number;
  /** Set from a reset until the venue has shown that it counts from 1 too. */
  readonly isResetting?: boolean;
}

/**
 * A doubt is a reason to think that an order may be live, without knowing in which contract: a lost
 * message, or a refusal that names no request. No mass cancel sent before it proves a book empty.
 */
export interface Doubts {
  readonly count: number;
  readonly latest?: Failure;
}

/** One row. */
export const LEASE = table<{ readonly holder: string; readonly expiresAt: number }>("fix-lease");

/** One row for each pair of sender and target. */
export const SEQUENCES = table<Sequences>("fix-sequences");

/** One row. */
export const DOUBTS = table<Doubts>("fix-doubts");

/** In the order of arrival, each attempt until it is confirmed or has failed. */
export const QUEUE = table<Attempt>("fix-queue");

/** By ClOrdID. One small row a contract and attempt, kept for ever so that none is sent twice. */
export const SENT = table<SentMassCancel>("fix-sent");

/** By the start of the sequences and a sequence number, the ClOrdID that was sent under it. */
export const SENT_BY_NUMBER = table<string>("fix-sent-by-number");

/** By symbol, the ClOrdID of the last mass cancel for it. */
export const SENT_BY_SYMBOL = table<string>("fix-sent-by-symbol");
