import { reentryPricer } from "@exdate/domain";
import type { Transaction } from "@exdate/runtime";
import type { EventData, FinalNotice, Order } from "@exdate/schemas";
import { keyOf, prefixOf } from "./keys.ts";
import { CHUNK_ORDERS, CLOSURES, type ClosureRow, NOTICES, REENTRY_LIFETIME_MS } from "./tables.ts";

export const PRICING_TIMER = "price-reentries";
export const REENTRY_EXPIRY_TIMER = "expire-reentries";
const CHUNKS_A_STEP = 5;

export function keepForReentry(closure: ClosureRow, chunk: number, orders: readonly Order[], tx: Transaction): void {
  const { requestId, actionId } = closure.request;
  if (actionId !== undefined && !closure.reentryExpired) tx.put(CHUNK_ORDERS, keyOf(requestId, chunk), orders);
}

export async function keepNotice(published: EventData<"adjustment-published">, tx: Transaction): Promise<void> {
  const { requestId, actionId, finalNotice } = published;
  if ((await tx.get(CLOSURES, requestId))?.reentryExpired) return;
  tx.put(NOTICES, keyOf(requestId, finalNotice.version), { actionId, notice: neededForPricing(finalNotice) });
}

export function schedulePricing(closure: ClosureRow, tx: Transaction): void {
  if (nextVersionOf(closure) !== undefined) tx.setTimer(keyOf(PRICING_TIMER, closure.request.requestId), tx.now);
}

/** Prices the next few chunks under the oldest version that lacks them. */
export async function priceReentries(requestId: string, tx: Transaction): Promise<void> {
  const before = await tx.get(CLOSURES, requestId);
  const version = before && nextVersionOf(before);
  if (before === undefined || version === undefined) return;
  const kept = await tx.get(NOTICES, keyOf(requestId, version));
  if (kept === undefined) throw new Error(`version ${version} of the Final Notice for ${requestId} is missing`);
  const price = reentryPricer(kept.notice);
  const publication = { isin: before.request.isin, actionId: kept.actionId, notice: kept.notice.notice, version };

  const priced = before.pricedChunks[version] ?? 0;
  const last = Math.min(before.chunks, priced + CHUNKS_A_STEP);
  for (let chunk = priced + 1; chunk <= last; chunk++) {
    const orders = await tx.get(CHUNK_ORDERS, keyOf(requestId, chunk));
    if (orders === undefined) throw new Error(`chunk ${chunk} of ${requestId} is missing`);
    const data = { ...publication, requestId, chunk, reentries: orders.map((order) => price(order)) };
    tx.send("reentries-priced", `${tx.scope}/${requestId}/reentries/${version}/${chunk}`, data);
  }
  const closure = { ...before, pricedChunks: { ...before.pricedChunks, [version]: last } };
  tx.put(CLOSURES, requestId, closure);
  schedulePricing(closure, tx);
}

export function scheduleExpiry({ request, reopenedAt }: ClosureRow, tx: Transaction): void {
  if (request.actionId === undefined || reopenedAt === undefined) return;
  tx.setTimer(keyOf(REENTRY_EXPIRY_TIMER, request.requestId), Math.max(reopenedAt, tx.now) + REENTRY_LIFETIME_MS);
}

/** Drops what only pricing needs, a few rows a step. */
export async function expireReentries(requestId: string, tx: Transaction): Promise<void> {
  const closure = await tx.get(CLOSURES, requestId);
  if (closure === undefined) return;
  tx.put(CLOSURES, requestId, { ...closure, reentryExpired: true });
  for (const version of closure.ending.versions) tx.delete(NOTICES, keyOf(requestId, version));
  const chunks = await tx.scan(CHUNK_ORDERS, { prefix: prefixOf(requestId), limit: CHUNKS_A_STEP });
  for (const { key } of chunks) tx.delete(CHUNK_ORDERS, key);
  if (chunks.length === CHUNKS_A_STEP) tx.setTimer(keyOf(REENTRY_EXPIRY_TIMER, requestId), tx.now);
}

function nextVersionOf({ request, ending, chunks, pricedChunks, reentryExpired }: ClosureRow): number | undefined {
  if (request.actionId === undefined || reentryExpired) return undefined;
  return ending.versions.find((version) => (pricedChunks[version] ?? 0) < chunks);
}

/** The ratio, the policy and the series in which orders were cancelled. */
function neededForPricing(notice: FinalNotice): FinalNotice {
  const series = notice.series.filter(({ contract }) => notice.cancelOrdersIn.includes(contract));
  const inputs = { ...notice.inputs, series: [], dividends: [] };
  return { ...notice, series, inputs, working: [], notes: [], dividends: [] };
}
