import {
  finalNoticeHtml,
  finalNoticeJson,
  finalNoticePdf,
  type Letterhead,
  paymentsCsv,
  positionsCsv,
  seriesCsv,
  statementCsv,
  statementPdf,
} from "@exdate/formats/final-notice";
import type { ActionStatus } from "@exdate/schemas";
import type { HolderFilter, PaymentsFilter, Results } from "@exdate/schemas/api";
import type { Caller } from "../access/callers.ts";
import type { Reader } from "../settings.ts";
import { publishedHeads, wholeNotice } from "../views/notices.ts";
import { allPayments } from "../views/payments.ts";
import { positionsPage, statementOf } from "../views/positions.ts";
import { EVERY_ROW } from "../views/window.ts";

interface NoticeDownload {
  readonly kind: "final-notice";
  readonly results: Results;
  readonly format: "json" | "html" | "pdf" | "csv";
}

type HoldersDownload = { readonly caller: Caller } & (
  | { readonly kind: "payments"; readonly filter: PaymentsFilter }
  | { readonly kind: "positions"; readonly filter: HolderFilter }
  | { readonly kind: "statement"; readonly filter: HolderFilter; readonly format: "csv" | "pdf" }
);

/** A file that grows with its action's series or positions. It is plain data, for any thread. */
export type Download = { readonly status: ActionStatus } & (NoticeDownload | HoldersDownload);

export async function render(
  host: Reader,
  download: Download,
  letterhead: Letterhead,
): Promise<Uint8Array> {
  const file = await contentOf(host, download, letterhead);
  return typeof file === "string" ? Buffer.from(file) : file;
}

async function contentOf(
  host: Reader,
  download: Download,
  letterhead: Letterhead,
): Promise<string | Uint8Array> {
  const { status } = download;
  if (download.kind === "final-notice") return finalNotice(host, status, download, letterhead);
  const { filter, caller } = download;
  switch (download.kind) {
    case "payments":
      return paymentsCsv(
        await allPayments(host.rows(status.isin), status.actionId, filter, caller),
      );
    case "positions": {
      const page = await positionsPage(host, status, { ...filter, ...EVERY_ROW }, caller);
      return positionsCsv({ ...status, version: page.version, positions: page.items });
    }
    case "statement": {
      const statement = await statementOf(host, status, filter, caller);
      return download.format === "csv"
        ? statementCsv(statement)
        : statementPdf(statement, letterhead);
    }
  }
}

async function finalNotice(
  host: Reader,
  status: ActionStatus,
  { results, format }: NoticeDownload,
  letterhead: Letterhead,
): Promise<string | Uint8Array> {
  const notice = await wholeNotice(host, status, results);
  if (format === "json") return finalNoticeJson(notice);
  if (format === "csv") return seriesCsv(notice);
  // Only the page and the PDF say what a correction changed, so only they need the earlier one.
  const heads = await publishedHeads(host, status);
  const before = heads.findLast((head) => head.results.version < results.version);
  const corrected = before && (await wholeNotice(host, status, before.results));
  const edition = format === "html" ? finalNoticeHtml : finalNoticePdf;
  return edition(notice, { ...letterhead, corrected });
}
