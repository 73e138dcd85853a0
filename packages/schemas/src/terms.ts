import { z } from "zod";
import { Amount, Currency, Identifier, Isin, PositiveAmount, Ticker } from "./primitives.ts";

/**
 * For cash terms that are not in the share's currency. The rate is share currency for one unit of
 * `currency`.
 */
const foreignCurrency = { currency: Currency.optional(), exchangeRate: PositiveAmount.optional() };

/** `oldShares` become `newShares` on the same day; give both or neither. */
const consolidation = {
  oldShares: PositiveAmount.optional(),
  newShares: PositiveAmount.optional(),
};

const isinChange = { newIsin: Isin.optional() };

// Terms are strict where every other record is tolerant: a misspelt "ordinary" would silently
// change the ratio.

/** The kinds that version 1 of each event can carry. */
export const VERSION_1_TERMS = [
  z.strictObject({
    type: z.literal("rights-issue"),
    newShares: PositiveAmount,
    heldShares: PositiveAmount,
    subscriptionPrice: Amount,
    dividendDisadvantage: Amount.optional(),
    ...foreignCurrency,
  }),
  z.strictObject({
    type: z.literal("special-dividend"),
    ordinary: Amount.optional(),
    special: PositiveAmount,
    ...consolidation,
    ...isinChange,
    ...foreignCurrency,
  }),
  z.strictObject({
    type: z.literal("bonus-issue"),
    newShares: PositiveAmount,
    heldShares: PositiveAmount,
  }),
  z.strictObject({
    type: z.literal("split"),
    oldShares: PositiveAmount,
    newShares: PositiveAmount,
    ...isinChange,
  }),
  z.strictObject({
    type: z.literal("capital-return"),
    cash: PositiveAmount,
    ...consolidation,
    ...isinChange,
    ...foreignCurrency,
  }),
  z.strictObject({
    type: z.literal("share-merger"),
    offeredShares: PositiveAmount,
    heldShares: PositiveAmount,
    ...isinChange,
  }),
  z.strictObject({
    type: z.literal("demerger"),
    demergedValue: PositiveAmount,
    ...foreignCurrency,
  }),
] as const;

/** One part of a package, for each old share. The `name` is only for people to read. */
export const Component = z.strictObject({
  isin: Isin,
  shares: PositiveAmount,
  name: Identifier.optional(),
  symbol: Ticker.optional(),
});
export type Component = z.infer<typeof Component>;

const VERSION_2_TERMS = [
  z.strictObject({
    type: z.literal("mixed-offer"),
    offeredShares: PositiveAmount,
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
    cash: Amount.optional(),
    packageIsin: Isin.optional(),
    ...foreignCurrency,
  }),
  z.strictObject({ type: z.literal("component-removal"), removedIsin: Isin }),
  z.strictObject({
    type: z.literal("cash-takeover"),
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
