import type { Rows, Transaction } from "@exdate/runtime";
import { isPlainLimitOrder, type Order } from "@exdate/schemas";
import { announce } from "./answers.ts";
import { referenceOf } from "./closures.ts";
import { keyOf, prefixOf } from "./keys.ts";
import { keepForReentry, schedulePricing } from "./reentry.ts";
import { CHUNK_IDS, CHUNK_SPANS, type ClosureRow } from "./tables.ts";

const ORDERS_A_CHUNK = 1000;
/** With its re-entry prices added, a chunk still fits one Kafka message. */
const CHUNK_BYTES = 600_000;
/** An order as JSON without its free text, at the most. */
const ORDER_BYTES = 320;
const BYTES_PER_CHARACTER = 3;
const CHUNKS_SEARCHED_AT_A_TIME = 50;

/**
 * Sends the orders as the closure's next chunks. The caller saves the closure that this returns.
 */
export function recordCancelled(
  before: ClosureRow,
  orders: readonly Order[],
  tx: Transaction,
): ClosureRow {
  if (orders.length === 0) return before;
  const { requestId, reason } = before.request;
  const cancelledAt = new Date(tx.now).toISOString();
  let chunk = before.chunks;
  // Limit orders go in chunks of their own, which a reader of version 1 can take.
  const others = orders.filter((order) => !isPlainLimitOrder(order));
  for (const ordersOfChunk of [
    ...inChunks(orders.filter(isPlainLimitOrder)),
    ...inChunks(others),
  ]) {
    const key = keyOf(requestId, ++chunk);
    const ids = ordersOfChunk.map(({ orderId }) => orderId);
    tx.put(CHUNK_IDS, key, ids);
    tx.put(CHUNK_SPANS, key, spanOf(ids));
    keepForReentry(before, chunk, ordersOfChunk, tx);
    const data = { ...referenceOf(before), chunk, reason, cancelledAt, orders: ordersOfChunk };
    tx.send("orders-cancelled", `${tx.scope}/${requestId}/cancelled/${chunk}`, data);
  }
  const closure = {
    ...before,
    chunks: chunk,
    cancelledOrders: before.cancelledOrders + orders.length,
  };
  schedulePricing(closure, tx);
  return closure;
}

/** Says, once, that no order is left. The caller saves the closure that this returns. */
export function confirmPurge(closure: ClosureRow, tx: Transaction): ClosureRow {
  if (closure.confirmed) return closure;
  const { requestId, contracts } = closure.request;
  const data = { ...referenceOf(closure), contracts, cancelledOrders: closure.cancelledOrders };
  tx.send("purge-confirmed", `${tx.scope}/${requestId}/confirmed`, data);
  announce(closure.request, { outcome: "confirmed", cancelledOrders: data.cancelledOrders }, tx);
  return { ...closure, confirmed: true };
}

/**
 * Those of the ids that were cancelled under the closure. Searching its chunks saves a purge a
 * write for each order.
 */
export async function cancelledAmong(
  orderIds: readonly string[],
  closure: ClosureRow,
  rows: Rows,
): Promise<string[]> {
  if (orderIds.length === 0 || closure.chunks === 0) return [];
  const spans = await rows.scan(CHUNK_SPANS, { prefix: prefixOf(closure.request.requestId) });
  const keys = spans
    .filter(({ value: [least, greatest] }) => orderIds.some((id) => least <= id && id <= greatest))
    .map(({ key }) => key);
  const wanted = new Set(orderIds);
  const found: string[] = [];
  while (keys.length > 0) {
    const chunks = await rows.getMany(CHUNK_IDS, keys.splice(0, CHUNKS_SEARCHED_AT_A_TIME));
    for (const ids of chunks) found.push(...(ids ?? []).filter((id) => wanted.has(id)));
  }
  return found;
}

function spanOf(ids: readonly string[]): [string, string] {
  const sorted = [...ids].sort();
  return [sorted[0] ?? "", sorted.at(-1) ?? ""];
}

function* inChunks(orders: readonly Order[]): Generator<Order[]> {
  let chunk: Order[] = [];
  let bytes = 0;
  for (const order of orders) {
    const text =
      order.orderId.length + order.member.length + order.seriesId.length + order.timeInForce.length;
    bytes += ORDER_BYTES + text * BYTES_PER_CHARACTER;
    for (const leg of order.otherLegs ?? [])
      bytes += ORDER_BYTES + leg.seriesId.length * BYTES_PER_CHARACTER;
    chunk.push(order);
    if (chunk.length < ORDERS_A_CHUNK && bytes < CHUNK_BYTES) continue;
    yield chunk;
    chunk = [];
    bytes = 0;
  }
  if (chunk.length > 0) yield chunk;
}
