// `exdate/schemas`. Every name here is kept for ever, so add one only when a user cannot do without
// it. Any event's data is `EVENTS[name].data`, and its type `EventData<name>`.
export { Schedule } from "./action.ts";
export type { EventName, Topic } from "./events.ts";
export { AdjustedSeries } from "./final-notice.ts";
export { Market } from "./first-markets.ts";
export { Close, Dividend, Listing, Position } from "./market-data.ts";
export { ExtraHolidays, Policy } from "./policy.ts";
export { Amount, Currency, Isin } from "./primitives.ts";
export * from "./version-1.ts";
export * as v2 from "./version-2.ts";
