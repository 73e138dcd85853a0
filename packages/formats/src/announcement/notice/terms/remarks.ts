import { matches, type Piece, pattern, within } from "../grammar/phrase.ts";
import type { Sentence } from "../grammar/sentences.ts";
import { isQualifier } from "../grammar/vocabulary.ts";
import type { Account } from "./account.ts";
import type { Occasion } from "./action-kind.ts";

// Sentences that touch on the terms, but that their subject keeps from changing any. Their other
// words need not be known.

const OF_GOING_EX = pattern("ex | without | exclusive | excl | excluding | detach~");
const OF_TAX = pattern("tax~ | withholding");
/** The amount that the notice gives may then be the one after tax. */
const TAKEN_OFF = pattern(
  "net | after | less | already | been | was | were | includ~ | inclusive | reflect~ | gross~ up",
);
const NARROWS = pattern(
  "only | not | no | except | but | unless | some | other | second | further",
);

export function acceptRemarks(account: Account, occasion: Occasion): void {
  for (const sentence of account.sentences) {
    if (repeatsTheDay(sentence, occasion) || saysTaxIsDue(sentence)) account.acceptWords(sentence);
  }
}

/** "The shares will be marked ex both dividends on 22 May", where that is the effective date. */
function repeatsTheDay({ words, pieces }: Sentence, { effectiveDate }: Occasion): boolean {
  const dates = words.filter(({ key }) => key === "DATE" || key === "MONTH");
  const mayQualify = ({ key, figure }: Piece): boolean =>
    figure !== undefined || (isQualifier(key) && !/^(?:dividends?|bonus)$/.test(key));
  return (
    dates.length > 0 &&
    dates.every(({ date }) => date === effectiveDate) &&
    matches(words, OF_GOING_EX) &&
    !matches(words, NARROWS) &&
    !words.some(mayQualify) &&
    !pieces.flatMap(within).some(({ key }) => key === "SECURITY")
  );
}

/** "Dutch dividend tax of 15% is withheld." The share falls by the gross amount all the same. */
function saysTaxIsDue({ words }: Sentence): boolean {
  const mayQualify = (piece: Piece): boolean =>
    /^(?:MONEY|NUMBER|DATE|MONTH|shares)$/.test(piece.key) ||
    (isQualifier(piece.key) && !/^(?:tax|withh|dividend|deduct|levy)/.test(piece.key));
  return matches(words, OF_TAX) && !matches(words, TAKEN_OFF) && !words.some(mayQualify);
}
