import { nameKey } from "../cells/words.ts";
import { bare, type Grid, type GridRow, isBlank } from "../files/grid.ts";
import { LIMITS } from "../files/limits.ts";
import { type Column, namingOf, type Table } from "./column.ts";
import { type Heading, type Wording, wordingOf } from "./heading.ts";

export interface Header {
  readonly grid: Grid;
  readonly row: GridRow;
  /** That of the units row or second line of headings, if there is one. */
  readonly lastLine: number;
  readonly headings: readonly Heading[];
  readonly title: readonly GridRow[];
  /** The first rows below it. */
  readonly sample: readonly GridRow[];
  /** How many of the table's columns it names. */
  readonly score: number;
}

/**
 * The row that names most of the table's columns, or else the first that looks like headings.
 * `mapped` are the headings that the user's mapping speaks of.
 */
export function headerOf(grid: Grid, table: Table, mapped: readonly string[]): Header | undefined {
  const columns = Object.values(table.columns);
  const mappedKeys = new Set(mapped.map(nameKey));
  function scoreOf({ cells }: GridRow): number {
    const texts = cells.map(bare).filter((text) => text !== "");
    const wordings = texts.map(wordingOf);
    const named = columns.filter((column) => wordings.some((each) => namingOf(column, each)));
    const known =
      Math.min(named.length, texts.length) +
      texts.filter((text) => mappedKeys.has(nameKey(text))).length;
    // With no heading known, a wide row of words is still a better guess than a title.
    return known > 1 ? known : texts.some(isValue) ? 0 : 1 - 1 / texts.length;
  }

  const scores = grid.top.slice(0, LIMITS.titleRows + 1).map(scoreOf);
  const score = Math.max(0, ...scores);
  const at = scores.indexOf(score);
  const row = grid.top[at];
  if (!row || score === 0) return undefined;
  const below = grid.top.slice(at + 1).filter(({ cells }) => !cells.every(isBlank));
  const second = below[0] && isSecondLine(below[0]) ? below[0] : undefined;
  return {
    grid,
    row,
    lastLine: (second ?? row).line,
    headings: headingsOf(row, second, columns),
    title: grid.top.slice(0, at),
    sample: below.slice(second ? 1 : 0),
    score,
  };
}

function isValue(text: string): boolean {
  return /^\W*\d|\d{4}/.test(text);
}

/** Units, a translation, or "Long" and "Short" under "Position". Every row of data has a digit. */
function isSecondLine({ cells }: GridRow): boolean {
  const texts = cells.map(bare);
  return (
    !texts.some((text) => /\d/.test(text)) &&
    texts.slice(1).some((text) => text !== "" && wordingOf(text).isUnderstood)
  );
}

function headingsOf(row: GridRow, second: GridRow | undefined, columns: Column[]): Heading[] {
  const width = Math.max(row.cells.length, second?.cells.length ?? 0);
  const firsts = Array.from({ length: width }, (_, place) => bare(row.cells[place]));
  const keys = firsts.map(nameKey);
  return firsts.map((first, place) => {
    const below = bare(second?.cells[place]);
    const text = /[\p{L}€£$%]/u.test(below) ? `${first} (${below})`.trim() : first;
    const key = keys[place] ?? "";
    const isUnique = key !== "" && keys.indexOf(key) === keys.lastIndexOf(key);
    const wording = text === first ? wordingOf(first) : wordingOfBoth(first, below, columns);
    return { ...wording, place, text, label: isUnique ? first : `#${place + 1}` };
  });
}

/** What stands below a figure's heading must be understood, as it may be the figure's unit. */
function wordingOfBoth(first: string, below: string, columns: Column[]): Wording {
  const [upper, both] = [wordingOf(first), wordingOf(`${first} ${below}`)];
  if (columns.some((column) => namingOf(column, both))) return both;
  const named = columns.find((column) => namingOf(column, upper));
  return named && (named.measure ?? "day") === "day" ? upper : both;
}
