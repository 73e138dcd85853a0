// `exdate/schemas`. Every name here is kept for ever, so add one only when a user cannot do without
// it. Any event's data is `EVENTS[name].data`, and its type `EventData<name>`.
export { ActionStatus, Schedule } from "./action.ts";
export { Announcement, CompleteAnnouncement } from "./announcement.ts";
export { Decision } from "./decision.ts";
export { EVENTS, type EventData, type EventName, type ExdateEvent, type Topic } from "./events.ts";
export { AdjustedSeries, AdjustmentInputs, FinalNotice } from "./final-notice.ts";
export { Close, Dividend, Listing, Position, Series, Snapshot } from "./market-data.ts";
export { Payments } from "./member-results.ts";
export { Order } from "./orders.ts";
export { ExtraHolidays, Policy } from "./policy.ts";
export { Amount, Currency, Isin, Market } from "./primitives.ts";
export { Terms } from "./terms.ts";
