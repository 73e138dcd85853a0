/**
 * Every request and response of the HTTP API, with its route and roles beside it.
 *
 * Roles: "all" is every role, "staff" is viewer, operator and approver, and "desk" is operator and approver.
 * A token travels as `Authorization: Bearer ...`. On a server without tokens, `Exdate-User` (percent-encoded) names
 * the person. A write may carry an `Idempotency-Key`. Every error is a `ProblemDocument`.
 */
export * from "./contract/actions.ts";
export * from "./contract/decisions.ts";
export * from "./contract/desk.ts";
export * from "./contract/inputs.ts";
export * from "./contract/paging.ts";
export * from "./contract/problem.ts";
export * from "./contract/results.ts";
export * from "./contract/shares.ts";
