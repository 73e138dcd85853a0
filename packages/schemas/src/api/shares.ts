import { z } from "zod";
import {
  ContractCode,
  Identifier,
  Instant,
  Isin,
  IsoDate,
  Market,
  MethodName,
  Ordinal,
  PositiveAmount,
} from "../index.ts";

export const ShareParams = z.object({ isin: Isin });

/** GET /v1/shares/{isin}/contracts/{contract}/status (all). `at` is now by default. */
export const ContractParams = ShareParams.extend({ contract: ContractCode });
export const ContractStatusQuery = z.object({ at: Instant.optional() });

const Gate = z.object({
  open: z.boolean(),
  reason: z.string().optional(),
  actionId: Identifier.optional(),
  closedFrom: Instant.optional(),
  /** Absent while it also waits for a publication. */
  reopensAt: Instant.optional(),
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
