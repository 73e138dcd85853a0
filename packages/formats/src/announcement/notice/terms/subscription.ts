import { has, type Piece } from "../grammar/phrase.ts";
import { type Account, type Cash, type Fact, quoted } from "./account.ts";
import type { Occasion } from "./action-kind.ts";
import { basisOf, cashOf, oneOf } from "./amounts.ts";

const OF_NEW_SHARES = /^(?:subscri|exercis|new$|issue|offer|buy$|bought$|purchas)/;
const OF_SOMETHING_ELSE = /^(?:rights?|existing|old|trad\w+|sold|sells?|quoted|market|plus)$/;

/** What a new share costs, and the dividend that it misses. */
export function subscriptionOf(
  account: Account,
  { currency }: Occasion,
): { subscriptionPrice?: Cash; dividendDisadvantage?: Cash } {
  const price = oneOf(
    account.take("PRICE").map((fact) => cashOf(fact, currency)),
    account,
  );
  if (price && !isOfNewShare(price))
    account.doubt(
      price.fact,
      `cannot tell whether ${quoted(price.fact)} is the price of one new share`,
    );
  const missed = account.take("MISSED_DIVIDEND");
  const priced = missed.filter((fact) => has(fact, "MONEY"));
  for (const fact of missed) {
    if (priced.length === 0)
      account.lack(fact, "the amount of the dividend that the new shares miss");
    // A dividend that the old shares have lost by then is no disadvantage.
    else if (
      fact.sentence.pieces.some(({ key }) => /^(?:PAST|EX_ON|SAME_DAY|LAST_YEAR)$/.test(key))
    )
      account.doubt(
        fact,
        "cannot tell whether the old shares still carry the dividend that the new ones miss",
      );
  }
  const dividend = oneOf(
    priced.map((fact) => cashOf(fact, currency)),
    account,
  );
  return { subscriptionPrice: price, dividendDisadvantage: dividend };
}

/** The rights and the old shares have prices too. The last word that names an owner decides. */
function isOfNewShare(price: Cash): boolean {
  const { fact } = price;
  if (basisOf(price) === "old" && !has(fact, "COMPANY")) return false;
  const { pieces, words } = fact.sentence;
  const ratios = pieces.filter(({ key }) => key === "RATIO");
  const from = ratios.findLast(({ end }) => end <= fact.at)?.end ?? 0;
  const lead = words.filter(({ at }) => at >= from && at < amountAt(fact));
  const names = ({ key }: Piece): boolean => OF_NEW_SHARES.test(key) || OF_SOMETHING_ELSE.test(key);
  const owner = lead.findLast(names)?.key;
  return owner ? OF_NEW_SHARES.test(owner) : ratios.length > 0 || has(fact, "price|new");
}

function amountAt({ parts, at }: Fact): number {
  return parts.find(({ key }) => key === "MONEY")?.at ?? at;
}
