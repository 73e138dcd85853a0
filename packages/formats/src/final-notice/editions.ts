import type { FinalNotice } from "@exdate/schemas";
import { htmlOf } from "./html.ts";
import type { Letterhead } from "./letterhead.ts";
import { pdfOf } from "./pdf.ts";
import { outlineOf } from "./wording.ts";

export interface Presentation extends Letterhead {
  /** The version that this one corrects, so that it can say what changed. */
  readonly corrected?: FinalNotice;
}

export function finalNoticeHtml(notice: FinalNotice, presentation: Presentation = {}): string {
  return htmlOf(outlineOf(notice, presentation.corrected), presentation);
}

export function finalNoticePdf(
  notice: FinalNotice,
  presentation: Presentation = {},
): Promise<Uint8Array> {
  return pdfOf(outlineOf(notice, presentation.corrected), notice.lastCumDate, presentation);
}
