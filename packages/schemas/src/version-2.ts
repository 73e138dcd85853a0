// `v2` in `exdate/schemas`: the records that version 2 of an event widens. Each also takes all that
// version 1 did.
export { ActionStatus } from "./action.ts";
export { Announcement, CompleteAnnouncement } from "./announcement.ts";
export { Decision } from "./decision.ts";
export { EVENTS, type EventData, type ExdateEvent } from "./events.ts";
export { AdjustmentInputs, FinalNotice } from "./final-notice.ts";
export { Series, Snapshot } from "./market-data.ts";
export { Payments } from "./member-results.ts";
export { Order } from "./orders.ts";
export { Terms } from "./terms.ts";
