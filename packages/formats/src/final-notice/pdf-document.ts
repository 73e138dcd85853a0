import { buffer } from "node:stream/consumers";
import PdfDocument from "pdfkit";
import { COLOURS } from "./html-style.ts";
import { type Issuer, type Letterhead, REHEARSAL_MARK } from "./letterhead.ts";
import type { Block, Fact, Outline, Section } from "./outline.ts";
import {
  drawable,
  drawRule,
  makeRoom,
  PAGE,
  type Pdf,
  registerFonts,
  type Style,
  styled,
} from "./pdf-page.ts";
import { drawTable, openingHeightOf } from "./pdf-table.ts";

const BODY: Style = { size: 9.5 };
const LINE_GAP = 2;
const LABEL_WIDTH = 112;
const BULLET_WIDTH = 12;
const HEADING_HEIGHT = 26;
const LOGO = { width: 120, height: 38 };

export async function drawPdf(
  outline: Outline,
  date: Date,
  { issuer, isRehearsal }: Letterhead,
): Promise<Uint8Array> {
  const pdf = new PdfDocument({
    size: PAGE.size,
    margins: {
      top: PAGE.top,
      left: PAGE.left,
      right: PAGE.left,
      bottom: PAGE.height - PAGE.bottom,
    },
    bufferPages: true,
    lang: "en-GB",
    displayTitle: true,
    info: {
      Title: `${outline.title}: ${outline.reference}`,
      Creator: "exdate",
      CreationDate: date,
    },
  });
  registerFonts(pdf);
  if (issuer) drawIssuer(pdf, issuer);
  drawMasthead(pdf, outline);
  for (const section of outline.sections) drawSection(pdf, section);
  drawFooters(pdf, outline);
  if (isRehearsal) markAsRehearsal(pdf);
  pdf.end();
  return buffer(pdf);
}

function heightOf(pdf: Pdf, text: string, style: Style, indent = 0): number {
  return styled(pdf, style).heightOfString(drawable(text), {
    width: PAGE.width - indent,
    lineGap: LINE_GAP,
  });
}

function write(
  pdf: Pdf,
  text: string,
  style: Style,
  indent = 0,
  width = PAGE.width - indent,
): void {
  styled(pdf, style).text(drawable(text), PAGE.left + indent, pdf.y, { width, lineGap: LINE_GAP });
}

function drawIssuer(pdf: Pdf, { name, contact, logo }: Issuer): void {
  const top = pdf.y;
  const width = PAGE.width - LOGO.width - 12;
  if (logo) {
    const fit: [number, number] = [LOGO.width, LOGO.height];
    pdf.image(Buffer.from(logo.bytes), PAGE.left + width + 12, top, { fit, align: "right" });
    pdf.y = top;
  }
  write(pdf, name, { size: 13, bold: true }, 0, width);
  if (contact) write(pdf, contact, { size: 8.5, colour: COLOURS.muted }, 0, width);
  pdf.y = Math.max(pdf.y, logo ? top + LOGO.height : 0) + 14;
}

function markAsRehearsal(pdf: Pdf): void {
  for (let page = 0; page < pdf.bufferedPageRange().count; page++) {
    pdf.switchToPage(page);
    pdf.rect(PAGE.left, 22, PAGE.width, 20).fill(COLOURS.alertTint);
    styled(pdf, { size: 9.5, bold: true, colour: COLOURS.alert }).text(
      REHEARSAL_MARK,
      PAGE.left,
      26,
      { width: PAGE.width, height: 14, align: "center" },
    );
  }
}

function drawMasthead(
  pdf: Pdf,
  { reference, title, subtitle, correction, headline, introduction }: Outline,
): void {
  write(pdf, reference, { size: 10, bold: true, colour: COLOURS.accent });
  drawRule(pdf, { y: pdf.y + 4 }, COLOURS.accent, 2);
  pdf.y += 20;
  write(pdf, title, { size: title.length > 60 ? 14 : 22, bold: true });
  write(pdf, subtitle, { size: 11.5, colour: COLOURS.muted });
  pdf.y += 12;
  if (correction) drawCorrection(pdf, correction);
  drawHeadline(pdf, headline);
  write(pdf, introduction, BODY);
}

function drawCorrection(pdf: Pdf, text: string): void {
  const style = { ...BODY, bold: true, colour: COLOURS.alert };
  pdf
    .rect(PAGE.left, pdf.y, PAGE.width, heightOf(pdf, text, style, 24) + 14)
    .fill(COLOURS.alertTint);
  pdf.y += 8;
  write(pdf, text, style, 12, PAGE.width - 24);
  pdf.y += 14;
}

function drawHeadline(pdf: Pdf, facts: readonly Fact[]): void {
  const top = pdf.y;
  const width = (PAGE.width - 24) / facts.length;
  pdf.rect(PAGE.left, top, PAGE.width, 50).fill(COLOURS.tint);
  for (const [index, [label, value]] of facts.entries()) {
    const left = PAGE.left + 12 + index * width;
    const size =
      14 * Math.min(1, (width - 8) / styled(pdf, { size: 14, bold: true }).widthOfString(value));
    styled(pdf, { size: 8.5, colour: COLOURS.muted }).text(label, left, top + 10, {
      lineBreak: false,
    });
    styled(pdf, { size, bold: true }).text(value, left, top + 23, { lineBreak: false });
  }
  pdf.y = top + 62;
}

function drawSection(pdf: Pdf, { heading, blocks }: Section): void {
  pdf.y += 11;
  // A heading stays with its opening words and the first lines of what they introduce.
  const opening = blocks
    .slice(0, 2)
    .reduce((height, block) => height + leadingHeightOf(pdf, block), 0);
  makeRoom(pdf, HEADING_HEIGHT + opening);
  pdf.outline.addItem(heading);
  write(pdf, heading, { size: 11.5, bold: true, colour: COLOURS.accent });
  drawRule(pdf, { y: pdf.y + 1 }, COLOURS.accent);
  pdf.y += 8;
  for (const block of blocks) drawBlock(pdf, block);
}

function leadingHeightOf(pdf: Pdf, block: Block): number {
  switch (block.kind) {
    case "paragraph":
      return heightOf(pdf, block.text, BODY) + 6;
    case "list":
      return heightOf(pdf, block.items[0] ?? "", BODY, BULLET_WIDTH);
    case "facts":
      return block.facts.reduce(
        (height, [, value]) => height + heightOf(pdf, value, BODY, LABEL_WIDTH) + 3,
        4,
      );
    case "table":
      return openingHeightOf(block);
  }
}

function drawBlock(pdf: Pdf, block: Block): void {
  switch (block.kind) {
    case "paragraph":
      makeRoom(pdf, heightOf(pdf, block.text, BODY));
      write(pdf, block.text, BODY);
      pdf.y += 6;
      break;
    case "list":
      for (const item of block.items) drawFact(pdf, ["•", item], BULLET_WIDTH);
      break;
    case "facts":
      for (const fact of block.facts) drawFact(pdf, fact, LABEL_WIDTH);
      pdf.y += 4;
      break;
    case "table":
      drawTable(pdf, block);
      break;
    default:
      block satisfies never;
  }
}

function drawFact(pdf: Pdf, [label, value]: Fact, indent: number): void {
  makeRoom(pdf, heightOf(pdf, value, BODY, indent));
  const { y: top, page } = pdf;
  write(pdf, label, { ...BODY, colour: COLOURS.muted }, 0, indent - 4);
  const labelEnd = pdf.y;
  pdf.y = top;
  write(pdf, value, BODY, indent);
  pdf.y = (pdf.page === page ? Math.max(pdf.y, labelEnd) : pdf.y) + 3;
}

function drawFooters(pdf: Pdf, { title, reference }: Outline): void {
  const { count } = pdf.bufferedPageRange();
  const y = PAGE.bottom + 22;
  for (let page = 0; page < count; page++) {
    pdf.switchToPage(page);
    drawRule(pdf, { y: y - 5 }, COLOURS.rule);
    styled(pdf, { size: 8, colour: COLOURS.muted })
      .text(drawable(`${reference} · ${title}`), PAGE.left, y, {
        width: PAGE.width - 80,
        height: 10,
        ellipsis: true,
      })
      .text(`Page ${page + 1} of ${count}`, PAGE.left, y, {
        width: PAGE.width,
        height: 10,
        align: "right",
      });
  }
}
