import { z } from "zod";
import { ActionChanged, Alert } from "./action.ts";
import { Advice, Announcement, Reading, Withdrawal } from "./announcement.ts";
import { Decision, DecisionAnswer } from "./decision.ts";
import { AuditEntry, Grounds, KeptDocument } from "./evidence.ts";
import { Filing } from "./filing.ts";
import { FinalNotice } from "./final-notice.ts";
import { Close, Listings, Series, Snapshot } from "./market-data.ts";
import { PaymentsComputed, PositionsAdjusted, ReentriesPriced } from "./member-results.ts";
import {
  CancellationAnswer,
  CancellationRequest,
  Closure,
  OrdersCancelled,
  OrdersClosed,
  OrdersEntered,
  PurgeConfirmed,
  PurgeFailed,
} from "./orders.ts";
import { Package } from "./packages.ts";
import { Identifier, Instant, Isin, IsoDate, Market, Ordinal, Sha256 } from "./primitives.ts";
import { HistoryDay, Rates } from "./valuation.ts";

/** Topic names without their prefix. Kafka grants rights by topic, so topics follow trust. */
export const TOPICS = {
  // A custodian's document can name accounts.
  announcements: { private: true },
  decisions: { private: true },
  "market-data": { private: true },
  orders: { private: true },
  "order-cancellation-requested": { private: false },
  "cancellation-answers": { private: false },
  "orders-cancelled": { private: true },
  "adjustment-computed": { private: true },
  "adjustment-published": { private: false },
  "member-results": { private: true },
  lifecycle: { private: true },
  "gateway-feed": { private: true },
  changelog: { private: true },
  generations: { private: true },
  "dead-letter": { private: true },
} as const;
export type Topic = keyof typeof TOPICS;

const Adjustment = z.object({
  isin: Isin,
  actionId: Identifier,
  /** The cancellation request whose closure ends with this publication. */
  requestId: Identifier,
  /** Where a correction added contracts: the requests that closed the others. */
  earlierRequestIds: z.array(Identifier).optional(),
  /** The results, with all that they were computed from. */
  finalNotice: FinalNotice,
});

const WithdrawnAdjustment = z.object({
  isin: Isin,
  actionId: Identifier,
  /** The cancellation requests whose contracts reopen on their old terms. */
  requestIds: z.array(Identifier),
  notice: Identifier,
  /** This version no longer stands, nor does any before it. */
  version: Ordinal,
  effectiveDate: IsoDate,
  /**
   * The new effective date, if the event is moved rather than called off. A next version will
   * follow.
   */
  movedTo: IsoDate.optional(),
});

export const DeadLetter = z.object({
  /** The service that could not handle the message. */
  service: z.string(),
  /** The message's topic, without the prefix. */
  topic: z.string(),
  /** Where the message stood on its topic, such as partition and offset. */
  position: z.string(),
  reason: z.string(),
  /** The original key, in base64. */
  key: z.base64().optional(),
  /** The original headers. */
  headers: z.record(z.string(), z.string()).optional(),
  /** The original bytes. */
  value: z.base64(),
});
export type DeadLetter = z.infer<typeof DeadLetter>;

/**
 * One slice of an event that is too large for one message, on that event's topic. The slices'
 * bytes, joined in order, are the event as JSON in UTF-8, and `hash` is the SHA-256 of those bytes.
 */
export const Part = z
  .object({
    isin: Isin.optional(),
    /** The whole event's id. */
    setId: z.string().min(1).max(500),
    /** This part's place, from 1. */
    number: Ordinal,
    /** How many parts the event has. */
    count: Ordinal.max(1000),
    /** The SHA-256 of the whole event's bytes, in lower-case hex. */
    hash: Sha256,
    /** This slice of those bytes, in base64. */
    bytes: z.base64(),
  })
  .refine(({ number, count }) => number <= count, "number is beyond count");
export type Part = z.infer<typeof Part>;
export const PART_TYPE = "exdate.part.v1";

function event<Data extends z.ZodType>(topic: Topic, summary: string, data: Data) {
  return { topic, summary, data };
}

/**
 * Every event. On the wire, the one named `announced` has the type `exdate.announced.v1`, or `.v2`
 * where versions.ts says so.
 */
export const EVENTS = {
  announced: event(
    "announcements",
    "A corporate action's terms, new or replacing earlier ones.",
    Announcement,
  ),
  advised: event("announcements", "An event that gives no terms to adjust by.", Advice),
  withdrawn: event("announcements", "An announced event will not take place.", Withdrawal),
  "document-submitted": event(
    "announcements",
    "A notice or ISO message as a file, for exdate to read.",
    z.object({
      /** The file's name, for error messages. */
      name: Identifier.optional(),
      /** The file's bytes, in base64. */
      content: z.base64(),
    }),
  ),
  "document-kept": event(
    "announcements",
    "The file that some announcements came from, for the gateway to keep.",
    KeptDocument,
  ),
  decided: event("decisions", "An operator's decision on an action.", Decision),
  "close-reported": event("market-data", "A share's official close.", Close),
  "snapshot-taken": event(
    "market-data",
    "One share's series, positions and dividends on one day.",
    Snapshot,
  ),
  "contracts-listed": event("market-data", "Every contract on one share.", Listings),
  "rates-reported": event("market-data", "Interest rates, for one share's fair values.", Rates),
  "history-reported": event(
    "market-data",
    "A share's close and its options' settlement prices, on a day before an offer.",
    HistoryDay,
  ),
  "orders-entered": event("orders", "Orders that now rest in the book.", OrdersEntered),
  "orders-closed": event("orders", "Orders that were filled, pulled or expired.", OrdersClosed),
  "cancellation-requested": event(
    "order-cancellation-requested",
    "Cancel the orders in these contracts, and close them.",
    CancellationRequest,
  ),
  "cancellation-answered": event(
    "cancellation-answers",
    "What became of a cancellation that an operator or another system asked for.",
    CancellationAnswer,
  ),
  "orders-cancelled": event("orders-cancelled", "One chunk of cancelled orders.", OrdersCancelled),
  "purge-confirmed": event(
    "orders-cancelled",
    "No order is left in the requested contracts.",
    PurgeConfirmed,
  ),
  "purge-failed": event(
    "orders-cancelled",
    "The venue did not confirm the cancellation.",
    PurgeFailed,
  ),
  "mass-cancel-due": event(
    "orders-cancelled",
    "A request, passed on to the copy of the purge that holds the FIX session.",
    z.object({
      isin: Isin,
      requestId: Identifier,
      actionId: Identifier.optional(),
      attempt: Ordinal,
    }),
  ),
  "closure-changed": event(
    "orders-cancelled",
    "Contracts closed, or their reopening became known.",
    Closure,
  ),
  "adjustment-computed": event(
    "adjustment-computed",
    "Results that are not yet public. They are published only when `approved`.",
    Adjustment.extend({
      /** False while they await a second person. */
      approved: z.boolean(),
      /** For that person. Approved results have none, so that nothing private is published. */
      grounds: Grounds.optional(),
    }),
  ),
  "adjustment-published": event("adjustment-published", "A Final Notice, complete.", Adjustment),
  "adjustment-called-off": event(
    "adjustment-computed",
    "The approved withdrawal of a Final Notice, for the publisher.",
    WithdrawnAdjustment,
  ),
  "adjustment-withdrawn": event(
    "adjustment-published",
    "A Final Notice no longer stands: its series keep their old terms.",
    WithdrawnAdjustment,
  ),
  "payments-computed": event(
    "member-results",
    "Equalisation or variation margin by account.",
    PaymentsComputed,
  ),
  "positions-adjusted": event(
    "member-results",
    "Each account's positions, before and after a Final Notice.",
    PositionsAdjusted,
  ),
  "reentries-priced": event(
    "member-results",
    "Cancelled orders with their equivalent new terms.",
    ReentriesPriced,
  ),
  "action-changed": event("lifecycle", "A step in an action's history.", ActionChanged),
  "decision-answered": event("lifecycle", "Whether a decision was carried out.", DecisionAnswer),
  "alert-raised": event("lifecycle", "An action needs a person.", Alert),
  "closure-lifted": event(
    "lifecycle",
    "An action was withdrawn or postponed, so its contracts reopen at this event's time.",
    z.object({ isin: Isin, actionId: Identifier, requestId: Identifier }),
  ),
  "isin-linked": event(
    "lifecycle",
    "An action on `oldIsin` gives the share the ISIN `isin`.",
    z.object({
      isin: Isin,
      /** The share's ISIN until the effective date. */
      oldIsin: Isin,
      /** The `type` of that action's terms. */
      termsType: Identifier,
      effectiveDate: IsoDate,
      /** The numbers of that action's notices. */
      notices: z.array(Identifier),
    }),
  ),
  "reading-forwarded": event(
    "lifecycle",
    "A message passed between a share's ISIN and its new one, or that of its rights.",
    z.object({
      isin: Isin,
      /** The message, as it was read. */
      reading: Reading,
    }),
  ),
  "package-linked": event(
    "lifecycle",
    "Tells a package's ISIN, and each of its components, what the package's contracts deliver.",
    z.object({
      isin: Isin,
      /** As the latest version of its Final Notice leaves it. */
      package: Package,
    }),
  ),
  "closes-wanted": event(
    "lifecycle",
    "An action on another share needs the closes of `isin`, as its bidder or as a component.",
    z.object({
      isin: Isin,
      /** The share whose action needs them. */
      wantedBy: Isin,
      /** The last day whose close it needs. */
      until: IsoDate,
    }),
  ),
  "close-forwarded": event(
    "lifecycle",
    "Another share's close, passed to the action on `isin` that wanted it.",
    z.object({
      isin: Isin,
      /** The close, under the ISIN of its own share. */
      reported: Close,
      /** When it was first sent. */
      sentAt: Instant,
    }),
  ),
  "settlement-forwarded": event(
    "lifecycle",
    "The effective date's series under a share's new ISIN, passed to the action under the old one.",
    z.object({
      isin: Isin,
      market: Market.optional(),
      date: IsoDate,
      number: Ordinal,
      series: z.array(Series),
    }),
  ),
  "results-filed": event(
    "gateway-feed",
    "The gateway tells itself that a share's results can be read.",
    Filing,
  ),
  "audit-noted": event(
    "gateway-feed",
    "The gateway tells itself of a line for the audit trail.",
    z.object({
      /** The line. */
      entry: AuditEntry,
    }),
  ),
  "dead-lettered": event(
    "dead-letter",
    "A message that could not be read, with the reason.",
    DeadLetter,
  ),
} as const;

export type EventName = keyof typeof EVENTS;
export type EventData<Name extends EventName> = z.infer<(typeof EVENTS)[Name]["data"]>;
export type EventType<Name extends EventName = EventName> = `exdate.${Name}.v${1 | 2}`;

/** The CloudEvents 1.0 attributes that exdate reads. A repeat has the same `source` and `id`. */
export const Envelope = z.object({
  /** The version of CloudEvents. */
  specversion: z.literal("1.0"),
  /** Unique within `source`. An event that is sent again keeps its id. */
  id: z.string().min(1).max(500),
  /** The system that sent it. */
  source: z.string().min(1).max(500),
  /** The event's name and version, such as `exdate.announced.v1`. */
  type: z.string().min(1).max(200),
  /** When it happened. By default, the engine's time on arrival. */
  time: Instant.optional(),
  /** The share's ISIN. */
  subject: z.string().optional(),
  /** The media type of `data`, which is JSON. */
  datacontenttype: z.string().optional(),
  /** An extension: the person behind the event. The approver of a change is never its author. */
  author: Identifier.optional(),
});
export type Envelope = z.infer<typeof Envelope>;

/** A whole event, as a union that `type` narrows. */
export type ExdateEvent<Name extends EventName = EventName> = {
  [Each in Name]: Omit<Envelope, "type"> & { type: EventType<Each>; data: EventData<Each> };
}[Name];
