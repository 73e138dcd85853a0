import { z } from "zod";
import { Amount, Currency, Identifier, Isin, PositiveAmount, Ticker } from "./primitives.ts";

/**
 * For cash terms that are not in the share's currency. The rate is share currency for one unit of
 * `currency`.
 */
const foreignCurrency = {
  /** The currency of the cash in these terms, if it is not the share's. */
  currency: Currency.optional(),
  /** Units of the share's currency for one unit of `currency`. */
  exchangeRate: PositiveAmount.optional(),
};

/** `oldShares` become `newShares` on the same day; give both or neither. */
const consolidation = {
  /** In a consolidation on the same day, this many shares become `newShares`. */
  oldShares: PositiveAmount.optional(),
  /** What `oldShares` become. Give both or neither. */
  newShares: PositiveAmount.optional(),
};

const isinChange = { newIsin: Isin.optional() };

// Terms are strict where every other record is tolerant: a misspelt "ordinary" would silently
// change the ratio.

/** The kinds that version 1 of each event can carry. */
export const VERSION_1_TERMS = [
  z.strictObject({
    type: z.literal("rights-issue"),
    /** The new shares that may be bought for every `heldShares`. */
    newShares: PositiveAmount,
    /** The shares that must be held to buy `newShares`. */
    heldShares: PositiveAmount,
    /** The price of one new share. */
    subscriptionPrice: Amount,
    /** The dividend that an old share gets and a new one does not. */
    dividendDisadvantage: Amount.optional(),
    ...foreignCurrency,
  }),
  z.strictObject({
    type: z.literal("special-dividend"),
    /** The ordinary dividend for each share that goes ex on the same day. */
    ordinary: Amount.optional(),
    /** The special dividend for each share. */
    special: PositiveAmount,
    ...consolidation,
    ...isinChange,
    ...foreignCurrency,
  }),
  z.strictObject({
    type: z.literal("bonus-issue"),
    /** The free shares that are added for every `heldShares`. */
    newShares: PositiveAmount,
    /** The shares that must be held to get `newShares`. */
    heldShares: PositiveAmount,
  }),
  z.strictObject({
    type: z.literal("split"),
    /** This many shares become `newShares`. */
    oldShares: PositiveAmount,
    /** What `oldShares` become. They replace the old ones. */
    newShares: PositiveAmount,
    ...isinChange,
  }),
  z.strictObject({
    type: z.literal("capital-return"),
    /** The capital that is paid back on each old share. */
    cash: PositiveAmount,
    ...consolidation,
    ...isinChange,
    ...foreignCurrency,
  }),
  z.strictObject({
    type: z.literal("share-merger"),
    /** The bidder's shares that are given for every `heldShares`. */
    offeredShares: PositiveAmount,
    /** The shares that are given up for `offeredShares`. */
    heldShares: PositiveAmount,
    ...isinChange,
  }),
  z.strictObject({
    type: z.literal("demerger"),
    /** The value of what is split off, for each share. */
    demergedValue: PositiveAmount,
    ...foreignCurrency,
  }),
] as const;

/** One part of a package, for each old share. The `name` is only for people to read. */
export const Component = z.strictObject({
  isin: Isin,
  /** How many of these shares one old share becomes. */
  shares: PositiveAmount,
  /** Only for people to read. */
  name: Identifier.optional(),
  /** Its ticker, which a US contract's new root may follow. */
  symbol: Ticker.optional(),
});
export type Component = z.infer<typeof Component>;

const VERSION_2_TERMS = [
  z.strictObject({
    type: z.literal("mixed-offer"),
    /** The bidder's shares that are given for every `heldShares`. */
    offeredShares: PositiveAmount,
    /** The shares that are given up for `offeredShares`. */
    heldShares: PositiveAmount,
    /** For each held share. */
    cash: Amount,
    /** The bidder's. */
    newIsin: Isin.optional(),
    /** In the share's currency. By default the bidder's close on the last cum date. */
    bidderPrice: PositiveAmount.optional(),
    ...foreignCurrency,
  }),
  z.strictObject({
    type: z.literal("package"),
    /** The old share is one, if its holders keep it. There are none if it is cancelled. */
    components: z
      .array(Component)
      .max(20)
      .refine(
        (components) => new Set(components.map(({ isin }) => isin)).size === components.length,
        "two components have the same ISIN",
      ),
    /** The cash in the package, for each old share. */
    cash: Amount.optional(),
    /** The package's own ISIN, if it has one. */
    packageIsin: Isin.optional(),
    ...foreignCurrency,
  }),
  z.strictObject({
    type: z.literal("component-removal"),
    /** The share that leaves the package. */
    removedIsin: Isin,
  }),
  z.strictObject({
    type: z.literal("cash-takeover"),
    /** The cash that is offered for each share. */
    offerPrice: PositiveAmount,
    ...foreignCurrency,
  }),
  z.strictObject({ type: z.literal("isin-change"), newIsin: Isin }),
] as const;

export function hasWholeConsolidation(terms: {
  type: string;
  oldShares?: Amount;
  newShares?: Amount;
}): boolean {
  return (
    (terms.type !== "special-dividend" && terms.type !== "capital-return") ||
    (terms.oldShares === undefined) === (terms.newShares === undefined)
  );
}
export const HALF_A_CONSOLIDATION = "a consolidation needs both oldShares and newShares";

export const Terms = z
  .discriminatedUnion("type", [...VERSION_1_TERMS, ...VERSION_2_TERMS])
  .refine(hasWholeConsolidation, HALF_A_CONSOLIDATION);
export type Terms = z.infer<typeof Terms>;

export type TermsOf<Type extends Terms["type"]> = Extract<Terms, { type: Type }>;
