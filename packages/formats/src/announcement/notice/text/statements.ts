import { afterOpeningDate } from "./dates.ts";
import { type Passage, sentences, slice } from "./passage.ts";

/** A sentence, a bullet, a row of a table or a heading. */
export interface Statement extends Passage {
  /** Where it begins in the notice. */
  readonly at: number;
  /** It does not run on from the statement before it. */
  readonly opensLine: boolean;
}

/** A line this long may have been wrapped, so its end says nothing. */
const WRAPPED_CHARACTERS = 60;
const GOES_ON =
  /(?:[,:=(/×+-]|\b(?:of|the|an?|and|or|for|to|at|on|in|by|per|with|from|is|are|be|each|every))$/i;
const BEGINS = /^(?:\p{Lu}|\d{1,2}(?:\.\d{0,2}|\)) \p{Lu}|\(?[a-z]\) )/u;
const BEGINS_ROW = /^(?:- \p{Lu}|\p{Lu}[\p{L}'/()& -]{0,40}(?::(?!\d)|=))/u;

/** Cuts a stretch of a notice at its full stops, and at the ends of lines that were not wrapped. */
export function statementsOf(notice: Passage, from: number, to: number): Statement[] {
  const { text, lines } = notice;
  const starts = [from];
  let lineStart = from;
  while (lineStart > 0 && lines[lineStart - 1] === lines[from]) lineStart--;
  for (let at = from + 1; at < to; at++) {
    const step = (lines[at] ?? 0) - (lines[at - 1] ?? 0);
    if (step === 0) continue;
    const above = text.slice(lineStart, at).trim();
    if (isBreak(above, text.slice(at, at + 50).trimStart(), step > 1)) starts.push(at);
    lineStart = at;
  }
  return starts.flatMap((start, index) => {
    let at = start;
    return sentences(slice(notice, start, starts[index + 1] ?? to)).flatMap((sentence) => {
      const statement = { ...sentence, at, opensLine: at === start };
      at += sentence.text.length;
      return /[\p{L}\d]/u.test(sentence.text) ? statement : [];
    });
  });
}

export function isRow({ text, opensLine }: Statement): boolean {
  return opensLine && BEGINS_ROW.test(text.trimStart());
}

function isBreak(above: string, below: string, isApart: boolean): boolean {
  if (GOES_ON.test(above.slice(-12))) return false;
  // A row, or an item of a list, is over at its end.
  if (
    (isApart &&
      BEGINS_ROW.test(above) &&
      above.length < 2 * WRAPPED_CHARACTERS &&
      !/ \p{Ll}+$/u.test(above)) ||
    (/;$/.test(above) && /^- /.test(below))
  )
    return true;
  if (BEGINS_ROW.test(below) || /^ ?[:-]/.test(afterOpeningDate(below) ?? "")) return true;
  if (isApart && /^\d/.test(below) && !/\b(?:EUR|NOK|USD|GBP|\p{Ll}+)$|[€$£]$/u.test(above))
    return true;
  return BEGINS.test(below) && (isApart || above.length < WRAPPED_CHARACTERS || /\?$/.test(above));
}
