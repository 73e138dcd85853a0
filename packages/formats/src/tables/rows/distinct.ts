import { Fault } from "../cells/conventions.ts";
import type { TableOptions } from "./options.ts";

/** What two rows about the same thing must agree on, by column. Amounts are given by value. */
export type Facts = Readonly<Record<string, string | undefined>>;

interface Seen {
  readonly line: number;
  readonly facts: Facts;
}

export function conflict(subject: string, facts: Facts, earlier: Seen): Fault | undefined {
  const column = Object.keys(facts).find((name) => facts[name] !== earlier.facts[name]);
  if (column === undefined) return undefined;
  const [here, there] = [facts[column] ?? "empty", earlier.facts[column] ?? "empty"];
  return new Fault(
    `${subject} is given twice: ${column} is ${here} here, but ${there} on line ${earlier.line}`,
  );
}

/**
 * Tells a new row from a repeat that agrees, which is dropped, and from one that does not, which is
 * a fault.
 */
export class DistinctRows {
  readonly repeatedLines: number[] = [];
  private readonly seen = new Map<string, Seen>();

  /** `subject` says in words what the row is about. */
  isNew(subject: string, facts: Facts, line: number, key = subject): boolean | Fault {
    const earlier = this.seen.get(key);
    if (!earlier) {
      this.seen.set(key, { line, facts });
      return true;
    }
    const fault = conflict(subject, facts, earlier);
    if (!fault) this.repeatedLines.push(line);
    return fault ?? false;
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
