import { isDemerger, isRights, paysCash } from "./kinds.ts";
import { aside, figuresOf, has, type Phrase, phrase } from "./phrase.ts";

const TAX = `[the | a | any] [applicable | statutory | local | UNKNOWN | NAME] [PERCENT] [NAME]
  [dividend] (withholding [tax~] | tax~) [(of | at [a rate of | the rate of] | ,) PERCENT]`;
const NOMINAL = "(nominal | par | face) (value | amount)";

/**
 * Amounts that no ratio depends on. Each keeps a key, so that a formula cannot take it for a term.
 */
export const OTHER_AMOUNTS: readonly Phrase[] = [
  // The share falls by the gross amount.
  phrase(
    "NET",
    `MONEY [,] [net [,]] (net of | after [deduction of | deducting] | less) ${TAX}
    | MONEY [,] net (?! of | DIVIDEND) [per share]
    | (?<= [,]) net [amount | payment] [per share] (of | is | : | will be | ,) MONEY`,
  ),
  phrase("NET", "MONEY", (piece) => has(piece, "net")),
  phrase("NET", "DIVIDEND … MONEY", (piece) => has(piece, "net")),
  aside(`(?<= NET [,]) ([net] of | after [deduction of]) ${TAX}`),
  aside(
    `(before [deduction of] | gross of | (?<= MONEY) of | subject to | liable to | free of
    | exempt from) ${TAX}`,
  ),
  aside(
    `^ ${TAX} (applies | is due | will apply) $ | no ${TAX} [(is | will be) (withheld | deducted)]`,
  ),

  // "EUR 1.70 (2024: EUR 1.55)".
  phrase(
    "FORMER",
    "(?<= MONEY ,) YEAR : MONEY (?= ,)",
    ({ parts }, { effectiveDate = "" }) => (parts[0]?.year ?? "9999") < effectiveDate.slice(0, 4),
  ),
  // "Raised from EUR 0.50 to…", "(previously EUR 0.50)".
  phrase(
    "FORMER",
    `(?<! (nominal | par) ANY{0,9}) (?<= rais~ | increas~ | reduc~ | lower~ | cuts? | revis~
    | chang~ | amend~ | correct~) … from MONEY (?= to MONEY)`,
    ({ span }) => !span.some(({ key }) => /^(?:nominal|par)$/.test(key)),
  ),
  phrase(
    "FORMER",
    `(?<= MONEY [,]) (instead of | rather than | [and] not | previously | formerly | originally
    | LAST_YEAR | (up | down) from | in place of | replac~) [the] [previously announced] [:]
    MONEY [[as] [previously | originally | first] (announced | stated) [earlier | previously]]`,
  ),
  aside(
    `(?<! (nominal | par) ANY{0,9}) (rais~ | increased | reduced | lowered | cut | increases
    | lowers) (?= ANY{0,6} (FORMER | to MONEY))`,
  ),

  // The nominal value is a term only where new shares are issued at it, or it is what is repaid.
  phrase("PRICE", `at [their | its | the | a] (${NOMINAL} | par) [of | , [ie]] MONEY`, isRights),
  phrase(
    "NOMINAL",
    `${NOMINAL} [(of | per) [each | the | its | an?] [COMPANY | ordinary] shares?] [of COMPANY]
    [will | is | be | has | been | being | thereby | ALSO | THEN]*
    [reduced | lowered | falls? | goes | go | changes? | changed | divided | rises? | increased
      | increases? | decreases? | decreased | drops? | raised | cut | SPLIT] [accordingly]
    [by MONEY [,]] from MONEY to MONEY`,
    (piece) => figuresOf(piece).length === 2,
  ),
  phrase(
    "MONEY",
    `(${NOMINAL} … (reduced | lowered | decreased) | CAPITAL_RETURN
    | reduc~ [of] the ${NOMINAL} …) by MONEY (?= [,] (which | that | and (this | that) [amount | sum])
    (is | will be) (repaid | paid | returned | reimbursed))`,
    paysCash,
  ),
  phrase(
    "NOMINAL",
    `(reduc~ | lower~ | divid~ | chang~ | increas~) [of | in] the ${NOMINAL}
    [(of | per) [each | the | its] shares?] from MONEY to MONEY`,
  ),
  phrase(
    "NOMINAL",
    `(?<! (ALSO | and | to | over | above | at) [the | a | its | their] [new]) [each]
    [with | of | having] [the | a | its | their] [new] ${NOMINAL}
    [(of | per) [each | the] [new] shares?] [of | is | : | will be | becomes
    | remains [unchanged] [at]] MONEY`,
  ),
  aside(`${NOMINAL} (?= [of each share] (is | will be) divided by NUMBER)`),
  aside("(reduc~ | lower~ | divid~) (?= NOMINAL | the NOMINAL)"),
  phrase("NOMINAL", `[of | with a] MONEY (nominal | par) [value] [each]`),
  phrase(
    "NOMINAL",
    "(?<= shares?) of MONEY (?= $ | , | for | into | will | is | are | becomes?)",
    (piece, setting) => !isRights(piece, setting) && !paysCash(piece, setting),
  ),
  aside(`(with no | without | of no | no) (${NOMINAL} | par) | ${NOMINAL} (?= ANY{0,3} unchanged)`),

  // "The closing price of EUR 12", "the theoretical ex-rights price is EUR 8".
  phrase(
    "MARKET_PRICE",
    `((closing | last | market | share | average | theoretical [rights?] | current)
      price | terp | (shares? | COMPANY) closed | (yesterday ['s] | last | previous | a) close | earnings | net asset value) [, terp ,] … MONEY`,
    (piece, setting) =>
      !isDemerger(piece, setting) &&
      !piece.span.some(({ key }) => /^(?:subscri|issue|less|minus|ALSO)/.test(key)),
  ),
  phrase(
    "MARKET_PRICE",
    "share price [is | has been] (above | below | over | near | around) MONEY",
  ),
  phrase(
    "MARKET_PRICE",
    "theoretical value of [the | each | a | NUMBER] [subscription] right … MONEY",
  ),
  // A discount only describes a price that is given. What it is a discount to is not that price.
  phrase(
    "MARKET_PRICE",
    `(?<= , | set at | represent~ | impl~ | reflect~ | is | ie | correspond~ to | (equal | equivalent) to)
    ([a] (discount | premium) of [about | approximately | around] PERCENT
    | [a] PERCENT (discount | premium | below | above))
    [(to | on | over | from | against | compared (to | with) | relative to)] [the]
    [MARKET_PRICE | [ANY{0,3} (price | close) [of]] MONEY | theoretical rights? price | terp]`,
    isRights,
  ),
  aside(
    "(?<= represent~ | , [or | ie]) [about | approximately] PERCENT of the (share | closing) price",
  ),
  aside("[dividend] yield of [about | approximately] PERCENT | PERCENT [dividend] yield"),
  // "Rounded to the nearest EUR 0.01".
  phrase(
    "ROUNDING",
    `(round~ ANY{0,8}? | (ticks? | fees? | minimum | intervals?) ANY{0,5}? | nearest
    | multiples? of) MONEY`,
  ),
  // "For a total of about EUR 500 million".
  aside(`[for | of | in | raising] [a | an | the] [total | aggregate | maximum] [gross]
  [amount | number | proceeds | value] [of] [up to | about | approximately | around | some
  | at most] BULK [new | ordinary | existing]* [shares] [in total | in all]`),
];
