import { z } from "zod";
import {
  ActionState,
  ActionStatus,
  Amount,
  Awaited,
  ContractCode,
  Count,
  DecisionKind,
  Difference,
  Identifier,
  Instant,
  Isin,
  IsoDate,
  Market,
  MethodName,
  Ordinal,
  Payments,
  PositiveAmount,
  RulebookInWords,
  Schedule,
  WorkingStep,
} from "../index.ts";
import { CursorQuery, cursorPage } from "./paging.ts";

/** Why an action needs a person now. */
export const Attention = z.object({
  /**
   * `late`: an alert says that a deadline passed. `waiting`: an input is missing after the cut-off.
   */
  kind: z.enum(["late", "held", "approval", "waiting"]),
  reason: z.string(),
  nextStep: z.string(),
});
export type Attention = z.infer<typeof Attention>;

/** One row of a list. */
export const ActionSummary = z.object({
  actionId: Identifier,
  isin: Isin,
  notice: Identifier,
  company: Identifier.optional(),
  market: Market.optional(),
  state: ActionState,
  held: z.boolean(),
  termsType: Identifier.optional(),
  /** "3 new shares for every 10 held, at EUR 6.35" */
  termsInWords: z.string().optional(),
  contracts: z.array(ContractCode),
  lastCumDate: IsoDate.optional(),
  effectiveDate: IsoDate.optional(),
  schedule: Schedule.optional(),
  waitingFor: z.array(z.object({ input: Awaited, inWords: z.string() })),
  attention: Attention.optional(),
  method: MethodName.optional(),
  /** The published ratio or, marked `indicative`, the ratio at the latest known close. */
  ratio: z.object({ value: PositiveAmount, indicative: z.boolean() }).optional(),
  publishedVersion: Ordinal.optional(),
  sequence: Ordinal,
  changedAt: Instant,
});
export type ActionSummary = z.infer<typeof ActionSummary>;

/** GET /v1/actions (all), by effective date. */
export const ActionsQuery = CursorQuery.extend({
  /**
   * Part of a company's name, an ISIN, a contract code or a notice number. Case and accents do not
   * count.
   */
  q: z.string().max(200).optional(),
  state: ActionState.optional(),
  market: Market.optional(),
  isin: Isin.optional(),
  /** Effective dates, inclusive. */
  from: IsoDate.optional(),
  to: IsoDate.optional(),
  order: z.enum(["latest-first", "earliest-first"]).default("latest-first"),
});
export type ActionsQuery = z.infer<typeof ActionsQuery>;
export const ActionsPage = cursorPage(ActionSummary);

export const ActionParams = z.object({ actionId: Identifier });

export const HistoryLine = z.object({
  sequence: Ordinal,
  at: Instant,
  state: ActionState,
  previousState: ActionState.optional(),
  revision: Count,
  cause: z.string(),
  by: Identifier.optional(),
});
export type HistoryLine = z.infer<typeof HistoryLine>;

/** An announcement that was in force, and how it differs from the one before. */
export const Revision = z.object({
  revision: Ordinal,
  notice: Identifier,
  at: Instant,
  differences: z.array(Difference),
});
export type Revision = z.infer<typeof Revision>;

/**
 * GET /v1/actions/{actionId} (all; a member gets no names of staff, nothing unapproved, and its own
 * counts).
 */
export const ActionDetail = z.object({
  summary: ActionSummary,
  /** Holds, proposal, sources, the announcement in force and the fingerprint. */
  status: ActionStatus,
  nextStep: z.string().optional(),
  /** That of its Final Notice or, before there is one, that of its market and date. */
  rulebook: RulebookInWords.optional(),
  /** The same event's actions on the share's other markets. */
  otherMarkets: z.array(ActionSummary).optional(),
  /** What could be decided now, the usual one first. `refusal` says why this caller may not. */
  decisions: z.array(z.object({ kind: DecisionKind, refusal: z.string().optional() })),
  /** Oldest first. */
  history: z.array(HistoryLine),
  revisions: z.array(Revision),
  /**
   * For each source other than the current one: `was` is the current source's value, `now` this
   * one's.
   */
  sourceDifferences: z.array(z.object({ sourceId: Identifier, differences: z.array(Difference) })),
  /** Published versions, oldest first, each with how it differs from the one before. */
  versions: z.array(
    z.object({
      version: Ordinal,
      publishedAt: Instant,
      method: MethodName.optional(),
      ratio: PositiveAmount.optional(),
      cumPrice: PositiveAmount.optional(),
      seriesCount: Count,
      differences: z.array(Difference),
    }),
  ),
  /** Results await approval: ask for them with `version=unapproved`. */
  hasUnapprovedResults: z.boolean(),
  /** Staff only, before the cut-off: the orders that now rest in the contracts to be purged. */
  openOrders: z.array(z.object({ contract: ContractCode, count: Count })).optional(),
  cancelledOrders: Count,
  paymentKinds: z.array(Payments.shape.kind),
});
export type ActionDetail = z.infer<typeof ActionDetail>;

/**
 * GET /v1/actions/{actionId}/preview (all): what the ratio would be. Never a result; 409 without
 * checked terms. For indicative series, ask for the results with `version=indicative`.
 */
export const PreviewQuery = z.object({ cumPrice: PositiveAmount.optional() });
export const Preview = z.object({
  indicative: z.literal(true),
  policy: Identifier,
  /** In a mixed offer, the cum price here is the bidder's. */
  dependsOnCumPrice: z.boolean(),
  /** The latest known close on or before the last cum date. */
  latestClose: z.object({ date: IsoDate, close: PositiveAmount }).optional(),
  /**
   * At the asked cum price, else at the latest close. Absent if there is neither and the ratio
   * needs one, or if the method has no ratio.
   */
  at: z
    .object({
      cumPrice: PositiveAmount.optional(),
      ratio: PositiveAmount,
      working: z.array(WorkingStep),
      note: z.string().optional(),
    })
    .optional(),
  /** The ratio against the cum price, by rising price. Empty where it does not depend on it. */
  points: z.array(z.object({ cumPrice: Amount, ratio: PositiveAmount })),
});
export type Preview = z.infer<typeof Preview>;
