import { type Problem, Refusal } from "@exdate/domain";
import { LIMITS } from "./limits.ts";

/** Gathers what is wrong with a file, so that one attempt shows it all. */
export class Problems {
  private readonly shown: Problem[] = [];
  private count = 0;
  private readonly file: string;

  constructor(file: string) {
    this.file = file;
  }

  add(problem: Problem): void {
    if (++this.count <= LIMITS.problemsShown) this.shown.push(problem);
  }

  get isEmpty(): boolean {
    return this.count === 0;
  }

  get areTooMany(): boolean {
    return this.count >= LIMITS.problemsCounted;
  }

  /** Throws them, after the `questions` whose answer may clear some of them. */
  refuseIfAny(questions: readonly Problem[] = []): void {
    if (this.count + questions.length === 0) return;
    const hidden = this.count - this.shown.length;
    const message = `and ${this.areTooMany ? "at least " : ""}${hidden} more problem${hidden === 1 ? "" : "s"}`;
    throw new Refusal([...questions, ...this.shown, ...(hidden > 0 ? [{ message }] : [])]).inFile(
      this.file,
    );
  }
}
