import type { ShareOrder } from "@exdate/formats/tables";
import type { Isin, Order, OrdersEntered } from "@exdate/schemas";

const ORDERS_AN_EVENT = 1000;
const ORDERS_IN_HAND = 20_000;

/** Groups a stream of orders by share into events' worth, with a bounded number in memory. */
export async function* orderBatches(
  orders: AsyncIterable<readonly ShareOrder[]>,
  isWanted: (isin: Isin) => boolean = () => true,
): AsyncIterable<OrdersEntered[]> {
  let byShare = new Map<Isin, Order[][]>();
  let inHand = 0;
  function take(): OrdersEntered[] {
    const batches = [...byShare].flatMap(([isin, lists]) =>
      lists.map((list) => ({ isin, orders: list })),
    );
    byShare = new Map();
    inHand = 0;
    return batches;
  }

  for await (const rows of orders) {
    for (const { isin, order } of rows) {
      if (!isWanted(isin)) continue;
      const lists = byShare.get(isin) ?? [];
      const last = lists.at(-1);
      if (last !== undefined && last.length < ORDERS_AN_EVENT) last.push(order);
      else byShare.set(isin, [...lists, [order]]);
      if (++inHand === ORDERS_IN_HAND) yield take();
    }
  }
  if (inHand > 0) yield take();
}
