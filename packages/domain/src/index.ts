export { Exact } from "./amount.ts";
export { fingerprint } from "./fingerprint.ts";
export { type Problem, Refusal } from "./refusal.ts";
