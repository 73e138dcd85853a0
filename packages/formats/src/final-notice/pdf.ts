import type { FinalNotice } from "@exdate/schemas";
import { outlineOf } from "./wording.ts";

/** A4 pages. The same notice always gives the same bytes. */
export async function finalNoticePdf(notice: FinalNotice): Promise<Uint8Array> {
  // pdfkit takes longer to load than a whole calculation, and most callers never need it.
  const { drawPdf } = await import("./pdf-document.ts");
  return drawPdf(outlineOf(notice), new Date(notice.lastCumDate));
}
