import { z } from "zod";
import { MemoDetails } from "./announcement.ts";
import { Amount, Identifier, Isin, PositiveAmount, Remark } from "./primitives.ts";
import { Terms } from "./terms.ts";

const decided = {
  isin: Isin,
  actionId: Identifier,
  by: Identifier,
  reason: Remark,
  /**
   * The action's `fingerprint` as the operator saw it. If the action has changed since, the
   * decision is refused.
   */
  fingerprint: Identifier.optional(),
};

export const Decision = z.discriminatedUnion("kind", [
  /** Approves what waits: a proposed change, else the announcement, else the computed results. */
  z.object({ ...decided, kind: z.literal("approve") }),
  /** Turns a proposed change down, and goes on as before. */
  z.object({ ...decided, kind: z.literal("reject") }),
  /** Accepts a late announcement, a possible duplicate or an unusual price. */
  z.object({
    ...decided,
    kind: z.literal("release"),
    /** Each hold's `check`, or else its `code`. Without it, every hold that offers a release. */
    holds: z.array(Identifier).min(1).max(50).optional(),
  }),
  /** `source` is a source's id or, where that is enough, its notice number. */
  z.object({
    ...decided,
    kind: z.literal("choose-source"),
    /** The source whose terms are to count. */
    source: Identifier,
  }),
  /** Gives the order of the actions on one share and day, by their ids, first to last. */
  z.object({
    ...decided,
    kind: z.literal("order"),
    /** Their ids, first to last. */
    actions: z.array(Identifier).min(2).max(20),
  }),
  z.object({ ...decided, kind: z.literal("withdraw") }),
  /** Proposes other terms, details or cum price. Someone else must approve. */
  z.object({
    ...decided,
    kind: z.literal("correct"),
    cumPrice: PositiveAmount.optional(),
    terms: Terms.optional(),
    /** Such as the price for cash in lieu. Those that it leaves out stay. */
    details: MemoDetails.strict().optional(),
  }),
  /** The ordinary dividend that goes ex with a special one; "0" declares that there is none. */
  z.object({
    ...decided,
    kind: z.literal("declare-ordinary-dividend"),
    /** For each share, or "0" if there is none. */
    amount: Amount,
  }),
  z.object({
    ...decided,
    kind: z.literal("retry-purge"),
    /** The operator accepts that valid new orders may be cancelled too. */
    evenAfterOpen: z.boolean().optional(),
  }),
  /** The operator has checked at the venue that the orders are gone. */
  z.object({ ...decided, kind: z.literal("confirm-purge") }),
]);
export type Decision = z.infer<typeof Decision>;

export const DecisionKind = z.enum(Decision.options.map((option) => option.shape.kind.value));
export type DecisionKind = z.infer<typeof DecisionKind>;

/** The workflow's answer to one decision. */
export const DecisionAnswer = z.object({
  isin: Isin,
  actionId: Identifier,
  /** The id of the event that carried the decision. */
  decisionId: z.string(),
  /** The kind of that decision. */
  kind: DecisionKind,
  by: Identifier,
  /** What was decided, with its figures and its reason. */
  inWords: z.string().optional(),
  /** Absent when the decision was carried out. */
  refusal: z.string().optional(),
});
export type DecisionAnswer = z.infer<typeof DecisionAnswer>;
