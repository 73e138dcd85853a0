import { z } from "zod";
import {
  Amount,
  ContractCode,
  ContractKind,
  Currency,
  Identifier,
  Instant,
  Isin,
  IsoDate,
  Market,
  Month,
  PositiveAmount,
  Remark,
  Ticker,
} from "./primitives.ts";
import { Terms } from "./terms.ts";

const ContractCodes = z.array(ContractCode).max(500);

export const Contracts = z.partialRecord(ContractKind, ContractCodes);
export type Contracts = z.infer<typeof Contracts>;

/**
 * The last moment for block trades on the last cum date: a clock time with its zone, or the order
 * book's close.
 */
export const BlockTrades = z.object({
  contracts: ContractCodes,
  /** A clock time such as 18:30, or the close of the order book. */
  until: z.union([z.literal("order-book-close"), z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/)]),
  /** The zone of that clock time. */
  timeZone: Identifier.optional(),
});
export type BlockTrades = z.infer<typeof BlockTrades>;

/**
 * What a clearing house's memo adds to the terms, where the deliverable method applies. Some of it
 * is known only days after the event.
 */
export const MemoDetails = z.object({
  /** The share's ticker before the event. By default its contracts' root says it. */
  symbol: Ticker.optional(),
  /** That of the share which the contracts are on afterwards. */
  newSymbol: Ticker.optional(),
  /** Each contract's new code, where it cannot be worked out. */
  newContracts: z.record(ContractCode, ContractCode).optional(),
  /** By default a cash distribution lowers the strike. */
  dividendMethod: z.enum(["strike", "cash-for-one-day", "cash-in-deliverable"]).optional(),
  /** What becomes of a fraction of a share. By default, cash in lieu. */
  fractions: z.enum(["cash-in-lieu", "rounded-up"]).optional(),
  /** For a whole share. Where fractions of several shares are left, a price for each ISIN. */
  cashInLieuPrice: z.union([Amount, z.record(Isin, Amount)]).optional(),
  /** A depositary's fee, which is taken from the contract's cash. */
  feePerNewShare: Amount.optional(),
  /** When contracts expire that deliver only cash. By default the rulebook gives it. */
  acceleratedExpiry: IsoDate.optional(),
});
export type MemoDetails = z.infer<typeof MemoDetails>;

/** What every message about a corporate action says of itself. */
const heading = {
  /** The notice's number, or an ISO message's event id. */
  notice: Identifier,
  /** An ISO replacement keeps its event id, so there `replaces` equals `notice`. */
  replaces: Identifier.optional(),
  /** Other notices that this one refers to without saying that it replaces them. */
  mentions: z.array(Identifier).max(20).optional(),
  /** The event takes place only if a condition is met, such as an offer's success. */
  conditional: z.boolean().optional(),
  /** The condition, in the source's words. */
  condition: Remark.optional(),
  /** Set for a custodian's message; an exchange's notice has none. */
  source: z.enum(["iso-15022", "iso-20022"]).optional(),
  /** Puts replacements that share one event id in order. */
  preparedAt: Instant.optional(),
  /** Where the contracts are listed. Its rulebook applies. */
  market: Market.optional(),
  /** Where the share is listed, if that is another market. Its close is the cum price. */
  homeMarket: Market.optional(),
  company: Identifier.optional(),
  isin: Isin,
  /**
   * Where the contracts on `isin` deliver a package: the share in it that the event happens to.
   */
  component: Isin.optional(),
  /** The currency in which the share is quoted, where the sender of the message has added it. */
  shareCurrency: Currency.optional(),
  /** The rates that the source states: `rate` units of `to` for one of `from`. */
  exchangeRates: z
    .array(
      z.object({
        /** The currency of which one unit is priced. */
        from: Currency,
        /** The currency of that price. */
        to: Currency,
        /** The price of one unit. */
        rate: PositiveAmount,
      }),
    )
    .max(20)
    .optional(),
  /** The day on which the notice was issued. */
  issueDate: IsoDate.optional(),
  warnings: z.array(Remark).max(100).optional(),
};

/**
 * An action's terms as they were received. What is left out comes from the calendar and from
 * reference data.
 */
export const Announcement = z.object({
  ...heading,
  currency: Currency.optional(),
  lastCumDate: IsoDate.optional(),
  /** The home market's last cum date, where a holiday makes it another day than the contracts'. */
  cumPriceDate: IsoDate.optional(),
  effectiveDate: IsoDate,
  terms: Terms,
  contracts: Contracts.optional(),
  cancelOrdersIn: ContractCodes.optional(),
  blockTrades: BlockTrades.optional(),
  /** The maturities of the dividend futures that the notice names. */
  dividendFutureMaturities: z.array(Month).max(100).optional(),
  /** When an offer's first firm price was announced. By default, the first notice's `issueDate`. */
  offerDate: IsoDate.optional(),
  /** For each option contract that keeps its standard lot: the contract that takes the rest. */
  oClass: z.record(ContractCode, ContractCode).optional(),
  ...MemoDetails.shape,
});
export type Announcement = z.infer<typeof Announcement>;

/**
 * An announcement that passed its checks, with nothing left to look up and nothing of how it was
 * delivered.
 */
export const CompleteAnnouncement = Announcement.omit({
  mentions: true,
  conditional: true,
  condition: true,
  shareCurrency: true,
  exchangeRates: true,
  source: true,
  preparedAt: true,
  warnings: true,
}).required({
  market: true,
  company: true,
  currency: true,
  lastCumDate: true,
  contracts: true,
  cancelOrdersIn: true,
});
export type CompleteAnnouncement = z.infer<typeof CompleteAnnouncement>;

/** One of the two events of a rights issue. It carries a figure only once that is firm. */
export const RightsHalf = z.object({
  /** The rights are first distributed, and then exercised. */
  half: z.enum(["distribution", "exercise"]),
  /** The ISIN of the right. */
  isin: Isin.optional(),
  /** Rights for shares in a distribution, and new shares for rights in an exercise. */
  ratio: z
    .object({
      /** The rights, or new shares, that are received. */
      received: PositiveAmount,
      /** The shares, or rights, that are held for them. */
      held: PositiveAmount,
    })
    .optional(),
  /** Paid for each new share. */
  price: z
    .object({
      /** The subscription price. */
      amount: Amount,
      currency: Currency,
    })
    .optional(),
  /** The new shares cost nothing, so the two halves make a bonus issue. */
  isFree: z.boolean().optional(),
  /** The security that an exercise buys. */
  buys: Isin.optional(),
  /** The end of the exercise, or else the day on which it is settled. */
  exerciseDate: IsoDate.optional(),
});
export type RightsHalf = z.infer<typeof RightsHalf>;

/** Word of an event that gives no terms to adjust by. */
export const Advice = z.object({
  ...heading,
  /** The source's own name for the event, such as "DVCA" or "Takeover". */
  event: Identifier,
  effectiveDate: IsoDate.optional(),
  /**
   * `ordinary-dividend` and `no-adjustment` are only recorded; `incomplete` waits for its
   * replacement; `other-method` names a treatment without its terms, and is held for an operator.
   */
  reason: z.enum(["ordinary-dividend", "no-adjustment", "incomplete", "other-method"]),
  /** That reason, in words for a person. */
  detail: Remark,
  /** An ordinary dividend enters the ratio of a special one that goes ex on the same day. */
  dividend: z
    .object({
      /** For each share. */
      amount: PositiveAmount,
      currency: Currency,
      /** Such as FINL or INTE. */
      type: Identifier.optional(),
      /** With the official event id, it tells two dividends from two senders' word on one. */
      sender: Identifier.optional(),
      /** The id that all senders share for this event. */
      officialId: Identifier.optional(),
    })
    .optional(),
  /** The two halves of a rights issue are joined into one announcement. */
  rights: RightsHalf.optional(),
  /** An offer whose effective date is not yet known. Its `reason` is `incomplete`. */
  offer: Announcement.pick({ terms: true, offerDate: true }).optional(),
});
export type Advice = z.infer<typeof Advice>;

/** The issuer of `notice` says that the event will not take place. */
export const Withdrawal = z.object({ notice: Identifier, isin: Isin, reason: Remark.optional() });
export type Withdrawal = z.infer<typeof Withdrawal>;

/**
 * What one document turned out to be. The kinds are also the names of the events that carry them.
 */
export const Reading = z.discriminatedUnion("kind", [
  z.object({
    /** The document announces terms. */
    kind: z.literal("announced"),
    /** The terms. */
    data: Announcement,
  }),
  z.object({
    /** The document gives no terms to adjust by. */
    kind: z.literal("advised"),
    /** What it says instead. */
    data: Advice,
  }),
  z.object({
    /** The document withdraws an event. */
    kind: z.literal("withdrawn"),
    /** The notice that is withdrawn. */
    data: Withdrawal,
  }),
]);
export type Reading = z.infer<typeof Reading>;
