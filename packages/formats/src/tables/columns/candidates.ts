import { type Codebook, yesOrNo } from "../cells/codes.ts";
import { isNothing, tryToRead } from "../cells/reader.ts";
import { nameKey } from "../cells/words.ts";
import { bare, type Cell } from "../files/grid.ts";
import { type Column, namingOf } from "./column.ts";
import type { Header } from "./header.ts";
import { type Heading, saysAny, wordsOf } from "./heading.ts";
import type { Word } from "./vocabulary.ts";

/** A column of the file that may be one of the table's. */
export interface Candidate {
  readonly heading: Heading;
  /** That of its heading, or `BY_VALUES`. */
  readonly rank: number;
  /** Whether its values can be read as that column's. */
  readonly fits: boolean;
  readonly codes: Codebook | undefined;
  /** What its different values are read as. */
  readonly values: ReadonlySet<unknown>;
}

export const BY_VALUES = 99;

/** Under these, even "Long" or "EUR" speaks of something else. */
const OTHER_SUBJECTS =
  wordsOf(`account member client portfolio broker trader owner name remark statistic
  previous last original delivery`);

/** What a heading may have beside the word of a flag, as in "Special dividend". */
const BESIDE_A_FLAG: readonly Word[] = ["dividend", "position", "order", "type"];

/** The file's columns that may be `column`, by their headings or their values, the best first. */
export function candidatesFor(
  column: Column,
  header: Header,
  free: readonly Heading[],
): Candidate[] {
  const isFix = header.headings.some((heading) => heading.isFix);
  const candidates = free.flatMap((heading) => {
    const cells = sampleOf(header, heading);
    return (
      asNamed(column, heading, cells, isFix) ??
      asFlag(column, heading, cells) ??
      asShown(column, heading, cells) ??
      []
    );
  });
  const merits = ({ heading, rank, fits, values }: Candidate): number[] => [
    Number(fits && column.decisive !== undefined && values.has(column.decisive)),
    Number(fits),
    Number(values.size > 0),
    -rank,
    Number(nameKey(heading.label) === nameKey(column.name)),
    Number([...values].some((value) => column.telltale?.test(String(value)))),
    // Of a drop copy's two parties, the member is the one that varies.
    values.size,
  ];
  return candidates.sort((a, b) => {
    const [ofA, ofB] = [merits(a), merits(b)];
    return ofB.map((merit, index) => merit - (ofA[index] ?? 0)).find(Boolean) ?? 0;
  });
}

/**
 * A column's first cells that hold something. Footers and totals, which are narrow, are left out.
 */
export function sampleOf({ sample }: Header, { place }: Heading): Cell[] {
  return sample.flatMap(({ cells }) => {
    const [cell = ""] = cells.slice(place, place + 1);
    const text = bare(cell);
    const isSummary =
      cells.filter((each) => each !== "").length < 2 || /^(?:sub)?tota/i.test(bare(cells[0]));
    return text === "" || (isNothing(text) && text !== "-") || isSummary ? [] : cell;
  });
}

function asNamed(
  column: Column,
  heading: Heading,
  cells: Cell[],
  isFix: boolean,
): Candidate | undefined {
  const naming = namingOf(column, heading);
  if (!naming) return undefined;
  const texts = cells.map((cell) => bare(cell).toLowerCase());
  const codes =
    (isFix ? column.fixCodes : undefined) ??
    column.codebooks?.find((book) => isWrittenIn(book, texts));
  const { values, share } = readAll(column, cells, codes);
  if (naming.isVague && (share < 1 || values.size === 0)) return undefined;
  return { heading, rank: naming.rank, fits: share >= 0.5, codes, values };
}

/** Every code of the book is used, so that a lone "C" or "1" is not taken on trust. */
function isWrittenIn(book: Codebook, texts: readonly string[]): boolean {
  const used = new Set(texts);
  return (
    used.size === Object.keys(book).length && Object.keys(book).every((code) => used.has(code))
  );
}

/** "Is short" or "Special", with yes and no. */
function asFlag(column: Column, heading: Heading, cells: Cell[]): Candidate | undefined {
  const [word, another] = [...heading.words].filter((each) => !BESIDE_A_FLAG.includes(each));
  const meanings = heading.isUnderstood && word && !another ? column.flags?.[word] : undefined;
  const answers = cells.map((cell) => tryToRead(yesOrNo, cell));
  if (!meanings || cells.length === 0 || answers.includes(undefined)) return undefined;
  // Under "Filled" or "Short", 1 is a quantity unless the heading says that it is a flag.
  const mayBeCounts = saysAny(heading, wordsOf("filled open long short buy sell"));
  if (mayBeCounts && /\d/.test(bare(cells[0])) && !/^is|flag|ind|\?/i.test(heading.text))
    return undefined;
  const [yes, no] = meanings;
  const pairs = cells.map((cell, index) => [
    bare(cell).toLowerCase(),
    answers[index] === "yes" ? yes : no,
  ]);
  const codes: Codebook = Object.fromEntries([["", no], ...pairs]);
  return {
    heading,
    rank: BY_VALUES,
    fits: true,
    codes,
    values: readAll(column, cells, codes).values,
  };
}

/** Values such as ISINs, or Long and Short, say what they are under any heading. */
function asShown(column: Column, heading: Heading, cells: Cell[]): Candidate | undefined {
  const { telltale } = column;
  const texts = [...new Set(cells.map(bare))];
  if (!telltale || saysAny(heading, OTHER_SUBJECTS)) return undefined;
  // One letter throughout could be anything.
  if (!texts.some((text) => telltale.test(text)) || texts.join("").length < 2) return undefined;
  const codes = column.codebooks?.find((book) => "+" in book && isWrittenIn(book, texts));
  const { values, share } = readAll(column, cells, codes);
  return share < 1 ? undefined : { heading, rank: BY_VALUES, fits: true, codes, values };
}

/** `share` is the part of the cells that can be read. */
export function readAll(
  column: Column,
  cells: readonly Cell[],
  codes?: Codebook,
): { values: Set<unknown>; share: number } {
  const values = cells
    .map((cell) => decoded(cell, codes))
    .filter((cell) => cell !== "-")
    .map((cell) => tryToRead(column.read, cell) ?? tryToRead(column.read, cell, "comma"));
  const read = values.filter((value) => value !== undefined && !column.unlike?.test(String(value)));
  return { values: new Set(read), share: values.length === 0 ? 1 : read.length / values.length };
}

export function decoded(cell: Cell, codes: Codebook | undefined): Cell {
  if (codes === undefined) return cell;
  const code = bare(cell).toLowerCase();
  return (Object.hasOwn(codes, code) ? codes[code] : undefined) ?? cell;
}
