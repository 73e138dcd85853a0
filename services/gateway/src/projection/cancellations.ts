import type { Received, Transaction } from "@exdate/runtime";
import { type CancellationRequest, type Closure, OperatorsRequest } from "@exdate/schemas";
import { keyOf } from "../keys.ts";
import {
  CANCELLATIONS,
  CANCELLED,
  CANCELLED_TALLIES,
  type CancellationRow,
  CLOSURES,
  REENTRIES,
} from "../tables.ts";
import { tellOverview } from "./feed.ts";
import { countDepartures } from "./open-orders.ts";
import { tally } from "./pages.ts";

type Progress = Received<"cancellation-requested" | "purge-confirmed" | "purge-failed">;

export async function fileProgress(event: Progress, tx: Transaction): Promise<void> {
  const { requestId, actionId } = event.data;
  const known = await tx.get(CANCELLATIONS, requestId);
  if (event.name === "cancellation-requested" && isRefused(event.data, known)) return;
  tx.put(CANCELLATIONS, requestId, { ...progressAfter(event, known), actionId });
}

/** The purge refuses these, so they must neither wait for ever nor displace the first request. */
function isRefused(request: CancellationRequest, known: CancellationRow | undefined): boolean {
  if (request.actionId !== undefined) return false;
  if (!OperatorsRequest.safeParse(request).success) return true;
  if (known === undefined || known.contracts.length === 0) return false;
  const isWithin = request.contracts.every((code) => known.contracts.includes(code));
  return known.actionId !== undefined || !isWithin;
}

/**
 * A confirmation is final. Short of one, the latest attempt counts, and its failure outranks its
 * request.
 */
function progressAfter(
  { name, data }: Progress,
  known: CancellationRow | undefined,
): CancellationRow {
  if (known?.state === "confirmed") return known;
  switch (name) {
    case "purge-confirmed":
      return { state: "confirmed", contracts: data.contracts, attempt: 0 };
    case "purge-failed":
      if (known !== undefined && known.attempt > data.attempt) return known;
      return {
        state: "failed",
        contracts: known?.contracts ?? [],
        attempt: data.attempt,
        failure: data.detail,
      };
    case "cancellation-requested": {
      const { attempt = 1 } = data;
      const contracts = known?.contracts.length ? known.contracts : data.contracts;
      return known && known.attempt >= attempt
        ? { ...known, contracts }
        : { state: "requested", contracts, attempt };
    }
  }
}

export async function fileClosure(closure: Closure, tx: Transaction): Promise<void> {
  const known = await tx.get(CLOSURES, closure.requestId);
  if (closure.sequence > (known?.sequence ?? 0)) tx.put(CLOSURES, closure.requestId, closure);
}

export async function fileCancelled(
  event: Received<"orders-cancelled">,
  tx: Transaction,
): Promise<void> {
  const { isin, actionId, requestId, chunk, orders } = event.data;
  const key = keyOf(actionId ?? "", requestId, chunk);
  if (await tx.get(CANCELLED_TALLIES, key)) return;
  const lines = tally(orders, ({ contract, member }) => ({ contract, member }));
  tx.put(CANCELLED, key, event.data);
  tx.put(CANCELLED_TALLIES, key, lines);
  await countDepartures(orders, tx);
  const byMember = [...tally(orders, ({ member }) => ({ member }))];
  tellOverview(event, { type: "orders-cancelled", isin, actionId, byMember }, tx);
}

export async function fileReentries(
  event: Received<"reentries-priced">,
  tx: Transaction,
): Promise<void> {
  const { isin, actionId, requestId, chunk, sequence, version, reentries } = event.data;
  const key = keyOf(actionId, requestId, chunk);
  if (sequence <= ((await tx.get(REENTRIES, key))?.sequence ?? 0)) return;
  const terms = reentries.flatMap(({ order, after }) =>
    after ? [[order.orderId, after] as const] : [],
  );
  const legs = reentries.flatMap(({ order, otherLegsAfter }) =>
    otherLegsAfter ? [[order.orderId, otherLegsAfter] as const] : [],
  );
  tx.put(REENTRIES, key, { sequence, version, terms, legs });
  const members = [...new Set(reentries.map(({ order }) => order.member))];
  tellOverview(event, { type: "reentries-priced", isin, actionId, members }, tx);
}
