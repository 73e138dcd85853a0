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
  field: z.string(),
  was: z.string().optional(),
  now: z.string().optional(),
});
export type Difference = z.infer<typeof Difference>;

/** Why an action does not go on by itself. */
export const Hold = z.object({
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
  differences: z.array(Difference).optional(),
  otherActions: z.array(Identifier).optional(),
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
]);
export type Awaited = z.infer<typeof Awaited>;

/** One message that spoke of an action. It has an announcement or an advice. */
export const Source = z.object({
  id: Identifier,
  notice: Identifier,
  receivedAt: Instant,
  by: Identifier.optional(),
  standing: z.enum(["current", "replaced", "set-aside", "withdrawn"]),
  announcement: Announcement.optional(),
  advice: Advice.optional(),
});
export type Source = z.infer<typeof Source>;

/** A change that takes effect only when an operator other than its author approves it. */
export const Proposal = z.object({
  kind: z.enum(["replacement", "withdrawal", "correction"]),
  /** Set where what waits is an operator's decision of this kind. */
  decision: z.enum(["withdraw", "release", "confirm-purge"]).optional(),
  by: Identifier.optional(),
  reason: z.string(),
  differences: z.array(Difference),
});
export type Proposal = z.infer<typeof Proposal>;

/** The instants that follow from an announcement's dates. */
export const Schedule = z.object({
  timeZone: z.string(),
  /** Orders are cancelled, and the contracts close. */
  cutOffAt: Instant,
  /** The effective date begins. */
  reopensAt: Instant,
  tradingOpensAt: Instant,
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
  state: ActionState,
  /**
   * Its inner states, such as `orderCancellation.purge.requested`. They may change with a release.
   */
  phase: z.array(z.string()).optional(),
  /** Rises whenever the announcement in force changes; 0 until one has passed its checks. */
  revision: Count,
  announcement: CompleteAnnouncement.optional(),
  schedule: Schedule.optional(),
  sources: z.array(Source),
  holds: z.array(Hold),
  waitingFor: z.array(Awaited),
  /** The decisions that apply now, the usual one first. */
  decisions: z.array(DecisionKind).optional(),
  proposal: Proposal.optional(),
  /** That of the published results or, until then, the one that the latest closes point to. */
  method: MethodName.optional(),
  /** Indicative only: the ratio at the latest known close. In a mixed offer that is the bidder's. */
  preview: z
    .object({ date: IsoDate.optional(), close: PositiveAmount.optional(), ratio: PositiveAmount })
    .optional(),
  /** The cancellation request that closed the contracts. */
  requestId: Identifier.optional(),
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
  sequence: Ordinal,
  previousState: ActionState.optional(),
  cause: z.string(),
  by: Identifier.optional(),
  action: ActionStatus,
});
export type ActionChanged = z.infer<typeof ActionChanged>;

export const Alert = z.object({
  isin: Isin,
  actionId: Identifier,
  kind: z.enum(["held", "input-missing", "not-published", "late-cut-off", "order-still-live"]),
  message: z.string(),
});
export type Alert = z.infer<typeof Alert>;
