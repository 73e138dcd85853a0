import { z } from "zod";
import {
  ContractCode,
  Count,
  Decision,
  Identifier,
  Instant,
  Isin,
  Market,
  Remark,
} from "../index.ts";

const [approve, reject, release, chooseSource, order, withdraw, correct, declare, retry, confirm] =
  Decision.options;
const known = { isin: true, actionId: true, by: true } as const;

/**
 * POST /v1/actions/{actionId}/decisions (desk; `approve` is for approvers alone). Send the
 * `fingerprint` that you saw. 200: carried out, or a dry run. 202: durable, but not yet answered.
 * 409: refused, with the reason. With `?dryRun=true` nothing is decided, and the answer gives the
 * consequence.
 */
export const DecisionRequest = z.discriminatedUnion("kind", [
  approve.omit(known).strict(),
  reject.omit(known).strict(),
  release.omit(known).strict(),
  chooseSource.omit(known).strict(),
  order.omit(known).strict(),
  withdraw.omit(known).strict(),
  correct.omit(known).strict(),
  declare.omit(known).strict(),
  retry.omit(known).strict(),
  confirm.omit(known).strict(),
]);
export type DecisionRequest = z.infer<typeof DecisionRequest>;

export const Consequence = z.object({
  /** Whole sentences, the weightiest first: "Cancels 1,204 orders in DF1, DF3 at once." */
  effects: z.array(z.string()),
  /** It cancels orders or publishes at once, and that cannot be taken back. */
  irreversible: z.boolean(),
  /** The orders at stake, as they rest now. */
  orders: z.array(z.object({ contract: ContractCode, count: Count })),
});
export type Consequence = z.infer<typeof Consequence>;

export const DecisionOutcome = z.discriminatedUnion("outcome", [
  z.object({ outcome: z.literal("dry-run"), consequence: Consequence, fingerprint: Identifier }),
  z.object({ outcome: z.literal("carried-out"), decisionId: z.string() }),
  z.object({ outcome: z.literal("pending"), decisionId: z.string() }),
]);
export type DecisionOutcome = z.infer<typeof DecisionOutcome>;

/**
 * POST /v1/cancellations (desk): cancels the orders in these contracts now, apart from any action.
 * Has a dry run.
 */
export const CancellationOrder = z.strictObject({
  isin: Isin,
  contracts: z.array(ContractCode).min(1).max(500),
  /** Without it, the contracts of those codes on every market. */
  market: Market.optional(),
  reason: Remark,
  /** The orders are cancelled then. By default now. */
  closedFrom: Instant.optional(),
  /** The contracts stay closed until then. Without it they reopen at once. */
  reopensAt: Instant.optional(),
});
export type CancellationOrder = z.infer<typeof CancellationOrder>;

export const CancellationOutcome = z.discriminatedUnion("outcome", [
  z.object({ outcome: z.literal("dry-run"), consequence: Consequence }),
  z.object({ outcome: z.literal("requested"), requestId: Identifier }),
  /** The same request was made a moment ago, and nothing more is cancelled. */
  z.object({ outcome: z.literal("repeat"), requestId: Identifier }),
]);
export type CancellationOutcome = z.infer<typeof CancellationOutcome>;

/**
 * GET /v1/shares/{isin}/cancellations/{requestId} (all; a member counts its own), with its orders
 * at .../orders.
 */
export const CancellationParams = z.object({ isin: Isin, requestId: Identifier });
export const CancellationProgress = z.object({
  requestId: Identifier,
  state: z.enum(["requested", "confirmed", "failed"]),
  contracts: z.array(ContractCode),
  cancelledOrders: Count,
  failure: z.string().optional(),
});
export type CancellationProgress = z.infer<typeof CancellationProgress>;
