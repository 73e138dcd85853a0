import type { XmlAttributes } from "../../xml.ts";
import type { Cell, GridRow, NumberFormat } from "../grid.ts";
import { LIMITS } from "../limits.ts";
import { type Archive, damaged } from "./archive.ts";
import { parsePart, stringListener } from "./parts.ts";

/** What the cells of every sheet refer to. */
export interface Workbook {
  readonly archive: Archive;
  readonly epoch: 1900 | 1904;
  readonly strings: readonly string[];
  readonly formats: readonly (NumberFormat | undefined)[];
}

/** A sheet's rows, numbered as Excel shows them. Columns beyond the limit are left out. */
export async function* sheetRows(workbook: Workbook, part: string): AsyncIterable<GridRow[]> {
  const rows: GridRow[] = [];
  const inline = stringListener();
  let [line, place] = [0, -1];
  let cells: Cell[] = [];
  let cell: XmlAttributes = {};
  let value: string | undefined;

  function open(name: string, attributes: XmlAttributes, xmlLine: number): void {
    if (name === "c") {
      [cell, value] = [attributes, undefined];
      place = attributes.r === undefined ? place + 1 : columnOf(attributes.r);
    } else if (name === "row") {
      const next = attributes.r === undefined ? line + 1 : Number(attributes.r);
      if (!(next > line)) throw damaged(`its rows are out of order after row ${line}`);
      [line, place, cells] = [next, -1, []];
    } else inline.open(name, attributes, xmlLine);
  }
  function close(name: string, text: string): void {
    if (name === "v") value = text;
    // A formula that was never calculated has no value, and must not pass for an empty cell.
    else if (name === "f") value ??= "#VALUE!";
    else if (name === "row") rows.push({ line, cells });
    else if (name === "c") {
      const content = contentOf(cell, value ?? "", inline.take(), workbook);
      if (content === "" || place >= LIMITS.columns) return;
      while (cells.length < place) cells.push("");
      cells[place] = content;
    } else inline.close(name, text);
  }

  for await (const _piece of parsePart(workbook.archive, part, LIMITS.sheetBytes, { open, close }))
    yield rows.splice(0);
}

function contentOf(
  { t: type = "n", s: style }: XmlAttributes,
  value: string,
  inline: string,
  workbook: Workbook,
): Cell {
  if (type === "inlineStr") return inline;
  if (value === "" || value.startsWith("#")) return value;
  if (type === "b") return value === "1" ? "TRUE" : "FALSE";
  if (type === "n")
    return { stored: value.trim(), epoch: workbook.epoch, format: workbook.formats[Number(style)] };
  if (type !== "s") return value;
  const shared = workbook.strings[Number(value)];
  if (shared === undefined) throw damaged("a cell refers to text that it does not hold");
  return shared;
}

/** `C14` is in place 2. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; at < 4 && reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  if (column === 0) throw damaged("a cell has no column");
  return column - 1;
}
