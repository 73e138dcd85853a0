export { AUDIT_HEADER, auditCsvRows } from "./audit-csv.ts";
export {
  CANCELLED_ORDERS_HEADER,
  cancelledOrdersCsvRows,
  paymentsCsv,
  positionsCsv,
  seriesCsv,
} from "./csv.ts";
export { withByteOrderMark } from "./csv-cells.ts";
export { fileNameOf } from "./file-name.ts";
export { finalNoticeHtml } from "./html.ts";
export { finalNoticeJson } from "./json.ts";
export { type Block, type Outline, runsOf, type Section, type Table } from "./outline.ts";
export { finalNoticePdf } from "./pdf.ts";
export { outlineOf } from "./wording.ts";
export { workingBlock } from "./working.ts";
