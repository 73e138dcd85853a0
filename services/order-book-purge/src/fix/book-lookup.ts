import type { Rows } from "@exdate/runtime";
import type { Order } from "@exdate/schemas";
import { bookKeys } from "../book/book-keys.ts";
import { partsOf, prefixOf } from "../keys.ts";
import { BOOK, LINKED_CONTRACTS } from "../tables.ts";

/** By id, those of the orders that came on the `orders` topic with a leg in the contract. */
export async function findInBook(
  orderIds: readonly string[],
  { contract, market }: Pick<Order, "contract" | "market">,
  rows: Rows,
): Promise<Map<string, Order>> {
  // The book keeps a strategy under the contract of its first leg.
  const links = await rows.scan(LINKED_CONTRACTS, { prefix: prefixOf(contract) });
  const contracts = [contract, ...links.flatMap(({ key }) => partsOf(key).slice(1))];
  const bookKeyOf = await bookKeys(rows);
  const keys = contracts.flatMap((each) =>
    orderIds.map((orderId) => bookKeyOf({ contract: each, orderId, market })),
  );
  const orders = (await rows.getMany(BOOK, keys)).filter((order) => order !== undefined);
  return new Map(orders.map((order) => [order.orderId, order]));
}
