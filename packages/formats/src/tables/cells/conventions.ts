import type { Problem } from "@exdate/domain";
import { type Grid, quote } from "../files/grid.ts";

/** What the user says of files that do not settle it themselves. */
export interface Habits {
  /** Settles `1,250`. */
  readonly decimal?: "point" | "comma";
  /** Settles `01/02/2021`. */
  readonly dateOrder?: "dmy" | "mdy";
}

/** Why a cell cannot be read; it completes a sentence that begins with the column and the cell. */
export class Fault {
  readonly reason: string;
  constructor(reason: string) {
    this.reason = reason;
  }
}

interface Sighting {
  readonly text: string;
  readonly line: number;
}

/**
 * A habit of writing that some cells prove (`9,80`, `14/06/2021`) and others leave open (`1,250`,
 * `01/02/2021`). Open cells are read on an assumption, which the end of the file confirms or
 * overturns.
 */
class Convention<Way extends string> {
  proof: (Sighting & { readonly way: Way }) | undefined;
  readonly doubts: Sighting[] = [];
  private assumed: Way;
  private readonly names: Readonly<Record<Way, string>>;

  constructor(assumed: Way, names: Readonly<Record<Way, string>>) {
    this.assumed = assumed;
    this.names = names;
  }

  prove(way: Way, text: string, line: number): Fault | undefined {
    this.proof ??= { way, text, line };
    if (this.proof.way === way) return undefined;
    return new Fault(`has ${this.names[way]}, but ${this.describe(this.proof)}`);
  }

  /**
   * The way to read a cell that could be read in either. One doubt is kept for each `kind` of cell.
   */
  resolve(text: string, line: number, isNewKind = this.doubts.length === 0): Way {
    if (isNewKind) this.doubts.push({ text, line });
    return this.assumed;
  }

  /** Adopts what the file proved, and tells whether that overturns any cell that was read. */
  settle(): boolean {
    if (!this.proof || this.proof.way === this.assumed) return false;
    this.assumed = this.proof.way;
    return this.doubts.length > 0;
  }

  get way(): Way {
    return this.proof?.way ?? this.assumed;
  }

  describe({ way, text, line }: Sighting & { readonly way: Way }): string {
    return `${quote(text)} on line ${line} has ${this.names[way]}`;
  }
}

export interface Conventions {
  readonly decimal: Convention<"point" | "comma">;
  readonly dateOrder: Convention<"dmy" | "mdy">;
  /** The first name that is not plain ASCII, and so depends on the file's encoding. */
  accented?: Sighting;
  /** The first currency that is unlikely for its share, whose own is not known. */
  uncheckedCurrency?: Sighting;
}

export function conventionsFor(options: Habits): Conventions {
  return {
    decimal: new Convention(options.decimal ?? "point", {
      point: "a decimal point",
      comma: "a decimal comma",
    }),
    dateOrder: new Convention(options.dateOrder ?? "dmy", {
      dmy: "the day first",
      mdy: "the month first",
    }),
  };
}

/** What neither the whole file nor a flag has settled. */
export function openQuestions(
  conventions: Conventions,
  options: Habits,
  delimiter?: string,
): Problem[] {
  const { decimal, dateOrder } = conventions;
  const questions: Problem[] = [];
  // Where commas part the cells, a point is a decimal point, unless a flag or a quoted comma casts
  // doubt on it.
  const isPlain = delimiter === "," && decimal.doubts.every(({ text }) => text.includes("."));
  const [number] = decimal.proof ? [] : decimal.doubts;
  if (number && isPlain && options.decimal === "comma") {
    const message =
      `${quote(number.text)} seems to have a decimal point, as commas part the cells, but ` +
      "--decimal comma was given";
    questions.push({ line: number.line, message });
  } else if (number && !isPlain && !options.decimal) {
    const message =
      `${quote(number.text)} may have decimals or thousands, and nothing in the file says ` +
      "which; give --decimal point or --decimal comma";
    questions.push({ line: number.line, message });
  }
  const [date] = dateOrder.proof || options.dateOrder ? [] : dateOrder.doubts;
  if (date) {
    const message =
      `${quote(date.text)} may have the day or the month first, and nothing in the file says ` +
      "which; give --date-order dmy or --date-order mdy";
    questions.push({ line: date.line, message });
  }
  return questions;
}

/** Readings that the file settled, but that its author may not expect. */
export function surprises(conventions: Conventions, options: Habits, grid: Grid): string[] {
  const { decimal, dateOrder, accented, uncheckedCurrency } = conventions;
  const notes: string[] = [];
  if (decimal.proof) {
    const separator = decimal.proof.way === "point" ? "," : ".";
    const thousands = decimal.doubts.find(({ text }) => text.includes(separator));
    const overruled =
      options.decimal && options.decimal !== decimal.proof.way && decimal.doubts.length > 0;
    if (overruled)
      notes.push(
        `--decimal ${options.decimal} is not applied, because ${decimal.describe(decimal.proof)}`,
      );
    if (thousands && options.decimal !== decimal.proof.way) {
      const cell = `${quote(thousands.text)} on line ${thousands.line}`;
      notes.push(
        `${cell} is read as ${thousands.text.replace(separator, "")}, because ` +
          `${decimal.describe(decimal.proof)}`,
      );
    }
  }
  if (
    dateOrder.proof &&
    options.dateOrder &&
    options.dateOrder !== dateOrder.proof.way &&
    dateOrder.doubts.length > 0
  ) {
    notes.push(
      `--date-order ${options.dateOrder} is not applied, because ` +
        `${dateOrder.describe(dateOrder.proof)}`,
    );
  }
  if (accented && grid.isWindows1252?.()) {
    const name = `${quote(accented.text)} on line ${accented.line}`;
    notes.push(
      `the file is not UTF-8 and is read as Windows-1252; if ${name} is misspelt, save it as UTF-8`,
    );
  }
  if (uncheckedCurrency) {
    const { text, line } = uncheckedCurrency;
    notes.push(
      `line ${line} is in ${text}, which is taken to be the share's currency; nothing is converted`,
    );
  }
  return notes;
}
