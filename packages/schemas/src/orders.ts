import { z } from "zod";
import { Right } from "./market-data.ts";
import {
  ContractCode,
  Count,
  Identifier,
  Instant,
  Isin,
  IsoDate,
  Market,
  Ordinal,
  PositiveAmount,
  Remark,
  SignedAmount,
} from "./primitives.ts";

/** What an order, or one leg of a strategy, buys or sells. */
const traded = {
  contract: ContractCode,
  seriesId: Identifier,
  expiry: IsoDate.optional(),
  right: Right.optional(),
  strike: PositiveAmount.optional(),
  /** Whether it buys or sells. */
  side: z.enum(["buy", "sell"]),
  /** The limit. A market order and a plain stop order have none, and a spread's may be negative. */
  price: SignedAmount.optional(),
  /** What still rests in the book: for a part-filled order, the unfilled part. */
  quantity: PositiveAmount,
};

export const Leg = z.object(traded);
export type Leg = z.infer<typeof Leg>;

const onMarket = {
  /** Needed only where the share has a contract of the same code on another market. */
  market: Market.optional(),
};

/** An order that rests in a book. Its id is unique within its share and market. */
export const Order = z.object({
  orderId: Identifier,
  member: Identifier,
  ...traded,
  /** How long it is valid, in the venue's words, such as GTC. */
  timeInForce: Identifier,
  /** When it entered the book. */
  enteredAt: Instant,
  /** The price that sets off a stop order. */
  triggerPrice: SignedAmount.optional(),
  /** A strategy's further legs; the order itself is the first. It is cancelled whole. */
  otherLegs: z.array(Leg).min(1).max(40).optional(),
  ...onMarket,
});
export type Order = z.infer<typeof Order>;

export const OrdersEntered = z.object({
  isin: Isin,
  /** The new orders. One that is sent again counts once. */
  orders: z.array(Order).min(1).max(10_000),
});
export type OrdersEntered = z.infer<typeof OrdersEntered>;

/** Orders that left the book at the venue: filled, pulled by the member, or expired. */
export const OrdersClosed = z.object({
  isin: Isin,
  /** The orders that no longer rest in the book. */
  orders: z
    .array(
      z.object({
        orderId: Identifier,
        contract: ContractCode,
        /** When it left the book. */
        closedAt: Instant,
        ...onMarket,
      }),
    )
    .min(1)
    .max(10_000),
});
export type OrdersClosed = z.infer<typeof OrdersClosed>;

/** Ties a request, its cancelled orders, its confirmation and its closure together. */
const request = { isin: Isin, requestId: Identifier, actionId: Identifier.optional() };

/**
 * Cancels the orders in `contracts` and closes them from `closedFrom`. An action's closure lasts
 * until it is both `reopensAt` and published, or until it is lifted; a settlement at fair value
 * does not end it. An operator's has no action and ends at `reopensAt`, or at once.
 */
export const CancellationRequest = z.object({
  ...request,
  /** The revision of the action that asks. */
  revision: Ordinal.optional(),
  /** Raised when an operator retries; the same attempt again is a repeat. */
  attempt: Ordinal.optional(),
  contracts: z.array(ContractCode).max(500),
  /** Without it, the contracts of those codes on every market. */
  market: Market.optional(),
  reason: Remark,
  by: Identifier.optional(),
  closedFrom: Instant,
  /** The contracts stay closed until then. Without it they reopen at once. */
  reopensAt: Instant.optional(),
  /** From then on a mass cancel at a venue would hit valid new orders. */
  tradingOpensAt: Instant.optional(),
  /** An operator has accepted that risk. */
  evenAfterOpen: z.boolean().optional(),
});
export type CancellationRequest = z.infer<typeof CancellationRequest>;

/** What a request with no action behind it must also meet, however it is sent. */
export const OperatorsRequest = CancellationRequest.extend({
  contracts: CancellationRequest.shape.contracts.min(1, "name at least one contract"),
}).superRefine(({ closedFrom, reopensAt }, context) => {
  if (reopensAt === undefined || !(Date.parse(reopensAt) <= Date.parse(closedFrom))) return;
  context.addIssue({
    code: "custom",
    message: `the contracts cannot reopen at ${reopensAt}: they close at ${closedFrom}`,
  });
});

/**
 * One bounded chunk of a purge. More may follow the confirmation, for orders of which word came
 * late.
 */
export const OrdersCancelled = z.object({
  ...request,
  chunk: Ordinal,
  reason: Remark,
  /** When they were cancelled. */
  cancelledAt: Instant,
  /** The orders, as they rested in the book. */
  orders: z.array(Order),
});
export type OrdersCancelled = z.infer<typeof OrdersCancelled>;

export const PurgeConfirmed = z.object({
  ...request,
  contracts: z.array(ContractCode),
  /** How many had been cancelled by the time of this confirmation. */
  cancelledOrders: Count,
});
export type PurgeConfirmed = z.infer<typeof PurgeConfirmed>;

/**
 * The venue refused, stayed silent or did not add up. `after-open`: nothing was sent, because
 * trading has opened.
 */
export const PurgeFailed = z.object({
  ...request,
  attempt: Ordinal,
  /** How it failed. */
  cause: z.enum(["rejected", "silent", "disconnected", "miscounted", "after-open"]),
  /** The same, in words for a person. */
  detail: Remark,
});
export type PurgeFailed = z.infer<typeof PurgeFailed>;

/** What became of a request with no action behind it. It names no member and no order. */
export const CancellationAnswer = z.object({
  isin: Isin,
  requestId: Identifier,
  /** `scheduled` is followed by `confirmed` or `failed`. Nothing was done for one `refused`. */
  outcome: z.enum(["scheduled", "confirmed", "failed", "refused"]),
  /** Those of the request that counts or, in a refusal, of the refused one. */
  contracts: z.array(ContractCode),
  closedFrom: Instant,
  /** When the contracts reopen, if the request keeps them closed. */
  reopensAt: Instant.optional(),
  /** If confirmed. */
  cancelledOrders: Count.optional(),
  /** Why it was refused, or how the venue failed. */
  cause: z.enum(["invalid", "id-in-use", ...PurgeFailed.shape.cause.options]).optional(),
  /** A refusal in words. */
  detail: Remark.optional(),
});
export type CancellationAnswer = z.infer<typeof CancellationAnswer>;

/** The purge's account of one closure; the highest sequence counts. `reopenedAt` may lie ahead. */
export const Closure = z.object({
  ...request,
  /** Of two accounts of one closure, the higher counts. */
  sequence: Ordinal,
  contracts: z.array(ContractCode),
  market: Market.optional(),
  reason: Remark,
  closedFrom: Instant,
  /** When the contracts reopen, once that is known. It may lie ahead. */
  reopenedAt: Instant.optional(),
  /** The contracts were settled in cash. Only a withdrawal or a correction reopens them. */
  forGood: z.literal(true).optional(),
});
export type Closure = z.infer<typeof Closure>;
