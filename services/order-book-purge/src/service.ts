import type { FiredTimer, Received, Service, Transaction } from "@exdate/runtime";
import { CLOSED_ORDERS_TIMER, closeOrders, forgetClosedOrders } from "./book/closes.ts";
import { enterOrders } from "./book/entries.ts";
import { builtInBook, wakeSweep } from "./book/sweep.ts";
import { takeLift, takePublication } from "./closures.ts";
import { partsOf } from "./keys.ts";
import { keepNotice, keepWithdrawal } from "./notices.ts";
import {
  expireReentries,
  PRICING_TIMER,
  priceAnew,
  priceReentries,
  REENTRY_EXPIRY_TIMER,
} from "./reentry.ts";
import { receiveRequest, START_TIMER, startScheduled } from "./requests.ts";
import type { ClosureRow } from "./tables.ts";
import { VENUE_TIMER, type Venue } from "./venue.ts";

const READS = [
  "orders-entered",
  "orders-closed",
  "cancellation-requested",
  "closure-lifted",
  "adjustment-published",
  "adjustment-withdrawn",
] as const;
type Read = (typeof READS)[number] | "mass-cancel-due";

/**
 * Cancels outstanding orders, keeps their contracts closed until they reopen, and prices the orders
 * for re-entry.
 */
export function orderBookPurge({ venue = builtInBook }: { readonly venue?: Venue } = {}): Service {
  const service: Service<Read> = {
    name: "order-book-purge",
    reads: venue.session === undefined ? READS : [...READS, "mass-cancel-due"],
    scopeOf: ({ name, data }) => (name === "mass-cancel-due" && venue.session?.scope) || data.isin,
    onEvent: (event, tx) => onEvent(event, venue, tx),
    onTimer: (timer, tx) => onTimer(timer, venue, tx),
  };
  return service;
}

async function onEvent(event: Received<Read>, venue: Venue, tx: Transaction): Promise<void> {
  const at = Date.parse(event.time);
  switch (event.name) {
    case "orders-entered":
      return enterOrders(event.data.orders, tx);
    case "orders-closed":
      return closeOrders(event.data, tx);
    case "cancellation-requested":
      return receiveRequest(event, venue, tx);
    case "closure-lifted":
      return decideWaitingOrders(await takeLift(event.data.requestId, at, tx), tx);
    case "adjustment-published":
      for (const requestId of [...(event.data.earlierRequestIds ?? []), event.data.requestId]) {
        const published = { ...event.data, requestId };
        decideWaitingOrders(await takePublication(published, at, tx), tx);
        await keepNotice(published, tx);
      }
      return priceAnew(event.data.finalNotice.effectiveDate, tx);
    case "adjustment-withdrawn":
      await keepWithdrawal(event.data, tx);
      return priceAnew(event.data.effectiveDate, tx);
    case "mass-cancel-due":
      return venue.session?.enqueue(event.data, tx);
    default:
      return event satisfies never;
  }
}

/** Orders whose entry lay ahead can be decided now that the reopening is known. */
function decideWaitingOrders(closure: ClosureRow | undefined, tx: Transaction): void {
  if (closure?.sweep?.dueAt !== undefined) wakeSweep(closure, tx);
}

function onTimer(timer: FiredTimer, venue: Venue, tx: Transaction): Promise<void> {
  const [job, subject = ""] = partsOf(timer.name);
  switch (job) {
    case VENUE_TIMER:
      return venue.step(timer, subject, tx);
    case START_TIMER:
      return startScheduled(subject, venue, tx);
    case PRICING_TIMER:
      return priceReentries(subject, tx);
    case REENTRY_EXPIRY_TIMER:
      return expireReentries(subject, tx);
    case CLOSED_ORDERS_TIMER:
      return forgetClosedOrders(tx);
    default:
      throw new Error(`no job is named ${job}`);
  }
}
