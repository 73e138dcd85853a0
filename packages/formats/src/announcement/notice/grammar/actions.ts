import type { Terms } from "@exdate/schemas";
import { aside, type Phrase, phrase } from "./phrase.ts";

/** The key of each action's name, and the terms that it has. A dividend's name is in `cash.ts`. */
export const ACTIONS = {
  RIGHTS_ISSUE: "rights-issue",
  BONUS_ISSUE: "bonus-issue",
  CAPITAL_RETURN: "capital-return",
  CONSOLIDATION: "split",
  SPLIT: "split",
  DEMERGER: "demerger",
  MERGER: "share-merger",
} as const satisfies Record<string, Terms["type"]>;

const CAPITAL = "[the | its] [share | issue | paid in] (capital | premiums? | contributions?)";
const RESERVES = `[the | its] [available | distributable | free | capital | other | retained]
  ([share | issue | merger] premiums? [account | reserves?] | reserves? | earnings | profits?)`;
const INCREASE = "([share] capital increase | increase (of | in) [the | its] [share] capital)";
const PRE_EMPTIVE = "(preferential | pre emptive | preemptive | priority | statutory | tradable)";

export const ACTION_NAMES: readonly Phrase[] = [
  phrase(
    "RIGHTS_ISSUE",
    `rights? (issue | offering | offer) | open offer
    | (${INCREASE} | share issue | issue of new shares) [in cash] (with | through | by way of)
      [the] [maintenance of] [shareholders ['s]] [${PRE_EMPTIVE}]* [subscription | option] rights?`,
  ),
  phrase(
    "BONUS_ISSUE",
    `(bonus [shares? | , capitali~ ,] | scrip | capitali~ | free shares?)
      (issue | allocation | allotment | distribution | attribution)
    | (stock | share) dividend (?! futures?)
    | (allocation | allotment | attribution | issue | distribution | grant) of (free | bonus) shares
    | free (allocation | allotment | attribution | issue | distribution) of [new] shares
    | (free | bonus) ${INCREASE} | ^ (bonus | free) shares? $
    | [${INCREASE} (by | through) [way of | the]] (incorporat~ | capitalis~ | capitaliz~) [of]
      ${RESERVES}`,
  ),
  phrase(
    "CAPITAL_RETURN",
    `(capital | [share] premium) (return | repayment | reimbursement | reduction | decrease
    | distribution | refund | redemption) | (return | repay~ | reimburs~ | reduction | decrease
    | refund | distribution) [of | in] ${CAPITAL} | (return of | cash) (cash | value | return)
    | (reduces? | decreases?) ${CAPITAL}`,
  ),
  phrase(
    "CONSOLIDATION",
    `reverse [stock | share] split | [share | stock] (consolidation | regrouping)
    | (grouping | combination) of shares | (?<= be | are | is)
    (consolidated | regrouped | grouped) (?! into | share)`,
  ),
  phrase(
    "DEMERGER",
    `[partial] (de merger | demerger | spin off | spinoff | split off)
    | (spins? | spun | spinning) off | demerg~`,
  ),
  phrase(
    "SPLIT",
    `(stock | share | forward) split | sub division | subdivision | splitting
    | (division | split) of [the | its] ((nominal | par) value | shares?)
    | (?<! will | to) split (?! into | in | between)
    | (?<= shares? [will] (be | is | are)) (divided | subdivided) (?! into | in | by)`,
  ),
  phrase(
    "MERGER",
    `[cross border | legal | statutory] merger [by (absorption | incorporation)]
    | (takeover | take over) [bid | offer] | [all] (exchange | share) (offer | bid)
    | share exchange [offer] | absorption | scheme of arrangement | business combination
    | merges? | merging | (?<= be | is | been) (merged | absorbed | taken over)
    (?! into NUMBER | into a) | absorbs? | takes? over`,
  ),
  phrase(
    "SOURCE",
    "(?<= as | by way of | in the form of | through) [a | an] CAPITAL_RETURN",
    (_, { type }) => type === "special-dividend",
  ),
  // Where the money comes from does not change how much it is.
  phrase(
    "SOURCE",
    `(from | out of | charged (to | against) | (drawn | taken | deducted) from | of)
    ${RESERVES} [and ${RESERVES}]`,
  ),
  aside("(free | distributable | available) reserves"),
  aside(`${INCREASE} | (increases? | increasing) [the | its] [share] capital`),
  aside(`${PRE_EMPTIVE} (?= [subscription] rights?)`),
];

const OTHER_CLASS = `(preference | preferred | savings? | non voting | nonvoting | redeemable
  | deferred | convertible | loyalty | tracking | priority | privileged | founders?
  | (class | series) (UNKNOWN | a) | b | c)`;

/** What holders may be given in place of the share, or with it. */
export const SECURITIES: readonly Phrase[] = [
  phrase(
    "SECURITY",
    `(${OTHER_CLASS})+ [ordinary] (shares? | stock | shareholders)
    | shares? of (class | series) ANY | shares? (without | with no) (voting rights? | votes?)
    | shares? of (another | a different | a new | a separate) class`,
  ),
  phrase(
    "SECURITY",
    `[convertible | exchangeable | subordinated | perpetual | mandatory | hybrid]*
    (bonds? | debentures? | loan notes? | certificates? | oceanes? | oras? | ornanes?)
    | (convertible | exchangeable | subordinated | perpetual)+ (notes? | securit~ | loans?)
    | [share | equity] [subscription] warrants? | a?bsas? | obsas? | bsaa?rs? | cvrs? | adrs?
    | adss? | contingent value rights? | [american | global] deposit~ (receipts? | shares?)
    | (?<= (receives? | gets? | granted | given | with | ALSO | and | carr~) (a | an | NUMBER)
    [free]) [call | put] (options? | notes? | units?) (?! to)`,
  ),
];
