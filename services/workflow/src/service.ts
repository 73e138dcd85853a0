import { DEFAULT_SETTINGS, type WorkflowSettings } from "@exdate/domain/lifecycle";
import type { Received, Service, Transaction } from "@exdate/runtime";
import { advance, wake } from "./advance.ts";
import { takeForwarded, takePassedOn } from "./announcements.ts";
import { takePublication, takePurgeConfirmation, takePurgeFailure } from "./confirmations.ts";
import { takeDecision } from "./decisions.ts";
import { takeDocument } from "./documents.ts";
import { takeClose, takeForwardedSettlement, takeListings, takeSnapshot } from "./market-data.ts";
import { openShare } from "./open-share.ts";
import { keepOtherClose, takeWatcher } from "./other-closes.ts";
import { keepHistoryDay, keepRates } from "./price-history.ts";
import { route, takeLink, takePackage } from "./routing.ts";

const READS = [
  "announced",
  "advised",
  "withdrawn",
  "document-submitted",
  "decided",
  "close-reported",
  "snapshot-taken",
  "contracts-listed",
  "rates-reported",
  "history-reported",
  "purge-confirmed",
  "purge-failed",
  "adjustment-published",
  "isin-linked",
  "reading-forwarded",
  "settlement-forwarded",
  "package-linked",
  "closes-wanted",
  "close-forwarded",
] as const;
type Read = (typeof READS)[number];

/**
 * Drives each action through the lifecycle: its timers, its inputs, and the call to the
 * calculation.
 */
export function workflow(chosen: Partial<WorkflowSettings> = {}): Service {
  const settings = { ...DEFAULT_SETTINGS, ...chosen };
  const service: Service<Read> = {
    name: "workflow",
    reads: READS,
    onEvent: (event, tx) => onEvent(event, settings, tx),
    onTimer: async ({ name }, tx) => wake(await openShare(tx, settings), name),
  };
  return service;
}

async function onEvent(
  event: Received<Read>,
  settings: WorkflowSettings,
  tx: Transaction,
): Promise<void> {
  if (event.name === "document-submitted") return takeDocument(event, settings, tx);
  const share = await openShare(tx, settings);
  switch (event.name) {
    case "announced":
      return route({ kind: "announced", data: event.data }, event, share);
    case "advised":
      return route({ kind: "advised", data: event.data }, event, share);
    case "withdrawn":
      return route({ kind: "withdrawn", data: event.data }, event, share);
    case "decided":
      return takeDecision(event, share);
    case "close-reported":
      return takeClose(event, share);
    case "snapshot-taken":
      return takeSnapshot(event, share);
    case "contracts-listed":
      await takeListings(event, share);
      return takePassedOn(share);
    case "rates-reported":
      keepRates(event, share);
      return advance(share);
    case "history-reported":
      await keepHistoryDay(event, share);
      return advance(share);
    case "purge-confirmed":
      return takePurgeConfirmation(event.data, share);
    case "purge-failed":
      return takePurgeFailure(event.data, share);
    case "adjustment-published":
      return takePublication(event.data, share);
    case "isin-linked":
      return takeLink(event.data, share);
    case "reading-forwarded":
      return takeForwarded(event.data.reading, event, share);
    case "settlement-forwarded":
      return takeForwardedSettlement(event, share);
    case "package-linked":
      return takePackage(event.data.package, share);
    case "closes-wanted":
      return takeWatcher(event.data, share);
    case "close-forwarded":
      keepOtherClose(event, share);
      return advance(share);
    default:
      return event satisfies never;
  }
}
