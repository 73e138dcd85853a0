import { namesContracts } from "./contract-mentions.ts";
import { afterOpeningDate, datesAfter, withoutDates } from "./text/dates.ts";
import { CURRENCY } from "./text/figures.ts";
import { ANY_ISIN } from "./text/identifiers.ts";
import { NUMBER_WORD } from "./text/numbers.ts";
import { anyOf, type Passage, pattern, slice } from "./text/passage.ts";

// What a statement is about, where no label says so. A sentence that shows no sign of anything else
// goes to the details, where each word is accounted for. So a missing sign costs a stop at worst.

export type Paragraph = "details" | "adjustments" | "orders" | "blockTrades";

const COUNT = String.raw`(?:\d{1,9}(?:[.,]\d{1,9})?|${NUMBER_WORD})`;
/** As one pattern, these take longer to compile, and every reading pays for it. */
const SHARE_COUNTS = [
  String.raw`\b${COUNT} (?:[^ ]{1,20} ){0,4}?(?:shares?|rights?|new|old)\b`,
  String.raw`\b${COUNT}[ -]for[ -](?:every |each )?${COUNT}`,
  String.raw`\b(?:into|every|shares?\b[a-z ()]{0,20}:) ${COUNT}`,
  String.raw`\b\d{1,4} ?: ?\d{1,4}\b(?<!\d\d:\d\d)`,
].map((source) => pattern(source));
const AMOUNT = pattern(
  String.raw`(?<![a-z\d])(?:(?:${CURRENCY}) ?\d|\d{1,18} ?(?:${CURRENCY}|(?:euro ?)?cents?|pence|øre)(?![a-z])|\d{1,18}[.,]\d{1,18} (?:gross |net )?per\b)`,
);
const FORMULA =
  /(?:\b[a-z]\d?|ratio|factor|price|entitlement|right|TERP|\)) ?=(?! ?\d{1,4} (?:new|for)\b)/i;
/** What only the contracts have, and never the share. */
const OF_CONTRACTS = anyOf([
  "lots?\\b(?! of (?:\\w{1,9} ){1,3}shares? (?:held|owned))|strikes?\\b|exercise prices|contract sizes?|(?:settlement|reference) prices",
  "cum[- ](?:event[- ])?price|equali[sz]ation|variation margin|EDSP|final notice|open (?:interest|positions)",
]);
const NAMES_METHOD = anyOf([
  "(?:ratio|package|fair[- ]value|R[- ]factor)[- ](?:method|approach)|method\\b|R[- ]factor",
  "(?:by|with|adjustment) (?:the |a )?(?:ratio|factor)\\b(?! of \\d)|ratio adjustment",
]);
const OF_ADJUSTING = anyOf([
  "adjust(?:s|ed|ing|ments?)?\\b|ratio\\b|last (?:cum|trading day|day of trading)|cum[- ]da",
  "closing price|official close|value of the (?:right|entitlement)",
]);
const OF_ORDERS =
  /\borders\b|\border (?:books?|entry)\b|\b(?:every|each|any|no|open) order\b|\borderbook|\bbooks? (?:is|are|will be) (?:purg|clear|empti)/i;
const OF_BLOCK_TRADES = /\b(?:block|prof|wholesale|large-in-scale) trad/i;
const ACTION = anyOf([
  "dividend(?! futures?| (?:record|payment) date)|rights? (?:issue|offer)|bonus|free shares?|split",
  "consolidation|regroup|(?:de-?)?merger|spin|capital|repayment|(?:exchange|share) offer|takeover",
]);
const WORDS_OF_A_HEADING = 4;

export function holdsTerms(statement: Passage): boolean {
  const { text } = withoutDates(statement);
  if (FORMULA.test(text) || OF_CONTRACTS.test(text)) return false;
  return AMOUNT.test(text) || SHARE_COUNTS.some((each) => each.test(text));
}

/** The paragraphs that a statement belongs to by its own words. */
export function subjectsOf(statement: Passage): Paragraph[] {
  const { text } = statement;
  if (isHeading(statement)) return [];
  if (OF_BLOCK_TRADES.test(text)) return ["blockTrades"];
  const isOfMethod = NAMES_METHOD.test(text);
  if (holdsTerms(statement)) return isOfMethod ? ["details", "adjustments"] : ["details"];
  const isOfContracts = isOfMethod || FORMULA.test(text) || OF_CONTRACTS.test(text);
  if (OF_ORDERS.test(text)) return isOfContracts ? ["adjustments", "orders"] : ["orders"];
  return isOfContracts || OF_ADJUSTING.test(text) || namesContracts(statement)
    ? ["adjustments"]
    : [];
}

/** A question, or a word or two. */
function isHeading({ text }: Passage): boolean {
  return /\? ?$|^[- ]{0,3}[a-z]{1,20}(?: orders)?\.? ?$/i.test(text);
}

export function headsOrders(statement: Passage): boolean {
  return isHeading(statement) && OF_ORDERS.test(statement.text);
}

export function isSentence({ text }: Passage): boolean {
  const words = text.trim().split(" ");
  const hasVerb = /\b(?:is|are|will|shall|has|have|was|were)\b/i.test(text);
  const endsInStop = /(?<!\b(?:[A-Z]\.[A-Z]|p\.A|Inc|Ltd))\. ?$/.test(text);
  const isLong = words.length > WORDS_OF_A_HEADING && !pattern(`${ANY_ISIN}\\W*$`).test(text);
  return !/\? ?$/.test(text) && (hasVerb || (endsInStop && isLong));
}

/** A heading such as "Noord NV - share consolidation". */
export function isTitle(statement: Passage): boolean {
  const { text } = statement;
  const isRow = /\d/.test(text) && text.includes(":") && !pattern(ANY_ISIN).test(text);
  return (
    ACTION.test(text) &&
    !isRow &&
    !isSentence(statement) &&
    !holdsTerms(statement) &&
    !namesContracts(statement)
  );
}

const NOT_FORMER = "(?<!(?:previous|original|former|initial|old)(?:ly)? )";
const UP_TO_DATE = "(?:(?!record|pay|paid|close|issue|meeting)[^\\d.;]){0,45}?";
/** The surest cue comes first. Two dividends may each have an ex-date. */
const EFFECTIVE_CUES = [
  `${NOT_FORMER}\\beffective (?:date|day)`,
  `${NOT_FORMER}\\b(?:effective|with effect|(?:takes?|into|taking) effect)\\b`,
  `${NOT_FORMER}\\bex[- ]?(?:date|day|dividend|rights?|entitlement|split|bonus|coupon|on|from)\\b`,
  "\\b(?:trades?|traded|trading|quoted) (?:without|exclu|on (?:a|the) (?:[a-z-]{1,20} ){1,2}basis)|\\bdetach",
].map((cue) => pattern(`(?:${cue})${UP_TO_DATE}$`));

const EFFECTIVE_AFTER = /^[ :-]{1,3}(?:is |will be )?(?:the )?(?:effective|ex[- ]?(?:date|day))/i;

/** Each date that the words beside it call the effective date. */
export function effectiveDatesIn(statements: readonly Passage[]): Passage[] {
  const found = EFFECTIVE_CUES.map((cue) => statements.flatMap((each) => datesAfter(each, cue)));
  const inRows = statements.flatMap((each) => {
    const words = afterOpeningDate(each.text) ?? "";
    return EFFECTIVE_AFTER.test(words) ? slice(each, 0, each.text.length - words.length) : [];
  });
  return [found[0] ?? [], inRows, ...found].find((dates) => dates.length > 0) ?? [];
}

/** In "… by the ratio, and all orders are cancelled", the second clause stands by itself. */
export function clausesOf(statement: Passage): Passage[] {
  const turn =
    /(?:;|,? (?:and|but)(?: that)?) (?=(?:(?:all|any|the|their|open|outstanding|resting) ){0,3}orders\b)/i;
  const match = turn.exec(statement.text);
  if (!match || OF_ORDERS.test(statement.text.slice(0, match.index))) return [statement];
  return [slice(statement, 0, match.index), slice(statement, match.index + match[0].length)];
}
