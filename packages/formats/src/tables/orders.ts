import type { Isin, Order } from "@exdate/schemas";
import { byValue } from "./cells/numbers.ts";
import { ORDERS } from "./columns.ts";
import { Fault } from "./conventions.ts";
import { DistinctRows, type Facts } from "./distinct.ts";
import { type OrderOptions, type OrderRow, orderReader } from "./order-rows.ts";
import { Problems } from "./problems.ts";
import { checkTable, type OpenTable, openTable, revisitRows } from "./scan.ts";
import type { TableSource } from "./source.ts";

export interface ShareOrder {
  readonly isin: Isin;
  readonly order: Order;
}

const BATCH_ORDERS = 2000;

/**
 * Streams the orders in batches. The whole file is checked first, so that a bad one is never half
 * applied.
 */
export async function* readOrders(
  source: TableSource,
  options: OrderOptions = {},
): AsyncIterable<ShareOrder[]> {
  const open = await openTable(source, ORDERS, options);
  const orderOf = orderReader(options);
  const { hashes } = await checkTable(open, () => {
    const pass = { hashes: [] as number[], visit };
    function visit(row: OrderRow): Fault | undefined {
      pass.hashes.push(hashOfId(row));
      const order = orderOf(row);
      return order instanceof Fault ? order : undefined;
    }
    return pass;
  });
  const repeats = await repeatedLines(open, orderOf, recurring(hashes.splice(0)));

  const pending: ShareOrder[] = [];
  const rows = revisitRows(open, (row, line) => {
    const order = orderOf(row);
    if (order instanceof Fault) return order;
    if (!repeats.has(line)) pending.push({ isin: row.isin, order });
    return undefined;
  });
  for await (const _batch of rows)
    while (pending.length >= BATCH_ORDERS) yield pending.splice(0, BATCH_ORDERS);
  if (pending.length > 0) yield pending;
}

/**
 * Eight bytes an order find the ids that may recur. Only those orders are then held, and compared
 * in full.
 */
async function repeatedLines(
  open: OpenTable<typeof ORDERS.columns>,
  orderOf: (row: OrderRow) => Order | Fault,
  suspects: ReadonlySet<number>,
): Promise<Set<number>> {
  if (suspects.size === 0) return new Set();
  const distinct = new DistinctRows();
  const problems = new Problems(open.file);
  const rows = revisitRows(open, (row, line) => {
    if (!suspects.has(hashOfId(row))) return undefined;
    const order = orderOf(row);
    if (order instanceof Fault) return order;
    const isNew = distinct.isNew(
      `order ${JSON.stringify(order.orderId)} on ${row.isin}`,
      factsOf(order),
      line,
    );
    if (isNew instanceof Fault) problems.add({ line, message: isNew.reason });
    return undefined;
  });
  for await (const _batch of rows) if (problems.areTooMany) break;
  problems.refuseIfAny();
  distinct.warnOfRepeats(open.file, open.options);
  return new Set(distinct.repeatedLines);
}

function factsOf({
  member,
  contract,
  seriesId,
  side,
  price,
  quantity,
  timeInForce,
  enteredAt,
}: Order): Facts {
  const terms = {
    member,
    contract,
    series: seriesId,
    side,
    price: price === undefined ? "" : byValue(price),
    quantity,
  };
  return { ...terms, time_in_force: timeInForce, entered_at: enteredAt };
}

function recurring(hashes: readonly number[]): Set<number> {
  const sorted = Float64Array.from(hashes).sort();
  return new Set(sorted.filter((hash, index) => hash === sorted[index - 1]));
}

/**
 * 52 bits from two multiplicative hashes. A collision costs one more pass over the file, and
 * nothing else.
 */
function hashOfId({ isin, orderId }: OrderRow): number {
  const key = isin + orderId;
  let [high, low] = [0x811c9dc5, 0];
  for (let at = 0; at < key.length; at++) {
    high = Math.imul(high ^ key.charCodeAt(at), 0x01000193);
    low = Math.imul(low + key.charCodeAt(at), 0x5bd1e995);
  }
  return (high >>> 0) * 2 ** 20 + (low >>> 12);
}
