import type { Amount, Currency } from "@exdate/schemas";
import { isHarmless, matches, type Piece } from "../grammar/phrase.ts";
import { REFERS_TO_TERMS } from "../grammar/prose.ts";
import type { Sentence } from "../grammar/sentences.ts";
import { isQualifier, isTopicWord } from "../grammar/vocabulary.ts";
import { lineAt, quote, slice } from "../text/passage.ts";

/** A phrase, with the sentence that it stands in. */
export interface Fact extends Piece {
  readonly sentence: Sentence;
}

export interface TermsDoubt {
  readonly message: string;
  readonly sentence?: Sentence;
  readonly line?: number;
  /** No formula can settle it. */
  readonly isFirm?: boolean;
  /** A term is named without its figure, which may be still to come. */
  readonly isLack?: boolean;
}

/** An amount for each share, with the phrase that gave it. */
export interface Cash {
  readonly value: Amount;
  readonly currency?: Currency;
  readonly fact: Fact;
}

/** So many shares received for so many held. */
export interface ShareRatio {
  readonly received: Amount;
  readonly held: Amount;
  readonly fact?: Fact;
}

/** In prose these are harmless. In a sentence about the terms they are figures like any other. */
const OF_ANY_SUBJECT =
  /^(?:NUMBER|PERCENT|NAME|ORDINAL|PROPORTION|LAST_YEAR|RECURRING|TO_FOLLOW|CONDITION|SOURCE|SECURITY|TWO_DATES|MARKET_PRICE|MERGER|DEMERGER|SAME_DAY|MINUS)$/;
const MOST_NAMED = 6;

/**
 * The books of a notice's sentences. A reader of terms takes the phrases that it has a use for.
 * Whatever no reader took, in a sentence about the terms, is a doubt when the account is closed.
 */
export class Account {
  readonly sentences: readonly Sentence[];
  readonly #facts: readonly Fact[];
  readonly #taken = new Set<Fact>();
  readonly #doubts: TermsDoubt[] = [];

  constructor(sentences: readonly Sentence[]) {
    this.sentences = sentences;
    this.#facts = sentences.flatMap((sentence) =>
      sentence.pieces.map((piece) => ({ ...piece, sentence })),
    );
  }

  /** The pieces with these keys, in the order of the text. */
  look(...keys: string[]): Fact[] {
    return this.#facts.filter(({ key }) => keys.includes(key));
  }

  /** Those of them that no reader has taken yet. */
  left(...keys: string[]): Fact[] {
    return this.look(...keys).filter((fact) => !this.#taken.has(fact));
  }

  take(...keys: string[]): Fact[] {
    return this.accept(this.left(...keys));
  }

  accept(facts: Fact[]): Fact[] {
    for (const fact of facts) this.#taken.add(fact);
    return facts;
  }

  /** Takes a sentence's single words, names and percentages, and leaves its phrases. */
  acceptWords(sentence: Sentence): void {
    const isWord = ({ key }: Fact): boolean => /^(?:[^A-Z]|NAME$|PERCENT$)/.test(key);
    this.accept(this.#facts.filter((fact) => fact.sentence === sentence && isWord(fact)));
  }

  /** Whether one piece stands before another. */
  precedes(first: Fact, second: Fact): boolean {
    return first.sentence === second.sentence
      ? first.at < second.at
      : this.sentences.indexOf(first.sentence) < this.sentences.indexOf(second.sentence);
  }

  /** A doubt that a printed formula may settle. */
  doubt(fact: Fact, message: string): undefined {
    this.#taken.add(fact);
    this.#doubts.push({ message, sentence: fact.sentence, line: lineOf(fact) });
  }

  /** A doubt that stops the reading whatever a formula says. */
  stop(fact: Fact, message: string): undefined {
    this.#taken.add(fact);
    this.#doubts.push({ message, sentence: fact.sentence, line: lineOf(fact), isFirm: true });
  }

  /** A term that is named without its figure. */
  lack(fact: Fact, what: string, { isFirm = false } = {}): void {
    this.#taken.add(fact);
    const message = `the details do not give ${what}`;
    this.#doubts.push({
      message,
      sentence: fact.sentence,
      line: lineOf(fact),
      isFirm,
      isLack: true,
    });
  }

  close(): TermsDoubt[] {
    const unread = new Map<Sentence, Fact[]>();
    for (const fact of this.#facts) {
      if (this.#taken.has(fact) || isHarmless(fact)) continue;
      if (!unread.has(fact.sentence)) unread.set(fact.sentence, []);
      unread.get(fact.sentence)?.push(fact);
    }
    const unknown = [...unread]
      .filter(([sentence]) => isAboutTerms(sentence))
      .map(([sentence, facts]) => ({
        message: `cannot tell what ${listed(facts)} for the terms`,
        sentence,
        line: facts[0] && lineOf(facts[0]),
      }));
    return [...this.#doubts, ...unknown];
  }
}

/** Anything else is ordinary prose, whose words need not be known. */
export function isAboutTerms({ pieces, words }: Sentence): boolean {
  const holdsTerm = (piece: Piece): boolean =>
    /^[A-Z]/.test(piece.key)
      ? !isHarmless(piece) && !OF_ANY_SUBJECT.test(piece.key)
      : isTopicWord(piece.key) || isQualifier(piece.key);
  return (
    pieces.some((piece) => holdsTerm(piece) || piece.key === "PAID_ON") ||
    [pieces, words].some((each) => matches(each, REFERS_TO_TERMS))
  );
}

/** A piece in the notice's own words. */
export function quoted({ sentence, at, end }: Fact): string {
  return quote(slice(sentence.passage, at, end));
}

function lineOf({ sentence, at }: Fact): number | undefined {
  return lineAt(sentence.passage, at);
}

/** Words that stand side by side are quoted together. */
function listed(facts: readonly Fact[]): string {
  const runs: Fact[] = [];
  for (const fact of facts) {
    const last = runs.at(-1);
    if (last && fact.at - last.end <= 1) runs[runs.length - 1] = { ...last, end: fact.end };
    else runs.push(fact);
  }
  const words = [...new Set(runs.slice(0, MOST_NAMED).map(quoted))];
  const last = words.pop();
  return words.length === 0 ? `${last} means` : `${words.join(", ")} and ${last} mean`;
}
