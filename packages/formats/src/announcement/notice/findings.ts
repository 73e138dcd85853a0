import { Refusal } from "@exdate/domain";
import type { DraftDoubt } from "@exdate/schemas";

const MOST_WARNINGS = 50;
const MOST_DOUBTS = 20;

/**
 * What a reading noticed. It goes on past a fault, so that a draft holds all that could be read.
 */
export class Findings {
  readonly #doubts: DraftDoubt[] = [];
  readonly #warnings = new Set<string>();

  get doubts(): DraftDoubt[] {
    return this.#doubts.slice(0, MOST_DOUBTS);
  }

  get warnings(): string[] {
    return [...this.#warnings].slice(0, MOST_WARNINGS);
  }

  readonly warn = (message: string): void => void this.#warnings.add(message);

  add(doubt: DraftDoubt): void {
    const isSame = ({ message, line }: DraftDoubt): boolean =>
      message === doubt.message && line === doubt.line;
    if (this.#doubts.length < MOST_DOUBTS && !this.#doubts.some(isSame)) this.#doubts.push(doubt);
  }

  /** A field's value, or nothing if reading it was refused. The refusal becomes a doubt. */
  read<Value>(field: string, read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      for (const { message, line } of error.problems) this.add({ field, message, line });
      return undefined;
    }
  }
}
