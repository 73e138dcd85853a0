import { aside, figuresOf, has, type Phrase, phrase, wordsIn } from "./phrase.ts";

const EVERY = "(each | every | per)";
const QUANTITY = `(${EVERY} [(block | lot | multiple | group | tranche | set | holding) of] [NUMBER]
  | [an (additional | extra) | a further | another] NUMBER | (a | an) [single])`;
/** What may be said of a share without making it another security. */
const SAME_SHARE = `(new | newly issued | existing | old | current | present | former | ordinary
  | common | additional | extra | further | more | bonus | free | consolidated | outstanding
  | issued | listed | registered | bearer | dematerialised | treasury | offered | offer | whole
  | underlying | split | (pre | post) (SPLIT | CONSOLIDATION) | COMPANY ['s] | NAME ['s])`;
const HELD = `([already | currently | previously | now]
  (held [before | previously] | owned | tendered | surrendered)
  | [that] (they | it) [already] (holds? | owns?) | [now] in issue)`;
const OWNER = `(of | in) (COMPANY | NAME | the same class
  | the [absorbing | acquiring | absorbed | acquired | incorporated | incorporating | new | merged]
  (company | bidder | offeror | acquirer | target))`;
const RIGHT =
  "[subscription | allotment | allocation | attribution | bonus | option | transferable]* rights?";
const BOUNDARY =
  "($ | , | ; | : | for | per | at | and | to | into | PRICE | FREE | on | will | is | are)";

/** So many shares or rights. */
export const COUNTS: readonly Phrase[] = [
  phrase("for", "(?<= rights? [is | are | will be]) attached to (?= each | every)"),
  phrase(
    "COUNT",
    `${QUANTITY} [of (its | their | the | those | these) [own]] [${SAME_SHARE}]*
    (shares? | stocks?) [NOMINAL] [${OWNER}] [NOMINAL] [${HELD}] [in (total | all)]`,
  ),
  phrase(
    "COUNT",
    `(${EVERY} [NUMBER] | NUMBER) ${RIGHT} [${HELD}]`,
    (_, { type }) => type === "rights-issue" || type === "bonus-issue",
  ),
  phrase("COUNT", `${QUANTITY} [${SAME_SHARE}]* SECURITY [${HELD}]`, (piece) => !has(piece, "per")),
  phrase(
    "COUNT",
    `NUMBER [${SAME_SHARE}]* (UNKNOWN [${SAME_SHARE}]*){1,2} shares? [${HELD}]
    | NUMBER (new | free | bonus)+ UNKNOWN (?= for | per | at | PRICE)`,
  ),
  phrase(
    "COUNT",
    `${QUANTITY} ((new | old | existing | COMPANY | NAME)+ [ones? | NUMBER (?= ${BOUNDARY})]
    [${HELD}] (?= ${BOUNDARY}) | ${HELD})`,
    (piece) => !has(piece, "a|an") && figuresOf(piece).length < 2,
  ),
  phrase(
    "COUNT",
    `(each | every) NUMBER | NUMBER (?= for (NUMBER | COUNT | each | every))
    | (?<= for | into | becomes? | divided by | split in) NUMBER
    (?= ${BOUNDARY} | SPLIT | CONSOLIDATION | BONUS_ISSUE | RIGHTS_ISSUE | basis | ratio)`,
  ),
  phrase("PROPORTION", "NUMBER (: | to) NUMBER"),
  phrase(
    "GROWTH",
    "PERCENT (?= BONUS_ISSUE) | ((?<= BONUS_ISSUE (of | :)) | bonus of) PERCENT (?! of)",
    (_, { type }) => type === "bonus-issue",
  ),
];

const FOR = "(?<! subscribe | subscribing | apply | eligible | qualif~) (for | against)";
const GIVES_UP =
  "(exchanges? | exchanging | surrender~ | tenders? | tendering | swaps? | hands? in | gives? up)";

/**
 * The ways to relate two counts. `first` is the side that the wording puts first. A loose wording
 * is also used the other way round, and decides only if the counts themselves do not.
 */
export const LINKS = [
  {
    between: "… (in (place of | exchange for | return for) | instead of | replaces? | replacing) …",
    first: "received",
    replaces: true,
  },
  {
    between: `… ([split | divided | subdivided | consolidated | merged | combined | regrouped
    | grouped] into | divided by | split in | becomes? | replaced (by | with) | converted to) …`,
    first: "held",
    replaces: true,
  },
  {
    between: "… (exchanged | swapped | exchangeable) … (for | against)",
    first: "held",
    replaces: true,
    isLoose: true,
  },
  { between: `… ${FOR}`, first: "received", isLoose: true },
  {
    between: `… (entitl~ | gives? | receiv~ | gets? | buys? | carr~ | confers? | allow~ | grant~
    | allot~ | subscribe | purchase | acquire | obtains? | given | qualif~ | yields?
    | attracts? | earns?) …`,
    first: "held",
  },
] as const;

const ANY_LINK = LINKS.map(({ between }) => between).join(" | ");

export const RATIOS: readonly Phrase[] = [
  // A table may give each count a row.
  phrase(
    "COUNT_ROW",
    `^ [number of] [${SAME_SHARE}]* shares? [held | offered | received | issued | required] : NUMBER $`,
  ),
  phrase("for", "(?<= COUNT ANY{0,6}) against (?= COUNT)"),
  // A sentence may say what a split does to the number of shares, and then give its ratio.
  aside(
    `(doubl~ | tripl~ | quadrupl~ | halv~) the [in issue | outstanding] $
    | ^ the (is | will be) (multiplied | divided) by (NUMBER | COUNT) (?= (: | ,) COUNT … COUNT)`,
    (_, { type }) => type === "split",
  ),
  // The nominal value is divided as the shares are, which the sentence goes on to say.
  aside("(?<= ^ the) is divided by COUNT (?= [: | ,] COUNT … COUNT)"),
  aside(
    `(subdivid~ | consolidat~ | regroup~ | divid~ | split~ | SPLIT | combin~ | group~)
    (?= COUNT … into COUNT)`,
  ),
  phrase(
    "SURRENDER",
    `(holders? | shareholders?) … ${GIVES_UP} COUNT
    (for | against | into | (and | to) [will] (receive | get | obtain)) COUNT`,
  ),
  phrase(
    "RATIO",
    `COUNT (${ANY_LINK} | …) COUNT`,
    (piece) =>
      // "Each new share ranks with each old share" relates no numbers.
      figuresOf(piece).some(({ unit }) => unit === "none") ||
      (has(piece, "a|an") && has(piece, "for|per")),
  ),
  // "Each share" counts nothing by itself, unless it says what an amount is paid for.
  aside(
    "(?<! (PRICE | DIVIDEND_OF | PAYMENT | VALUE) (for | on)) COUNT",
    (piece) =>
      figuresOf(piece).length === 0 &&
      !has(piece, "SECURITY|NAME|per|free|bonus|additional|extra|further"),
  ),
];

const SHARE_WORDS = wordsIn([
  QUANTITY,
  SAME_SHARE,
  HELD,
  OWNER,
  RIGHT,
  "its their those these own shares? stocks? ones? total all",
]);

/** Whether a count may hold this word and still be a count of ordinary shares, or of rights. */
export function isShareWord(word: string): boolean {
  return SHARE_WORDS.has(word);
}
