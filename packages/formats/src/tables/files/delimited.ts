import { isAscii as isAsciiBytes } from "node:buffer";
import { Refusal } from "@exdate/domain";
import { detectEncoding, textDecoder } from "../../text.ts";
import type { Grid, GridRow } from "./grid.ts";
import { LIMITS } from "./limits.ts";
import { chunksOf, type TableSource } from "./source.ts";

const DELIMITERS = [",", ";", "\t", "|"];

/** A text file as each delimiter would split it. The header decides which is right. */
export function delimitedGrids(source: TableSource, head: Uint8Array): Grid[] {
  const encoding = detectEncoding(head);
  const start = textDecoder(encoding)(head);
  const declared = /^"?sep=([^"\r\n])"?[,;\t]*[\r\n]/i.exec(start)?.[1];

  let isWindows1252 = false;
  async function* pieces(): AsyncIterable<[text: string, isLast: boolean]> {
    const decode = textDecoder(encoding);
    let [spareBytes, isAscii] = [0, true];
    for await (const chunk of chunksOf(source, LIMITS.textBytes)) {
      const text = decode(chunk);
      spareBytes += chunk.length - text.length;
      isAscii &&= isAsciiBytes(chunk);
      yield [text, false];
    }
    // Of the encodings that we read, only this one spends a single byte on an accented letter.
    isWindows1252 = !isAscii && spareBytes === 0;
    yield [decode(), true];
  }

  return (declared ? [declared] : DELIMITERS).map((delimiter) => ({
    delimiter,
    top: topRows(start, delimiter),
    isWindows1252: () => isWindows1252,
    mostRows: () => mostLines(source),
    async *rows() {
      const split = rowSplitter(delimiter);
      for await (const [text, isLast] of pieces()) yield split(text, isLast);
    },
  }));
}

/** In every encoding that is read, each line end holds one of these two bytes, or both. */
async function mostLines(source: TableSource): Promise<number> {
  let count = 1;
  for await (const chunk of chunksOf(source, LIMITS.textBytes)) {
    for (const byte of [0x0a, 0x0d])
      for (let at = chunk.indexOf(byte); at >= 0; at = chunk.indexOf(byte, at + 1)) count++;
  }
  return count;
}

function topRows(start: string, delimiter: string): GridRow[] {
  const split = rowSplitter(delimiter);
  const rows: GridRow[] = [];
  try {
    for (const [line] of start.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
      rows.push(...split(line, line === ""));
      if (rows.length > LIMITS.sampleRows) break;
    }
  } catch (error) {
    // If this delimiter is the right one, reading the rows will meet the same fault and report it.
    if (!(error instanceof Refusal)) throw error;
  }
  return rows;
}

/**
 * Splits RFC 4180 text that arrives in pieces, with any line ends. A line without quotes, which is
 * nearly every line, costs one native split. A test holds the results to those of csv-parse, and
 * CONTRIBUTING.md says why no library does this.
 */
export function rowSplitter(delimiter: string): (text: string, isLast: boolean) => GridRow[] {
  let rest = "";
  let line = 1;
  return (piece, isLast) => {
    const joined = rest + piece;
    // A final CR may be half of a CRLF. Ctrl-Z ends a file that was copied by DOS tools.
    const held = !isLast && joined.endsWith("\r") ? "\r" : "";
    const dropped = held !== "" || (isLast && joined.endsWith("\x1a")) ? 1 : 0;
    let text = joined.slice(0, joined.length - dropped).replace(/\r\n?/g, "\n");
    if (isLast && text !== "" && !text.endsWith("\n")) text += "\n";
    const rows: GridRow[] = [];
    let at = 0;
    while (at < text.length) {
      const row = rowAt(text, at, delimiter, line);
      if ((row?.end ?? text.length) - at > LIMITS.rowCharacters) {
        const message = `the row is longer than ${LIMITS.rowCharacters} characters; is a quote left open?`;
        throw new Refusal({ line, message });
      }
      if (!row && isLast)
        throw new Refusal({ line, message: "a quote is opened and never closed" });
      if (!row) break;
      rows.push({ line, cells: row.cells });
      line += row.lines;
      at = row.end + 1;
    }
    rest = text.slice(at) + held;
    return rows;
  };
}

interface SplitRow {
  readonly cells: string[];
  /** Where the row's line end is. */
  readonly end: number;
  readonly lines: number;
}

/** The row that begins at `start`, unless the text ends before the row does. */
function rowAt(text: string, start: number, delimiter: string, line: number): SplitRow | undefined {
  let end = text.indexOf("\n", start);
  if (end < 0) return undefined;
  const first = text.slice(start, end);
  if (!first.includes('"')) return { cells: first.split(delimiter), end, lines: 1 };

  const cells: string[] = [];
  for (let at = start; at <= end; at++) {
    const from = at;
    while (text[at] === " ") at++;
    if (text[at] === '"') {
      const close = closingQuote(text, at);
      if (close > end) end = text.indexOf("\n", close);
      if (close < 0 || end < 0) return undefined;
      cells.push(text.slice(at + 1, close).replaceAll('""', '"'));
      for (at = close + 1; text[at] === " "; ) at++;
      if (at < end && text[at] !== delimiter) {
        throw new Refusal({
          line,
          message: 'text follows a closing quote; a quote inside a cell is written twice ("")',
        });
      }
    } else {
      while (at < end && text[at] !== delimiter) at++;
      cells.push(text.slice(from, at));
    }
  }
  return {
    cells,
    end,
    lines: end === start + first.length ? 1 : text.slice(start, end).split("\n").length,
  };
}

function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}
