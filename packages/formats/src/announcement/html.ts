import { Refusal } from "@exdate/domain";
import { Parser } from "htmlparser2";
import { LIMITS } from "./limits.ts";

/**
 * What a reader of the page does not see, or sees struck out. Superscripts are footnote marks, not
 * digits.
 */
const UNSEEN = new Set(
  "script style title template noscript svg del s strike sup annotation".split(" "),
);
const BLOCKS = new Set(
  "address article blockquote br caption dd div dl dt footer h1 h2 h3 h4 h5 h6 header hr li ol p pre section table tr ul".split(
    " ",
  ),
);
const CELLS = new Set(["td", "th"]);
const HIDING_STYLE = /display: ?none|visibility: ?hidden|line-through/i;

interface Element {
  readonly name: string;
  readonly isUnseen: boolean;
  children: number;
}

/** The text that a page shows, and for each of its lines the line of the page's source. */
export function htmlText(html: string): { text: string; fileLines: number[] } {
  const lines: string[] = [];
  const fileLines: number[] = [];
  const open: Element[] = [];
  const lineAt = lineCounter(html);
  let isLineOpen = false;

  function write(text: string): void {
    if (open.at(-1)?.isUnseen) return;
    text.split(/\r\n?|\n/).forEach((piece, index) => {
      if (index > 0) isLineOpen = false;
      if (isLineOpen) lines[lines.length - 1] += piece;
      else if (piece.trim() !== "") {
        lines.push(piece.trimStart());
        fileLines.push(lineAt(parser.startIndex) + index);
        isLineOpen = true;
      }
    });
  }

  const parser = new Parser({
    onopentag(name, attributes) {
      if (open.length >= LIMITS.nesting) {
        throw new Refusal({
          message: `the HTML nests deeper than ${LIMITS.nesting}`,
          line: lineAt(parser.startIndex),
        });
      }
      const parent = open.at(-1);
      if (parent && parent.children++ === 1 && parent.name === "mfrac") write(")/(");
      const isHidden = "hidden" in attributes || HIDING_STYLE.test(attributes.style ?? "");
      open.push({ name, isUnseen: parent?.isUnseen || isHidden || UNSEEN.has(name), children: 0 });
      write(name === "mfrac" ? "((" : boundaryOf(name));
    },
    onclosetag(name) {
      write(name === "mfrac" ? "))" : boundaryOf(name));
      open.pop();
    },
    ontext: write,
  });
  parser.end(html);
  return { text: lines.join("\n"), fileLines };
}

function boundaryOf(name: string): string {
  return BLOCKS.has(name) ? "\n" : CELLS.has(name) ? "\t" : "";
}

/** The line of an offset. Offsets must not go back, which keeps the count linear. */
function lineCounter(text: string): (offset: number) => number {
  let [line, counted] = [1, 0];
  return (offset) => {
    for (; counted < offset; counted++) if (text[counted] === "\n") line++;
    return line;
  };
}
