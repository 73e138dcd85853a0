/** What is wrong with an input and, when it came from a file, where. */
export interface Problem {
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
}

/**
 * An input that exdate will not act on. Its message is for the user, and is shown without a stack
 * trace.
 */
export class Refusal extends Error {
  override readonly name = "Refusal";
  readonly problems: readonly Problem[];

  constructor(problems: string | Problem | readonly Problem[]) {
    const all = typeof problems === "string" ? [{ message: problems }] : [problems].flat();
    super(all.map(describeProblem).join("\n"));
    this.problems = all;
  }

  /** The same refusal, placed in the file that the input came from. */
  inFile(file: string): Refusal {
    return new Refusal(this.problems.map((problem) => ({ file, ...problem })));
  }
}

function describeProblem({ file, line, message }: Problem): string {
  const place = [file, line === undefined ? undefined : `line ${line}`].filter(Boolean).join(" ");
  return place === "" ? message : `${place}: ${message}`;
}

/** A refusal that one more input would end. Like a doubt, it has a name and a remedy. */
export class MissingInput extends Refusal {
  readonly check: string;
  readonly reason: string;
  readonly remedy: string;

  constructor({ check, reason, remedy }: Pick<MissingInput, "check" | "reason" | "remedy">) {
    super(`${reason}. ${remedy}.`);
    this.check = check;
    this.reason = reason;
    this.remedy = remedy;
  }
}
