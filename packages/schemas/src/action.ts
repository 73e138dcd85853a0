import { z } from "zod";
import { Advice, Announcement, CompleteAnnouncement } from "./announcement.ts";
import { DecisionKind } from "./decision.ts";
import { MethodName } from "./final-notice.ts";
import {
  Count,
  Identifier,
  Instant,
  Isin,
  IsoDate,
  Market,
  Ordinal,
  PositiveAmount,
} from "./primitives.ts";

export const ActionState = z.enum([
  "announced",
  "effectiveDatePending",
  "orderCancellation",
  "adjustmentComputed",
  "finalNoticePublished",
  "withdrawn",
]);
export type ActionState = z.infer<typeof ActionState>;

/** One field that two announcements give differently. */
export const Difference = z.object({
  /** Its path in the announcement, such as `terms.special`. */
  field: z.string(),
  /** Its earlier value, if it had one. */
  was: z.string().optional(),
  /** Its later value, if it has one. */
  now: z.string().optional(),
});
export type Difference = z.infer<typeof Difference>;

/** Why an action does not go on by itself. */
export const Hold = z.object({
  /** The kind of hold. */
  code: z.enum([
    "failed-checks",
    "incomplete",
    "other-method",
    "ordinary-dividend-unknown",
    "conflicting-sources",
    "possible-duplicate",
    "same-day",
    "late",
    "price-jump",
    "correction-undone",
    "cannot-compute",
    "purge-failed",
    "change-proposed",
  ]),
  /** The check that raised it, as `--release` and `--threshold` name it. */
  check: Identifier.optional(),
  reason: z.string(),
  /** What a person should do about it. */
  nextStep: z.string(),
  /** The decisions that can end the hold, the usual one first. */
  decisions: z.array(DecisionKind),
  /** The fields that its sources or versions give differently. */
  differences: z.array(Difference).optional(),
  /** The ids of the other actions that it concerns. */
  otherActions: z.array(Identifier).optional(),
  /** It keeps variation margin from being paid. */
  withholdsMargin: z.literal(true).optional(),
});
export type Hold = z.infer<typeof Hold>;

export const Awaited = z.enum([
  "approval",
  "cut-off",
  "purge",
  "cum-price",
  "series",
  "earlier-action",
  "publisher",
  "settlement-prices",
  "cash-in-lieu",
]);
export type Awaited = z.infer<typeof Awaited>;

/** One message that spoke of an action. It has an announcement or an advice. */
export const Source = z.object({
  /** What a `choose-source` decision names it by. */
  id: Identifier,
  notice: Identifier,
  /** When exdate received it. */
  receivedAt: Instant,
  by: Identifier.optional(),
  /** Whether it still counts. */
  standing: z.enum(["current", "replaced", "set-aside", "withdrawn"]),
  /** The terms as this source gave them. */
  announcement: Announcement.optional(),
  /** What it said, where it gave no terms. */
  advice: Advice.optional(),
});
export type Source = z.infer<typeof Source>;

/** A change that takes effect only when an operator other than its author approves it. */
export const Proposal = z.object({
  /** What approving it would do to the action. */
  kind: z.enum(["replacement", "withdrawal", "correction"]),
  /** Set where what waits is an operator's decision of this kind. */
  decision: z.enum(["withdraw", "release", "confirm-purge"]).optional(),
  /** For a release: the names of the holds that it would accept. */
  holds: z.array(Identifier).optional(),
  by: Identifier.optional(),
  reason: z.string(),
  /** The fields that would change. */
  differences: z.array(Difference),
});
export type Proposal = z.infer<typeof Proposal>;

/** The instants that follow from an announcement's dates. */
export const Schedule = z.object({
  /** The market's time zone, such as Europe/Paris. */
  timeZone: z.string(),
  /** Orders are cancelled, and the contracts close. */
  cutOffAt: Instant,
  /** The effective date begins. */
  reopensAt: Instant,
  /** Trading opens on the effective date. */
  tradingOpensAt: Instant,
  /** Block trades end, where the notice sets a time for that. */
  blockTradesCloseAt: Instant.optional(),
});
export type Schedule = z.infer<typeof Schedule>;

/** Where an action stands. It holds nothing private, and no result that is not yet published. */
export const ActionStatus = z.object({
  actionId: Identifier,
  isin: Isin,
  /** The latest notice. */
  notice: Identifier,
  company: Identifier.optional(),
  market: Market.optional(),
  effectiveDate: IsoDate.optional(),
  /** How far it has come. */
  state: ActionState,
  /**
   * Its inner states, such as `orderCancellation.purge.requested`. They may change with a release.
   */
  phase: z.array(z.string()).optional(),
  /** Rises whenever the announcement in force changes; 0 until one has passed its checks. */
  revision: Count,
  /** The announcement in force, once one has passed its checks. */
  announcement: CompleteAnnouncement.optional(),
  /** When its contracts close and reopen. */
  schedule: Schedule.optional(),
  /** Every message that spoke of it. */
  sources: z.array(Source),
  /** Why it does not go on by itself. Empty if nothing holds it. */
  holds: z.array(Hold),
  /** What must come before its next step. */
  waitingFor: z.array(Awaited),
  /** The decisions that apply now, the usual one first. */
  decisions: z.array(DecisionKind).optional(),
  /** A change that awaits a second person. */
  proposal: Proposal.optional(),
  /** While something awaits approval: the people who may not give it. */
  barredApprovers: z
    .array(
      z.object({
        /** The person's name. Case does not count. */
        name: Identifier,
        /** They are an author of what waits, or they sent market data that it rests on. */
        because: z.enum(["author", "market-data"]),
      }),
    )
    .optional(),
  /** The doubts that operators have released. */
  releases: z
    .array(
      z.object({
        /** Stands for the very figures that were accepted. */
        id: z.string(),
        /** Who released them. */
        by: Identifier.optional(),
      }),
    )
    .optional(),
  /** That of the published results or, until then, the one that the latest closes point to. */
  method: MethodName.optional(),
  /** Indicative only: the ratio at the latest known close. In a mixed offer that is the bidder's. */
  preview: z
    .object({ date: IsoDate.optional(), close: PositiveAmount.optional(), ratio: PositiveAmount })
    .optional(),
  /** Where it waits for the close of a bidder or of a component: the shares whose closes are missing. */
  awaitedCloses: z.array(Isin).optional(),
  /** For an offer that may be settled at fair value: the past that implies its volatilities. */
  priceHistory: z
    .object({
      /** The day of the first firm price. */
      offerDate: IsoDate.optional(),
      /** The trading days before it whose prices count. None, while it is unknown. */
      days: z.array(IsoDate),
      /** Those of them whose prices have not come. */
      missing: z.array(IsoDate),
    })
    .optional(),
  /** The cancellation request that closed the contracts. */
  requestId: Identifier.optional(),
  /** The latest version of its Final Notice that is published. */
  publishedVersion: Ordinal.optional(),
  /**
   * This version of the Final Notice, and all before it, were withdrawn after their publication.
   */
  withdrawnVersion: Ordinal.optional(),
  /** Changes with anything that a decision could rest on. */
  fingerprint: Identifier,
});
export type ActionStatus = z.infer<typeof ActionStatus>;

/**
 * One line of an action's history, with the action as it then stood. The highest sequence is the
 * present.
 */
export const ActionChanged = z.object({
  isin: Isin,
  actionId: Identifier,
  /** The step's place in the action's history, from 1. */
  sequence: Ordinal,
  /** The state before this step, if the step changed it. */
  previousState: ActionState.optional(),
  /** What happened, in words for a person. */
  cause: z.string(),
  by: Identifier.optional(),
  /** The action after this step. */
  action: ActionStatus,
});
export type ActionChanged = z.infer<typeof ActionChanged>;

export const Alert = z.object({
  isin: Isin,
  actionId: Identifier,
  /** Why a person is needed. */
  kind: z.enum(["held", "input-missing", "not-published", "late-cut-off", "order-still-live"]),
  message: z.string(),
});
export type Alert = z.infer<typeof Alert>;
