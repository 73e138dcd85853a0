// A scan sees one scope. What a list spans is in OVERVIEW; what is heavy is in its share's scope, named
// by the ISIN. "For ever" means as part of an action's record: such rows grow with the number of
// actions, and no list loads them all. archiving.ts says which of them leave with the action.

/** What spans all shares. Stores know it by this name, so the value stays. */
export const OVERVIEW = "desk";
export const ACCESS = "access";
export const AUDIT = "audit";
export const DOCUMENTS = "documents";
export const REQUESTS = "requests";
export const WEBHOOK = "webhook";
export const OUTBOX = "outbox";

/** The key of a table that has one row. */
export const ONLY = "-";

// The tables of each scope.
export * from "./tables/access.ts";
export * from "./tables/audit.ts";
export * from "./tables/documents.ts";
export * from "./tables/outbox.ts";
export * from "./tables/overview.ts";
export * from "./tables/requests.ts";
export * from "./tables/share.ts";
export * from "./tables/webhook.ts";
