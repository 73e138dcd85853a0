import { FinalNotice } from "@exdate/schemas";

/**
 * Parsing puts the fields in the schema's order, so the bytes are the same however the notice was
 * stored or sent.
 */
export function finalNoticeJson(notice: FinalNotice): string {
  return `${JSON.stringify(FinalNotice.parse(notice), null, 2)}\n`;
}
