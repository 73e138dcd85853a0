import { z } from "zod";
import { BlockTrades, CompleteAnnouncement } from "./announcement.ts";
import { Dividend, Right, Series } from "./market-data.ts";
import { Policy } from "./policy.ts";
import {
  Amount,
  ContractCode,
  ContractKind,
  Currency,
  Identifier,
  Isin,
  IsoDate,
  Market,
  Ordinal,
  PositiveAmount,
  Sha256,
  SignedAmount,
} from "./primitives.ts";

/** All that a Final Notice is computed from. */
export const AdjustmentInputs = z.object({
  announcement: CompleteAnnouncement,
  policy: Policy,
  /**
   * May be absent where the ratio does not depend on it: splits, bonus issues and share mergers.
   */
  cumPrice: PositiveAmount.optional(),
  series: z.array(Series),
  /**
   * A Final Notice lists the series that have no price here, since format 1 prices all of `series`.
   */
  unpricedSeries: z.array(Series).optional(),
  dividends: z.array(Dividend),
  /** The notice of the action on the same share and day whose results these inputs are. */
  follows: Identifier.optional(),
});
export type AdjustmentInputs = z.infer<typeof AdjustmentInputs>;

export const AdjustedSeries = z.object({
  seriesId: Identifier,
  contract: ContractCode,
  kind: ContractKind,
  expiry: IsoDate,
  right: Right.optional(),
  before: z.object({
    strike: Amount.optional(),
    settlementPrice: Amount.optional(),
    lotSize: Amount,
  }),
  after: z.object({
    strike: Amount.optional(),
    referencePrice: Amount.optional(),
    lotSize: Amount,
  }),
  /** Options only, for each long contract. Positive: the short pays the long. */
  equalisationPayment: SignedAmount.optional(),
  /** Another series of this contract, expiry and right has the same adjusted strike. */
  strikeCollision: z.literal(true).optional(),
});
export type AdjustedSeries = z.infer<typeof AdjustedSeries>;

/** One formula, in words and then with its numbers. */
export const WorkingStep = z.object({
  name: z.string(),
  formula: z.string(),
  numbers: z.string(),
  unrounded: z.string(),
  rounded: z.string().optional(),
});
export type WorkingStep = z.infer<typeof WorkingStep>;

export const FinalNotice = z.object({
  /** The version of this file format. */
  format: z.literal(1),
  notice: Identifier,
  /** 1, or higher for a correction. */
  version: Ordinal,
  market: Market,
  company: Identifier,
  isin: Isin,
  newIsin: Isin.optional(),
  currency: Currency,
  lastCumDate: IsoDate,
  effectiveDate: IsoDate,
  policy: Identifier,
  cumPrice: PositiveAmount.optional(),
  ratio: PositiveAmount,
  working: z.array(WorkingStep),
  cancelOrdersIn: z.array(ContractCode),
  blockTrades: BlockTrades.optional(),
  /**
   * What a reader must not miss: worthless rights, contracts with no series, expired series,
   * colliding strikes.
   */
  notes: z.array(z.string()),
  series: z.array(AdjustedSeries),
  /** Ordinary dividends as dividend futures will count them. */
  dividends: z.array(z.object({ exDate: IsoDate, before: Amount, after: Amount })),
  inputs: AdjustmentInputs,
  /** SHA-256 of `inputs`, the policy among them, as JSON with sorted keys. */
  inputsHash: Sha256,
});
export type FinalNotice = z.infer<typeof FinalNotice>;
