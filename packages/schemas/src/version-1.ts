import { z } from "zod";
import * as action from "./action.ts";
import * as announcement from "./announcement.ts";
import * as decision from "./decision.ts";
import * as events from "./events.ts";
import * as finalNotice from "./final-notice.ts";
import * as marketData from "./market-data.ts";
import * as memberResults from "./member-results.ts";
import * as orders from "./orders.ts";
import { HALF_A_CONSOLIDATION, hasWholeConsolidation, VERSION_1_TERMS } from "./terms.ts";

// The records as release 0.1.0 exported them: a Final Notice has a ratio, and a series and an order
// have a price. A program that was written against them still compiles, and still refuses what it
// could not handle. Only `exdate/schemas` and the typed entry points use this file.

export const Terms = z
  .discriminatedUnion("type", VERSION_1_TERMS)
  .refine(hasWholeConsolidation, HALF_A_CONSOLIDATION);
export type Terms = z.infer<typeof Terms>;

export const Announcement = announcement.Announcement.extend({ terms: Terms });
export type Announcement = z.infer<typeof Announcement>;

export const CompleteAnnouncement = announcement.CompleteAnnouncement.extend({ terms: Terms });
export type CompleteAnnouncement = z.infer<typeof CompleteAnnouncement>;

export const Series = marketData.Series.required({ settlementPrice: true });
export type Series = z.infer<typeof Series>;

export const Snapshot = marketData.Snapshot.safeExtend({ series: z.array(Series) });
export type Snapshot = z.infer<typeof Snapshot>;

export const Order = orders.Order.required({ price: true });
export type Order = z.infer<typeof Order>;

export const AdjustmentInputs = finalNotice.AdjustmentInputs.extend({
  announcement: CompleteAnnouncement,
  series: z.array(Series),
});
export type AdjustmentInputs = z.infer<typeof AdjustmentInputs>;

export const FinalNotice = finalNotice.FinalNotice.required({ ratio: true }).extend({
  format: z.literal(1),
  inputs: AdjustmentInputs,
});
export type FinalNotice = z.infer<typeof FinalNotice>;

const kind = memberResults.Payments.shape.kind.extract(["equalisation", "variation-margin"]);

export const Payments = memberResults.Payments.extend({ kind });
export type Payments = z.infer<typeof Payments>;

const Reentry = memberResults.Reentry.extend({
  order: Order,
  after: memberResults.Reentry.shape.after.unwrap().required({ price: true }).optional(),
});

export const ActionStatus = action.ActionStatus.extend({
  announcement: CompleteAnnouncement.optional(),
  sources: z.array(action.Source.extend({ announcement: Announcement.optional() })),
});
export type ActionStatus = z.infer<typeof ActionStatus>;

const [approve, reject, release, chooseSource, order, withdraw, correct, ...others] =
  decision.Decision.options;

export const Decision = z.discriminatedUnion("kind", [
  approve,
  reject,
  release,
  chooseSource,
  order,
  withdraw,
  correct.extend({ terms: Terms.optional() }),
  ...others,
]);
export type Decision = z.infer<typeof Decision>;

const all = events.EVENTS;

const [, ...readingsWithoutTerms] = announcement.Reading.options;
const Reading = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("announced"), data: Announcement }),
  ...readingsWithoutTerms,
]);

const OrdersEntered = orders.OrdersEntered.extend({ orders: z.array(Order).min(1).max(10_000) });
const OrdersCancelled = orders.OrdersCancelled.extend({ orders: z.array(Order) });
const Computed = all["adjustment-computed"].data.extend({ finalNotice: FinalNotice });
const Published = all["adjustment-published"].data.extend({ finalNotice: FinalNotice });
const PaymentsComputed = memberResults.PaymentsComputed.extend({ kind });
const ReentriesPriced = memberResults.ReentriesPriced.extend({ reentries: z.array(Reentry) });
const ActionChanged = action.ActionChanged.extend({ action: ActionStatus });
const ReadingForwarded = all["reading-forwarded"].data.extend({ reading: Reading });
const SettlementForwarded = all["settlement-forwarded"].data.extend({ series: z.array(Series) });

/** The type is written out because the inferred one is too long for a declaration file. */
const NARROWED: {
  announced: typeof Announcement;
  decided: typeof Decision;
  "snapshot-taken": typeof Snapshot;
  "orders-entered": typeof OrdersEntered;
  "orders-cancelled": typeof OrdersCancelled;
  "adjustment-computed": typeof Computed;
  "adjustment-published": typeof Published;
  "payments-computed": typeof PaymentsComputed;
  "reentries-priced": typeof ReentriesPriced;
  "action-changed": typeof ActionChanged;
  "reading-forwarded": typeof ReadingForwarded;
  "settlement-forwarded": typeof SettlementForwarded;
} = {
  announced: Announcement,
  decided: Decision,
  "snapshot-taken": Snapshot,
  "orders-entered": OrdersEntered,
  "orders-cancelled": OrdersCancelled,
  "adjustment-computed": Computed,
  "adjustment-published": Published,
  "payments-computed": PaymentsComputed,
  "reentries-priced": ReentriesPriced,
  "action-changed": ActionChanged,
  "reading-forwarded": ReadingForwarded,
  "settlement-forwarded": SettlementForwarded,
};

type Narrowed = typeof NARROWED;

export const EVENTS = Object.fromEntries(
  Object.entries(all).map(([name, event]) => [
    name,
    { ...event, data: NARROWED[name as keyof Narrowed] ?? event.data },
  ]),
) as unknown as {
  readonly [Name in events.EventName]: Name extends keyof Narrowed
    ? { topic: events.Topic; summary: string; data: Narrowed[Name] }
    : (typeof events.EVENTS)[Name];
};

export type EventData<Name extends events.EventName> = z.infer<(typeof EVENTS)[Name]["data"]>;

export type ExdateEvent<Name extends events.EventName = events.EventName> = {
  [Each in Name]: Omit<events.Envelope, "type"> & {
    type: `exdate.${Each}.v1`;
    data: EventData<Each>;
  };
}[Name];
