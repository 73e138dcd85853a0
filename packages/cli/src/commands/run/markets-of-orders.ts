import type { ActionStatus, Isin, Market, OrdersEntered } from "@exdate/schemas";
import { warn } from "../../terminal/output.ts";

type Batches = AsyncIterable<readonly OrdersEntered[]>;

/** Passes the orders on, and notes their markets: one that has no action cancels none of them. */
export function marketsOfOrders(batches: Batches): {
  readonly orders: Batches;
  warnOfThoseWithout(actions: readonly ActionStatus[]): void;
} {
  const markets = new Map<Isin, Set<Market>>();
  async function* noting(): Batches {
    for await (const batch of batches) {
      for (const { isin, orders } of batch) {
        const known = markets.get(isin) ?? new Set();
        for (const { market } of orders) if (market !== undefined) known.add(market);
        markets.set(isin, known);
      }
      yield batch;
    }
  }
  return {
    orders: noting(),
    warnOfThoseWithout(actions) {
      for (const [isin, named] of markets) {
        const own = actions.filter((action) => action.isin === isin).map(({ market }) => market);
        for (const market of own.length > 0 ? named : [])
          if (!own.includes(market))
            warn(`${isin} has no action on ${market}, so its orders there stay`);
      }
    },
  };
}
