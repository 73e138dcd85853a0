import { mayBeOneMarket } from "@exdate/domain";
import type { Transaction } from "@exdate/runtime";
import type { Order } from "@exdate/schemas";
import { cancelledAmong } from "../cancellations.ts";
import { closuresOf, mayBeDue } from "../closures.ts";
import { keyOf } from "../keys.ts";
import { BOOK, CLOSED_ORDERS, LINKED_CONTRACTS } from "../tables.ts";
import { type BookKey, bookKeysFor } from "./book-keys.ts";
import { leaveUndecided, wakeSweep } from "./sweep.ts";

/** Puts the orders in the book, which never holds one that is known to be closed or cancelled. */
export async function enterOrders(orders: readonly Order[], tx: Transaction): Promise<void> {
  const closures = await closuresOf(tx);
  const bookKeyOf = await bookKeysFor(orders, tx);
  let entered = await newsAmong(orders, bookKeyOf, tx);
  for (const closure of closures) {
    const suspects = entered
      .filter((order) => mayBeDue(order, closure))
      .map(({ orderId }) => orderId);
    const cancelled = new Set(await cancelledAmong(suspects, closure, tx));
    if (cancelled.size > 0)
      entered = entered.filter(
        (order) =>
          !(cancelled.has(order.orderId) && mayBeOneMarket(order.market, closure.request.market)),
      );
  }
  for (const order of entered) {
    tx.put(BOOK, bookKeyOf(order), order);
    for (const { contract } of order.otherLegs ?? []) {
      if (contract !== order.contract)
        tx.put(LINKED_CONTRACTS, keyOf(contract, order.contract), true);
    }
  }

  // Even a late order is not cancelled here: its close, or the reopening, may be waiting on a
  // topic.
  for (const closure of closures.filter(({ sweep }) => sweep?.started)) {
    const late = entered.filter((order) => mayBeDue(order, closure));
    for (const order of late) leaveUndecided(closure, { key: bookKeyOf(order), value: order }, tx);
    if (late.length > 0) wakeSweep(closure, tx);
  }
}

/** Leaves out an order that has closed, and an entry older than the one that is known. */
async function newsAmong(
  orders: readonly Order[],
  bookKeyOf: BookKey,
  tx: Transaction,
): Promise<Order[]> {
  const keys = orders.map(bookKeyOf);
  const [closed, resting] = await Promise.all([
    tx.getMany(CLOSED_ORDERS, keys),
    tx.getMany(BOOK, keys),
  ]);
  const news = new Map<string, Order>();
  orders.forEach((order, index) => {
    if (closed[index] !== undefined) return;
    const key = bookKeyOf(order);
    const known = news.get(key) ?? resting[index];
    if (known === undefined || Date.parse(known.enteredAt) <= Date.parse(order.enteredAt))
      news.set(key, order);
  });
  return [...news.values()];
}
