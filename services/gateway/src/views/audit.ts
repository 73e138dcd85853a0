import { AUDIT_HEADER, auditCsvRows } from "@exdate/formats/final-notice";
import type { Rows, Table } from "@exdate/runtime";
import type { AuditEntry } from "@exdate/schemas";
import type { AuditFilter, AuditQuery } from "@exdate/schemas/api";
import { ApiProblem } from "../http/problems.ts";
import { keyOf, under } from "../keys.ts";
import { AUDIT_INDEX } from "../projection/audit.ts";
import { AUDIT_INDEXES, AUDIT_LINES } from "../tables.ts";
import { walk } from "./cursors.ts";
import { passes } from "./window.ts";

const EXPORTED_AT_A_TIME = 1000;

export async function auditPage(
  audit: Rows,
  query: AuditQuery,
  reverse = true,
): Promise<{ items: AuditEntry[]; next: string | undefined }> {
  const { person, isin, kind } = query;
  const ofPerson = person && AUDIT_INDEX.ofPerson(person);
  const index = isin ? AUDIT_INDEX.ofShare(isin) : ofPerson;
  const prefix = index ? under(index).prefix : "";
  const { first, last } = periodOf(query);
  // The keys of an instant lie between the instant itself and the next one.
  const [lowest, highest] = [prefix + keyOf(first), prefix + keyOf(last + 1)];
  const table: Table<unknown> = index ? AUDIT_INDEXES : AUDIT_LINES;
  const { entries, next } = await walk(audit, table, query, {
    prefix,
    reverse,
    after: reverse ? highest : lowest,
    isBeyond: (key) => key < lowest || key > highest,
  });
  const keys = entries.map(({ key }) => key.slice(prefix.length));
  const items = (await audit.getMany(AUDIT_LINES, keys))
    .filter((line) => line !== undefined)
    .filter((line) => passes(kind, line.kind))
    .filter(({ by = "" }) => passes(ofPerson, AUDIT_INDEX.ofPerson(by)));
  return { items, next };
}

/** Every line that passes the filter, read only as fast as the caller takes it. */
export function auditCsv(audit: Rows, filter: AuditFilter): AsyncIterable<string> {
  // A bad period is refused now, while the answer can still be an error.
  periodOf(filter);
  return (async function* () {
    // Whether a later line has an accent is not known yet, and people's names often do.
    yield `\ufeff${AUDIT_HEADER}`;
    let cursor: string | undefined;
    do {
      const page = await auditPage(audit, { ...filter, cursor, limit: EXPORTED_AT_A_TIME }, false);
      yield auditCsvRows(page.items);
      cursor = page.next;
    } while (cursor !== undefined);
  })();
}

function periodOf({ from = "1970-01-01", to = "9999-12-31" }: AuditFilter): {
  first: number;
  last: number;
} {
  const last = Date.parse(to.includes("T") ? to : `${to}T23:59:59.999Z`);
  if (last < Date.parse(from))
    throw new ApiProblem("bad-request", "The period ends before it begins.");
  return { first: Math.max(0, Date.parse(from)), last: Math.max(0, last) };
}
