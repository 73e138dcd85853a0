/**
 * Every request and response of the HTTP API, with its route and roles beside it.
 *
 * Roles: "all" is every role, "staff" is viewer, operator and approver, and "desk" is operator and
 * approver. A token travels as `Authorization: Bearer ...`. On a server without tokens,
 * `Exdate-User` (percent-encoded) names the person. A write may carry an `Idempotency-Key`. Every
 * error is a `ProblemDocument`.
 */
export * from "./actions.ts";
export * from "./decisions.ts";
export * from "./evidence.ts";
export * from "./inputs.ts";
export * from "./overview.ts";
export * from "./paging.ts";
export * from "./problem.ts";
export * from "./results.ts";
export * from "./shares.ts";
