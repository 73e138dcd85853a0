import { Exact } from "@exdate/domain";
import type { Currency } from "@exdate/schemas";
import { AFTERWARDS } from "../grammar/cash.ts";
import { figuresOf, has, type Piece, within } from "../grammar/phrase.ts";
import { isSame } from "../text/figures.ts";
import { type Account, type Cash, type Fact, quoted, type ShareRatio } from "./account.ts";

/** Amounts with more decimals than this were cut off by a division. */
const MOST_PLACES = 8;

/** The amount of a phrase. Of one that is given in two currencies, that in the share's. */
export function cashOf(fact: Fact, currency: Currency, money: Piece = fact): Cash {
  const figures = figuresOf(money)
    .filter(({ unit }) => unit !== "percent")
    .sort((first, second) => Number(second.unit === "money") - Number(first.unit === "money"));
  const figure = figures.find((each) => each.currency === currency) ?? figures[0];
  return { value: figure?.value ?? "0", currency: figure?.currency, fact };
}

/** The one amount that these phrases give, however often they give it. */
export function oneOf([first, ...others]: readonly Cash[], account: Account): Cash | undefined {
  for (const other of others) {
    if (!first || (isSame(other.value, first.value) && other.currency === first.currency)) continue;
    const both = `${quoted(first.fact)} and ${quoted(other.fact)}`;
    for (const { fact } of [first, other])
      account.doubt(fact, `the details give two amounts where one is expected, ${both}`);
  }
  return first;
}

/** The shares that an amount is for each of, if the words say. */
export function basisOf({ fact }: Cash): "old" | "new" | undefined {
  const money = within(fact).find(({ key }) => key === "MONEY") ?? fact;
  if (has(money, `${AFTERWARDS}|NAME`)) return "new";
  return has(money, "existing|old|current|pre|before|prior|held|owned|COMPANY") ? "old" : undefined;
}

/** An amount for each new share as one for each old share, if that comes out exactly. */
export function perOldShare(cash: Cash, ratio: ShareRatio | undefined): Cash | undefined {
  const value = ratio && new Exact(cash.value).times(ratio.received).div(ratio.held);
  if (!value?.isFinite() || value.decimalPlaces() > MOST_PLACES) return undefined;
  return { ...cash, value: value.toFixed(Math.max(2, value.decimalPlaces())) };
}
