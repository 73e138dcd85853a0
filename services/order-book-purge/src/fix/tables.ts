import { table } from "@exdate/runtime";
import type { EventData } from "@exdate/schemas";

// In a share's scope.

export interface Asked {
  readonly attempt: number;
  /** How many cancelled orders were known when it was asked. */
  readonly cancelledBefore: number;
  /** The venue's count of the orders that it cancelled. Absent until it answers. */
  readonly answer?: number | "uncounted" | "rejected";
}

export interface ContractProgress {
  /** One for each attempt that asked for this contract, oldest first. */
  readonly asked: readonly Asked[];
  readonly cancelled: number;
}

export interface Progress {
  readonly contracts: Readonly<Record<string, ContractProgress>>;
  readonly failedAttempt?: number;
  /** In real time, when an attempt was last confirmed or failed. */
  readonly endedAt?: number;
}

/** By request id. One small row a request, kept as long as its closure. */
export const PROGRESS = table<Progress>("fix-progress");

// In the session's scope. Its instants are in real time, whatever clock the service runs on.

export const SESSION_SCOPE = "fix-session";

export type Attempt = EventData<"mass-cancel-due">;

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
  /** Everything before it is durable. */
  readonly nextIn: number;
  /** When both last started from 1. */
  readonly startedAt: number;
}

/** One row. */
export const LEASE = table<{ readonly holder: string; readonly expiresAt: number }>("fix-lease");

/** One row for each pair of sender and target. */
export const SEQUENCES = table<Sequences>("fix-sequences");

/** In the order of arrival, an attempt until it is confirmed or has failed. */
export const QUEUE = table<Attempt>("fix-queue");

/**
 * By ClOrdID. One small row for each contract and attempt, kept for ever, so that none is sent
 * twice.
 */
export const SENT = table<SentMassCancel>("fix-sent");

/**
 * By the sequences' start and a sequence number, the ClOrdID that went out under it. As many rows
 * as `SENT`.
 */
export const SENT_BY_NUMBER = table<string>("fix-sent-by-number");

/** By symbol, the ClOrdID that last named it. One row a symbol. */
export const SENT_BY_SYMBOL = table<string>("fix-sent-by-symbol");
