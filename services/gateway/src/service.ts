import type { FiredTimer, Received, Service, Transaction } from "@exdate/runtime";
import { noteEvent } from "./audit/inputs.ts";
import { noteGatheredOrders, ORDERS_TIMER } from "./audit/orders.ts";
import { fileDocument } from "./documents/kept.ts";
import { fileChange } from "./projection/actions.ts";
import { fileAdvice } from "./projection/advices.ts";
import { raiseAlert, raiseDeadLetter } from "./projection/alerts.ts";
import { fileArrival } from "./projection/arrivals.ts";
import { fileAuditLine } from "./projection/audit.ts";
import {
  fileCancelled,
  fileClosure,
  fileProgress,
  fileReentries,
} from "./projection/cancellations.ts";
import { fileNews } from "./projection/feed.ts";
import {
  fileClose,
  fileHistoryDay,
  fileListings,
  filePackage,
  fileRates,
  fileSnapshot,
} from "./projection/market-data.ts";
import { filePublished, fileUnapproved } from "./projection/notices.ts";
import { countDepartures, countEntries, forgetDeparted } from "./projection/open-orders.ts";
import { filePayments } from "./projection/payments.ts";
import { filePositions } from "./projection/positions.ts";
import { ANSWERS, AUDIT, DOCUMENTS, OVERVIEW, REMEMBERED, REQUESTS } from "./tables.ts";

const OF_THE_OVERVIEW = [
  "action-changed",
  "decision-answered",
  "alert-raised",
  "dead-lettered",
  "advised",
  "results-filed",
] as const;

const OF_A_SHARE = [
  "announced",
  "withdrawn",
  "close-reported",
  "package-linked",
  "snapshot-taken",
  "contracts-listed",
  "rates-reported",
  "history-reported",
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
  "positions-adjusted",
  "reentries-priced",
] as const;

const READS = [...OF_THE_OVERVIEW, ...OF_A_SHARE, "document-kept", "audit-noted"] as const;
type Read = (typeof READS)[number];

const OVERVIEW_EVENTS: ReadonlySet<string> = new Set(OF_THE_OVERVIEW);

/** Keeps what the API answers from. Events may come twice and in any order. */
export function gateway(): Service {
  const service: Service<Read> = { name: "gateway", reads: READS, scopeOf, onEvent, onTimer };
  return service;
}

function scopeOf({ name, data }: Received<Read>): string {
  if (name === "document-kept") return DOCUMENTS;
  if (name === "audit-noted") return AUDIT;
  return "isin" in data && !OVERVIEW_EVENTS.has(name) ? data.isin : OVERVIEW;
}

async function onEvent(event: Received<Read>, tx: Transaction): Promise<void> {
  await noteEvent(event, tx);
  await fileArrival(event, tx);
  switch (event.name) {
    // These are read for the audit trail. The workflow's history tells what became of them.
    case "announced":
    case "withdrawn":
      return;
    case "document-kept":
      return fileDocument(event, tx);
    case "audit-noted":
      return fileAuditLine(event, tx);
    case "action-changed":
      return fileChange(event, tx);
    case "decision-answered":
      return tx.put(ANSWERS, event.data.decisionId, event.data);
    case "alert-raised":
      return raiseAlert(event, tx);
    case "dead-lettered":
      return raiseDeadLetter(event, tx);
    case "advised":
      return fileAdvice(event, tx);
    case "results-filed":
      return fileNews(event, tx);
    case "package-linked":
      return filePackage(event, tx);
    case "close-reported":
      return fileClose(event, tx);
    case "snapshot-taken":
      return fileSnapshot(event, tx);
    case "contracts-listed":
      return fileListings(event, tx);
    case "rates-reported":
      return fileRates(event, tx);
    case "history-reported":
      return fileHistoryDay(event, tx);
    case "orders-entered":
      return countEntries(event.data.orders, tx);
    case "orders-closed":
      return countDepartures(event.data.orders, tx);
    case "cancellation-requested":
    case "purge-confirmed":
    case "purge-failed":
      return fileProgress(event, tx);
    case "orders-cancelled":
      return fileCancelled(event, tx);
    case "closure-changed":
      return fileClosure(event.data, tx);
    case "adjustment-computed":
      return fileUnapproved(event, tx);
    case "adjustment-published":
      return filePublished(event, tx);
    case "payments-computed":
      return filePayments(event, tx);
    case "positions-adjusted":
      return filePositions(event.data, tx);
    case "reentries-priced":
      return fileReentries(event, tx);
    default:
      return event satisfies never;
  }
}

async function onTimer({ name }: FiredTimer, tx: Transaction): Promise<void> {
  if (name === ORDERS_TIMER) return noteGatheredOrders(tx);
  return tx.scope === REQUESTS ? tx.delete(REMEMBERED, name) : forgetDeparted(tx);
}
