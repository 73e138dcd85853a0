import { z } from "zod";
import { BlockTrades, CompleteAnnouncement } from "./announcement.ts";
import { Deliverable, Dividend, Right, Series } from "./market-data.ts";
import { Policy } from "./policy.ts";
import {
  Amount,
  ContractCode,
  ContractKind,
  Count,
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
import { RulebookInWords } from "./rulebook.ts";
import { SeriesValuation, Valuation } from "./valuation.ts";

export const MethodName = z.enum(["ratio", "package", "fair-value", "deliverable"]);
export type MethodName = z.infer<typeof MethodName>;

/** All that a Final Notice is computed from. */
export const AdjustmentInputs = z.object({
  /** The terms, dates and contracts. */
  announcement: CompleteAnnouncement,
  /** The rules for rounding and the like. */
  policy: Policy,
  /**
   * The close of the share that the event happens to. May be absent where no result depends on it,
   * as with a split.
   */
  cumPrice: PositiveAmount.optional(),
  /** The last cum date's closes of other shares: a bidder, or the rest of a basket. */
  otherCloses: z.array(z.object({ isin: Isin, close: PositiveAmount })).optional(),
  /** The series that have a price on the last cum date, on their old terms. */
  series: z.array(Series),
  /**
   * A Final Notice lists the series that have no price here, since format 1 prices all of `series`.
   */
  unpricedSeries: z.array(Series).optional(),
  dividends: z.array(Dividend),
  /** The notice of the action on the same share and day whose results these inputs are. */
  follows: Identifier.optional(),
  /** For a fair value: the model's settings, the rates and the history of prices. */
  valuation: Valuation.optional(),
});
export type AdjustmentInputs = z.infer<typeof AdjustmentInputs>;

/** The second contract that each option becomes, at the same strike, for the rest of its lot. */
export const Remainder = z.object({ contract: ContractCode, lotSize: PositiveAmount });

export const AdjustedSeries = z.object({
  seriesId: Identifier,
  contract: ContractCode,
  kind: ContractKind,
  expiry: IsoDate,
  right: Right.optional(),
  /** Its terms on the last cum date. */
  before: z.object({
    strike: Amount.optional(),
    settlementPrice: Amount.optional(),
    lotSize: Amount,
    deliverable: Deliverable.optional(),
    cash: Amount.optional(),
    /** Fractions of shares from an earlier event, whose cash was not yet fixed. */
    cashInLieuOf: Deliverable.optional(),
    /** The series' own version, where the exchange counts them. A standard series has 0. */
    version: Count.optional(),
  }),
  /** Its terms from the effective date. */
  after: z.object({
    /** Its new code. Only the deliverable method gives this and `contractsFactor`. */
    contract: ContractCode.optional(),
    strike: Amount.optional(),
    /** A future's adjusted settlement price, from which its next margin is counted. */
    referencePrice: Amount.optional(),
    lotSize: Amount,
    /** With `cash`, the basket that one contract delivers. */
    deliverable: Deliverable.optional(),
    cash: Amount.optional(),
    /** How many contracts each one becomes. */
    contractsFactor: PositiveAmount.optional(),
    /** Fractions of shares whose cash is still to be fixed, by a later version. */
    cashInLieuOf: Deliverable.optional(),
    expiry: IsoDate.optional(),
    remainder: Remainder.optional(),
    /** For one share. */
    fairValue: Amount.optional(),
    /** The series' own version, where the exchange counts them. A standard series has 0. */
    version: Count.optional(),
  }),
  /** Given where these hold on the effective date, and those of `after` only from the next day. */
  firstDay: z.object({ strike: Amount, cash: Amount }).optional(),
  /** Given where its prices go by a ratio of its own: a LEPO, or a future on a basket. */
  ratio: PositiveAmount.optional(),
  /** The series ends here, and its positions are settled in cash. */
  closed: z.literal(true).optional(),
  /** At fair value, for each long contract. Positive: the short pays the long. */
  cashSettlement: SignedAmount.optional(),
  /** How `after.fairValue` came about. */
  valuation: SeriesValuation.optional(),
  /** Options only, for each long contract. Positive: the short pays the long. */
  equalisationPayment: SignedAmount.optional(),
  /** Another series of this contract, expiry and right has the same adjusted strike. */
  strikeCollision: z.literal(true).optional(),
});
export type AdjustedSeries = z.infer<typeof AdjustedSeries>;

/** One formula, in words and then with its numbers. */
export const WorkingStep = z.object({
  /** What the step computes. */
  name: z.string(),
  /** The formula in words. */
  formula: z.string(),
  /** The formula with this action's numbers. */
  numbers: z.string(),
  /** The result before rounding. */
  unrounded: z.string(),
  /** The result as it is used, if it is rounded. */
  rounded: z.string().optional(),
});
export type WorkingStep = z.infer<typeof WorkingStep>;

export const FinalNotice = z.object({
  /** The version of this file format: 1 wherever a reader of format 1 gets the notice right. */
  format: z.literal([1, 2]),
  notice: Identifier,
  /** 1, or higher for a correction. */
  version: Ordinal,
  market: Market,
  company: Identifier,
  isin: Isin,
  /** What the contracts are on from the effective date: a new ISIN, a bidder or a package. */
  newIsin: Isin.optional(),
  currency: Currency,
  lastCumDate: IsoDate,
  effectiveDate: IsoDate,
  /** The name of the policy in `inputs`. */
  policy: Identifier,
  /** Release 0.1.0 wrote none, and knew only the ratio method. */
  method: MethodName.optional(),
  /** Each rule of the policy, with how well it is sourced. Format 1 may leave a built-in one out. */
  rulebook: RulebookInWords.optional(),
  cumPrice: PositiveAmount.optional(),
  /** Only the ratio method has one. */
  ratio: PositiveAmount.optional(),
  /** The formulas behind the results, step by step. */
  working: z.array(WorkingStep),
  cancelOrdersIn: z.array(ContractCode),
  blockTrades: BlockTrades.optional(),
  /**
   * What a reader must not miss: worthless rights, contracts with no series, expired series,
   * colliding strikes.
   */
  notes: z.array(z.string()),
  /** Each series, before and after. */
  series: z.array(AdjustedSeries),
  /** Ordinary dividends as dividend futures will count them, or as fair values rest on them. */
  dividends: z.array(
    z.object({
      exDate: IsoDate,
      /** The amount for each share, as it was paid. */
      before: Amount,
      /** The adjusted amount. */
      after: Amount,
    }),
  ),
  /** All that the results are computed from, so that anyone can compute them again. */
  inputs: AdjustmentInputs,
  /** SHA-256 of `inputs`, the policy among them, as JSON with sorted keys. */
  inputsHash: Sha256,
});
export type FinalNotice = z.infer<typeof FinalNotice>;
