import { table } from "@exdate/runtime";
import type { Failure } from "./session/tables.ts";
import type { Message } from "./wire/message.ts";

// The scope of every row is one share.

/** One mass cancel of a contract. */
export interface Asked {
  readonly attempt: number;
  /** How many cancelled orders were known when it was asked. */
  readonly cancelledBefore: number;
  /** How many orders were then known to be live. An earlier count may include them. */
  readonly liveBefore?: number;
  /** The session's count of doubts at that time. */
  readonly doubtsBefore?: number;
  /** The venue's count of the orders that it cancelled. Absent until it answers. */
  readonly answer?: number | "uncounted" | "rejected";
  /** Why it proves nothing, whatever the count. Only a new mass cancel gets past this. */
  readonly failure?: Failure;
}

export interface ContractProgress {
  /** One for each attempt that asked for this contract, oldest first. */
  readonly asked: readonly Asked[];
  /** How many outright orders were cancelled. */
  readonly cancelled: number;
  /**
   * The most that cancelled strategies can add to the venue's count. FIX does not say whether one
   * counts once or for each leg, nor under which of its contracts.
   */
  readonly strategies?: number;
}

export interface Progress {
  readonly contracts: Readonly<Record<string, ContractProgress>>;
  readonly failedAttempt?: number;
  /** In real time, when an attempt was last confirmed or failed. */
  readonly endedAt?: number;
}

/** By request id. One small row a request, kept as long as its closure. */
export const PROGRESS = table<Progress>("fix-progress");

export interface LiveOrder {
  readonly contracts: readonly string[];
  /** The venue refused to cancel it, so there is no point in waiting. */
  readonly isRefused: boolean;
  /** The codes with which the venue said so. */
  readonly codes: string;
  /** By the service's clock. A purge that was requested later asks the venue afresh. */
  readonly heardAt: number;
}

/** By order id, an order that the venue called live during a purge, until it says otherwise. */
export const LIVE_ORDERS = table<LiveOrder>("fix-live-orders");

/** A venue may report a cancelled strategy whole, leg by leg, or both. */
export interface StrategyReports {
  /** Of the mass cancel that they followed. */
  readonly contract: string;
  readonly whole?: Message;
  readonly legs: readonly Message[];
}

/** By request id and order id, until the venue has fallen quiet and the order is recorded. */
export const STRATEGY_REPORTS = table<StrategyReports>("fix-strategy-reports");
