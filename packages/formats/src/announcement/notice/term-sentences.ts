import { has, matches, pattern, type Setting } from "./grammar/phrase.ts";
import { type Sentence, sentencesIn } from "./grammar/sentences.ts";
import type { Spelling } from "./grammar/words.ts";
import { required, type Sections } from "./sections.ts";

/** A notice's sentences, by what they are read for. */
export interface TermSentences {
  /** The details, and whatever else speaks of a term. Each must be accounted for. */
  readonly terms: readonly Sentence[];
  /** The rest of the paragraphs on adjustments and trading. */
  readonly others: readonly Sentence[];
}

const TERM = `(DIVIDEND | DIVIDEND_OF | PAYMENT | PRICE | amounts? | subscription price | new shares
  | consideration)`;
const OPENS_WITH_TERM = pattern(
  `(^ | (note | nb | remarks? | comments?) [that | :]) [the | this | these | an? | all | its]
  ${TERM}`,
);
const QUALIFIES_TERM = pattern(`NET | PAID_IN | (carr~ | with) COUNT $ | MISSED_DIVIDEND | IN_SHARES
  | (half | part | portion | rest | remainder | tranche | instal~ | third | PERCENT) of
  [the | this] ${TERM} | ${TERM} ANY{0,8} (net | tax | withh~ | instal~ | tranches? | half
  | attach~ | SECURITY)`);
const MAY_MATTER = pattern(
  `MONEY | CURRENCY | pence | dividends? | distribution | amounts? | subscription | new shares?
  | consideration | net | consolidat~ | regroup~ | split | bonus | warrants?`,
);
const OF_THE_RATIO = pattern("ratio | cum");
const OF_THE_METHOD = pattern(
  `= | edsp | dividend futures? | multiplied | equali~ | rounding | ROUNDING
  | ^ ordinary dividends`,
);

const OF_THE_HEADING = pattern("notice | ISIN");

/** A row of the heading that is this long is read as a part of the details. */
const WORDS_OF_PROSE = 10;

/** A term may stand anywhere: in a row of the heading, or in a note below the adjustments. */
export function termSentencesOf(sections: Sections, notice: Spelling & Setting): TermSentences {
  const details = sentencesIn(required(sections, "details"), notice);
  const rows = sections.otherRows.flatMap((row) => sentencesIn(row, notice));
  const paragraphs = [
    sections.adjustments,
    sections.orders,
    sections.blockTrades,
    sections.smallPrint,
  ].flatMap((part) =>
    part ? sentencesIn(part, notice, (words) => matches(words, MAY_MATTER)) : [],
  );
  const speaksOfTerm = ({ pieces, words }: Sentence): boolean =>
    !matches(words, OF_THE_METHOD) &&
    (matches(pieces, QUALIFIES_TERM) ||
      pieces.some((piece) => piece.key === "RATIO" && has(piece, "SECURITY")) ||
      (matches(pieces, OPENS_WITH_TERM) && !matches(words, OF_THE_RATIO)));
  const holdsTerm = ({ pieces }: Sentence): boolean =>
    pieces.some((piece) => has(piece, "MONEY|RATIO"));
  const isProse = (row: Sentence): boolean =>
    row.words.length >= WORDS_OF_PROSE && !matches(row.words, OF_THE_HEADING);
  const elsewhere = [
    ...rows.filter((row) => holdsTerm(row) || speaksOfTerm(row) || isProse(row)),
    ...paragraphs.filter(speaksOfTerm),
  ];
  return {
    terms: [...details, ...elsewhere],
    others: [...rows, ...paragraphs].filter((sentence) => !elsewhere.includes(sentence)),
  };
}
