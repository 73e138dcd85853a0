import type { IsoDate } from "@exdate/schemas";
import { type DateOrder, datesIn, MONTH, monthNumber, yearlessDatesIn } from "../text/dates.ts";
import { CURRENCY, currencyOf, type Figure, figuresIn } from "../text/figures.ts";
import {
  ANY_ISIN,
  EURONEXT_NUMBER,
  LEGAL_FORM,
  NUMBER,
  NUMBER_LABEL,
  namePattern,
} from "../text/identifiers.ts";
import { LIMITS } from "../text/limits.ts";
import type { DecimalMark } from "../text/numbers.ts";
import { lineAt, type Passage, pattern, refuse } from "../text/passage.ts";
import type { Piece } from "./phrase.ts";

/** How this notice writes things. */
export interface Spelling {
  readonly company: string;
  readonly order: DateOrder;
  readonly mark: DecimalMark;
  readonly effectiveDate?: IsoDate;
}

type Found = Pick<Piece, "key" | "at" | "end" | "figure" | "date" | "year" | "currency">;

/** No term is this large: it is the size of an issue, or what it raises. */
const BULK = /^\d{6}/;
const UNITS = { money: "MONEY", none: "NUMBER", percent: "PERCENT", bulk: "BULK" };
const REFERENCE = pattern(
  String.raw`${EURONEXT_NUMBER}|(?<=\bnotice )${NUMBER_LABEL}?${NUMBER}|(?:https?://|www\.)\S{1,200}[^\s.,;)]`,
  "g",
);
const TIME =
  /\b\d{1,2}(?:[:h]\d\d(?= ?(?:CES?T|WES?T|GMT|UTC|hours|hrs|\(|[a-z]+ time))|(?:[:.]\d\d)? ?[ap]\.?m\b|\.\d\d(?= (?:CES?T|hours|hrs)))/gi;
const NAMED_MONTH = pattern(
  String.raw`\b(${MONTH}) (\d{4})\b|(?<=\b(?:in|of|for|by|until|from|and|to|early|late|mid|next|last|this)[- ])(${MONTH})\b(?! (?:be|not|subscribe|buy|purchase|exchange)\b)`,
  "g",
);
const YEAR =
  /(?<![\d.,€$£]|[€$£] |\b(?:EUR|NOK|USD|GBP|every|each) )\b(?:FY ?)?(?:19|20)\d\d(?:[-/]\d{2,4})?\b(?![.,]\d| (?:\w{1,9} )?(?:shares?|rights)\b)|\b(?:FY ?\d\d|[QH][1-4])\b/gi;
const LONE_CURRENCY = pattern(`(?<![a-z])(?:${CURRENCY})(?![a-z])`, "g");
const ABBREVIATED = String.raw`i\.e\.?|e\.g\.?|(?:no|nr|art|approx|incl|excl|ca|cf|ref|mr|mrs|ms)\.|n°`;
const WORD = new RegExp(
  String.raw`(?<legal>(?<= )(?:${LEGAL_FORM})(?![\p{L}\d]))|(?:${ABBREVIATED})|'s\b|[\p{L}\d]+|(?<= )-(?=\0)|(?<![^ ])-|[^\s\0"'-]`,
  "giu",
);
const PUNCTUATION: Record<string, string> = {
  "(": ",",
  ")": ",",
  "[": ",",
  "]": ",",
  "-": ",",
  "&": "and",
  "+": "plus",
  "n°": "no",
  nr: "no",
};

/** A passage as words, figures and dates. A full stop has the key ".". */
export function piecesOf(passage: Passage, spelling: Spelling): Piece[] {
  const found: Found[] = [];
  let rest = passage.text;
  // What is found is blanked out, so that the digits of a date are not also taken for an amount.
  const take = (pieces: readonly Found[]): void => {
    const starts = [0, ...pieces.map(({ end }) => end)];
    const blanks = pieces.map(({ at, end }) => "\0".repeat(end - at));
    rest = starts.map((from, n) => rest.slice(from, pieces[n]?.at) + (blanks[n] ?? "")).join("");
    for (const piece of pieces) found.push(piece);
  };
  const all = (search: RegExp, key: string): Found[] =>
    [...rest.matchAll(search)].map((match) => ({ key, ...placeOf(match) }));
  const { company, order, mark, effectiveDate } = spelling;

  take(all(pattern(ANY_ISIN, "g"), "ISIN"));
  take(all(REFERENCE, "notice"));
  take(all(namePattern(company), "COMPANY"));
  take(datesIn({ ...passage, text: rest }, order).map((date) => ({ key: "DATE", ...date })));
  if (effectiveDate)
    take(yearlessDatesIn(rest, effectiveDate).map((date) => ({ key: "DATE", ...date })));
  take([...rest.matchAll(NAMED_MONTH)].map(monthOf));
  take(all(TIME, "time"));
  take(
    [...rest.matchAll(YEAR)].map((match) => ({
      key: "YEAR",
      year: /\d{4}/.exec(match[0])?.[0],
      ...placeOf(match),
    })),
  );
  take(figuresIn({ ...passage, text: rest }, mark).map(pieceOfFigure));
  take([...rest.matchAll(LONE_CURRENCY)].map(pieceOfCurrency));
  const amounts = new Set(found.flatMap(({ figure, at }) => (figure ? at : [])));
  take([...rest.matchAll(WORD)].map((match) => wordOf(match, amounts)));

  if (found.length > LIMITS.words)
    refuse(`a paragraph holds more than ${LIMITS.words} words, the limit`, lineAt(passage));
  return found
    .sort((first, second) => first.at - second.at)
    .map((piece) => ({ ...piece, parts: [], span: [] }));
}

function placeOf({ 0: text, index }: RegExpExecArray): { at: number; end: number } {
  return { at: index, end: index + text.length };
}

function monthOf(match: RegExpExecArray): Found {
  const month = monthNumber(match[1] ?? match[3] ?? "");
  return { key: "MONTH", date: match[2] ? `${match[2]}-${month}` : month, ...placeOf(match) };
}

function pieceOfFigure(figure: Figure): Found {
  const key = BULK.test(figure.value) ? "BULK" : UNITS[figure.unit];
  return { key, figure, at: figure.at, end: figure.end };
}

function pieceOfCurrency(match: RegExpExecArray): Found {
  const currency = /^(?:GBX|GBp)$/.test(match[0]) ? "GBX" : currencyOf(match[0]);
  return { key: "CURRENCY", currency, ...placeOf(match) };
}

function wordOf(match: RegExpExecArray, amounts: ReadonlySet<number>): Found {
  const place = placeOf(match);
  const word = match[0].toLowerCase().replace(/(?<=\p{L})\./gu, "");
  if (match.groups?.legal) return { key: "LEGAL_FORM", ...place };
  if (word === "-" && amounts.has(place.end)) return { key: "MINUS", ...place };
  if (/^\d+(?:st|nd|rd|th)$/.test(word)) return { key: "ORDINAL", ...place };
  return { key: Object.hasOwn(PUNCTUATION, word) ? (PUNCTUATION[word] ?? word) : word, ...place };
}
