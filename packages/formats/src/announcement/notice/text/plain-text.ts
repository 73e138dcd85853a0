import { LIMITS } from "./limits.ts";
import { type Passage, passageOf, refuse, rewrite, singleSpaced } from "./passage.ts";
import { withTablesTurned } from "./wide-tables.ts";

type Rule = readonly [pattern: RegExp, by: Parameters<typeof rewrite>[2]];

const ENTITIES: Record<string, string> = {
  amp: "&",
  nbsp: " ",
  euro: "€",
  minus: "-",
  ndash: "-",
  quot: '"',
};
const LATEX: Record<string, string> = {
  times: " × ",
  cdot: " × ",
  div: "/",
  euro: "€",
  pounds: "£",
};
const inner = (match: RegExpExecArray): string => match[1] ?? "";

/**
 * A label that a table sets apart from its value: by a cell's edge, a row of dots, or a wide gap.
 */
const LABEL_CELL =
  /^(?:[|\u2502\u2551] ?)?\*{0,2}(\p{Lu}[\p{L}/-]{0,20}(?: [\p{L}/-]{1,20}){0,4}(?: ?\([\p{L} ]{1,20}\))?)\*{0,2}(?: ?\.{2,80} ?:| ?\.{4,80}|(?: {0,80}[|\u2502\u2551]|\t| {3})(?=[ \t]{0,80}[^\s|:=]))/gmu;

const LABEL_BEFORE_DASH =
  /^((?:issue|effective|record|payment|ex)[- ]date|company|issuer|underlying|isin|contracts|corporate action(?= - (?!notice))|event|details|method|adjustments?|orders) {1,40}[-=] /gim;

/** Markdown, HTML and LaTeX, as converters leave them in text taken from a PDF. */
const MARKUP: readonly Rule[] = [
  [/^(?:> ?){1,9}/gm, ""],
  [/^[ |:-]{0,200}:-{2}[ |:-]{0,200}$/gm, ""],
  // Whatever numbers or marks the items of a list.
  [
    /^[ \t]{0,20}(?:[IVX]{1,4}(?:[.)]| -) (?=\p{Lu})|EN ?: |:(?=\p{Lu})|[\p{So}›»→]\ufe0f? )/gmu,
    "",
  ],
  [/^[ \t]{0,20}\(?(?:[a-h]|[ivx]{1,4})\) /gm, "- "],
  [/(?<=[:;,] |\b(?:and|are|of) )\((?:[a-h]|[ivx]{1,4})\) /g, ""],
  [LABEL_BEFORE_DASH, (match) => `${inner(match)}: `],
  // A label in two languages.
  [/(?<=^\p{Lu}[a-z ]{2,20}) \/ \p{Lu}[\p{L}' ]{2,30}(?=:)/gmu, ""],
  [/<sup>[^<]{0,9}<\/sup>|<\/?(?:b|i|u|em|strong)>/gi, ""],
  [/<\/?(?:a|br|div|font|h\d|li|ol|p|span|table|tbody|td|th|thead|tr|ul)\b[^<>]{0,500}>/gi, " "],
  [/&(amp|nbsp|euro|minus|ndash|quot);/gi, (match) => ENTITIES[inner(match).toLowerCase()] ?? ""],
  [/\[([^[\]]{0,200})\]\([^()\s]{0,300}\)/g, inner],
  [/\{,\}/g, ","],
  // "NOK 110,-" is a round amount.
  [/(?<=\d),-{1,2}(?![\w-])/g, ""],
  [/\\(?:text(?:bf|it|rm)?|math(?:rm|it|bf)|mbox)\s?\{([^{}]{0,200})\}/gi, inner],
  [/\\([a-z]+|[,;! [\]()])/gi, (match) => LATEX[inner(match).toLowerCase()] ?? " "],
  [/\{\(([^(){}]{0,200})\)\}/g, (match) => `{${inner(match)}}`],
  [/\}\s{0,9}\{/g, ")/("],
  [/[{}]/g, ([brace]) => (brace === "{" ? "(" : ")")],
  [/\$\$|(?<!US|\d ?)\$(?! ?\d)/gi, " "],
  [/(?<=[\d)])\*(?=[\d(])|(?<=[\w)] )\*(?= [\d(])/g, "×"],
  [/\+(?:[-=]{3,200}\+){1,9}/g, " "],
  [LABEL_CELL, (match) => `${inner(match)}: `],
  [/[-_=~\u2500-\u257f]{3,}|[\u2502\u2551|#•●○▪■◦‣·\uf000-\uf8ff]/g, " "],
  [/[*`\\]|(?<![a-z\d])_|_(?![a-z\d])/gi, ""],
];

const TITLE = String.raw`corporate\s{1,9}action\s{1,9}notice`;
const PAGE_NUMBER = String.raw`^[ \t]{0,200}-? ?\d{1,2}(?: ?(?:\/|of) ?\d{1,2})? ?-?[ \t]{0,200}$`;
const GAP = String.raw`\s{0,200}`;

/**
 * What a printer adds to each page. A bare number counts only at a page's edge: elsewhere it may be
 * a denominator.
 */
const PAGE_MARKS: readonly Rule[] = [
  [/^\f?\d{1,2}\/\d{1,2}\/\d{2,4}, \d{1,2}:\d\d.{0,200}$/gm, ""],
  [/^\f?(?:file:|https?:|about:|data:)\S{1,500}\s{1,9}\d{1,2}\/\d{1,2}$/gm, ""],
  [new RegExp(`${PAGE_NUMBER}(?=${GAP}(?:\\f|${TITLE}|the euronext markets))`, "gim"), ""],
  [new RegExp(`(?<=affiliates\\.)\\s{1,9}${PAGE_NUMBER}`, "gim"), ""],
  [/(?<=\p{L})-[ \t]{0,9}\n[ \t]{0,200}(?=\p{Ll})/gu, ""],
  [/(?<=[\p{L}\d])-\n(?=\p{Lu}\p{Ll})/gu, "-"],
];

/** Headers and footers, which a page break drops into the middle of any sentence. */
const FURNITURE: readonly Rule[] = [
  [/\bpage \d{1,2}(?: ?(?:of|\/) ?\d{1,2})?\b/gi, " "],
  [/the euronext markets comprise [^.]{0,400}\./gi, " "],
  [/euronext refers to euronext n\.v\. and its affiliates\./gi, " "],
  [/the present notice and the contents .{0,1000}?rules of the market operator\./gi, " "],
  [/information regarding trademarks .{0,200}?terms- ?use>?\.?/gi, " "],
  [/(?:©|\(c\)) ?\d{4},? [^©]{0,40}?all rights reserved\.?/gi, " "],
  [new RegExp(`${TITLE}(?: \\(continued\\))?`, "gi"), " "],
];

/**
 * A notice's words alone, single-spaced on one line, so that no later pattern needs to know about
 * layout.
 */
export function plainText(text: string, fileLines?: readonly number[]): Passage {
  const characters = text.length > LIMITS.characters ? text : plainCharacters(text);
  if (characters.length > LIMITS.characters) {
    refuse(`the text is longer than ${LIMITS.characters} characters, the limit for a notice`);
  }
  const unmarked = apply(
    [...MARKUP, [/\u00ad\s{0,9}/g, ""], ...PAGE_MARKS],
    withTablesTurned(unfolded(passageOf(characters, fileLines))),
  );
  return singleSpaced(apply(FURNITURE, singleSpaced(unmarked)));
}

/**
 * Undoes breaks made at a fixed column, in mid-word. Wrapping at spaces leaves few lines of exactly
 * the full width.
 */
function unfolded(passage: Passage): Passage {
  const widths = passage.text.split("\n").map((line) => line.length);
  const width = widths.reduce((widest, next) => Math.max(widest, next));
  const full = widths.filter((next) => next === width).length;
  const nearlyFull = widths.filter((next) => next < width && next >= width - 8).length;
  const cut = new RegExp(`^(.{${width}})\\n`, "gm");
  // Lines that are padded, or that end at a table's edge, are full without having been cut.
  const padded = (passage.text.match(cut) ?? []).filter((line) =>
    /[ |+\u2500-\u257f]\n/.test(line),
  ).length;
  return full >= 8 && full > 2 * nearlyFull && padded < full / 2
    ? rewrite(passage, cut, inner)
    : passage;
}

function apply(rules: readonly Rule[], passage: Passage): Passage {
  return rules.reduce((result, [pattern, by]) => rewrite(result, pattern, by), passage);
}

function plainCharacters(text: string): string {
  return (
    text
      .replace(/\r\n?|[\v\u0085\u2028\u2029]/g, "\n")
      // Footnote marks go first: NFKC, which undoes ligatures and fixed spaces, would make digits
      // of them.
      .replace(/[¹²³\u2070-\u2079]/g, "")
      // Piece by piece, since normalising sorts each run of accents in quadratic time.
      .replace(/.{1,100}\p{M}{0,4}/gu, (piece) => piece.normalize("NFKC"))
      .replace(/[\u2010-\u2015\u2043\u2212]/g, "-")
      .replace(/[\u2044\u2215÷]/g, "/")
      .replace(/[\u2217\u22c5]/g, "×")
      .replace(/[‘’]/g, "'")
      .replace(/[“”]/g, '"')
      .replace(/\u0080/g, "€")
      .replace(/(?![\t\n\f\u00ad])[\p{Cc}\p{Cf}]/gu, "")
  );
}
