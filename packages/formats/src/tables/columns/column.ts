import type { TableName } from "@exdate/schemas";
import type { Codebook } from "../cells/codes.ts";
import type { CellReader, Unreadable } from "../cells/reader.ts";
import { type Wording, wordingOf, wordsOf } from "./heading.ts";
import type { Word } from "./vocabulary.ts";

export interface Column<Value = unknown> {
  /** Its documented heading. */
  readonly name: string;
  readonly read: CellReader<Value> & { readonly meanings?: readonly string[] };
  /**
   * The headings that name it, as words of the vocabulary. Commas part equals, and `>` parts ranks,
   * the surest first. One that begins with `~` is vague, and counts only if the values fit.
   */
  readonly headings: string;
  /** Words that a heading may have besides, to the same effect. */
  readonly besides?: string;
  /** A sparse column must be there, but its cells may be empty. */
  readonly need: "required" | "sparse" | "optional";
  /** Money is in the share's currency. A count is of contracts, and a size is of shares. */
  readonly measure?: "money" | "count" | "size" | "day";
  /** Few actions need it, so a cell that cannot be read is an `Unreadable`, and stops no file. */
  readonly isLenient?: boolean;
  /** Values that show it to be this column under any heading. */
  readonly telltale?: RegExp;
  /** Values that can be read as this column's, but that are more likely another's. */
  readonly unlike?: RegExp;
  /** Of several that could be this column, one that holds this meaning is it. */
  readonly decisive?: string;
  /** Beside that other column, only a heading of the first rank names this one. */
  readonly yieldsTo?: string;
  /** What yes and no mean under a heading with this word, such as "Is short". */
  readonly flags?: Readonly<Partial<Record<Word, readonly [yes: string, no: string]>>>;
  /** Codes that hold under its own heading, if they cover all of its values. */
  readonly codebooks?: readonly Codebook[];
  /** Codes that hold in a file that is FIX's. */
  readonly fixCodes?: Codebook;
  /** What stands between the cells, where a mapping gives it several headings. */
  readonly joinedBy?: string;
}

export type Columns = Readonly<Record<string, Column>>;

export interface Table<Of extends Columns = Columns> {
  readonly name: TableName;
  readonly columns: Of;
  /** Which of its optional columns are needed after all, given those that the file has. */
  alsoNeeds?(has: (key: string) => boolean): readonly string[];
  /** A column that is not read must not say any of these of a row. */
  readonly telling?: {
    readonly values: RegExp;
    /** Under a heading with one of these words, any value says it but "no" or zero. */
    readonly headings: readonly Word[];
    /** Whether the columns that are read say as much as this text. */
    isHeeded?(row: Readonly<Record<string, unknown>>, text: string): boolean;
  };
}

export type Row<Of extends Columns> = {
  readonly [Key in keyof Of]: Of[Key] extends Column<infer Value> ? Value : never;
};

type Traits = Omit<Column, "name" | "read" | "need">;

export function required<Value>(
  name: string,
  read: CellReader<Value>,
  traits: Traits,
): Column<Value> {
  return { name, read, need: "required", ...traits };
}

export function optional<Value>(
  name: string,
  read: CellReader<Value>,
  traits: Traits,
): Column<Value | undefined> {
  return { name, read, need: "optional", ...traits };
}

export function lenient<Value>(column: Column<Value>): Column<Value | Unreadable> {
  return { ...column, isLenient: true };
}

export function needing<Value>(
  need: "sparse" | "optional",
  column: Column<Value>,
): Column<Value | undefined> {
  return { ...column, need };
}

export interface Naming {
  /** 0 is the surest. */
  readonly rank: number;
  readonly isVague: boolean;
}

interface Name extends Naming {
  readonly words: readonly Word[];
  readonly allowed: ReadonlySet<Word>;
}

const NAMES = new WeakMap<Column, Name[]>();

function namesOf(column: Column): Name[] {
  const known = NAMES.get(column);
  if (known) return known;
  const besides = wordsOf(column.besides ?? "");
  const names = column.headings.split(">").flatMap((equals, rank) =>
    equals.split(",").map((text) => {
      const words = [...wordingOf(text).words];
      return { rank, isVague: text.includes("~"), words, allowed: new Set([...words, ...besides]) };
    }),
  );
  NAMES.set(column, names);
  return names;
}

/** Whether a heading names a column: it has the words of one of its names, and no others. */
export function namingOf(column: Column, { words, isUnderstood }: Wording): Naming | undefined {
  if (!isUnderstood || words.size === 0) return undefined;
  return namesOf(column).find(
    (name) =>
      name.words.length > 0 &&
      name.words.every((word) => words.has(word)) &&
      [...words].every((word) => name.allowed.has(word)),
  );
}

/** Whether a heading has the words of one of a column's names, whatever else it has. */
export function mentions(column: Column, { words }: Wording): boolean {
  return namesOf(column).some(
    (name) => !name.isVague && name.words.length > 0 && name.words.every((word) => words.has(word)),
  );
}
