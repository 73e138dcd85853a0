import type { Amount } from "@exdate/schemas";
import { withoutDates } from "./dates.ts";
import { LIMITS } from "./limits.ts";
import { type Passage, quote, refuse } from "./passage.ts";

/** The decimal mark that a notice's unmistakable amounts use, if they agree on one. */
export type DecimalMark = "." | "," | undefined;

const UNITS =
  "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(
    " ",
  );
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const BELOW_HUNDRED = `(?:(?:${TENS.join("|")})(?:[- ]{0,2}(?:${UNITS.slice(0, 9).join("|")}))?|${UNITS.join("|")})\\b`;
const SCALE = "(?:hundred|thousand)\\b";
const PART = `(?:${BELOW_HUNDRED}|${SCALE})`;
const WORD = new RegExp([...TENS, ...UNITS.toReversed(), "hundred", "thousand"].join("|"), "g");

/** One part of a number. It is enough to tell that a number is there, and far quicker to compile. */
export const NUMBER_WORD = `(?:a (?=${SCALE}))?${PART}`;

/**
 * Parts join only at a hundred or a thousand. Spelling out the whole grammar makes the pattern slow
 * to compile.
 */
export const NUMBER_IN_WORDS = `${NUMBER_WORD}(?:(?:(?<=${SCALE})(?: and)? | (?=${SCALE}))${PART}){0,6}`;

export function decimalMarkOf(passage: Passage): DecimalMark {
  const { text } = withoutDates(passage);
  const usesPoint = /\d\.(?:\d{1,2}|\d{4,18})(?!\d)|\b0\.\d/.test(text);
  const usesComma = /\d,(?:\d{1,2}|\d{4,18})(?![\da-z])|\b0,\d/i.test(text);
  return usesPoint === usesComma ? undefined : usesPoint ? "." : ",";
}

/**
 * A number as the schemas write it. "1,250" is settled by the notice's other amounts, or refused.
 */
export function numberOf(spelling: string, mark: DecimalMark): Amount {
  if (/^[a-z]/i.test(spelling)) return String(valueOfWords(spelling));
  const digits = spelling.replace(/^[.,]/, "0$&").replace(/[ ']/g, "");
  const isEitherWay = /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
  const usesComma = digits.includes(",");
  if (isEitherWay && (usesComma ? mark === undefined && !digits.endsWith("000") : mark === ",")) {
    refuse(
      `${quote(spelling)} may be a thousand times more or less: write it with another count of decimals`,
    );
  }
  const withPoint = /^(\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d+))?$/.exec(digits);
  const withComma = /^(\d+|[1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d+))?$/.exec(digits);
  const parts = isEitherWay && mark === "," ? withComma : (withPoint ?? withComma);
  if (!parts) refuse(`${quote(spelling)} is not a number`);
  const [whole, fraction] = [(parts[1] ?? "").replace(/[.,]/g, ""), parts[2]];
  if (/^0\d/.test(whole))
    refuse(`${quote(spelling)} is not a number: has it lost its decimal mark?`);
  if (Math.max(whole.length, fraction?.length ?? 0) > LIMITS.digits) {
    refuse(`${quote(spelling)} has more than ${LIMITS.digits} digits, the limit for a number`);
  }
  return fraction === undefined ? whole : `${whole}.${fraction}`;
}

function valueOfWords(words: string): number {
  let [thousands, rest] = [0, 0];
  for (const word of words.toLowerCase().match(WORD) ?? []) {
    if (word === "thousand") [thousands, rest] = [(rest || 1) * 1000, 0];
    else if (word === "hundred") rest = (rest || 1) * 100;
    else rest += TENS.includes(word) ? 20 + 10 * TENS.indexOf(word) : 1 + UNITS.indexOf(word);
  }
  return thousands + rest;
}
