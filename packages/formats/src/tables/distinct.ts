import { Fault } from "./conventions.ts";
import type { TableOptions } from "./options.ts";

/** What two rows about the same thing must agree on, by column. Amounts are given by value. */
export type Facts = Readonly<Record<string, string | undefined>>;

/**
 * Tells a new row from a repeat that agrees, which is dropped, and from one that does not, which is
 * a fault.
 */
export class DistinctRows {
  readonly repeatedLines: number[] = [];
  private readonly seen = new Map<string, { readonly line: number; readonly facts: Facts }>();

  /** `subject` says what the row is about, in words: it is both the key and part of the message. */
  isNew(subject: string, facts: Facts, line: number): boolean | Fault {
    const earlier = this.seen.get(subject);
    if (!earlier) {
      this.seen.set(subject, { line, facts });
      return true;
    }
    const column = Object.keys(facts).find((name) => facts[name] !== earlier.facts[name]);
    if (column === undefined) {
      this.repeatedLines.push(line);
      return false;
    }
    const [here, there] = [facts[column] ?? "empty", earlier.facts[column] ?? "empty"];
    return new Fault(
      `${subject} is given twice: ${column} is ${here} here, but ${there} on line ${earlier.line}`,
    );
  }

  warnOfRepeats(file: string, options: TableOptions): void {
    const [first, second] = this.repeatedLines;
    if (first === undefined) return;
    const others = second === undefined ? "" : `, as do ${this.repeatedLines.length - 1} more`;
    options.warn?.(
      `${file} line ${first}: the row repeats an earlier one${others}; a repeat counts once`,
    );
  }
}
