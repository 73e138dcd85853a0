import { lineAt, type Passage, shortened, slice } from "../text/passage.ts";
import { ACTION_NAMES, SECURITIES } from "./actions.ts";
import { AMOUNTS } from "./cash.ts";
import { CASH_TERMS } from "./cash-terms.ts";
import { IDIOMS } from "./idioms.ts";
import { withNames } from "./names.ts";
import { OTHER_AMOUNTS } from "./other-amounts.ts";
import { type Piece, reduce, type Setting, wordsIn } from "./phrase.ts";
import { BACKGROUND, CIRCUMSTANCES } from "./prose.ts";
import { COUNTS, RATIOS } from "./shares.ts";
import { TIMING } from "./timing.ts";
import { piecesOf, type Spelling } from "./words.ts";

export interface Sentence {
  /** The notice's own words. */
  readonly text: string;
  /** As they were written, before any phrase was found. */
  readonly words: readonly Piece[];
  /** The phrases that were found, and every word that none of them consumed. */
  readonly pieces: readonly Piece[];
  /** What the pieces' places refer to. */
  readonly passage: Passage;
  readonly line: number | undefined;
}

/** Small phrases come first, since the larger ones are made of them. */
const PHRASES = [
  ...IDIOMS,
  ...ACTION_NAMES,
  ...SECURITIES,
  ...CIRCUMSTANCES,
  ...TIMING,
  ...AMOUNTS,
  ...OTHER_AMOUNTS,
  ...COUNTS,
  ...CASH_TERMS,
  ...RATIOS,
  ...BACKGROUND,
];
const PHRASE_WORDS = wordsIn(PHRASES.map(({ notation }) => notation));
const QUOTED_CHARACTERS = 400;

/** `matters` spares the search for phrases in sentences that cannot hold what is sought. */
export function sentencesIn(
  passage: Passage,
  notice: Spelling & Setting,
  matters = (_words: readonly Piece[]): boolean => true,
): Sentence[] {
  const groups: Piece[][] = [[]];
  const pieces = withNames(piecesOf(passage, notice), passage.text, notice.company, (word) =>
    PHRASE_WORDS.has(word),
  );
  for (const piece of pieces) {
    const group = groups.at(-1) ?? [];
    if (piece.key === ".") groups.push([]);
    else if (piece.key !== "," || group.length > 0) group.push(piece);
  }
  return groups.flatMap((words) => {
    const [first, last] = [words[0], words.at(-1)];
    if (!first || !last || !matters(words)) return [];
    return {
      text: shortened(slice(passage, first.at, last.end).text, QUOTED_CHARACTERS),
      words,
      pieces: reduce(words, PHRASES, notice),
      passage,
      line: lineAt(passage, first.at),
    };
  });
}
