import type { Currency, IsoDate, Terms } from "@exdate/schemas";
import type { Figure } from "../text/figures.ts";
import { isMetBy, type Requirement, requirementOf } from "./required-words.ts";
import { isPlainWord, isQualifier, isTopicWord } from "./vocabulary.ts";

/** The kinds of terms that the grammar has wordings for. */
export type WordedType = Exclude<
  Terms["type"],
  "mixed-offer" | "package" | "component-removal" | "cash-takeover" | "isin-change"
>;

/** A word, a figure or a whole phrase. A word's key is the word; every other key is in capitals. */
export interface Piece {
  readonly key: string;
  readonly at: number;
  readonly end: number;
  /** What a phrase consumed. */
  readonly parts: readonly Piece[];
  /** What a phrase matched, with the pieces in its gaps. */
  readonly span: readonly Piece[];
  readonly figure?: Figure;
  /** A day, or a month as YYYY-MM or MM. */
  readonly date?: string;
  readonly year?: string;
  readonly currency?: Currency;
}

/** What a phrase may know of the notice. */
export interface Setting {
  readonly type?: WordedType;
  /** Empty if the notice does not name it. */
  readonly company?: string;
  /** Unset while it is to be announced. */
  readonly effectiveDate?: IsoDate;
}

export interface Phrase {
  /** Unset for an aside, which leaves nothing behind. */
  readonly key?: string;
  readonly notation: string;
  readonly pattern: Pattern;
  readonly when?: (piece: Piece, setting: Setting) => boolean;
}

/** Gives the search for a spelled sentence, or nothing where it is sure to fail. */
export type Pattern = (text: string) => RegExp | undefined;

/** Pieces that hold no term, though a reader of terms may look at them. */
const BACKDROP = "COMPANY|DATE|MONTH|YEAR|PERIOD|ISIN|BULK|THEN|AFTER|PAID_ON|ALSO";
/** Pieces that hold a term, and that a gap passes all the same. */
const PASSABLE =
  "PRICE|FREE|EX_ON|SAME_DAY|PAST|PAID_IN|SOURCE|NOMINAL|FORMER|NET|MARKET_PRICE|LAST_YEAR|" +
  "RIGHTS_ISSUE|BONUS_ISSUE|CAPITAL_RETURN|CONSOLIDATION|SPLIT|DEMERGER|MERGER";
const IS_BACKDROP = new RegExp(`^(?:${BACKDROP})$`);

const SHORTHANDS: Record<string, string> = {
  "[": "(?:",
  "]": ")?",
  "]*": "){0,6}",
  "(": "(?:",
  ")+": "){1,6}",
  "^": "(?<=^ )",
  "…": `((?:.(?!and |; )(?:[^A-Z ][^ ]*|NAME|PERCENT|${BACKDROP}|${PASSABLE}) ){0,16}?)`,
  ANY: "(?:[^ ]+ )",
  UNKNOWN: "(?:\\?[^A-Z ][^ ]* )",
  PROSE: "(?:(?:[-?](?![A-Z,;:])[^ ]+|.(?:COMPANY|NAME|YEAR|BULK|PERCENT|NUMBER|PERIOD)) )",
};
const NOTATION = /\(\?<?[=!]|\]\*|\)\+|\{\d+,\d+\}\??|[\p{L}'][\p{L}_'?~]*|\S/gu;

/**
 * A pattern over pieces, in this notation:
 *
 *     shares?  subscri~   a word: its last letter is optional, or it has any ending
 *     MONEY               a figure, or a phrase that was found earlier
 *     (a | b)  [a]  [a]*  a choice, an optional part, and one that may repeat
 *     …                   a gap within a clause. It consumes nothing: its words are judged later
 *     ANY UNKNOWN PROSE   any piece; a word in no list; a piece that can be part of ordinary prose
 *
 * `^`, `$`, `{m,n}` and look-arounds are as in a regular expression.
 */
export function pattern(notation: string): Pattern {
  let requirement: Requirement | undefined;
  let compiled: RegExp | undefined;
  const items = (): string[] => notation.match(NOTATION) ?? [];
  return (text) => {
    requirement ??= requirementOf(items(), isWord);
    if (!compiled && !isMetBy(text, requirement)) return undefined;
    compiled ??= new RegExp(`(?<= )(?:${items().map(sourceOf).join("")})`, "dg");
    compiled.lastIndex = 0;
    return compiled;
  };
}

function isWord(item: string): boolean {
  return !Object.hasOwn(SHORTHANDS, item) && /^[\p{L}',;:=/]/u.test(item);
}

function sourceOf(item: string): string {
  return isWord(item) ? `(?:.${item.replace("~", "[^ ]*")} )` : (SHORTHANDS[item] ?? item);
}

export function phrase(key: string, notation: string, when?: Phrase["when"]): Phrase {
  return { key, notation, pattern: pattern(notation), when };
}

/** Words that are harmless together, for the reason that the comment beside them gives. */
export function aside(notation: string, when?: Phrase["when"]): Phrase {
  return { notation, pattern: pattern(notation), when };
}

/** The words that these notations name, each without its optional ending and with it. */
export function wordsIn(notations: readonly string[]): Set<string> {
  const words = notations.flatMap((notation) => notation.match(/[a-z']+\??/g) ?? []);
  return new Set(
    words.flatMap((word) => (word.endsWith("?") ? [word.slice(0, -1), word.slice(0, -2)] : word)),
  );
}

export function matches(pieces: readonly Piece[], wanted: Pattern): boolean {
  const { text } = spelled(pieces);
  return wanted(text)?.test(text) ?? false;
}

/** Whether a piece needs no accounting for. */
export function isHarmless({ key }: Piece): boolean {
  if (/^[A-Z]/.test(key)) return IS_BACKDROP.test(key);
  return (isPlainWord(key) || isTopicWord(key)) && !isQualifier(key);
}

/** The piece and all that it consumed, at any depth, in the order of the text. */
export function within(piece: Piece): Piece[] {
  return [piece, ...piece.parts.flatMap(within)];
}

/** Whether a phrase consumed one of these words or keys, given as "new|extra". */
export function has(piece: Piece, keys: string): boolean {
  const wanted = keys.split(/\s*\|\s*/);
  return within(piece).some(({ key }) => wanted.includes(key));
}

/** Whether every date in a phrase is on or before the effective date. */
export function isNotLater(piece: Piece, { effectiveDate = "9999" }: Setting): boolean {
  return within(piece).every(({ date = "" }) => date <= effectiveDate);
}

export function figuresOf(piece: Piece): Figure[] {
  return within(piece).flatMap(({ figure }) => figure ?? []);
}

/**
 * Replaces each match of each phrase in turn, so that a later phrase builds on the earlier ones.
 */
export function reduce(
  words: readonly Piece[],
  phrases: readonly Phrase[],
  setting: Setting,
): readonly Piece[] {
  let [pieces, spelling] = [words, spelled(words)];
  for (const each of phrases) {
    const reduced = reduceBy(each, pieces, spelling, setting);
    if (reduced) [pieces, spelling] = [reduced, spelled(reduced)];
  }
  return pieces;
}

function reduceBy(
  { key, pattern, when }: Phrase,
  pieces: readonly Piece[],
  { text, indexAt }: Spelling,
  setting: Setting,
): Piece[] | undefined {
  const search = pattern(text);
  if (!search) return undefined;
  const result: (readonly Piece[])[] = [];
  const between = ([from, to]: [number, number]): Piece[] =>
    pieces.slice(indexAt.get(from), indexAt.get(to));
  let done = 0;
  for (let match = search.exec(text); match; match = search.exec(text)) {
    const [span = [], ...gaps] = (match.indices ?? []).map((range) => range && between(range));
    const kept = gaps.flatMap((gap) => gap ?? []).filter((piece) => span.includes(piece));
    const parts = span.filter((piece) => !kept.includes(piece));
    const [at, end] = [span[0]?.at ?? 0, span.at(-1)?.end ?? 0];
    const found = { key: key ?? "", at, end, parts, span };
    if (span.length === 0 || when?.(found, setting) === false) {
      search.lastIndex = match.index + 1;
      continue;
    }
    const first = indexAt.get(match.index) ?? 0;
    result.push(pieces.slice(done, first), key ? [found] : [], kept);
    done = first + span.length;
    search.lastIndex = match.index + match[0].length;
  }
  return result.length > 0 ? [...result, pieces.slice(done)].flat() : undefined;
}

interface Spelling {
  readonly text: string;
  readonly indexAt: ReadonlyMap<number, number>;
}

/** The keys as one text for the patterns, each marked: - plain, ! a qualifier, ? neither. */
function spelled(pieces: readonly Piece[]): Spelling {
  const indexAt = new Map([[1, 0]]);
  let text = " ";
  pieces.forEach((piece, index) => {
    text += `${markOf(piece)}${piece.key} `;
    indexAt.set(text.length, index + 1);
  });
  return { text, indexAt };
}

function markOf(piece: Piece): string {
  return isHarmless(piece) ? "-" : isQualifier(piece.key) ? "!" : "?";
}
