import type { Awaited, DecisionKind } from "@exdate/schemas";
import type { HoldGroup } from "./holds/holds.ts";
import type { ChangeEvent, Stage } from "./record/field-changes.ts";

/** These come as messages from the other services, or as an operator's decision. */
export type ReportedEvent = "purgeConfirmed" | "purgeFailed" | "purgeRetried" | "published";

/** These follow from what is known of the share. observations.ts has the rule for each. */
export type ObservedEvent =
  | ChangeEvent
  | "announcementNeedsApproval"
  | "announcementApproved"
  | "checksFailed"
  | "checksPassed"
  | "cutOffReached"
  | "marketDataArrived"
  | "marketDataWentMissing"
  | "inputsChanged"
  | "resultsNeedApproval"
  | "resultsApproved"
  | "inputsCorrected"
  | "changeProposed"
  | "proposalDropped"
  | "contractsAdded"
  | "marginFellDue"
  | "marginLapsed"
  | "settlementPricesArrived"
  | "marginDoubted"
  | "marginReleased"
  | "fractionsLeft"
  | "cashInLieuFixed";

export interface LifecycleEvent {
  readonly type: ReportedEvent | ObservedEvent;
  /** For a change: an operator has approved it. */
  readonly isApproved?: boolean;
}

/** The machine only names these. The workflow carries them out, in the same commit as the move. */
export const EFFECTS = [
  /** The changed announcement comes into force. */
  "adoptChange",
  /**
   * An action that stood ready before its cut-off is not late, even if the engine was down then.
   */
  "noteReadiness",
  "forgetReadiness",
  /** Asks the purge to cancel the orders in those of its contracts that it has not closed yet. */
  "requestCancellation",
  "retryCancellation",
  /** The contracts reopen on their old terms. */
  "liftClosure",
  "compute",
  "sendToPublisher",
  /** Records the publication, and sends the payments that its method makes at once. */
  "sendPayments",
  "settleMargin",
  /** Tells subscribers that the Final Notice no longer stands, and reverses its payments. */
  "withdrawNotice",
] as const;
export type Effect = (typeof EFFECTS)[number];

/** What a state says about an action. An action has the notes of every state that it is in. */
export interface StateNotes {
  /** `market-data` stands for whichever of the calculation's inputs are missing. */
  readonly waitsFor?: readonly (Awaited | "market-data")[];
  /** The groups of checks that can hold it here. */
  readonly holds?: readonly HoldGroup[];
  /** The decisions on offer, besides those that would end a hold. */
  readonly offers?: readonly DecisionKind[];
  /** Decisions that are only proposals here, whatever the settings say. */
  readonly needsSecondPerson?: readonly DecisionKind[];
  /** The column of field-changes.ts that applies. Where there is none, changes wait. */
  readonly stage?: Stage;
  /** The deadlines that run. */
  readonly alerts?: readonly ("input-missing" | "not-published")[];
  readonly showsPreview?: boolean;
}
