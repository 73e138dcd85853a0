import { z } from "zod";
import { Deliverable } from "./market-data.ts";
import {
  Amount,
  ContractCode,
  ContractKind,
  Currency,
  Identifier,
  Isin,
  IsoDate,
  Market,
  PositiveAmount,
} from "./primitives.ts";

/** What a contract's series of one lot size deliver. */
export const ContractBasket = z.object({
  contract: ContractCode,
  kind: ContractKind,
  lotSize: PositiveAmount,
  deliverable: Deliverable,
  cash: Amount,
  /** Fractions of shares whose cash is not yet fixed. */
  cashInLieuOf: Deliverable.optional(),
});
export type ContractBasket = z.infer<typeof ContractBasket>;

/** The contracts that one Final Notice leaves on a package. */
export const Package = z.object({
  /** The package's own ISIN, or else that of the share under which its contracts stay. */
  packageIsin: Isin,
  /** It stands for the action, so that a correction takes the place of its earlier version. */
  formedBy: Identifier,
  market: Market,
  currency: Currency,
  effectiveDate: IsoDate,
  /** The last day on which any of its series is known to trade. */
  lastExpiry: IsoDate,
  /** None, if the Final Notice was withdrawn or its correction makes no package. */
  baskets: z.array(ContractBasket),
  /** Contracts that were on a package until then, and now have another code or deliver no basket. */
  ended: z.array(ContractCode).optional(),
});
export type Package = z.infer<typeof Package>;
