import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import { type Browser, chromium } from "playwright-core";
import { which } from "../support/needs.ts";

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];
const STYLE = `body { font: 11pt serif } pre { white-space: pre-wrap } td { padding: 2px 8px; vertical-align: top }
.fraction { display: inline-block; text-align: center; vertical-align: middle } .fraction div + div { border-top: 1px solid }`;

export function startChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: which("chromium"), args: FLAGS });
}

/**
 * With Chromium's own header and footer, on paper small enough that pages break in mid-sentence.
 */
export async function printWithChromium(
  browser: Browser,
  html: string,
  format = "A5",
): Promise<Uint8Array> {
  const page = await browser.newPage();
  await page.setContent(html);
  const pdf = await page.pdf({
    format,
    displayHeaderFooter: true,
    margin: { top: "2cm", bottom: "2cm" },
  });
  await page.close();
  return pdf;
}

export function drawWithPdfkit(
  draw: (document: PDFKit.PDFDocument) => void,
  options: PDFKit.PDFDocumentOptions = {},
): Promise<Uint8Array> {
  const document = new PDFDocument({ size: "A5", ...options });
  draw(document);
  document.end();
  return buffer(document);
}

export function printWithPdfkit(text: string): Promise<Uint8Array> {
  return drawWithPdfkit((document) => document.fontSize(10).text(text.replaceAll("\t", "  ")));
}

/** The text as it stands, markup and all. */
export function asPreformatted(text: string): string {
  return page(`<pre>${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</pre>`);
}

/**
 * The page that the text was taken from: tables, bold labels, bullets, and fractions over two
 * lines.
 */
export function asTypeset(markdown: string): string {
  const lines = markdown
    .replace(/\\text\{([^}]*)\}/g, "$1")
    .replace(
      /\\frac\{([^}]*)\}\{([^}]*)\}/g,
      '<div class="fraction"><div>$1</div><div>$2</div></div>',
    )
    .replace(/\$\$|^#+ |<(?=http)|^[-|\t]+$/gm, "")
    .replace(/\*\*(.*?)\*\*/g, "<b>$1</b>")
    .replace(/\[(.*?)\]\(#\)/g, "<a>$1</a>")
    .split("\n");
  const blocks = lines.map((line) =>
    /[|\t]/.test(line)
      ? `<table><tr><td>${line.split(/[|\t]/).join("<td>")}</table>`
      : `<div>${line.replace(/^- /, "• ")}</div>`,
  );
  return page(blocks.join("\n"));
}

function page(body: string): string {
  return `<!doctype html><meta charset="utf-8"><title>Notice</title><style>${STYLE}</style>\n${body}`;
}
