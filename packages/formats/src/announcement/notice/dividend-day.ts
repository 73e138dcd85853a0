import type { IsoDate } from "@exdate/schemas";
import type { CashRole } from "./cash-roles.ts";
import { type DateOrder, datesIn, MONTH, monthNumber } from "./dates.ts";
import { type Figure, isSame } from "./figures.ts";
import { type Passage, pattern, quote, refuse, sentences, type Warn, wordsOf } from "./passage.ts";

export interface Day {
  /** Unset while it is to be announced. */
  readonly effectiveDate: IsoDate | undefined;
  readonly order: DateOrder;
}

export interface Occasion extends Day {
  /** The figures of the adjustments, if they print a formula. */
  readonly printed: readonly Figure[];
  readonly warn: Warn;
}

interface Cash {
  readonly role: CashRole;
  readonly figure: Figure;
}

const GONE = "(?:paid|distributed|detached)";
const PAST = String.raw`(?:(?:was|has (?:already )?been|already|previously) (?:already )?${GONE}|(?:already )?went ex|has (?:already )?gone ex|${GONE} (?:last|earlier))\b`;
const IS_PAST = pattern(String.raw`\b${PAST}|\b(?:last|previous) year's\b[^,;]{0,40} was\b`);
const PAST_AFTER = pattern(`^(?: per share)?,? \\(?(?:which |that )?${PAST}`);
const EX_IN_MONTH = pattern(
  String.raw`\b(?:go(?:es|ing)? ex(?:[- ]dividend)?|detached|ex[- ]date(?: is)?) in (${MONTH})\b`,
);
/** Words that may put a dividend on another day, or out of the event. */
const DOUBT =
  /\b(?:already|previous(?:ly)?|earlier|later|separate(?:ly)?|subsequent(?:ly)?|afterwards|thereafter|last (?!cum|trading)|next|prior|past|ago|after|before(?! (?:withholding )?tax)|weeks?|months?|was(?! (?:approved|announced|decided|proposed))|paid (?:an?|its)|went|gone|(?:was|were|been) (?:paid|distributed|detached)|(?:has|have|had) paid|follow(?:s|ed|ing)?|another|different|spring|summer|autumn|winter|quarter|year-end|end of|in year|instead|replac\w{1,3}|compared|not|no longer|cancell?ed|suspended|postponed|deferred|exclu[ds]\w{1,4})\b/i;
const IN_MONTH = pattern(
  String.raw`\b(?:in|on|of|for|by|until|from|early|late|mid|\d(?:st|nd|rd|th)?)[- ](${MONTH})\b`,
  "g",
);
const NOT_OF_DIVIDEND =
  /\b(?:meeting|AGM|EGM|announce\w{0,4}|release|approv\w{1,3}|decided|record|end(?:ed|ing))\b[^.;]{0,25}$/i;
/** Payment follows the ex-date by a few days. */
const PAYMENT_WITHIN_MS = 7 * 86_400_000;

/**
 * Only an ordinary dividend that goes ex with the special one enters the ratio. One that is plainly
 * of another day is left out. Where the words raise a doubt, the formula must settle it.
 */
export function ofTheDay(
  amounts: readonly Cash[],
  details: Passage,
  occasion: Occasion,
): readonly Cash[] {
  const special =
    amounts.find(({ role }) => role === "special") ??
    amounts.find(({ role }) => role === "dividend");
  if (!special || amounts.length < 2) return amounts;
  const isPrinted = ({ figure }: Cash): boolean =>
    occasion.printed.some(({ value }) => isSame(value, figure.value));
  const doubt = sentences(details).find((sentence) => raisesDoubt(sentence, occasion));
  const hasTotal = amounts.some(({ role }) => role === "total");

  return amounts.filter((amount) => {
    if (amount === special || amount.role === "special") return true;
    const { figure } = amount;
    if (hasTotal || !isOfAnotherDay(figure, amounts, occasion)) {
      if (!doubt || isPrinted(hasTotal ? special : amount)) return true;
      if (!isPrinted(special)) {
        const question = `whether the dividend of ${figure.spelling} goes ex on the effective date`;
        refuse(`cannot tell ${question}, from ${quote(doubt)}, and no formula says`, figure.line);
      }
    }
    occasion.warn(
      `the dividend in ${quote(figure.context)} is taken to be of another day, and is not in the ratio`,
    );
    return false;
  });
}

/** Whether words about one dividend say that it has been paid, or goes ex in another month. */
export function saysAnotherDay(words: string, { effectiveDate }: Day): boolean {
  if (/\b(?:not|never)\b/i.test(words) || words.split(/dividend|interim (?!dividend)/i).length > 2)
    return false;
  const month = EX_IN_MONTH.exec(words)?.[1];
  return month && effectiveDate
    ? monthNumber(month) !== effectiveDate.slice(5, 7)
    : IS_PAST.test(words);
}

function isOfAnotherDay(figure: Figure, amounts: readonly Cash[], day: Day): boolean {
  const { before, after, at, end } = figure;
  const sharesSentence = amounts.some(
    ({ figure: other }) => other.end === at - before.length || other.at === end + after.length,
  );
  // In a sentence about two dividends, only what directly follows an amount is surely about that
  // one.
  if (sharesSentence || /\b(?:special|exceptional|extraordinary)\b/i.test(before + after))
    return PAST_AFTER.test(after);
  return saysAnotherDay(before + after, day);
}

function raisesDoubt(sentence: Passage, { effectiveDate, order }: Day): boolean {
  if (DOUBT.test(sentence.text)) return true;
  const isOfDividend = (text: string, at: number): boolean =>
    !NOT_OF_DIVIDEND.test(text.slice(Math.max(0, at - 40), at));
  if ([...sentence.text.matchAll(IN_MONTH)].some(({ index }) => isOfDividend(sentence.text, index)))
    return true;
  const words = wordsOf(sentence);
  return datesIn({ text: words, lines: sentence.lines }, order).some(({ date, at }) => {
    if (date === effectiveDate || !isOfDividend(words, at)) return false;
    const delayMs = Date.parse(date) - Date.parse(effectiveDate ?? date);
    const isPayment = /\b(?:pa(?:id|y\w{0,4}))\b[^.;]{0,15}$/i.test(
      words.slice(Math.max(0, at - 30), at),
    );
    return !isPayment || delayMs < 0 || delayMs > PAYMENT_WITHIN_MS;
  });
}
