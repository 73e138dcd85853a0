import { table } from "@exdate/runtime";

// Scope REQUESTS

/** By the hash of a caller's request, until its timer fires. */
export const REMEMBERED = table<{ readonly content: string; readonly id: string }>("remembered");
