import { anyOf, plain } from "../cells/words.ts";
import type { Columns } from "../columns/column.ts";
import { bare, type GridRow, isBlank } from "../files/grid.ts";
import type { OpenTable } from "./open-table.ts";
import { BadRow } from "./row-reader.ts";

const TOTAL =
  "(?:(?:grand|sub|sous|net|eind|overall)[- ]?)?(?:tota(?:ls?|le|li|al|ux)|sum|somme|summe|gesamt)";
const HAS_TOTAL = new RegExp(`^\\W*${TOTAL}\\b|\\b${TOTAL}\\W*$`);
const ROWS = "(?:rows?|records?|lines?|items?|orders|positions|series|lignes?|regels?|righe)";
export const COUNTS = new RegExp(
  `^(?:t|trl|trlr|trailer|eof|count)$|\\b\\d+ ${ROWS}\\b|\\b${ROWS}(?: count)?\\W*\\d*$`,
);
export const COUNT_IN_WORDS = new RegExp(`(\\d+) ${ROWS}|${ROWS}(?: count)?\\W*(\\d+)`);
const FOOTER = anyOf(
  /^\W*(?:end|page|source|confidenti\w+|copyright|report|run)(?:[ :*]|$)|^©/,
  /^\W*(?:generated|exported|extracted|printed|created|produced)(?:[ :*]|$)/,
  /^\W*(?:fine?|einde|pagina|bron|fonte|edite|genere|gegenereerd|aangemaakt|generato)(?:[ :*]|$)/,
);
const NAMING_A_ROW = [
  "date",
  "exDate",
  "isin",
  "account",
  "orderId",
  "contract",
  "seriesId",
  "expiry",
];
const WORDS_IN_A_SENTENCE = 5;

/** Why a row is not one of the table's. A total must add up, and a note must not contradict. */
export type Summary = "total" | "note";

/** Tells totals, trailers and footnotes from data, sound or damaged. */
export function summaryReader({
  table,
  layout,
}: OpenTable<Columns>): (row: object, written: GridRow) => Summary | undefined {
  const places = (isWanted: (key: string) => boolean): number[] =>
    [...layout.fields].flatMap(([key, { headings }]) => (isWanted(key) ? headings[0].place : []));
  const names = places((key) => NAMING_A_ROW.includes(key));
  const figures = places((key) => (table.columns[key]?.measure ?? "day") !== "day");
  const [account] = places((key) => key === "account");
  let previous: GridRow | undefined;

  return (row, written) => {
    const above = previous;
    previous = written;
    // Where all but the first column may be empty, a footer passes for a sound row.
    if (
      !(row instanceof BadRow) &&
      written.cells.some((cell, place) => place > 0 && !isBlank(cell))
    ) {
      const name = account === undefined ? "" : plain(bare(written.cells[account]));
      if (!HAS_TOTAL.test(name)) return undefined;
      // "Total H-01" sums the rows above it, but "Total Return Fund" is an account.
      const rest = name.replace(HAS_TOTAL, "").replace(/^\W+|\W+$/g, "");
      return /^(?:|general|generale|all)$/.test(rest) ||
        above?.cells.some((cell) => plain(bare(cell)) === rest)
        ? "total"
        : undefined;
    }
    const texts = written.cells.map((cell) => plain(bare(cell)));
    const [first = "", ...others] = texts.filter(Boolean);
    const isThin =
      names.some((place) => !texts[place]) ||
      names.some((place) => HAS_TOTAL.test(texts[place] ?? ""));
    if (COUNTS.test(first) && (isThin || others.length < 3)) return "total";
    if (isThin && texts.some((text) => HAS_TOTAL.test(text))) return "total";
    if (names.every((place) => !texts[place]) && /^\W*\d/.test(first) && written.cells.length > 1)
      return "total";
    if (others.length > 2 || figures.some((place) => place > 0 && texts[place])) return undefined;
    return FOOTER.test(first) || (others.length === 0 && isProse(first)) ? "note" : undefined;
  };
}

/** Not a row that was written with another delimiter, nor the title of a section. */
function isProse(text: string): boolean {
  const words = text.split(" ");
  const plainWords = words.filter((word) => /^\W*[a-z']+\W*$/.test(word));
  const mayHeadASection = /\b(?:long|short|special|cancel|fill|following|below)/.test(text);
  return plainWords.length >= Math.max(WORDS_IN_A_SENTENCE, words.length * 0.7) && !mayHeadASection;
}
