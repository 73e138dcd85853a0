import { z } from "zod";
import { Remainder } from "./final-notice.ts";
import { Deliverable } from "./market-data.ts";
import { Order } from "./orders.ts";
import {
  Amount,
  ContractCode,
  Currency,
  Identifier,
  Isin,
  IsoDate,
  Ordinal,
  SignedAmount,
} from "./primitives.ts";

/** One account's money in one series. A positive amount is received, a negative one paid. */
export const Payment = z.object({
  account: Identifier,
  seriesId: Identifier,
  contract: ContractCode,
  /** The account's position, in contracts. Short is negative. */
  quantity: SignedAmount,
  /** What one long contract receives. */
  perContract: SignedAmount,
  /** What the account receives. Negative if it pays. */
  amount: SignedAmount,
});
export type Payment = z.infer<typeof Payment>;

export const Payments = z.object({
  /** What the money is for. */
  kind: z.enum(["equalisation", "variation-margin", "cash-settlement"]),
  currency: Currency,
  /** One for each account and series. */
  payments: z.array(Payment),
  /** Zero on a balanced book. */
  total: SignedAmount,
  warnings: z.array(z.string()),
});
export type Payments = z.infer<typeof Payments>;

/** The Final Notice that these results belong to. */
const publication = { isin: Isin, actionId: Identifier, notice: Identifier, version: Ordinal };

/**
 * Always the whole amounts: a higher `sequence` of the same action and kind replaces a lower one,
 * never adds to it.
 */
export const PaymentsComputed = Payments.extend({
  ...publication,
  /** A higher one of the same action and kind replaces a lower one, and never adds to it. */
  sequence: Ordinal,
  /** The day on which the money is due. Release 0.1.0 gave none. */
  valueDate: IsoDate.optional(),
  /**
   * The Final Notice was withdrawn. There are no payments, so all earlier ones are to be paid back.
   */
  reversed: z.literal(true).optional(),
});
export type PaymentsComputed = z.infer<typeof PaymentsComputed>;

/** One account's net position in one series, before and after the adjustment. */
export const AdjustedPosition = z.object({
  account: Identifier,
  seriesId: Identifier,
  contract: ContractCode,
  /** The number of contracts held before. Short is negative. */
  quantity: SignedAmount,
  /** An option's strike before. */
  strike: Amount.optional(),
  /** The lot size before. */
  lotSize: Amount,
  /** The contract that it is in afterwards. A position that an O-class splits has two rows. */
  newContract: ContractCode,
  /** The number of contracts held afterwards; 0 where the series has closed. */
  newQuantity: SignedAmount,
  /** An option's strike afterwards. */
  newStrike: Amount.optional(),
  /** The lot size afterwards. */
  newLotSize: Amount,
  /** On a market that names options so, the series' OSI symbol before. */
  osiSymbol: z.string().optional(),
  /** Its OSI symbol afterwards. */
  newOsiSymbol: z.string().optional(),
});
export type AdjustedPosition = z.infer<typeof AdjustedPosition>;

export const PositionsAdjusted = z.object({
  ...publication,
  /** All of them, under this version of the Final Notice. */
  positions: z.array(AdjustedPosition),
});
export type PositionsAdjusted = z.infer<typeof PositionsAdjusted>;

/**
 * A price is absent where the order had none, or where it covers legs that were not adjusted alike.
 */
const NewTerms = z.object({
  /** The equivalent limit price. */
  price: SignedAmount.optional(),
  /** The equivalent trigger price of a stop order. */
  triggerPrice: SignedAmount.optional(),
  strike: Amount.optional(),
  lotSize: Amount,
  deliverable: Deliverable.optional(),
  cash: Amount.optional(),
  remainder: Remainder.optional(),
  /** Under the deliverable method, an order's contract, expiry and quantity may change too. */
  contract: ContractCode.optional(),
  expiry: IsoDate.optional(),
  /** The contracts that make up what was cancelled. */
  quantity: Amount.optional(),
  /** Fractions of shares whose cash is still to be fixed. */
  cashInLieuOf: Deliverable.optional(),
  /** The series' new symbol, where its market uses those of the OSI. */
  osiSymbol: Identifier.optional(),
});

/**
 * A cancelled order with what is needed to enter it again. `after` is absent where its series was
 * not adjusted, or has closed.
 */
export const Reentry = z.object({
  /** The order as it was cancelled. */
  order: Order,
  /** Its new terms. Absent where its series was not adjusted, or has closed. */
  after: NewTerms.optional(),
  /**
   * For a strategy: the same for each of the order's `otherLegs`, with null for one that was not
   * adjusted.
   */
  otherLegsAfter: z.array(NewTerms.nullable()).optional(),
});
export type Reentry = z.infer<typeof Reentry>;

/** A higher `sequence` of the same request and chunk replaces a lower one. */
export const ReentriesPriced = z.object({
  ...publication,
  requestId: Identifier,
  chunk: Ordinal,
  /** A higher one of the same request and chunk replaces a lower one. */
  sequence: Ordinal,
  /** One for each order of that chunk. */
  reentries: z.array(Reentry),
});
export type ReentriesPriced = z.infer<typeof ReentriesPriced>;
