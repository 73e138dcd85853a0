import { DEFAULT_SETTINGS, type WorkflowSettings } from "@exdate/domain/lifecycle";
import type { Received, Service, Transaction } from "@exdate/runtime";
import { wake } from "./advance.ts";
import { takeReading } from "./announcements.ts";
import { takePublication, takePurgeConfirmation, takePurgeFailure } from "./confirmations.ts";
import { takeDecision } from "./decisions.ts";
import { takeDocument } from "./documents.ts";
import { openDossier } from "./dossier.ts";
import { takeClose, takeForwardedSettlement, takeListings, takeSnapshot } from "./market-data.ts";
import { route, takeLink } from "./routing.ts";

const READS = [
  "announced",
  "advised",
  "withdrawn",
  "document-submitted",
  "decided",
  "close-reported",
  "snapshot-taken",
  "contracts-listed",
  "purge-confirmed",
  "purge-failed",
  "adjustment-published",
  "isin-linked",
  "reading-forwarded",
  "settlement-forwarded",
] as const;
type Read = (typeof READS)[number];

/** Drives each action through the lifecycle: its timers, its inputs, and the call to the calculation. */
export function workflow(chosen: Partial<WorkflowSettings> = {}): Service {
  const settings = { ...DEFAULT_SETTINGS, ...chosen };
  const service: Service<Read> = {
    name: "workflow",
    reads: READS,
    onEvent: (event, tx) => onEvent(event, settings, tx),
    onTimer: async ({ name }, tx) => wake(await openDossier(tx, settings), name),
  };
  return service;
}

async function onEvent(event: Received<Read>, settings: WorkflowSettings, tx: Transaction): Promise<void> {
  if (event.type === "exdate.document-submitted.v1") return takeDocument(event, settings, tx);
  const dossier = await openDossier(tx, settings);
  switch (event.type) {
    case "exdate.announced.v1":
      return route({ kind: "announced", data: event.data }, event, dossier);
    case "exdate.advised.v1":
      return route({ kind: "advised", data: event.data }, event, dossier);
    case "exdate.withdrawn.v1":
      return route({ kind: "withdrawn", data: event.data }, event, dossier);
    case "exdate.decided.v1":
      return takeDecision(event, dossier);
    case "exdate.close-reported.v1":
      return takeClose(event, dossier);
    case "exdate.snapshot-taken.v1":
      return takeSnapshot(event, dossier);
    case "exdate.contracts-listed.v1":
      return takeListings(event, dossier);
    case "exdate.purge-confirmed.v1":
      return takePurgeConfirmation(event.data, dossier);
    case "exdate.purge-failed.v1":
      return takePurgeFailure(event.data, dossier);
    case "exdate.adjustment-published.v1":
      return takePublication(event.data, dossier);
    case "exdate.isin-linked.v1":
      return takeLink(event.data, dossier);
    case "exdate.reading-forwarded.v1":
      return takeReading(event.data.reading, event, dossier);
    case "exdate.settlement-forwarded.v1":
      return takeForwardedSettlement(event, dossier);
    default:
      return event satisfies never;
  }
}
