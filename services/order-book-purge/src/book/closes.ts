import type { Transaction } from "@exdate/runtime";
import type { OrdersClosed } from "@exdate/schemas";
import { keyOf, partsOf } from "../keys.ts";
import { BOOK, CLOSED_ORDER_EXPIRIES, CLOSED_ORDER_LIFETIME_MS, CLOSED_ORDERS } from "../tables.ts";
import { bookKeysFor } from "./book-keys.ts";

export const CLOSED_ORDERS_TIMER = "forget-closed-orders";
const HOUR_MS = 3_600_000;
const FORGOTTEN_A_STEP = 5000;
const EXPIRIES_A_STEP = 100;

/**
 * Takes the orders out of the book, and remembers them for a while, in case their entries are still
 * to come.
 */
export async function closeOrders({ orders }: OrdersClosed, tx: Transaction): Promise<void> {
  const all = orders.map(await bookKeysFor(orders, tx));
  const known = await tx.getMany(CLOSED_ORDERS, all);
  const keys = all.filter((_key, index) => known[index] === undefined);
  const [first] = keys;
  if (first === undefined) return;
  // Whole hours, so that a busy book wakes the timer seldom.
  const expiresAt = Math.ceil((tx.now + CLOSED_ORDER_LIFETIME_MS) / HOUR_MS) * HOUR_MS;
  for (const key of keys) {
    tx.delete(BOOK, key);
    tx.put(CLOSED_ORDERS, key, true);
  }
  const [earliest] = await tx.scan(CLOSED_ORDER_EXPIRIES, { limit: 1 });
  if (earliest === undefined) tx.setTimer(CLOSED_ORDERS_TIMER, expiresAt);
  tx.put(CLOSED_ORDER_EXPIRIES, keyOf(expiresAt, first), keys);
}

/** The timer is set again only while a closed order is still remembered. */
export async function forgetClosedOrders(tx: Transaction): Promise<void> {
  const expiries = await tx.scan(CLOSED_ORDER_EXPIRIES, { limit: EXPIRIES_A_STEP + 1 });
  let forgotten = 0;
  for (const [index, { key, value: keys }] of expiries.entries()) {
    const expiresAt = Number(partsOf(key)[0]);
    if (expiresAt > tx.now || index === EXPIRIES_A_STEP || forgotten >= FORGOTTEN_A_STEP) {
      return tx.setTimer(CLOSED_ORDERS_TIMER, Math.max(expiresAt, tx.now));
    }
    for (const each of keys) tx.delete(CLOSED_ORDERS, each);
    tx.delete(CLOSED_ORDER_EXPIRIES, key);
    forgotten += keys.length;
  }
}
