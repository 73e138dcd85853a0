import { Exact } from "@exdate/domain";
import { CLASS } from "./cash.ts";
import { isDemerger, isRights, paysCash } from "./kinds.ts";
import { aside, figuresOf, has, isNotLater, type Phrase, type Piece, phrase } from "./phrase.ts";

const PAYS = `(pay~ | paid | repa~ | return~ | reimburs~ | refund~ | distribut~ | receiv~ | gets?
  | amounts? | CAPITAL_RETURN)`;
/** "Comes to EUR 2" gives an amount. "Brings the payout to EUR 2" gives some other one. */
const LEADS_TO_AMOUNT = `((?<= of | is | be | was | at | : | = | , | DIVIDEND | NET | YEAR)
  | (?= total~ | a total) | (?<= (amount~ | comes? | DIVIDEND | FORMER | been | is | correct~
  | revis~ | chang~ | amend~) to))`;

function partsAddUp(piece: Piece): boolean {
  const [whole, ...parts] = figuresOf(piece).map(({ value }) => value);
  return whole !== undefined && Exact.sum(0, ...parts).eq(whole);
}

/** Joins an amount to the words that say what it is. */
export const CASH_TERMS: readonly Phrase[] = [
  // "By EUR 0.15" is a change, and "from EUR 5" a bound. Neither is the amount itself.
  phrase("CHANGE", "(by | from) MONEY"),
  // "EUR 2.62, of which EUR 0.10 is capital and EUR 2.52 premium" is one amount.
  phrase(
    "MONEY",
    `MONEY [,] (of which | comprising | made up of | consisting of | being | ie | ,) MONEY …
    (and | ALSO) MONEY [(is | as | of | in) [share | issue] premium | SOURCE]`,
    (piece) =>
      partsAddUp(piece) &&
      !piece.span.some(({ key }) =>
        /^(?:DIVIDEND|DATE|MONTH|YEAR|now|[A-Z]+_(?:ON|DAY)|PAST)$/.test(key),
      ),
  ),
  phrase(
    "MONEY",
    "MONEY [,] (including | inclusive of) [a | an | the] [share | issue] premium [of MONEY]",
    isRights,
  ),
  phrase("MONEY", "MONEY [,] [share | issue] premium included", isRights),
  phrase(
    "MONEY",
    `MONEY , NOMINAL (and | ALSO) ([a | an] [share | issue] premium of MONEY
    | MONEY [of] [share | issue] premium)`,
    partsAddUp,
  ),
  phrase(
    "INCLUDING",
    `[out] of which | including | includes? | inclusive of | compris~ | consist~ of
    | (made up | composed) of | (split | divided) (into | between) (?= [a | an] (DIVIDEND | MONEY))
    | of (this | that) [amount | total | sum] (?! notice | date | day | year)`,
    paysCash,
  ),

  // A dividend and its amount, in either order.
  phrase(
    "TWO_DIVIDENDS",
    `(${CLASS} | DIVIDEND) and [a | an | the] DIVIDEND (of | are | will be | amount~ to)
    ([,] respectively [,] MONEY and MONEY | MONEY and MONEY [,] respectively)`,
  ),
  phrase(
    "DIVIDEND_OF",
    `DIVIDEND of MONEY , which … (regard~ | treat~ | consider~ | class~ | deem~ | qualif~
    | counts?) as [a | an] DIVIDEND`,
  ),
  aside("(?<= the) whole (?= amount | DIVIDEND)", paysCash),
  phrase(
    "DIVIDEND_OF",
    `DIVIDEND (of | : | is | = | amounts? to | amounting to | (?= MONEY $)) MONEY
    (?! [,] (as | to be) [a | an] DIVIDEND)`,
  ),
  phrase(
    "DIVIDEND_OF",
    `[DIVIDEND of] MONEY [, (?= as)] [(is | are | being | will be)
    [paid | treated | considered | regarded | classified | deemed] | qualifies | constitutes
    | represents | to be] [as | by way of | in the form of | of] [a | an | the] DIVIDEND`,
  ),
  phrase("DIVIDEND_OF", `DIVIDEND … ${LEADS_TO_AMOUNT} [totall?ing | a total of] MONEY`),
  // No contract is listed on another class of share, unless the notice says that one is.
  phrase(
    "OTHER_CLASS",
    `SECURITY [, on which no (contracts | options | derivatives) are (listed | traded) ,] …
    (DIVIDEND_OF | MONEY) | (DIVIDEND_OF | MONEY)
    (per SECURITY | (for | on | to) [the] (COUNT | SECURITY))`,
    (piece, setting) =>
      paysCash(piece, setting) &&
      !/saving|prefer|class|\b[ABC]\b/i.test(setting.company ?? "") &&
      has(piece, "SECURITY") &&
      has(piece, "share|shares|shareholders") &&
      piece.span.every(
        (each) =>
          piece.parts.includes(each) || !/^(?:contract|option|future|underlying)/.test(each.key),
      ),
  ),
  // "The new shares do not rank for the dividend of EUR 0.40".
  phrase(
    "MISSED_DIVIDEND",
    `((not | no) [be] (rank~ | entitle~ | carry | qualify | eligible | participate | receive
    | give | confer | benefit | right | share in) … | without … | ex [the] | excluding [the])
    (DIVIDEND_OF | DIVIDEND) | DIVIDEND disadvantage (of | is | :) MONEY`,
    isRights,
  ),
  // New shares that do get the dividend are worth what the old ones are.
  aside(
    `(rank~ [equally] for | entitle~ to | carry | qualify for | eligible for | participate in)
    [the | all | any] [future | YEAR] (DIVIDEND_OF | DIVIDEND | dividend rights?)
    [[as] from (DATE | MONTH)] | ([with | full | current] dividend rights?
    | DIVIDEND (entitlement | rights?)) [[as] from (DATE | MONTH)]`,
    (piece, setting) => !paysCash(piece, setting) && isNotLater(piece, setting),
  ),

  // "At a price of EUR 6.35". `subscription.ts` checks whose price it is.
  phrase(
    "PRICE",
    "(price | costs? | subscri~ | payment | paying | pay) … MONEY",
    (piece, setting) =>
      isRights(piece, setting) && !piece.span.some(({ key }) => /^(?:for|COUNT)$/.test(key)),
  ),
  phrase("PRICE", "price … MONEY | at MONEY", isRights),
  phrase(
    "PRICE",
    "for MONEY",
    (piece, setting) => isRights(piece, setting) && has(piece, "each|share|apiece"),
  ),
  phrase(
    "VALUE",
    "[reference | opening] (price | value) (of | for | per) COUNT … MONEY",
    (piece, setting) =>
      isDemerger(piece, setting) &&
      has(piece, "NAME") &&
      figuresOf(piece)
        .filter(({ unit }) => unit === "none")
        .every(({ value }) => value === "1"),
  ),
  // "Valued at EUR 2.10 per existing share".
  phrase(
    "VALUE",
    "[implied | reference | opening | estimated] (value~ | worth | price | valuation) … MONEY",
    isDemerger,
  ),
  phrase("VALUE", "MONEY", (piece, setting) => isDemerger(piece, setting) && has(piece, "share")),
  // "Will repay EUR 1.50 per share".
  phrase(
    "PAYMENT",
    `(?<= ${PAYS} ANY{0,12}) (?<! (?<! amount~ | comes? | FORMER) to) [difference of] MONEY
    | [difference of] MONEY (?= ANY{0,6} ${PAYS})`,
    paysCash,
  ),

  // "A EUR 12 special dividend per share".
  aside(
    "(?<= (DIVIDEND_OF | amounts?) [, FORMER ,]) COUNT",
    (piece, setting) =>
      paysCash(piece, setting) &&
      piece.parts[0]?.parts.map(({ key }) => key).join(" ") === "per share",
  ),
  // No reader takes these keys, so "for each unit" and "paid in shares" stop the reading.
  phrase("OTHER_UNIT", "(?<= DIVIDEND_OF | PAYMENT | PRICE) (for | on) (each | every)"),
  aside("cash", (piece, setting) => paysCash(piece, setting) || isRights(piece, setting)),
  phrase(
    "IN_SHARES",
    "(in [the form of] | receives? | as) [new | ordinary | COMPANY | NAME]* (shares | stock)",
    paysCash,
  ),
];
