export { CANCELLED_ORDERS_HEADER, cancelledOrdersCsvRows, paymentsCsv, seriesCsv } from "./csv.ts";
export { withByteOrderMark } from "./csv-cells.ts";
export { fileNameOf } from "./file-name.ts";
export { finalNoticeJson } from "./json.ts";
