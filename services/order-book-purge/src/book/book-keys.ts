import { type FirstMarkets, laterMarketOf, withFirstMarkets } from "@exdate/domain";
import type { Rows, Transaction } from "@exdate/runtime";
import type { Order } from "@exdate/schemas";
import { keyOf } from "../keys.ts";
import { MARKETS_OF_CODES } from "../tables.ts";

const ONLY = "-";

type OrderName = Pick<Order, "contract" | "orderId" | "market">;

export type BookKey = (order: OrderName) => string;

function keysUnder(first: FirstMarkets): BookKey {
  return (order) => keyOf(order.contract, order.orderId, ...laterMarketOf(order, first));
}

/** Gives the key of an order that may be in the book. */
export async function bookKeys(rows: Rows): Promise<BookKey> {
  return keysUnder((await rows.get(MARKETS_OF_CODES, ONLY)) ?? {});
}

/** The same for orders that are about to be written, whose markets it notes. */
export async function bookKeysFor(orders: readonly OrderName[], tx: Transaction): Promise<BookKey> {
  if (orders.every(({ market }) => market === undefined)) return keysUnder({});
  const known = (await tx.get(MARKETS_OF_CODES, ONLY)) ?? {};
  const first = withFirstMarkets(known, orders);
  if (first !== known) tx.put(MARKETS_OF_CODES, ONLY, first);
  return keysUnder(first);
}
