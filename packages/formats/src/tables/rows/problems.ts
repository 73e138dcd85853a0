import { type Problem, Refusal } from "@exdate/domain";
import type { Isin } from "@exdate/schemas";
import { counted } from "@exdate/schemas/words";
import { ColumnsRefusal, draftOf, type Question } from "../columns/draft.ts";
import type { Layout } from "../columns/layout.ts";
import { LIMITS } from "../files/limits.ts";
import type { TableOptions } from "./options.ts";

export interface RowProblem extends Problem {
  /** The share whose row it is, if that much is sure. */
  readonly isin?: string | undefined;
  /** What a mapping could say to get past it. */
  readonly questions?: readonly Question[] | undefined;
}

/** With fewer characters different, an ISIN that is not valid may be one of ours, mistyped. */
const FEWEST_DIFFERENCES = 3;

class Tally {
  readonly shown: RowProblem[] = [];
  readonly shares = new Set<Isin>();
  readonly questions = new Map<string, Question>();
  count = 0;

  add(problem: RowProblem): void {
    const { isin, questions = [] } = problem;
    if (++this.count <= LIMITS.problemsShown) this.shown.push(problem);
    if (isin) this.shares.add(isin);
    if (this.count > LIMITS.problemsCounted) return;
    for (const question of questions)
      this.questions.set(
        JSON.stringify({ ...question, heading: question.heading?.place }),
        question,
      );
  }
}

/**
 * Gathers what is wrong with a file, so that one attempt shows it all. A problem of one share's row
 * is kept from stopping the others, as far as the options allow.
 */
export class Problems {
  private readonly refusing = new Tally();
  private readonly withheld = new Tally();
  private readonly ofOthers = new Tally();
  private readonly file: string;
  private readonly options: TableOptions;
  private readonly layout: Layout | undefined;

  constructor(file: string, options: TableOptions, layout?: Layout) {
    this.file = file;
    this.options = options;
    this.layout = layout;
  }

  add(problem: RowProblem): void {
    const { isin } = problem;
    const { shares, withhold } = this.options;
    if (!isin) this.refusing.add(problem);
    else if (shares && !shares.has(isin)) this.ofOthers.add(problem);
    else (withhold ? this.withheld : this.refusing).add(problem);
  }

  /** What stands in place of a row's ISIN, if it is plainly not one of the shares that matter. */
  asAnotherShare(text: string): string | undefined {
    const isFarFrom = (isin: Isin): boolean =>
      [...isin].filter((character, at) => character !== text[at]).length >= FEWEST_DIFFERENCES;
    const { shares } = this.options;
    return shares && /^[A-Z]{2}[A-Z0-9]{9}\d$/.test(text) && [...shares].every(isFarFrom)
      ? text
      : undefined;
  }

  get areTooMany(): boolean {
    return this.refusing.count >= LIMITS.problemsCounted;
  }

  /**
   * Refuses the file, after the `first` problems, whose answer may clear some of the others. Or
   * returns the shares whose rows must be left out.
   */
  settle(first: readonly Problem[] = []): ReadonlySet<Isin> {
    const { refusing, withheld, ofOthers, file, options } = this;
    if (refusing.count + first.length > 0) throw this.refusalOf([refusing, withheld], first);
    const [other] = ofOthers.shown;
    if (other) {
      const more =
        ofOthers.count > 1
          ? ` (and ${counted(ofOthers.count - 1, "more problem")} of such shares)`
          : "";
      const place = other.line === undefined ? file : `${file} line ${other.line}`;
      options.warn?.(
        `${place}: ${other.message}; no announcement concerns ${other.isin}, so its rows are ` +
          `left out${more}`,
      );
    }
    if (withheld.count > 0) options.withhold?.(withheld.shares, this.refusalOf([withheld]));
    return new Set([...withheld.shares, ...ofOthers.shares]);
  }

  private refusalOf(tallies: readonly Tally[], first: readonly Problem[] = []): Refusal {
    const { file, layout, options } = this;
    const shown = tallies.flatMap((tally) => tally.shown).slice(0, LIMITS.problemsShown);
    const hidden = tallies.reduce((count, tally) => count + tally.count, 0) - shown.length;
    const more = `and ${this.areTooMany ? "at least " : ""}${counted(hidden, "more problem")}`;
    const problems: Problem[] = [
      ...first,
      ...shown,
      ...(hidden > 0 ? [{ message: more }] : []),
    ].map(({ line, message }: Problem) => ({ file, ...(line && { line }), message }));
    const questions = tallies.flatMap((tally) => [...tally.questions.values()]);
    if (!layout || questions.length === 0) return new Refusal(problems);
    return new ColumnsRefusal(problems, {
      ...options.columns,
      [layout.table.name]: draftOf(layout, questions),
    });
  }
}
