import { z } from "zod";
import { Amount, Currency, Identifier, IsoDate, Market, PositiveAmount } from "./primitives.ts";

const Places = z.int().min(0).max(12);

/**
 * Decimal places of each result, all rounded half up, and then the other rules. Each of those has a
 * default, which is in the domain's rulebooks/usual-rules.ts.
 */
export const Policy = z.strictObject({
  /** What a Final Notice calls it. */
  name: Identifier,
  /** Decimal places of the ratio. */
  ratio: Places,
  /** Decimal places of an option's lot size. */
  optionLot: Places,
  /** Decimal places of a future's lot size. */
  futureLot: Places,
  /** Decimal places of a strike. */
  strike: Places,
  /** Overrides `strike` for shares quoted in a currency, such as whole pence: `{ "GBX": 0 }`. */
  strikeByCurrency: z.record(Currency, Places).optional(),
  /** Decimal places of a future's price. */
  futurePrice: Places,
  /** Decimal places of a dividend future's price. */
  dividendFuturePrice: Places,
  /** Null where no equalisation is paid. */
  equalisation: Places.nullable(),
  /** An offer with more than this percentage of its value in cash is settled at fair value. */
  fairValueAboveCashPercent: Amount.optional(),
  /** The places of a basket's shares: for one option contract, and for one unit of a lot. */
  deliverable: Places.optional(),
  /** Decimal places of a basket's shares for one unit of a lot. */
  basketWeight: Places.optional(),
  /** The lot that an option keeps where an O-class contract takes the rest. */
  standardLot: PositiveAmount.optional(),
  /**
   * A call with this strike is a low exercise price option, and its formula rounds the share's ex
   * price to `exPrice` places. Null where none is listed.
   */
  lepo: z
    .strictObject({
      strike: PositiveAmount,
      /** Decimal places of the share's ex price in that formula. */
      exPrice: Places,
    })
    .nullable()
    .optional(),
  /** The month in which dividend futures' years end. By default their series' expiries show it. */
  dividendCycle: z.enum(["december", "january"]).optional(),
  /** Each adjustment raises a series' version by 1, and standard series are version 0. */
  seriesVersions: z.boolean().optional(),
  /** Every event goes by this method. By default its terms choose one. */
  method: z.literal("deliverable").optional(),
  /** The rest are that method's. A whole split multiplies the number of contracts, or the lot. */
  wholeSplit: z.enum(["contracts", "lot"]).optional(),
  /** A cash distribution that gives one contract less than this is not adjusted for. */
  smallestDistribution: Amount.optional(),
  /** The places of a fraction of a share that recurs. */
  fraction: Places.optional(),
  /** The places of each share's factor in the underlying's price. */
  priceFactor: Places.optional(),
  /** How many letters of the share's symbol stand before an adjusted contract's digit. */
  rootLetters: z.int().min(1).max(10).optional(),
  /**
   * Contracts that deliver only cash expire on the first monthly expiry whose third Friday is at
   * least so many days after the effective date. Null where they keep their expiries.
   */
  earlyExpiryDays: z.int().min(0).max(28).nullable().optional(),
  /** The market names its series by OSI symbols, so results give them. */
  osiSymbols: z.boolean().optional(),
});
export type Policy = z.infer<typeof Policy>;

/** Days on which a market is closed, besides those that its rules give. */
export const ExtraHolidays = z.record(Market, z.array(IsoDate).optional());
export type ExtraHolidays = z.infer<typeof ExtraHolidays>;
