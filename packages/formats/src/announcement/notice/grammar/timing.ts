import { ORDINARY, SPECIAL } from "./cash.ts";
import { paysCash } from "./kinds.ts";
import { aside, isNotLater, type Phrase, phrase } from "./phrase.ts";

const WHEN = "(DATE | MONTH)";
const ON =
  "(on | in | from | as (of | from) | with effect from | of | is | : | will be | is set for | to)";
const EX = `((go | goes | going | trades? | traded | trading | quoted | be | is | are) ex
  [dividend | rights? | coupon] | ex [dividend | rights?] (date | day) | detached
  | detachment [date] | effective date)`;
const GONE = "(paid | distributed | detached)";

/** When something goes ex or is paid. Only what goes ex on the effective date enters the ratio. */
export const TIMING: readonly Phrase[] = [
  phrase("total", "total [going ex]"),
  // A postponement recalls the date that no longer holds.
  aside(`(was | were | had been | originally | previously | initially)+
  (due | scheduled | planned | set | announced)
  (to ${EX} | to be paid | to take (place | effect) | for | as) [on] ${WHEN}`),
  aside(
    `[PERIOD] (earlier | later) than (first | originally | previously) (announced | planned)
    [, ${WHEN}]`,
  ),
  aside("(?<= has been | is | was) (postponed | rescheduled) $"),
  aside(`(original | previous | former | initial | old) ${EX} [of | was | :] ${WHEN}`),
  aside(
    `(?<= ${WHEN} [,]) (instead of | rather than | [and] not | previously | originally
    | formerly) [on] ${WHEN}`,
  ),
  aside(`(postponed | moved | deferred | rescheduled | brought forward | changed
  | put (off | back) | delayed) [from ${WHEN}] (?= (to | until) ${WHEN})`),
  aside(
    `(?<= (meeting | agm | egm) ANY{0,3}) (postponed | put off | adjourned | delayed
    | rescheduled | moved)`,
  ),

  phrase(
    "PAST",
    `(was | were | (has | have | had) [already] been | already | previously) [already] ${GONE}
    [(on | in) ${WHEN}] | ([already] went | (has | have) [already] gone) ex [dividend]
    [(on | in) ${WHEN}] | (?<= COMPANY | company | it) [has | had] [already] paid
    | ${GONE} (earlier [this year] | LAST_YEAR)`,
  ),
  phrase("EX_ON", `${EX} [(is | has been | will be) [now | therefore]] [${ON}] ${WHEN}`),
  phrase(
    "SAME_DAY",
    `${EX} [on] (SAME_DAY | the effective date | (that | this) (day | date))
    | on the effective date`,
  ),
  phrase(
    "SAME_DAY",
    `(go | goes | going | trades?) ex (?= $ | [a | an | its | the | both]
    (${ORDINARY} | ${SPECIAL} | dividend | cash | gross | total | MONEY | CAPITAL_RETURN))`,
  ),
  phrase(
    "EX_ON",
    `trades? without (it | both | them | the (dividends? | rights? | entitlement)) ${ON} ${WHEN}`,
  ),
  aside(`(trades? | traded | trading | quoted) without [the] (entitlement | rights?)
    [to [the | its] PROSE{1,4}] (?= $ | ,)`),
  aside("ex [dividend | rights?] (date | day) | ex (?= rights?)"),
  phrase(
    "PAID_ON",
    `(paid | payable | payment [date] | pay date | due) [will be made | is made | in cash]
    [${ON}] ${WHEN}`,
  ),
  // The day of a decision, or of a record, says nothing of when the share goes ex.
  aside(
    `(meeting | agm | egm | assembly | announced | release | approved | decided | ended | ending
    | dated) [held | to be held] [on | of | in] DATE`,
    isNotLater,
  ),
  aside("record date [is | of | : | will be | is set for] DATE"),
  aside(`only (?= the (special | exceptional | extraordinary) dividend ANY{0,6} adjust~)
    | ^ the (ordinary | regular) dividend (policy | is (not affected | unaffected) [by this notice] $)`),
  // The ratio method never adjusts for an ordinary dividend, even one that enters the ratio.
  aside(`[ordinary dividends] (?<= (ordinary | regular | interim | final) ANY{0,12})
  ((is | are | will) not [be] (adjusted [for] | compensated | affected) | does not $
  | (gives? rise to | leads? to | requires?) no adjustment | for which no adjustment is made)`),
  phrase(
    "TWO_DATES",
    `(?<! record ANY{0,10}) (?<= PAID_ON | EX_ON | DATE | MONTH)
    (and [on | in] ${WHEN} | to MONTH)`,
    paysCash,
  ),
];
