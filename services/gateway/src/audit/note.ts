import { randomUUID } from "node:crypto";
import type { Transaction } from "@exdate/runtime";
import type { AuditEntry } from "@exdate/schemas";

/**
 * Adds a line to the audit trail. It is sent with the step's own commit, so nothing is done without
 * its line, and no line tells of what was not done.
 */
export function noteInAudit(
  entry: Omit<AuditEntry, "at"> & Partial<Pick<AuditEntry, "at">>,
  tx: Transaction,
  id: string = randomUUID(),
): void {
  tx.send("audit-noted", `audit/${id}`, {
    entry: { at: new Date(tx.now).toISOString(), ...entry },
  });
}
