import { Exact } from "@exdate/domain";
import { isDemerger, isRights, paysCash } from "./kinds.ts";
import { aside, figuresOf, has, type Phrase, type Piece, phrase } from "./phrase.ts";

export const SPECIAL = `special | exceptional | extraordinary | additional | supplementary
  | supplemental | super | extra | bonus | off | recurring`;
export const ORDINARY =
  "ordinary | regular | final | interim | annual | quarterly | normal | usual";
export const TOTAL = "total | aggregate | combined | overall | totalling | totaling";
/** The words that make an amount one for each share that is left after a consolidation. */
export const AFTERWARDS = "new | remaining | consolidated | resulting | post";

export const CLASS = `(extra ordinary | one (off | time) | non recurring | special | exceptional
  | extraordinary | additional | supplementary | supplemental | super | extra | bonus
  | ${ORDINARY})`;
const ADJECTIVE = `(${CLASS} | total | aggregate | combined | overall | cash | gross | net)`;
const OF_SHARE = `(ordinary | common | existing | old | current | outstanding | issued | new
  | offered | offer | remaining | consolidated | resulting | (pre | post) CONSOLIDATION | COMPANY
  | NAME)`;
const SHARE = `[${OF_SHARE}]* share [of COMPANY] [held | owned | they hold | outstanding
  | [now] in issue | subscribed [for]] [[held] (before | prior to) the CONSOLIDATION]`;
const GROSS = "[[,] (gross | in cash) [,]]*";
const THAT_IS = `[,] (or | ie | being | equal to | equivalent to | corresponding to
  | representing | which (is | equals | makes) | the [CURRENCY] equivalent of
  | converted (to | into) | = | ,) [,]`;

/** A bare "150" may be cents. */
function hasDecimals(piece: Piece): boolean {
  return figuresOf(piece).every(({ value }) => value.includes("."));
}

function currenciesDiffer(piece: Piece): boolean {
  const [first, second] = figuresOf(piece).map(({ currency }) => currency);
  return first !== undefined && second !== undefined && first !== second;
}

function isRate(piece: Piece): boolean {
  return currenciesDiffer(piece) && figuresOf(piece).some(({ value }) => new Exact(value).eq(1));
}

/** An amount with what it is for each of, and a dividend's name. */
export const AMOUNTS: readonly Phrase[] = [
  // "A dividend of 0.45 per share", with no currency.
  phrase(
    "MONEY",
    `(?<= (dividends? | distribution | price) [per share] (of | is | :)) NUMBER
    (?= $ | , | ; | per | a | and | each | gross | net | in | ALSO | for the | on | payable)`,
    hasDecimals,
  ),
  phrase(
    "MONEY",
    "(?<= at | pays? | repays?) NUMBER (?= [gross] (per [new] share | each))",
    hasDecimals,
  ),
  // "USD 1 = EUR 0.92", "EUR 0.92 per dollar", "quoted in USD", "paid in dollars".
  phrase("RATE", "MONEY (= | for | per | to) MONEY", isRate),
  phrase("RATE", "MONEY (per | to the | for each) (CURRENCY | franc | krona)"),
  phrase(
    "QUOTED_IN",
    `(?<! NAME | new | bidder 's) (shares? | stock | contracts? | options | futures | COMPANY) …
    (quoted | traded | trades? | listed | priced | denominated) [on ANY{1,3}] in (CURRENCY | pence)
    | (trading | quotation | listing | (share | contract) ['s]) currency … (CURRENCY | pence)`,
    ({ span }) =>
      !span.some(({ key }) => /^(?:dividend|distribution|amount|paid|pays?|NAME|ALSO)$/.test(key)),
  ),
  phrase(
    "PAID_IN",
    `[declared and] (declared | paid | payable | denominated | expressed | made | is | are)
    in CURRENCY | (?<= MONEY [per share] [,]) in CURRENCY`,
  ),

  // "EUR 1 gross per ordinary share": the words after an amount become a part of it.
  aside("(?<= MONEY ,) both [gross] per share"),
  phrase("MONEY", `MONEY ${GROSS} [, net [,] | net] (per | a | /) ${SHARE} [[,] gross]`),
  // In "1 new share at EUR 5 for each share held", the share held is part of the ratio.
  phrase(
    "MONEY",
    `MONEY ${GROSS} [net] (for | on) (each | every) ${SHARE}`,
    (piece, setting) => has(piece, "new") || !isRights(piece, setting),
  ),
  phrase("MONEY", "MONEY (for | on) each of (the | its) BULK shares [in issue | outstanding]"),
  phrase("MONEY", `MONEY ((is | will be) …) (per | (for | on) (each | every)) ${SHARE}`, paysCash),
  phrase(
    "MONEY",
    "MONEY [,] (each | apiece | gross) (?! ANY{0,2} (shares? | right | dividend) | NUMBER)",
  ),
  // "USD 1.50, equivalent to EUR 1.40".
  phrase("MONEY", `MONEY ${THAT_IS} MONEY`, currenciesDiffer),
  phrase(
    "MONEY",
    `(?<= (amount | price | value | dividend | distribution | payment | CAPITAL_RETURN) [gross]) per ${SHARE}
    (of | is | : | will be | amounts to) MONEY`,
  ),

  phrase("MONEY", `per ${SHARE} (, | :) MONEY $`, isDemerger),

  // "A special cash dividend", "the rest is exceptional", "a special one".
  phrase(
    "DIVIDEND",
    `(?<! ex | cum) [base | basic] (${ADJECTIVE} [,] | , (?= ${CLASS} ,)){0,4}
    (dividends? | (?<= ${ADJECTIVE}) distribution)
    (?! futures? | yield | policy | rights? | tax | withholding)`,
  ),
  phrase(
    "REST",
    `the (balance | rest | remainder) (is | being | as) [a | an | the] (DIVIDEND | ${CLASS})`,
    paysCash,
  ),
  phrase("DIVIDEND_OF", "MONEY in (total | all) (?= : | ,)", paysCash),
  phrase("DIVIDEND", "(?<= MONEY) in (total | all)", paysCash),
  phrase(
    "DIVIDEND",
    `(?<= (regard~ | treat~ | consider~ | class~ | deem~) ANY{0,4} as) ${CLASS} (?= $ | ,)`,
    paysCash,
  ),
  phrase(
    "DIVIDEND",
    "total (?= [amount] [per share] (: | of | is) MONEY) | ^ total (?= MONEY $)",
    paysCash,
  ),
  phrase("DIVIDEND", `(?<= a | an) (${CLASS})+ (?= MONEY)`, paysCash),
  phrase(
    "DIVIDEND",
    `(${CLASS})+ [cash] (one | payment | payout | amount | part | portion | component | element)
    | (?<= MONEY [is | are | being | as | to be]) ${CLASS} (?= $ | , | ; | and | ALSO)`,
  ),
];
