import type { Currency } from "@exdate/schemas";
import { AMONG_WORDS, currencyAmong } from "../cells/currency.ts";
import { anyOf, nameKey, plain } from "../cells/words.ts";
import { FIX_FIELDS, VOCABULARY, type Word } from "./vocabulary.ts";

/** What a heading says, in whatever order, language and abbreviation. */
export interface Wording {
  readonly words: ReadonlySet<Word>;
  /** It has no word that we do not know. */
  readonly isUnderstood: boolean;
  readonly currency: Currency | undefined;
  /** It is a name that only FIX uses. */
  readonly isFix: boolean;
}

export interface Heading extends Wording {
  readonly place: number;
  /** What a mapping calls it: its text, or `#3` where that is empty or not unique. */
  readonly label: string;
  /** With the unit or the second line that stands below it. */
  readonly text: string;
}

const LONGEST_HEADING = 100;
const LONGEST_PHRASE = 4;
const LONGEST_WORD = 24;
const SHORTEST_STEM = 5;
const ONLY_IN_FIX = anyOf(
  /^(?:(?:orig)?clordid|(?:sender|target)compid|ordstatus|ordtype|putorcall)$/,
  /^(?:transacttime|maturitymonthyear|stoppx|msgtype|exectype)$/,
);

const WORDS = new Map(
  (Object.entries(VOCABULARY) as [Word, string][]).flatMap(([word, spellings]) =>
    [word, ...spellings.split(",")].map((spelling) => [nameKey(spelling), word] as const),
  ),
);
WORDS.delete("");

export function wordingOf(heading: string): Wording {
  const written = heading.slice(0, LONGEST_HEADING);
  const fixName = fixNameOf(written);
  const text =
    fixName ??
    written
      .replace(AMONG_WORDS, " ")
      .replaceAll("%", " percent ")
      .replace(/\/ ?(?=share|action|aandeel|azione)/i, " per ");
  const parts = plain(text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")).match(/[a-z]+|\d+/g) ?? [];
  const found = wordsIn(parts);
  return {
    words: new Set(found.flatMap((word) => (word === undefined || word === "filler" ? [] : word))),
    isUnderstood: heading === written && !found.includes(undefined),
    currency: currencyAmong(written),
    isFix: fixName !== undefined || ONLY_IN_FIX.test(nameKey(written)),
  };
}

/** A list of the vocabulary's words, written with spaces. */
export function wordsOf(list: string): Word[] {
  return list
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => {
      if (!Object.hasOwn(VOCABULARY, word)) throw new Error(`${word} is not in the vocabulary`);
      return word as Word;
    });
}

export function saysAny({ words }: Wording, wanted: readonly Word[]): boolean {
  return wanted.some((word) => words.has(word));
}

/** For `54`, `Tag 54`, `Side (54)` and `54=Side`. */
function fixNameOf(heading: string): string | undefined {
  const [, before = "", tag = "", after = ""] = /^(\D*)(\d+)(\D*)$/.exec(nameKey(heading)) ?? [];
  const name = FIX_FIELDS[tag];
  const rest = before.replace(/tag$/, "") + after;
  return name !== undefined && (rest === "" || rest === name.toLowerCase()) ? name : undefined;
}

/** The longest phrase wins, so that "open interest" is not "open". An unknown word is undefined. */
function wordsIn(parts: readonly string[]): (Word | undefined)[] {
  if (parts.length === 0) return [];
  for (let length = Math.min(LONGEST_PHRASE, parts.length); length > 0; length--) {
    const word = WORDS.get(parts.slice(0, length).join(""));
    if (word) return [word, ...wordsIn(parts.slice(length))];
  }
  const [first = "", ...rest] = parts;
  return [...(compound(first) ?? [shortFor(first)]), ...wordsIn(rest)];
}

/** A word that a system has cut short, if only one begins so. */
function shortFor(text: string): Word | undefined {
  if (text.length < SHORTEST_STEM) return undefined;
  const meant = [...WORDS].flatMap(([spelling, word]) => (spelling.startsWith(text) ? word : []));
  return new Set(meant).size === 1 ? meant[0] : undefined;
}

/** `contractgrootte` and `SETTLPX` are each two words. Dutch may link them with an s. */
function compound(text: string, wordsLeft = 4): Word[] | undefined {
  if (text === "") return [];
  for (let length = Math.min(text.length, LONGEST_WORD); length >= 2 && wordsLeft > 0; length--) {
    const word = WORDS.get(text.slice(0, length));
    if (!word || (word === "filler" && length < 3)) continue;
    const tail = text.slice(length);
    const rest =
      compound(tail, wordsLeft - 1) ??
      (/^s../.test(tail) ? compound(tail.slice(1), wordsLeft - 1) : undefined);
    if (rest) return [word, ...rest];
  }
  return undefined;
}
