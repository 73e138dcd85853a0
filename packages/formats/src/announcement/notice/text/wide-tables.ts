import { join, type Passage, passageOf, slice, split } from "./passage.ts";

const RULE = /^[ |:+=-]*$/;
const OF_A_HEADING = /\b(?:date|number|no|isin|ratio|price|amount|dividend|shares|company)\b/i;

/** Puts each heading of a table before its values, if it has one row, or one for each dividend. */
export function withTablesTurned(passage: Passage): Passage {
  if (!/[|\t]/.test(passage.text)) return passage;
  const lines = split(passage, /\n/g);
  const rows = lines.flatMap((line, index) =>
    line.text.includes("-") && RULE.test(line.text) ? [] : { index, cells: cellsOf(line) },
  );
  const turned = new Map<number, Passage>();
  rows.forEach(({ index, cells }, at) => {
    const [before, values, after] = [rows[at - 1], rows[at + 1], rows[at + 2]];
    const isAsWide = (row: typeof before): boolean => row?.cells.length === cells.length;
    if (!values || !isAsWide(values) || isAsWide(before)) return;
    if (isAsWide(after)) {
      const end = rows.findIndex((row, place) => place > at && !isAsWide(row));
      const body = rows.slice(at + 1, end < 0 ? undefined : end);
      if (
        !areHeadings(cells) ||
        !body.every((row) => /dividend|total/i.test(row.cells[0]?.text ?? ""))
      )
        return;
      turned.set(index, slice(passage, 0, 0));
      for (const row of body) turned.set(row.index, asSentence(cells, row.cells));
      return;
    }
    if (!areHeadings(cells) || !values.cells.some(({ text }) => /\d/.test(text))) return;
    const pairs = cells.flatMap((cell, place) => {
      const value = values.cells[place] ?? cell;
      return [cell, beside(cell, ": "), value, beside(value, "\n")];
    });
    turned.set(index, join(pairs)).set(values.index, slice(passage, 0, 0));
  });
  if (turned.size === 0) return passage;
  return join(lines.flatMap((line, index) => turned.get(index) ?? [line, beside(line, "\n")]));
}

/** "Special dividend gross amount is EUR 3.00, ex-date is 26 April 2022." */
function asSentence(headings: readonly Passage[], cells: readonly Passage[]): Passage {
  const said = cells.flatMap((cell, place) =>
    place === 0
      ? cell
      : [beside(cell, `${place > 1 ? "," : ""} ${headings[place]?.text.toLowerCase()} is `), cell],
  );
  return join([...said, ...cells.slice(-1).map((cell) => beside(cell, ".\n"))]);
}

function areHeadings(cells: readonly Passage[]): boolean {
  const telling = cells.filter(({ text }) => OF_A_HEADING.test(text));
  return telling.length > 1 && cells.every(({ text }) => /^[^\d:]{1,40}$/.test(text));
}

function cellsOf(line: Passage): Passage[] {
  return split(line, /[ *]{0,80}[|\t][ *]{0,80}/g).filter(({ text }) => text.trim() !== "");
}

function beside({ lines }: Passage, text: string): Passage {
  return passageOf(text, [lines.at(-1) ?? 0]);
}
