import { aside, figuresOf, type Phrase, type Piece, phrase } from "./phrase.ts";

function repeatsItself(piece: Piece): boolean {
  return new Set(figuresOf(piece).map(({ value }) => value)).size === 1;
}

function beginsWithDay(piece: Piece): boolean {
  return /^(?:[12]?\d|3[01])$/.test(figuresOf(piece)[0]?.value ?? "");
}

/** Set phrases, and figures that only number something. They are found before anything else. */
export const IDIOMS: readonly Phrase[] = [
  aside("(?<= the following ANY{0,3}) per share (?= :)"),
  // A formula's letter, where it is explained.
  aside(
    "^ [where [:]] [,] ANY (?= = the)",
    ({ at, end, parts }) => (parts.at(-1)?.end ?? end) - (parts.at(-1)?.at ?? at) <= 2,
  ),
  // "Three (3)", and "from 12 to 27 April".
  phrase("NUMBER", "NUMBER , NUMBER ,", repeatsItself),
  aside("(?<= from | between) NUMBER (to | and | until | ,) (?= DATE)", beginsWithDay),
  aside("between (?= DATE)"),

  aside("against (?= [presentation of | delivery of | the] coupons? | payment)"),
  // A reference, a count of votes or a length of time is not an amount.
  aside(`(resolutions? | coupons? | articles? | art | items? | sections? | paragraphs? | rules?
    | chapters? | annex | appendix | clause | law | decree | regulation | directive | visa | point)
    [no | numbers?] [:] NUMBER [(/ | , | and) NUMBER (?! ANY{0,2} (shares? | rights? | for))]*`),
  aside("(no | number | ref) [:] (NUMBER | BULK) [/ NUMBER]* (?! ANY{0,2} (shares? | rights?))"),
  aside(`(ORDINAL | first | second | third | fourth | fifth | sixth | seventh | eighth | ninth
  | tenth) [and ORDINAL] (?= resolutions? | anniversary | items? | [trading | business] day
  | listing)`),
  aside("no (?= NUMBER)"),
  aside(
    `(rais~ | ris~ | grow~ | increas~ | falls?)
    (?= [by | from | to | a total of | about | approximately | up to] BULK)`,
  ),
  aside(
    `tax (treatment | consequences | position | advis~)
    | should (?= consult | contact | note | refer)`,
  ),
  aside(
    `(excess | additional) (?= shares) (?<= (apply | subscribe) for ANY) | oversubscri~
    | over subscri~`,
  ),
  aside(
    `(treasury | own) shares [held by ANY{1,2}] (do | are | will) not
    (receive | entitled to | rank for) [the] (dividend | it)`,
  ),
  aside("tax (free | exempt) | (?<= trades? | traded) (exclusive | inclusive) of (?= the rights?)"),
  // A row that says that there is none of something.
  aside("^ ANY{1,4} : (none | nil | n / a | not applicable) $"),
  aside("^ [dividend] (type | nature) [of dividend] : (special | exceptional | extraordinary) $"),
  aside(`(?<= take | takes | taken | taking) up | rais~ (?= [new | fresh] (equity | capital | funds))
    | (?<= payment | settlement | delivery) (follows | to follow | will follow)
    | (?<= capitali~ | incorporat~) [a] (part | portion) (?= of) | (?<= ^ [the]) bonus (?= ratio)
    | [in] (outside | beyond) (?= [of] (its | the) ANY{0,2} policy)`),
  aside("(?<= subscription | allotment | attribution | exchange | split) factor"),
  aside(
    "^ after the (allotment | issue | split | consolidation | operation) (?= , ANY{0,4} (holds? | owns?))",
  ),
  aside("(?<= held | owned) before [it] $"),
  aside(`before (?= the (opening | open | market opens | start of trading)) | (?<= the) above [mentioned | named] (?= company | issuer)
    | (?<= that | this) value | (?<= (transaction | operation) has) NUMBER steps | (?<= effect | place) together (?! with)`),
  aside("^ dear ANY{1,3}? , | left open | balancing (?= the)"),
  aside("(NUMBER | double) (votes? | voting rights?) [per share | each]"),
  phrase("PERIOD", "NUMBER [trading | business | working | calendar | exchange] (days? | weeks?)"),
  phrase("YEAR", "(first | second | third | fourth | last) (half | quarter) [year] [of] (?= YEAR)"),
  aside("(?<= (paid | payable | credited) PERIOD) (later | afterwards | thereafter)"),
  aside("(?<= takes? | took | taken | taking) place | unit (?= [subscription] price)"),
  aside("within (?= PERIOD) | reference (?! price | value) | (?<= sold as | form of) scrips"),
  aside("next (?= quarterly | interim | ordinary | regular)"),
  aside("[normal | regular | ordinary | usual] dividend policy"),
  aside("(?<= ^ [the | its]) (share | stock) price (?= has | rose | fell)"),
  phrase("RECURRING", "(each | every | a | per) (year | quarter | month | annum) | annually"),
  phrase("RECURRING", "(same | equal | identical) (amounts? | sums? | payments?) | YEAR and YEAR"),
  phrase("LAST_YEAR", "(last | previous | prior) [financial] year ['s]"),

  // These have a word that would otherwise qualify a term.
  aside("(?<= on) or (about | around | after | before)"),
  aside("(at the latest | no later than | up to and including | and including) (?= [on] DATE)"),
  aside("(?<= DATE [,]) (inclusive | included | at the latest)"),
  aside("balance sheet | net (?= debt | proceeds | profits? | income | assets? | earnings)"),
  aside("third part~ | take part | as (follows | set out | described | stated) [below | above]"),
  aside("the following (?! [trading | business] (day | session | week | month | year))"),
  aside(
    `under (?= which | [the | this | its | a | an] ANY{0,2}
    (terms | offer~ | plan | scheme | ISIN | issue | split | merger | transaction | resolution))`,
  ),
  aside(
    "under (?= [the | this | its] ANY{0,2} (isin | code | symbol | name | ticker | agreement))",
  ),
  aside(
    "in (respect of | accordance with | line with | connection with) (?! each | every | NUMBER)",
  ),
  aside("(further | pursuant | according) to | with regard to | regarding | concerning"),
  aside("(as | as was) (previously | already | earlier) (?= announced | stated | notified)"),
  aside("(?<! DATE | MONEY) fully paid [up] | pari passu | in all respects | among other things"),
  aside("ordinary [and extraordinary] (?= [general | shareholders ['s]] (meeting | assembly))"),
  aside(`(extraordinary | special | combined | mixed)
    (?= [general | shareholders ['s]] (meeting | assembly))`),
  aside("final (?= notices? | day | date) | that is (?= , | MONEY | NUMBER)"),
  aside(
    `(all other | the other | other) (terms | details | conditions | dates)
    (?= ANY{0,5} (unchanged | same))`,
  ),
  aside("expected (?! [to be | to amount to | at] (MONEY | NUMBER) | ANY{0,2} (dividend | price))"),
  aside("(does | do | will) not change | (is | are) not (changed | affected) (?<= isin ANY{0,5})"),
  aside("no (action | election) (is | will be) (required | needed) | need not (act | do anything)"),

  aside(
    `once (?= the ANY{1,2} (is | has been) complete~) | in option | as usual | so that
    | such that | number of shares (?! ANY{0,3} (per | for))`,
  ),
  aside(
    `[the] (share capital | isin [code] | [ticker] symbol) (is | remains | will be | stays)
    (unaffected | not affected | the same)`,
  ),
  aside("after (?= [the] cancellation of (NUMBER | BULK))"),
  phrase("return", "(hand~ | pay~ | paid | giv~) back"),
  phrase("THEN", "(directly | immediately) after (that | this) | after (that | this) (?= ,)"),
  phrase("SAME_DAY", "(detached | paid) together (?! with)"),
  phrase("and", "as well as"),
  phrase("hold", "ends? up with"),
  phrase("for", "in respect of"),
  phrase(
    "SAME_DAY",
    `(on | at | with) the same (ex date | day | date | time) | simultaneously
    | (go | goes | going) ex [dividend] together`,
  ),
  phrase(
    "ALSO",
    `(together | along | combined) with | accompanied by (?= a (share | reverse | consolidation)) | alongside | on top [of] | in addition [to]
    | additionally | besides | plus | also | furthermore | moreover`,
  ),
  phrase(
    "THEN",
    `after which | then | subsequently | afterwards | thereafter | followed by
    | (?<= will | is | are | be) first`,
  ),
  phrase(
    "FREE",
    `free of (charge | cost | payment) | for free | at no (cost | charge) | gratis
    | (without | for no) (payment | charge | consideration)`,
  ),
];
