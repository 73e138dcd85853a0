import { z } from "zod";
import {
  AdjustedSeries,
  ContractCode,
  Currency,
  Identifier,
  Instant,
  Isin,
  IsoDate,
  Market,
  MethodName,
  Ordinal,
  PositiveAmount,
} from "../index.ts";
import { OffsetQuery, offsetPage } from "./paging.ts";

export const ShareParams = z.object({ isin: Isin });

/** GET /v1/shares/{isin}/contracts/{contract}/status (all). `at` is now by default. */
export const ContractParams = ShareParams.extend({ contract: ContractCode });
export const ContractStatusQuery = z.object({
  at: Instant.optional(),
  /** Without it, a closure of that code on any market counts. */
  market: Market.optional(),
});

const Gate = z.object({
  open: z.boolean(),
  reason: z.string().optional(),
  actionId: Identifier.optional(),
  closedFrom: Instant.optional(),
  /** Absent while it also waits for a publication. */
  reopensAt: Instant.optional(),
  /** The contract is settled in cash, or is to be, and does not reopen. */
  forGood: z.literal(true).optional(),
});
export type Gate = z.infer<typeof Gate>;

/** Speaks of exdate's closures alone, not of the venue's trading hours. */
export const ContractStatus = z.object({
  isin: Isin,
  contract: ContractCode,
  at: Instant,
  /** `at` lies ahead, so the answer supposes that each action keeps to its schedule. */
  forecast: z.boolean(),
  orders: Gate,
  blockTrades: Gate,
});
export type ContractStatus = z.infer<typeof ContractStatus>;

/** GET /v1/shares/{isin}/adjustments (all): those effective after `from` and on or before `to`. */
export const AdjustmentsQuery = z.object({
  from: IsoDate.optional(),
  to: IsoDate.optional(),
  /** Needed where the share was adjusted on several markets. */
  market: Market.optional(),
});
export type AdjustmentsQuery = z.infer<typeof AdjustmentsQuery>;

export const Adjustment = z.object({
  actionId: Identifier,
  notice: Identifier,
  version: Ordinal,
  market: Market,
  effectiveDate: IsoDate,
  termsInWords: z.string(),
  method: MethodName,
  /** Only the ratio method has one. */
  ratio: PositiveAmount.optional(),
  isin: Isin,
  newIsin: Isin.optional(),
});
export type Adjustment = z.infer<typeof Adjustment>;

export const AdjustmentHistory = z.object({
  isin: Isin,
  adjustments: z.array(Adjustment),
  /**
   * Turns a price of the day `from` into the terms of the day `to`. Absent if an adjustment in
   * between has no ratio.
   */
  cumulativeRatio: z.string().optional(),
});
export type AdjustmentHistory = z.infer<typeof AdjustmentHistory>;

/** GET /v1/shares/{isin}/terms (all): each contract as the last Final Notice on it left it. */
export const TermsQuery = OffsetQuery.extend({
  /** Leaves out the notices that take effect after this day, and the series that expired before. */
  on: IsoDate.optional(),
  market: Market.optional(),
  contract: ContractCode.optional(),
});
export type TermsQuery = z.infer<typeof TermsQuery>;

export const SeriesTerms = z.object({
  ...AdjustedSeries.shape.after.omit({
    referencePrice: true,
    fairValue: true,
    contractsFactor: true,
  }).shape,
  ...AdjustedSeries.pick({
    seriesId: true,
    contract: true,
    kind: true,
    expiry: true,
    right: true,
    firstDay: true,
    closed: true,
  }).shape,
  /** What the series is on from `effectiveDate`. */
  isin: Isin,
  market: Market,
  currency: Currency,
  /** The first day of these terms. It lies ahead on the evening of their publication. */
  effectiveDate: IsoDate,
  actionId: Identifier,
  notice: Identifier,
  noticeVersion: Ordinal,
});
export type SeriesTerms = z.infer<typeof SeriesTerms>;

export const CurrentTerms = offsetPage(SeriesTerms).extend({ isin: Isin });
export type CurrentTerms = z.infer<typeof CurrentTerms>;
