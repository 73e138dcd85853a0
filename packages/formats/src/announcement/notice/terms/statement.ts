import { Exact } from "@exdate/domain";
import type { WordedType } from "../grammar/phrase.ts";
import { figuresOf, has } from "../grammar/phrase.ts";
import { type Account, type Cash, type Fact, quoted, type ShareRatio } from "./account.ts";
import { type Occasion, paysCash } from "./action-kind.ts";
import { basisOf, cashOf, perOldShare } from "./amounts.ts";
import { demergedValueOf } from "./demerged-value.ts";
import { dividendsOf, passOverOtherDays } from "./dividends.ts";
import { shareRatioOf } from "./share-ratio.ts";
import { subscriptionOf } from "./subscription.ts";

export type CashField =
  "subscriptionPrice" | "dividendDisadvantage" | "special" | "ordinary" | "cash" | "demergedValue";

/** The terms as the sentences state them, each with the phrase that it came from. */
export interface Statement {
  readonly type: WordedType;
  readonly cash: Partial<Record<CashField, Cash>>;
  readonly ratio?: ShareRatio;
}

/** Takes from the account what this kind of action has a use for. */
export function statementOf(account: Account, occasion: Occasion): Statement {
  const { kind } = occasion;
  const ratio = shareRatioOf(account, kind);
  const cash = asConverted(cashFor(account, ratio, occasion), account, occasion);
  if (!paysCash(kind)) passOverOtherDays(account, occasion);
  const expected = kind.direction ?? (paysCash(kind) ? "fewer" : undefined);
  if (ratio?.fact && expected) {
    const { received, held, fact } = ratio;
    const name = expected === "more" ? "split" : "consolidation";
    if (new Exact(received).cmp(held) !== (expected === "more" ? 1 : -1))
      account.stop(
        fact,
        `a ${name} leaves ${expected} shares, but the details turn ${held} into ${received}`,
      );
  }
  return { type: kind.type, cash, ratio };
}

/**
 * A foreign amount may be given again in the share's currency, at a rate that shows it to be the
 * same.
 */
function asConverted(
  cash: Statement["cash"],
  account: Account,
  { currency }: Occasion,
): Statement["cash"] {
  const rates = account
    .look("RATE")
    .flatMap(figuresOf)
    .map(({ value }) => value);
  const converted = Object.entries(cash).map(([field, amount]) => {
    const isForeign = amount?.currency !== undefined && amount.currency !== currency;
    const again = account
      .left("MONEY")
      .map((fact) => cashOf(fact, currency))
      .find((each) => {
        const places = each.value.split(".")[1]?.length ?? 0;
        const isWorth = (rate: string): boolean =>
          new Exact(rate)
            .times(amount?.value ?? 0)
            .toDecimalPlaces(places)
            .eq(each.value);
        return isForeign && each.currency === currency && rates.some(isWorth);
      });
    if (again) account.accept([again.fact]);
    return [field, again ?? amount];
  });
  return Object.fromEntries(converted);
}

function cashFor(
  account: Account,
  ratio: ShareRatio | undefined,
  occasion: Occasion,
): Statement["cash"] {
  switch (occasion.kind.type) {
    case "rights-issue":
      return subscriptionOf(account, occasion);
    case "special-dividend":
      return beforeConsolidation(dividendsOf(account, occasion), ratio, account);
    case "capital-return": {
      const { special, ordinary } = dividendsOf(account, occasion);
      if (ordinary)
        account.doubt(
          ordinary.fact,
          `cannot tell whether ${quoted(ordinary.fact)} enters the ratio of a capital return`,
        );
      return beforeConsolidation({ cash: special, ordinary }, ratio, account);
    }
    case "demerger":
      return { demergedValue: demergedValueOf(account, ratio, occasion) };
    case "bonus-issue":
    case "split":
    case "share-merger":
      return {};
  }
}

/** Cash that comes with a consolidation is counted for each old share. */
function beforeConsolidation(
  cash: Statement["cash"],
  ratio: ShareRatio | undefined,
  account: Account,
): Statement["cash"] {
  const amounts = Object.entries(cash).flatMap(([field, amount]) =>
    amount ? [[field, amount] as const] : [],
  );
  const consolidation = account.look("CONSOLIDATION", "RATIO", "SURRENDER")[0];
  const converted = amounts.map(([field, amount]) => {
    const basis = basisOf(amount);
    const exact = basis === "new" && amounts.length === 1 ? perOldShare(amount, ratio) : undefined;
    const isAfter = consolidation !== undefined && isPaidAfter(consolidation, amount.fact, account);
    const isSaidOld =
      basis === "old" && (!isAfter || has(amount.fact, "existing|old|pre|before|prior"));
    if (!exact && (basis === "new" || (isAfter && !isSaidOld))) {
      const question = "is per old share or per new share, after the consolidation";
      account.doubt(amount.fact, `cannot tell whether ${quoted(amount.fact)} ${question}`);
    }
    return [field, exact ?? amount];
  });
  return Object.fromEntries(converted);
}

function isPaidAfter(consolidation: Fact, payment: Fact, account: Account): boolean {
  return account.precedes(consolidation, payment) && account.look("THEN", "AFTER").length > 0;
}
