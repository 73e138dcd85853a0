import { withoutLegalForm } from "../text/identifiers.ts";
import { isHarmless, type Piece } from "./phrase.ts";
import { isBusinessWord, isQualifier } from "./vocabulary.ts";

/** Words that notices write with a capital, and that are no part of a company's name. */
const NEVER_A_NAME =
  /^(?:the|an?|each|every|for|on|in|of|and|shares?|rights?|special|ordinary|extraordinary|exceptional|final|interim|additional|regular|class|series|preferred|preference|savings|cash|nominal|par|value|ex|cum|no|not|ad[rs]s?|a?bsas?|cvrs?|warrants?|bonds?|split|reverse|merger|demerger|spin|theoretical|terp|ecb|[a-z])$/;
const AFTER_A_NAME = /^(?:'s|LEGAL_FORM|shares?|offers|gives|absorbs|acquires|has|will|is)$/;
const NEVER_A_SUBJECT = /^(?:some|most|more|much|none|only|another|other|what|nothing)$|s$/;

/**
 * Joins capitalised words into NAME, for another company, or COMPANY, for a short form of this one.
 * In a text that is all in one letter case, no other company can be told from an unknown word.
 */
export function withNames(
  pieces: readonly Piece[],
  text: string,
  company: string,
  isKnown: (word: string) => boolean,
): Piece[] {
  const hasCase = /\p{Ll}{3}/u.test(text);
  const spell = ({ at, end }: Piece): string => text.slice(at, end);
  const isCapitalised = (piece: Piece): boolean =>
    hasCase &&
    /^\p{Lu}/u.test(spell(piece)) &&
    !/^[A-Z]/.test(piece.key) &&
    !NEVER_A_NAME.test(piece.key) &&
    !isQualifier(piece.key);
  const opens = (index: number): boolean => /^[.:;]$/.test(pieces[index - 1]?.key ?? ".");
  const inMidSentence = new Set(
    pieces.filter((piece, index) => isCapitalised(piece) && !opens(index)).map(({ key }) => key),
  );
  const ownWords =
    withoutLegalForm(company)
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? [];
  const initials = ownWords.map((word) => word[0]).join("");
  const isOwn = ({ key }: Piece): boolean =>
    key === "COMPANY" || key === initials || ownWords.some((word) => word === key);

  const result: Piece[] = [];
  for (let index = 0; index < pieces.length; ) {
    const run = runAt(pieces, index, isCapitalised);
    const [first = pieces[index] as Piece] = run;
    const next = pieces[index + run.length];
    const words = run.filter(({ key }) => key !== "LEGAL_FORM");
    const isOnlyOpening =
      opens(index) &&
      run.length === 1 &&
      !isOwn(first) &&
      !inMidSentence.has(first.key) &&
      (!AFTER_A_NAME.test(next?.key ?? "") || NEVER_A_SUBJECT.test(first.key));
    const telling = words.filter(
      (piece) =>
        piece.key === "COMPANY" ||
        (isOwn(piece) && !isCommon(piece)) ||
        !(isCommon(piece) || isKnown(piece.key)),
    );
    if (isOnlyOpening || (telling.length === 0 && words.length === run.length)) {
      result.push(first.key === "LEGAL_FORM" ? { ...first, key: "company" } : first);
      index++;
      continue;
    }
    // "Orange Belgium" is not Orange. "The Orange Board" is no other company.
    const isCompany = words.some(isOwn) && telling.every(isOwn);
    const rest = isCompany ? words.filter((piece) => !isOwn(piece)) : [];
    const end = run.at(-1)?.end ?? first.end;
    result.push({ ...first, key: isCompany ? "COMPANY" : "NAME", end }, ...rest);
    // The stop of "N.V." may also end the sentence.
    if (text[end - 1] === "." && next && /^\p{Lu}\p{Ll}*$/u.test(spell(next)))
      result.push({ ...first, key: ".", at: end, end });
    index += run.length;
  }
  return result;
}

function isCommon(piece: Piece): boolean {
  return isHarmless(piece) && !isBusinessWord(piece.key);
}

const LONGEST_NAME = 8;
const PARTICLE = /^(?:d[aeiou]s?|del|della|van|der|den|la|le|et|en|e)$/;

function runAt(pieces: readonly Piece[], from: number, isPart: (piece: Piece) => boolean): Piece[] {
  const run: Piece[] = [];
  for (const [index, piece] of pieces.slice(from, from + LONGEST_NAME).entries()) {
    const [last, next] = [run.at(-1), pieces[from + index + 1]];
    if (last && PARTICLE.test(piece.key) && next && isPart(next)) {
      run.push(piece);
      continue;
    }
    // A sentence may begin after "N.V.", and a name does not begin in the middle of another.
    const isOpen = last?.key !== "LEGAL_FORM" && !(last?.key === "COMPANY" && isCommon(piece));
    const fits =
      piece.key === "LEGAL_FORM"
        ? last !== undefined
        : piece.key === "COMPANY"
          ? last === undefined
          : isOpen && isPart(piece);
    if (!fits) break;
    run.push(piece);
  }
  return run;
}
