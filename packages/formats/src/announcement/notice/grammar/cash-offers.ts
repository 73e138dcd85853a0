import { aside, has, type Phrase, pattern, phrase } from "./phrase.ts";

const OFFER = "(offer | bid | MERGER)";
const STYLE = `(public | cash | all | recommended | voluntary | mandatory | tender | simplified
  | friendly | conditional | takeover)`;
const REFERENCE_PRICE = `[the | its] [last | closing | average | undisturbed | unaffected | share
  | market]* (price | close) [(of | on) DATE] [of MONEY] | [the] MARKET_PRICE`;

/**
 * The wording of an offer for cash. These build on the phrases of a merger, and are found after
 * them.
 */
export const CASH_OFFERS: readonly Phrase[] = [
  aside("(first | ORDINAL | originally) (?= announced | $ | DATE | on DATE)"),
  // What the price is a premium to is not that price.
  phrase(
    "MARKET_PRICE",
    `(?<= , | represent~ | is | ie) ([a] premium of [about | approximately | around] PERCENT
    | [a] PERCENT (premium | above)) [(to | on | over)] [${REFERENCE_PRICE}]`,
  ),
  phrase(
    "FORMER",
    "from MONEY (?= to MONEY) | CHANGE (?= to MONEY)",
    (piece) => has(piece, "from") && has(piece, "MONEY"),
  ),
  aside(`(rais~ | increas~ | improv~ | sweeten~) (?= [its | the] [cash] (${OFFER} | price))
    | (?<= ${OFFER} [price] [has been | is | was]) (raised | increased | improved) (?! by)`),
  // A price that includes the dividends to come is the price all the same.
  aside("(?<= MONEY [,]) (cum [DIVIDEND | dividend] | (DIVIDEND | coupon) (attached | included))"),
  aside(`[entirely | wholly | fully | payable] in cash | all cash
    | cash (?= ${OFFER} | price | consideration | tender | compensation)`),
  aside(`tender~ | squeeze out | buy out | buyout | simplified | minority | compensation
    | remaining (?= [COMPANY] (shares | shareholders | holders))`),
  aside(`acceptances? period | (?<= ${OFFER} | period) (is | has been | was) extended
    | conditional (?= [${STYLE}]* ${OFFER})
    | (holds | owns | controls) [more than | over] PERCENT [of the (shares | capital)]`),
  aside(`(settled | closed [out]) [in cash] (at | using | by) [their | the] [theoretical]
    fair value [method] | fair value [method | settlement]`),
];

/** Shares that are not plainly the ones being bought, so holders may be getting them. */
export const OTHER_SHARES =
  pattern(`(?<! (the | all | its | their | each | every | per | a | for | of
  | COMPANY ['s]) [outstanding | remaining | issued | existing | ordinary | and]*) shares?
  (?! price | capital)`);
