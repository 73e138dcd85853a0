export { AUDIT_HEADER, auditCsvRows } from "./audit-csv.ts";
export {
  CANCELLED_ORDERS_HEADER,
  cancelledOrdersCsvRows,
  type DatedPayments,
  paymentsCsv,
  positionsCsv,
  seriesCsv,
} from "./csv.ts";
export { withByteOrderMark } from "./csv-cells.ts";
export { finalNoticeHtml, finalNoticePdf, type Presentation } from "./editions.ts";
export { fileNameOf } from "./file-name.ts";
export { finalNoticeJson } from "./json.ts";
export type { Issuer, Letterhead } from "./letterhead.ts";
export { type Block, type Outline, runsOf, type Section, type Table } from "./outline.ts";
export { canBeDrawn } from "./pdf.ts";
export { wrapped } from "./phrases.ts";
export { type Statement, statementCsv, statementPdf } from "./statement.ts";
export { outlineOf } from "./wording.ts";
export { workingBlock } from "./working.ts";
