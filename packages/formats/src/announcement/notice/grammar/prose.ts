import { isDemerger, isExchange } from "./kinds.ts";
import { aside, has, isNotLater, type Phrase, pattern, phrase } from "./phrase.ts";

/** A clause of prose runs to a comma, or to where the sentence takes up the terms again. */
const CLAUSE = `((?! will | shall | payable | paid | but | which | and (is | are))
  (PROSE | DATE | MONTH | DEMERGER | MERGER | ALSO)){1,30}
  (?= $ | , | ; | : | will | shall | payable | but | which | and (is | are | will) | CONDITION
  | (the company | COMPANY) (is | has | will | offers | pays | proposes | intends))`;
const PURPOSE = `(financ~ | fund | refinanc~ | strengthen | reduce | support | improve | increase
  | enhance | simplify | optimi~ | restore | reinforce | accelerate | mark | celebrate | reward
  | broaden | boost | bring | facilitate | make | keep | lower | widen | expand | pursue
  | allow the | pay (down | off) | repay [bank] (debt | its | loans?) | thank | help)`;
const MEETING = `[the | its | a | an] [annual | general | shareholders ['s] | COMPANY ['s]]*
  (meeting | agm | egm | assembly | shareholders)`;

/** What a sentence says of the event's fate, and of what is left over. Found before the terms. */
export const CIRCUMSTANCES: readonly Phrase[] = [
  // Fractions are settled apart, and no ratio counts them.
  aside(`[no] (fractions? | fractional) (PROSE | cash | lieu | net
  | (; | ,) (?= [and] (holders | shareholders | they) will be (compensated | paid))){0,40}
  (?= $ | , | ;) | [with] cash [will be | is] [paid] (in lieu of | for) [any]
  (fractions | fractional ANY)`),
  aside(`^ (holders | shareholders | holdings) (who | that | which | whose) PROSE{0,4} not PROSE{0,3}
  multiples? of NUMBER [shares] (PROSE | cash | compensated){1,12} $`),
  aside(`(?<= will be | are | is | ,) rounded (down | up)
  [to [the nearest | a] whole (number | share)] [(per | for each) (holder | shareholder | account)]`),
  phrase(
    "TO_FOLLOW",
    `((to | will) be | not yet [been]) (announced | confirmed | determined | set | fixed
    | published | known | communicated) (?! at | as | to | of) [later | in due course | separately
    | in a (later | further | separate) notice] | tba | tbc | tbd`,
  ),
  // A meeting's approval is routine, and `conditions.ts` judges all other conditions.
  aside(`(subject to | conditional (on | upon) | pending) [the] [shareholders? ['s] | agm | egm]
  approval [(of | by | at) ${MEETING}] | if (approved | adopted) [(by | at) ${MEETING}]
  | if (any | necessary | applicable)`),
  aside(
    `[wholly | fully] unconditional [in all respects]
    | (conditions? | threshold) ANY{0,6}? (met | satisfied | fulfilled | waived | reached)`,
  ),
  aside("[the] cancellation of (NUMBER | BULK) (treasury | own) shares"),
  aside(
    `[more than | over | at least] PERCENT (acceptances? | stake | interest
    | of (the | its | all | COMPANY ['s]) [COMPANY | outstanding | issued | share | ordinary]*
    (capital | shares | votes | voting rights))
    | (acceptances? | stake) [level | rate | threshold] (of | reached | was) PERCENT`,
    isExchange,
  ),
];

/**
 * Clauses that give a reason or a background. Any words may stand in them but a term or a
 * qualifier.
 */
export const BACKGROUND: readonly Phrase[] = [
  aside(
    `(?<= to) (repay | refinance | redeem | buy back) [its | the] [outstanding | existing]
    (SECURITY | COUNT)`,
    (piece) => has(piece, "SECURITY"),
  ),
  phrase(
    "CONDITION",
    `[only] (if | provided [that] | subject to | conditional (on | upon) | on condition that)
    ${CLAUSE}`,
    isExchange,
  ),
  phrase(
    "AFTER",
    `(following | follows | ^ (having | as | since | because)
    | (?<= ,) (as | since | because) (?= it | the | this)
    | after (?= [the | its | a | an] [record | strong | good | excellent]
    (sale | disposal | approval | completion | close | closing | market | meeting | agm | egm
    | general | annual | year | review | acquisition))) ${CLAUSE}`,
    isNotLater,
  ),
  aside(
    `((as | is | forms) part of | in view of | in (the light | the context | recognition) of
    | owing to | thanks to | because of | as a result of | on the occasion of | reflect~
    | (funded | financed) (by | from | with | out of)
    | (results | resulting | stems | arising) from | (from | out of) the proceeds
    | underwritten by | with a view to | for the [sole] purpose of
    | (in order | so as | aims? | intended | designed | serves? | used) to
    (?! subscribe | buy | receive) | to ${PURPOSE}
    | (proceeds | funds) (?= [of the ANY] (will | are))) ${CLAUSE}`,
    isNotLater,
  ),
  aside(
    `^ (with | under | given | despite | during | now that)
    (PROSE | MARKET_PRICE | MERGER | DEMERGER){1,20} (?= ,)`,
  ),
  aside(
    `[as] (approved | adopted | decided) (by | at | with) (PROSE | DATE){1,15} (?= $ | , | ;)`,
    isNotLater,
  ),
  aside("(?<= (sold | sells? | (sale | disposal) of) its) NAME"),
  aside(
    "^ PROSE{1,8} having PROSE{1,4} (?= ,) | without cancell?ing [any] shares | no shares (are | will be) (cancell?ed | issued)",
  ),
  // What the company has done before it turns to the terms.
  aside(
    `(?<= ^ (COMPANY | the company) [,]) (has | have) (sold | completed | closed | disposed | had
    | reported | received) PROSE{1,12}? (?= [,] and (will | is | now | has | intends))`,
  ),
  aside("not (?= [be] (listed | traded | admitted | deliverable | tradable))", isDemerger),
  aside("(?<= ^ COMPANY) , (the | a | an) PROSE{1,8} ,"),
  // What a demerged business does, or where a bidder is listed.
  aside(
    `(?<= NAME ,) (its | the | a | an) ${CLAUSE}
    | (?<= DEMERGER [of]) (its | the) (?! shares?) PROSE{1,6}?
    (business | division | activities | unit | subsidiary | arm | operations)`,
    isExchange,
  ),
  // Another company's name is harmless where it cannot be the one that pays, or whose shares are
  // given.
  aside(
    `(?<= through | via | (traded | listed | trading) on | agent [is | :]) NAME (?! shares?)
    | NAME (?= [will] acts? as)`,
  ),
  aside("NAME (?! shares?)", (_, { company }) => company === ""),
  aside(
    "tender~ | surrender~",
    (piece, setting) => isExchange(piece, setting) || setting.type === "split",
  ),
  aside(
    `NAME | [the] (absorbing | absorbed | acquiring | surviving | merged | combined)
    (company | entity) | subsidiary | parent | ceases? to exist | dissolved`,
    isExchange,
  ),
  // To say that there is none adds no term.
  aside("(?<= demerged | DEMERGER) part | part (?= DEMERGER)", isExchange),
  aside(
    `(no | without [a | an | any]) (DIVIDEND | SECURITY | CONSOLIDATION | CAPITAL_RETURN | change
    | cash [payment | component | consideration | alternative | element | option]
    | (scrip | stock | share) (alternative | option))`,
    (_, { type }) => type !== "rights-issue",
  ),
  aside("(it | this) is the only (DIVIDEND | payment | distribution)"),
  aside(
    `no (other | further | additional) (DIVIDEND | distributions? | payments? | amounts?
    | CONSOLIDATION | changes? | consideration)`,
  ),
  aside("(no | without [any]) SECURITY [are | is] [attached]"),
  aside("ordinary (?= shares? | shareholders)"),
  aside(`rights? [that are | which are] not (exercised | sold) | not (exercised | subscribed [for])
    | (do | does) not (wish | want) to (subscribe | exercise | participate)`),
  // A row's label.
  aside("^ PROSE{1,4} : (?= the | COMPANY | a | an | holders | shareholders | VALUE)"),
];

const EVENT = `(offer | issue | transaction | operation | shares? | MERGER | RIGHTS_ISSUE | BONUS_ISSUE
  | SPLIT | CONSOLIDATION | DEMERGER)`;

/** How a sentence with no figure shows that it is about the terms all the same. */
export const REFERS_TO_TERMS = pattern(`^ [ALSO [,] | however [,]]
  (it | this | these | they | that | both | each | some | most | only)
  (?! notice | is the (first | largest | highest))
  | ^ [the | all] [existing | old | COMPANY] shares? (?! price | capital)
  | (new | offered | bonus | free) shares? | (same | second | another | further | similar)
  (NUMBER | one | size | scale) | again | likewise
  | (?<! of | for | about) (it | them) ($ | , | to | by | in | from | again)
  | (?<! largest | main | major | principal | reference | controlling)
  (holders? | shareholders? | owners | subscribers | investors) [of ANY{1,5}] [who ANY{1,8}]
  (will | shall | may | can | are | is | ALSO | gets? | have | obtains? | keeps? | retains?)
  | (giv~ | grant~ | hand~ | allot~) [ALSO] [its | the] (holders | shareholders)
  | ${EVENT} ANY{0,3} (includ~ | compris~ | consist~ | comes? | carr~ | contain~ | adds?
  | gives? | grants? | accompanied | ALSO)`);
