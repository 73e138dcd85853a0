import { z } from "zod";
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
  Remark,
  SignedAmount,
} from "./primitives.ts";

export const Right = z.enum(["call", "put"]);
export type Right = z.infer<typeof Right>;

/**
 * A share's official close. A correction is the same day sent again, with a higher number or a
 * later time.
 */
export const Close = z.object({
  isin: Isin,
  date: IsoDate,
  close: PositiveAmount,
  number: Ordinal.optional(),
});
export type Close = z.infer<typeof Close>;

/** The shares that one contract delivers, where they are not simply its lot of the underlying. */
export const Deliverable = z
  .array(
    z.object({
      isin: Isin,
      /** The number of these shares. */
      quantity: PositiveAmount,
    }),
  )
  .max(100);
export type Deliverable = z.infer<typeof Deliverable>;

/**
 * One expiry (and, for options, one right and strike) of a contract. An adjustment never changes
 * its id.
 */
export const Series = z.object({
  seriesId: Identifier,
  contract: ContractCode,
  expiry: IsoDate,
  right: Right.optional(),
  strike: PositiveAmount.optional(),
  lotSize: PositiveAmount,
  /**
   * Absent where the series has no price, as when it has never traded. That is not a price of 0.
   */
  settlementPrice: Amount.optional(),
  /** For a fair value, in percent a year. Without it, past settlement prices give one. */
  volatility: PositiveAmount.optional(),
  /** An option is American unless this says otherwise. */
  style: z.enum(["american", "european"]).optional(),
  /** Why a table's volatility or style could not be read. It stops a fair value, and no other. */
  unreadable: Remark.optional(),
  /** With `cash`, the basket that one contract delivers. A contract on the share has neither. */
  deliverable: Deliverable.optional(),
  cash: Amount.optional(),
  /** Fractions of shares that it also delivers, as cash whose amount is not yet fixed. */
  cashInLieuOf: Deliverable.optional(),
  /** How often it has been adjusted, on a market that counts that. By default 0. */
  version: Count.optional(),
});
export type Series = z.infer<typeof Series>;

/** Short is negative. */
export const Position = z.object({
  account: Identifier,
  seriesId: Identifier,
  /** The number of contracts. Short is negative. */
  quantity: SignedAmount,
});
export type Position = z.infer<typeof Position>;

/** An ordinary dividend, per share, in the share's currency. */
export const Dividend = z.object({
  exDate: IsoDate,
  /** For each share, in the share's currency. */
  amount: Amount,
  /**
   * The source's own id or kind, such as "interim". It tells two equal dividends from one sent
   * twice.
   */
  reference: Identifier.optional(),
  /** It is not yet declared. Only a fair value counts it. */
  forecast: z.literal(true).optional(),
});
export type Dividend = z.infer<typeof Dividend>;

/** One share's series, positions and dividends on one day. The highest number of a day counts. */
export const Snapshot = z
  .object({
    isin: Isin,
    /** Each market's snapshots stand apart. Without it, the contracts' codes must tell. */
    market: Market.optional(),
    date: IsoDate,
    number: Ordinal,
    /** Declared by the sender, so that a list that was cut short is never taken for a whole one. */
    counts: z.object({
      /** The length of `series`. */
      series: Count,
      /** The length of `positions`. */
      positions: Count,
      /** The length of `dividends`. */
      dividends: Count,
    }),
    /** Every series on the share. */
    series: z.array(Series),
    /** Each account's open position in each series. */
    positions: z.array(Position),
    dividends: z.array(Dividend),
    /**
     * Lists that were not sent. The day keeps those that it has, where an empty list would erase
     * them.
     */
    unchanged: z.array(z.enum(["positions", "dividends"])).optional(),
  })
  .superRefine((snapshot, context) => {
    for (const list of ["series", "positions", "dividends"] as const) {
      if (snapshot[list].length === snapshot.counts[list]) continue;
      const message = `declares ${snapshot.counts[list]} ${list} but holds ${snapshot[list].length}`;
      context.addIssue({ code: "custom", path: ["counts", list], message });
    }
  });
export type Snapshot = z.infer<typeof Snapshot>;

export const Listing = z.object({
  market: Market,
  contract: ContractCode,
  kind: ContractKind,
  /** The currency in which the share is quoted, if it is not the market's. */
  currency: Currency.optional(),
  /** Where the share is listed, if that is another market. */
  homeMarket: Market.optional(),
});
export type Listing = z.infer<typeof Listing>;

/** Reference data: every contract on one share, for announcements that name none. */
export const Listings = z.object({
  isin: Isin,
  /** Every contract on the share. */
  listings: z.array(Listing).max(1000),
});
export type Listings = z.infer<typeof Listings>;
