import { z } from "zod";
import { Amount, Currency, Isin, PositiveAmount } from "./primitives.ts";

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
export const Terms = z
  .discriminatedUnion("type", [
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
  ])
  .refine(
    (terms) =>
      (terms.type !== "special-dividend" && terms.type !== "capital-return") ||
      (terms.oldShares === undefined) === (terms.newShares === undefined),
    "a consolidation needs both oldShares and newShares",
  );
export type Terms = z.infer<typeof Terms>;
