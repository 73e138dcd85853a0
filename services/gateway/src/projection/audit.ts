import type { Received, Transaction } from "@exdate/runtime";
import { keyOf } from "../keys.ts";
import { AUDIT_INDEXES, AUDIT_LINES } from "../tables.ts";
import { nextNumberIn } from "./feed.ts";

export const AUDIT_INDEX = {
  ofPerson: (name: string): string => `person/${name.trim().toLowerCase()}`,
  ofShare: (isin: string): string => `share/${isin}`,
} as const;

/** Lines of one instant keep the order in which they were filed. Nothing ever changes a line. */
export async function fileAuditLine(
  { data: { entry } }: Received<"audit-noted">,
  tx: Transaction,
): Promise<void> {
  const key = keyOf(Math.max(0, Date.parse(entry.at)), await nextNumberIn(AUDIT_LINES, tx));
  tx.put(AUDIT_LINES, key, { ...entry, at: new Date(entry.at).toISOString() });
  const { by, isin } = entry;
  for (const index of [by && AUDIT_INDEX.ofPerson(by), isin && AUDIT_INDEX.ofShare(isin)])
    if (index) tx.put(AUDIT_INDEXES, keyOf(index, key), 1);
}
