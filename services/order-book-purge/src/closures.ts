import { closesContracts, mayBeOneMarket } from "@exdate/domain";
import type { Rows, Transaction } from "@exdate/runtime";
import type { CancellationRequest, EventData, Order } from "@exdate/schemas";
import { scheduleExpiry } from "./reentry.ts";
import { CLOSURES, type ClosureRow, EARLY_ENDINGS, type Ending } from "./tables.ts";

export function saveClosure(closure: ClosureRow, tx: Transaction): ClosureRow {
  tx.put(CLOSURES, closure.request.requestId, closure);
  return closure;
}

/** The share's closures, oldest first. */
export async function closuresOf(rows: Rows): Promise<ClosureRow[]> {
  const closures = (await rows.scan(CLOSURES)).map(({ value }) => value);
  return closures.sort(
    (a, b) => Date.parse(a.request.closedFrom) - Date.parse(b.request.closedFrom),
  );
}

/** A strategy goes whole if any of its legs is in one of the contracts. */
export function tradesIn(
  contracts: readonly string[],
  { contract, otherLegs = [] }: Order,
): boolean {
  return contracts.includes(contract) || otherLegs.some((leg) => contracts.includes(leg.contract));
}

/** An order that names no market may be on this one, and none must slip through. */
export function covers({ contracts, market }: CancellationRequest, order: Order): boolean {
  return mayBeOneMarket(market, order.market) && tradesIn(contracts, order);
}

/** Whether the order is due under the closure, or may yet prove to be. */
export function mayBeDue(order: Order, { request, reopenedAt }: ClosureRow): boolean {
  if (!covers(request, order)) return false;
  return reopenedAt === undefined || Date.parse(order.enteredAt) < reopenedAt;
}

/** What ties an event to its request. */
export function referenceOf({
  request,
}: ClosureRow): Pick<CancellationRequest, "isin" | "requestId" | "actionId"> {
  return { isin: request.isin, requestId: request.requestId, actionId: request.actionId };
}

export function attemptOf(request: CancellationRequest): number {
  return request.attempt ?? 1;
}

/** The closure that the venue must act on, or undefined if the request asks for nothing new. */
export async function takeRequest(
  request: CancellationRequest,
  requestedAt: number,
  tx: Transaction,
): Promise<ClosureRow | undefined> {
  const known = await tx.get(CLOSURES, request.requestId);
  if (known !== undefined) {
    if (known.confirmed || attemptOf(request) <= attemptOf(known.request)) return undefined;
    const { attempt, evenAfterOpen } = request;
    return saveClosure({ ...known, request: { ...known.request, attempt, evenAfterOpen } }, tx);
  }
  const early = await tx.get(EARLY_ENDINGS, request.requestId);
  if (early !== undefined) tx.delete(EARLY_ENDINGS, request.requestId);
  const nothingYet = {
    sequence: 0,
    chunks: 0,
    cancelledOrders: 0,
    confirmed: false,
    priced: { sequence: 0, chunks: 0 },
  };
  return report({ request, requestedAt, ending: early ?? {}, ...nothingYet }, tx);
}

export function takeLift(
  requestId: string,
  at: number,
  tx: Transaction,
): Promise<ClosureRow | undefined> {
  return amendEnding(requestId, tx, (ending) => ({
    ...ending,
    liftedAt: Math.min(at, ending.liftedAt ?? at),
  }));
}

export function takePublication(
  { requestId, finalNotice }: EventData<"adjustment-published">,
  at: number,
  tx: Transaction,
): Promise<ClosureRow | undefined> {
  const end = closesContracts(finalNotice) ? "settledAt" : "publishedAt";
  return amendEnding(requestId, tx, (ending) => ({
    ...ending,
    [end]: Math.min(at, ending[end] ?? at),
    effectiveDate: finalNotice.effectiveDate,
  }));
}

/** Undefined if the request has not come yet. */
async function amendEnding(
  requestId: string,
  tx: Transaction,
  amend: (ending: Ending) => Ending,
): Promise<ClosureRow | undefined> {
  const closure = await tx.get(CLOSURES, requestId);
  if (closure !== undefined) return report({ ...closure, ending: amend(closure.ending) }, tx);
  tx.put(EARLY_ENDINGS, requestId, amend((await tx.get(EARLY_ENDINGS, requestId)) ?? {}));
  return undefined;
}

/** Saves the closure, and announces it if it is new or its reopening has changed. */
function report(before: ClosureRow, tx: Transaction): ClosureRow {
  const reopenedAt = reopeningOf(before);
  const forGood = (reopenedAt === undefined && before.ending.settledAt !== undefined) || undefined;
  if (before.sequence > 0 && reopenedAt === before.reopenedAt && forGood === before.forGood)
    return saveClosure(before, tx);
  const closure = { ...before, reopenedAt, forGood, sequence: before.sequence + 1 };
  const { requestId, contracts, market, reason, closedFrom } = closure.request;
  tx.send("closure-changed", `${tx.scope}/${requestId}/closure/${closure.sequence}`, {
    ...referenceOf(closure),
    sequence: closure.sequence,
    contracts,
    market,
    reason,
    closedFrom,
    reopenedAt: reopenedAt === undefined ? undefined : new Date(reopenedAt).toISOString(),
    forGood,
  });
  scheduleExpiry(closure, tx);
  return saveClosure(closure, tx);
}

function reopeningOf({
  request,
  requestedAt,
  ending,
  closedUntil,
}: ClosureRow): number | undefined {
  const reopensAt = request.reopensAt === undefined ? undefined : Date.parse(request.reopensAt);
  if (request.actionId === undefined) return reopensAt ?? requestedAt;
  const { liftedAt = Infinity, publishedAt = Infinity } = ending;
  const endedAt = Math.min(liftedAt, Math.max(publishedAt, reopensAt ?? publishedAt));
  // The event that ends a closure may come late. Orders that were cancelled meanwhile stay
  // cancelled, so the closure is said to have lasted until the last of them was entered.
  return endedAt === Infinity ? undefined : Math.max(endedAt, closedUntil ?? endedAt);
}
