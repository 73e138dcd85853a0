import type { IsoDate } from "@exdate/schemas";
import type { Letterhead } from "./letterhead.ts";
import type { Outline } from "./outline.ts";

/** A4 pages. `date` stands for the day of creation, so the same outline gives the same bytes. */
export async function pdfOf(
  outline: Outline,
  date: IsoDate,
  letterhead: Letterhead = {},
): Promise<Uint8Array> {
  // pdfkit takes longer to load than a whole calculation, and most callers never need it.
  const { drawPdf } = await import("./pdf-document.ts");
  return drawPdf(outline, new Date(date), letterhead);
}

/** Whether a PDF can show these bytes as a picture. */
export async function canBeDrawn(bytes: Uint8Array): Promise<boolean> {
  const { default: PdfDocument } = await import("pdfkit");
  try {
    new PdfDocument().image(Buffer.from(bytes));
    return true;
  } catch {
    return false;
  }
}
