import { reentryPricer } from "@exdate/domain";
import type { Transaction } from "@exdate/runtime";
import type { IsoDate, Order, Reentry } from "@exdate/schemas";
import { keyOf, prefixOf } from "./keys.ts";
import { noticesInTurn, noticesOn } from "./notices.ts";
import {
  CHUNK_ORDERS,
  CLOSURES,
  type ClosureRow,
  NOTICES,
  type NoticeRow,
  REENTRY_LIFETIME_MS,
} from "./tables.ts";

export const PRICING_TIMER = "price-reentries";
export const REENTRY_EXPIRY_TIMER = "expire-reentries";
const CHUNKS_A_STEP = 5;

export function keepForReentry(
  closure: ClosureRow,
  chunk: number,
  orders: readonly Order[],
  tx: Transaction,
): void {
  const { requestId, actionId } = closure.request;
  if (actionId !== undefined && !closure.reentryExpired)
    tx.put(CHUNK_ORDERS, keyOf(requestId, chunk), orders);
}

/** A new Final Notice changes the terms of the orders that any action of its day cancelled. */
export async function priceAnew(effectiveDate: IsoDate, tx: Transaction): Promise<void> {
  for (const closure of await closuresUnder(await noticesOn(effectiveDate, tx), tx)) {
    if (closure !== undefined) schedulePricing(closure, tx);
  }
}

export function schedulePricing(
  { request, ending, chunks, reentryExpired }: ClosureRow,
  tx: Transaction,
): void {
  if (ending.effectiveDate === undefined || chunks === 0 || reentryExpired) return;
  tx.setTimer(keyOf(PRICING_TIMER, request.requestId), tx.now);
}

/**
 * Prices the next few chunks. It starts from the first again whenever a notice of the day is new or
 * corrected.
 */
export async function priceReentries(requestId: string, tx: Transaction): Promise<void> {
  const closure = await tx.get(CLOSURES, requestId);
  if (closure?.ending.effectiveDate === undefined) return;
  const notices = await noticesInTurn(requestId, closure.ending.effectiveDate, tx);
  const own = notices.find((each) => each.requestId === requestId);
  if (own === undefined) return;
  const { priced } = closure;
  const basis = notices
    .map(({ notice, version, terms }) => `${notice} ${terms ? version : "withdrawn"}`)
    .join();
  const versions = notices.reduce((sum, { version }) => sum + version, 0);
  // Format 1 kept no basis: its sequence was the sum of the versions.
  const isSame =
    priced.basis === undefined ? versions === priced.sequence && own.terms : basis === priced.basis;
  const sequence = isSame ? priced.sequence : Math.max(versions, priced.sequence + 1);

  const price = pricerOf(notices, await closuresUnder(notices, tx));
  const { actionId, notice, version } = own;
  const heading = { isin: closure.request.isin, actionId, notice, version, requestId };
  const done = isSame ? priced.chunks : 0;
  const last = Math.min(closure.chunks, done + CHUNKS_A_STEP);
  for (let chunk = done + 1; chunk <= last; chunk++) {
    const orders = await tx.get(CHUNK_ORDERS, keyOf(requestId, chunk));
    if (orders === undefined) throw new Error(`chunk ${chunk} of ${requestId} is missing`);
    const data = { ...heading, chunk, sequence, reentries: orders.map(price) };
    tx.send("reentries-priced", `${tx.scope}/${requestId}/reentries/${sequence}/${chunk}`, data);
  }
  tx.put(CLOSURES, requestId, { ...closure, priced: { sequence, basis, chunks: last } });
  if (last < closure.chunks) schedulePricing(closure, tx);
}

function closuresUnder(
  notices: readonly NoticeRow[],
  tx: Transaction,
): Promise<(ClosureRow | undefined)[]> {
  const requestIds = notices.map(({ requestId }) => requestId);
  return tx.getMany(CLOSURES, requestIds);
}

/**
 * An order that was entered after an earlier action's reopening is on that action's new terms
 * already.
 */
function pricerOf(
  notices: readonly NoticeRow[],
  closures: readonly (ClosureRow | undefined)[],
): (order: Order) => Reentry {
  const terms = notices.map((each) => each.terms);
  const pricers = terms.map((_, first) =>
    reentryPricer(...terms.slice(first).filter((each) => each !== undefined)),
  );
  const reopenings = closures.slice(0, -1).map((closure) => closure?.reopenedAt ?? Infinity);
  return (order) => {
    const first =
      reopenings.findLastIndex((reopenedAt) => reopenedAt <= Date.parse(order.enteredAt)) + 1;
    return pricers[first]?.(order) ?? { order };
  };
}

export function scheduleExpiry({ request, reopenedAt, ending }: ClosureRow, tx: Transaction): void {
  const endedAt = reopenedAt ?? ending.settledAt;
  if (request.actionId === undefined || endedAt === undefined) return;
  tx.setTimer(
    keyOf(REENTRY_EXPIRY_TIMER, request.requestId),
    Math.max(endedAt, tx.now) + REENTRY_LIFETIME_MS,
  );
}

/** Drops what only pricing needs, a few rows a step. */
export async function expireReentries(requestId: string, tx: Transaction): Promise<void> {
  const closure = await tx.get(CLOSURES, requestId);
  if (closure === undefined) return;
  tx.put(CLOSURES, requestId, { ...closure, reentryExpired: true });
  tx.delete(NOTICES, keyOf(closure.ending.effectiveDate ?? "", requestId));
  const chunks = await tx.scan(CHUNK_ORDERS, { prefix: prefixOf(requestId), limit: CHUNKS_A_STEP });
  for (const { key } of chunks) tx.delete(CHUNK_ORDERS, key);
  if (chunks.length === CHUNKS_A_STEP) tx.setTimer(keyOf(REENTRY_EXPIRY_TIMER, requestId), tx.now);
}
