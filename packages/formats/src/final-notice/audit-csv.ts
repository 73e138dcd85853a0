import type { AuditEntry } from "@exdate/schemas";
import { type Columns, csvHeader, csvRows, text } from "./csv-cells.ts";

const COLUMNS: Columns<AuditEntry> = {
  time: ({ at }) => at,
  kind: ({ kind }) => kind,
  person: ({ by = "" }) => text(by),
  isin: ({ isin }) => isin,
  action_id: ({ actionId = "" }) => text(actionId),
  what: ({ what }) => text(what),
  document_sha256: ({ document }) => document,
  source: ({ source = "" }) => text(source),
  event_id: ({ eventId = "" }) => text(eventId),
};

export const AUDIT_HEADER = csvHeader(COLUMNS);

export function auditCsvRows(entries: readonly AuditEntry[]): string {
  return csvRows(COLUMNS, entries);
}
