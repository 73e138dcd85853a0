import { Exact } from "@exdate/domain";
import type { Amount, Currency, Isin, Terms } from "@exdate/schemas";
import type { ActionKind } from "./action-kind.ts";
import type { Figure } from "./figures.ts";
import { refuse, type Warn } from "./passage.ts";
import type { ShareRatio } from "./share-count.ts";
import type { Statement } from "./statement.ts";

interface Context {
  readonly kind: ActionKind;
  /** The share's currency. */
  readonly currency: Currency;
  readonly newIsin?: Isin;
  /** Where the details begin. */
  readonly line: number | undefined;
  readonly warn: Warn;
}

/** The terms that the details state, or the name of one that they lack. */
export function termsOf(
  statement: Statement,
  context: Context,
): Terms | { readonly lacks: string } {
  const { cash, shares } = statement;
  const { type } = context.kind;
  const isinChange = context.newIsin ? { newIsin: context.newIsin } : {};
  const foreign = foreignCurrency(statement, context);
  const lacksShares = { lacks: "how many shares are received for how many held" };
  if (shares) checkDirection(shares, context);
  if (!shares && context.kind.direction) return lacksShares;
  const consolidation = shares && { oldShares: shares.held, newShares: shares.received };

  switch (type) {
    case "rights-issue": {
      if (!shares) return lacksShares;
      if (!cash.price) return { lacks: "the subscription price" };
      const missed = cash["missed-dividend"] && {
        dividendDisadvantage: cash["missed-dividend"].value,
      };
      const offer = {
        newShares: shares.received,
        heldShares: shares.held,
        subscriptionPrice: cash.price.value,
      };
      return { type, ...offer, ...missed, ...foreign };
    }
    case "special-dividend": {
      const dividends = dividendsOf(cash, context);
      if (!dividends) return { lacks: "the special dividend" };
      return { type, ...dividends, ...consolidation, ...isinChange, ...foreign };
    }
    case "bonus-issue":
      return shares ? { type, newShares: shares.received, heldShares: shares.held } : lacksShares;
    case "split":
      return consolidation ? { type, ...consolidation, ...isinChange } : lacksShares;
    case "capital-return":
      if (!cash.cash) return { lacks: "the amount returned" };
      return { type, cash: cash.cash.value, ...consolidation, ...isinChange, ...foreign };
    case "share-merger":
      return shares
        ? { type, offeredShares: shares.received, heldShares: shares.held, ...isinChange }
        : lacksShares;
    case "demerger":
      if (!cash.value) return { lacks: "the value demerged from each existing share" };
      if (shares && /^ \w+(?: each| every)?(?: ordinary)? share/i.test(cash.value.after)) {
        refuse(
          `cannot tell whether ${cash.value.spelling} is per existing share or per demerged share`,
          cash.value.line,
        );
      }
      return { type, demergedValue: cash.value.value, ...foreign };
  }
}

/** The dividend of a notice that announces nothing but an ordinary one. */
export function ordinaryDividendAlone(
  { cash, shares }: Statement,
  kind: ActionKind,
): Figure | undefined {
  const isAlone = kind.mayBeOrdinary && !shares && Object.keys(cash).length === 1;
  return isAlone ? (cash.ordinary ?? cash.dividend) : undefined;
}

function dividendsOf(
  cash: Statement["cash"],
  { kind }: Context,
): { ordinary?: Amount; special: Amount } | undefined {
  const { total } = cash;
  // An unqualified dividend is whichever of the two the details do not name.
  const special = cash.special ?? (kind.mayBeOrdinary || total ? undefined : cash.dividend);
  const unqualified = special === cash.dividend ? undefined : cash.dividend;
  if (!special) return undefined;
  if (cash.ordinary && unqualified) {
    refuse(
      `cannot tell whether ${unqualified.spelling} is an ordinary or a special dividend`,
      unqualified.line,
    );
  }
  const ordinary = (cash.ordinary ?? unqualified)?.value;
  if (!total)
    return ordinary === undefined
      ? { special: special.value }
      : { ordinary, special: special.value };

  const rest = new Exact(total.value).minus(special.value);
  if (rest.isNegative() || (ordinary !== undefined && !rest.eq(ordinary))) {
    const parts = [ordinary, special.value].filter(Boolean).join(" and ");
    refuse(
      `the total dividend of ${total.spelling} disagrees with its parts, ${parts}`,
      total.line,
    );
  }
  if (rest.isZero()) return { special: special.value };
  return {
    ordinary: ordinary ?? rest.toFixed(Math.max(2, rest.decimalPlaces())),
    special: special.value,
  };
}

function checkDirection({ received, held }: ShareRatio, { kind, line }: Context): void {
  const isCash = kind.type === "special-dividend" || kind.type === "capital-return";
  const expected = kind.direction ?? (isCash ? "fewer" : undefined);
  if (expected && new Exact(received).cmp(held) !== (expected === "more" ? 1 : -1)) {
    const name = expected === "more" ? "split" : "consolidation";
    refuse(
      `a ${name} leaves ${expected} shares, but the details turn ${held} into ${received}`,
      line,
    );
  }
}

function foreignCurrency(
  { cash, rate }: Statement,
  context: Context,
): { currency?: Currency; exchangeRate?: Amount } {
  const amounts = Object.values(cash);
  const [currency, other] = new Set(amounts.flatMap((amount) => amount.currency ?? []));
  if (other) refuse(`the details mix amounts in ${currency} and in ${other}`, context.line);
  if (amounts.length > 0 && currency === undefined) {
    const inCents = amounts.some(({ unit }) => unit === "money");
    if (inCents && context.currency !== "EUR")
      refuse("the details give cents of no named currency", context.line);
    if (!inCents)
      context.warn(`the details name no currency; the market's, ${context.currency}, was taken`);
  }
  if (currency === undefined || currency === context.currency) return {};
  if (rate?.from === currency && rate.to === context.currency)
    return { currency, exchangeRate: rate.value };
  context.warn(
    `the terms are in ${currency}, and the notice does not say what one ${currency} is in ${context.currency}`,
  );
  return { currency };
}
