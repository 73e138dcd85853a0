import { createRequire } from "node:module";
import { COLOURS } from "./html-style.ts";

export type Pdf = PDFKit.PDFDocument;

/** A4, in points. */
export const PAGE = {
  size: "A4",
  height: 841,
  left: 54,
  width: 487,
  top: 54,
  bottom: 778,
} as const;

export interface Style {
  readonly size: number;
  readonly bold?: boolean;
  readonly colour?: string;
}

/**
 * A PDF's built-in fonts know only Western European letters, so one that knows Ł, Ş and − is
 * embedded.
 */
export function registerFonts(pdf: Pdf): void {
  const { resolve } = createRequire(import.meta.url);
  pdf.registerFont("regular", resolve("dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf"));
  pdf.registerFont("bold", resolve("dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf"));
}

export function styled(pdf: Pdf, { size, bold, colour = COLOURS.ink }: Style): Pdf {
  return pdf.font(bold ? "bold" : "regular", size).fillColor(colour);
}

/**
 * What the font lacks, or would set in the wrong direction: all but Latin, Greek, Cyrillic and
 * common signs.
 */
const UNDRAWABLE =
  /[^\n -~\u00a0-\u02e9\u0384-\u0525\u1e00-\u1efb\u2010-\u2027\u202f-\u205e\u20a0-\u20b5\u2116\u2122\u2190-\u22ff]/gu;

/**
 * Text for the embedded font. A character that it cannot draw is given by its number, so that none
 * is lost.
 */
export function drawable(text: string): string {
  return text
    .normalize("NFC")
    .replace(
      UNDRAWABLE,
      (character) => `[U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]`,
    );
}

/** Starts a new page unless `height` more points fit on this one. */
export function makeRoom(pdf: Pdf, height: number): void {
  if (pdf.y + height > PAGE.bottom && pdf.y > PAGE.top) pdf.addPage();
}

export function drawRule(
  pdf: Pdf,
  at: { x?: number; y: number; width?: number },
  colour: string,
  weight = 0.5,
): void {
  const { x = PAGE.left, y, width = PAGE.width } = at;
  pdf
    .moveTo(x, y)
    .lineTo(x + width, y)
    .lineWidth(weight)
    .stroke(colour);
}
