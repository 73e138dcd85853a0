import { type Currency, type Isin, Terms } from "@exdate/schemas";
import type { WordedType } from "../grammar/phrase.ts";
import type { ActionKind } from "./action-kind.ts";
import type { ExchangeRate } from "./currencies.ts";
import type { CashField, Statement } from "./statement.ts";

/** Terms of which any field may still be missing. */
export type PartialTerms = { readonly type: WordedType | "cash-takeover" } & Record<
  string,
  string | undefined
>;

interface Shape {
  /** The amount that the terms need, and what a message calls it. */
  readonly needs?: readonly [field: CashField, name: string];
  readonly mayHave?: CashField;
  /** The fields of the shares received and of those held. */
  readonly ratio?: readonly [received: string, held: string];
  /** The ratio is that of a consolidation, which the action need not come with. */
  readonly mayConsolidate?: boolean;
}

const CONSOLIDATION = { ratio: ["newShares", "oldShares"], mayConsolidate: true } as const;

export const SHAPES: Record<WordedType, Shape> = {
  "rights-issue": {
    needs: ["subscriptionPrice", "the subscription price"],
    mayHave: "dividendDisadvantage",
    ratio: ["newShares", "heldShares"],
  },
  "special-dividend": {
    needs: ["special", "the special dividend"],
    mayHave: "ordinary",
    ...CONSOLIDATION,
  },
  "capital-return": {
    needs: ["cash", "the amount returned"],
    mayHave: "ordinary",
    ...CONSOLIDATION,
  },
  "bonus-issue": { ratio: ["newShares", "heldShares"] },
  split: { ratio: ["newShares", "oldShares"] },
  "share-merger": { ratio: ["offeredShares", "heldShares"] },
  demerger: { needs: ["demergedValue", "the value for each existing share of what is demerged"] },
};

/** What the terms take from outside the sentences that state them. */
export interface Surroundings {
  /** The share's currency. */
  readonly currency: Currency;
  /** That of amounts that name none. */
  readonly namedApart?: Currency;
  readonly rate?: ExchangeRate;
  readonly newIsin?: Isin;
}

/** The terms that a statement lacks, in words. */
export function lacksOf(
  { type, cash, ratio }: Statement,
  kind: ActionKind,
): { field: string; what: string }[] {
  const { needs, ratio: fields, mayConsolidate } = SHAPES[type];
  const lacksRatio = fields && !ratio && (!mayConsolidate || kind.direction);
  return [
    ...(lacksRatio
      ? [{ field: fields[0], what: "how many shares are received for how many held" }]
      : []),
    ...(needs && !cash[needs[0]] ? [{ field: needs[0], what: needs[1] }] : []),
  ];
}

export function currenciesOf({ cash }: Statement, { namedApart }: Surroundings): Currency[] {
  const named = Object.values(cash).flatMap(
    (amount) => (amount && (amount.currency ?? namedApart)) ?? [],
  );
  return [...new Set(named)];
}

export function termsOf(statement: Statement, surroundings: Surroundings): PartialTerms {
  const { ratio } = statement;
  const { rate, newIsin } = surroundings;
  // Only the terms of a special dividend have room for an ordinary one.
  const isDividend = statement.type === "capital-return" && statement.cash.ordinary;
  const { cash: returned, ...others } = statement.cash;
  const [type, cash] = isDividend
    ? (["special-dividend", { ...others, special: returned }] as const)
    : [statement.type, statement.cash];
  const [received, held] = SHAPES[type].ratio ?? [];
  const [currency = surroundings.currency] = currenciesOf(statement, surroundings);
  const isForeign = currency !== surroundings.currency;
  const hasRate = isForeign && rate?.from === currency && rate.to === surroundings.currency;
  const fields: Record<string, string | undefined> = {
    ...Object.fromEntries(Object.entries(cash).map(([field, amount]) => [field, amount?.value])),
    ...(received && held && { [received]: ratio?.received, [held]: ratio?.held }),
    newIsin,
    currency: isForeign ? currency : undefined,
    exchangeRate: hasRate ? rate.value : undefined,
  };
  const known = Object.keys(
    Terms.options.find(({ shape }) => shape.type.value === type)?.shape ?? {},
  );
  const given = known.flatMap((field) =>
    fields[field] === undefined ? [] : [[field, fields[field]]],
  );
  return { type, ...Object.fromEntries(given) };
}
