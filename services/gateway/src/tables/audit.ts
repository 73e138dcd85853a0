import { table } from "@exdate/runtime";
import type { AuditEntry } from "@exdate/schemas";

// Scope AUDIT. Its rows stay when an action is archived.

/** By time and number, for ever. */
export const AUDIT_LINES = table<AuditEntry>("audit-lines");

/** By person or share, and then the line's key. */
export const AUDIT_INDEXES = table<1>("audit-indexes");
