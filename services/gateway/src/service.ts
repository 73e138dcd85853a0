import type { FiredTimer, Received, Service, Transaction } from "@exdate/runtime";
import { fileChange } from "./projection/actions.ts";
import { fileAdvice } from "./projection/advices.ts";
import { raiseAlert, raiseDeadLetter } from "./projection/alerts.ts";
import { fileCancelled, fileClosure, fileProgress, fileReentries } from "./projection/cancellations.ts";
import { fileNews } from "./projection/feed.ts";
import { fileClose, fileListings, fileSnapshot } from "./projection/market-data.ts";
import { filePublished, fileUnapproved } from "./projection/notices.ts";
import { countDepartures, countEntries, forgetDeparted } from "./projection/open-orders.ts";
import { filePayments } from "./projection/payments.ts";
import { ANSWERS, DESK, REMEMBERED, REQUESTS } from "./tables.ts";

const OF_THE_DESK = [
  "action-changed",
  "decision-answered",
  "alert-raised",
  "dead-lettered",
  "advised",
  "results-filed",
] as const;

const OF_A_SHARE = [
  "close-reported",
  "snapshot-taken",
  "contracts-listed",
  "orders-entered",
  "orders-closed",
  "cancellation-requested",
  "orders-cancelled",
  "purge-confirmed",
  "purge-failed",
  "closure-changed",
  "adjustment-computed",
  "adjustment-published",
  "payments-computed",
  "reentries-priced",
] as const;

const READS = [...OF_THE_DESK, ...OF_A_SHARE];
type Read = (typeof READS)[number];

const DESK_TYPES: ReadonlySet<string> = new Set(OF_THE_DESK.map((name) => `exdate.${name}.v1`));

/** Keeps what the API answers from. Events may come twice and in any order. */
export function gateway(): Service {
  const service: Service<Read> = { name: "gateway", reads: READS, scopeOf, onEvent, onTimer };
  return service;
}

function scopeOf({ type, data }: Received<Read>): string {
  return "isin" in data && !DESK_TYPES.has(type) ? data.isin : DESK;
}

async function onEvent(event: Received<Read>, tx: Transaction): Promise<void> {
  switch (event.type) {
    case "exdate.action-changed.v1":
      return fileChange(event, tx);
    case "exdate.decision-answered.v1":
      return tx.put(ANSWERS, event.data.decisionId, event.data);
    case "exdate.alert-raised.v1":
      return raiseAlert(event, tx);
    case "exdate.dead-lettered.v1":
      return raiseDeadLetter(event, tx);
    case "exdate.advised.v1":
      return fileAdvice(event, tx);
    case "exdate.results-filed.v1":
      return fileNews(event, tx);
    case "exdate.close-reported.v1":
      return fileClose(event, tx);
    case "exdate.snapshot-taken.v1":
      return fileSnapshot(event, tx);
    case "exdate.contracts-listed.v1":
      return fileListings(event, tx);
    case "exdate.orders-entered.v1":
      return countEntries(event.data.orders, tx);
    case "exdate.orders-closed.v1":
      return countDepartures(event.data.orders, tx);
    case "exdate.cancellation-requested.v1":
    case "exdate.purge-confirmed.v1":
    case "exdate.purge-failed.v1":
      return fileProgress(event, tx);
    case "exdate.orders-cancelled.v1":
      return fileCancelled(event, tx);
    case "exdate.closure-changed.v1":
      return fileClosure(event.data, tx);
    case "exdate.adjustment-computed.v1":
      return fileUnapproved(event, tx);
    case "exdate.adjustment-published.v1":
      return filePublished(event, tx);
    case "exdate.payments-computed.v1":
      return filePayments(event, tx);
    case "exdate.reentries-priced.v1":
      return fileReentries(event, tx);
    default:
      return event satisfies never;
  }
}

async function onTimer({ name }: FiredTimer, tx: Transaction): Promise<void> {
  return tx.scope === REQUESTS ? tx.delete(REMEMBERED, name) : forgetDeparted(tx);
}
