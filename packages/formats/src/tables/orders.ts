import type { Isin, Order } from "@exdate/schemas";
import { Fault } from "./cells/conventions.ts";
import { ORDERS } from "./columns/order-table.ts";
import type { TableSource } from "./files/source.ts";
import { type OrderLine, orderOfLines } from "./order-groups.ts";
import { type OrderOptions, type OrderRow, orderReader } from "./order-rows.ts";
import { DistinctRows } from "./rows/distinct.ts";
import { type OpenTable, openTable } from "./rows/open-table.ts";
import type { RowProblem } from "./rows/problems.ts";
import { groupBy } from "./rows/records.ts";
import { needRoom, needRoomForTable } from "./rows/room.ts";
import { checkTable, type Pass, problemOf, soundRows } from "./rows/scan.ts";
import { listedIn } from "./series-index.ts";
import { doubtOfTickers } from "./tickers.ts";

export interface ShareOrder {
  readonly isin: Isin;
  readonly order: Order;
}

const BATCH_ORDERS = 2000;

/**
 * Streams the orders that rest in the book, in batches. The whole file is checked first, so that a
 * bad one is never half applied.
 */
export async function* readOrders(
  source: TableSource,
  options: OrderOptions = {},
): AsyncIterable<ShareOrder[]> {
  yield* (await checkOrders(source, options))();
}

/** Checks the whole file, and returns what streams its orders. */
export async function checkOrders(
  source: TableSource,
  options: OrderOptions,
): Promise<() => AsyncIterable<ShareOrder[]>> {
  const open = await openTable(source, ORDERS, {
    ...options,
    listed: options.series && listedIn(options.series),
  });
  if (options.holdsOrders) await needRoomForTable(open);
  const orderOf = orderReader(open.layout, options);
  const { pass, leftOut } = await checkTable(open, () => new OrdersPass(open, orderOf));
  pass.repeats.warnOfRepeats(open.file, options);
  if (pass.closed > 0)
    options.warn?.(
      `${open.file}: ${pass.closed} of its rows are of orders that have left the book, and ` +
        "are left out",
    );

  return async function* stream() {
    const pending: ShareOrder[] = [];
    const rows = soundRows(open, (row, line) => {
      if (leftOut.has(row.isin) || pass.isReplaced(row)) return;
      const order = pass.joined.has(line) ? pass.joined.get(line) : orderOf(row);
      if (order && !(order instanceof Fault) && order.quantity !== "0")
        pending.push({ isin: row.isin, order });
    });
    for await (const _batch of rows)
      while (pending.length >= BATCH_ORDERS) yield pending.splice(0, BATCH_ORDERS);
    if (pending.length > 0) yield pending;
  };
}

/**
 * Eight bytes an order find the ids that may recur. Only those orders are then held, and put
 * together.
 */
class OrdersPass implements Pass<typeof ORDERS.columns> {
  readonly repeats = new DistinctRows();
  /** An order of several rows stands on its first line, and nothing on the others. */
  readonly joined = new Map<number, Order | undefined>();
  closed = 0;
  private readonly hashes: number[] = [];
  private readonly replaced = new Set<string>();
  private readonly contracts = { listed: 0, unlisted: 0 };
  private readonly open: OpenTable<typeof ORDERS.columns>;
  private readonly orderOf: (row: OrderRow) => Order | Fault;

  constructor(open: OpenTable<typeof ORDERS.columns>, orderOf: (row: OrderRow) => Order | Fault) {
    this.open = open;
    this.orderOf = orderOf;
  }

  visit(row: OrderRow): Fault | undefined {
    const { isin, market, orderId, replaces, status, contract } = row;
    const order = this.orderOf(row);
    if (order instanceof Fault) return order;
    const hash = hashOfId(row);
    this.hashes.push(hash);
    // One that is marked as replaced needs a second look, even if its id does not recur.
    if (status === "replaced") this.hashes.push(hash);
    if (replaces !== undefined && replaces !== orderId && status !== "rejected")
      this.replaced.add(nameOf({ isin, market, orderId: replaces }));
    if (order.quantity === "0") this.closed++;
    const { listed } = this.open.options;
    if (listed?.hasShare(isin))
      this.contracts[listed.shareOfContract(contract) ? "listed" : "unlisted"]++;
    return undefined;
  }

  isReplaced(row: OrderRow): boolean {
    return this.replaced.size > 0 && this.replaced.has(nameOf(row));
  }

  async finish(): Promise<RowProblem[]> {
    const { listed, unlisted } = this.contracts;
    const problems =
      listed === 0 && unlisted > 0 ? doubtOfTickers(this.open.layout, "the series") : [];
    for (const lines of groupBy(await this.recurringLines(), ({ row }) => nameOf(row))) {
      const order = orderOfLines(lines, this.open.layout, this.repeats);
      for (const { line } of lines) this.joined.set(line, undefined);
      if (order && "fault" in order)
        problems.push(problemOf(order.fault, order.line, lines[0].row.isin));
      else this.joined.set(lines[0].line, order);
    }
    return problems;
  }

  private async recurringLines(): Promise<OrderLine[]> {
    const hashes = this.hashes.splice(0);
    const suspects = recurring(hashes);
    const lines: OrderLine[] = [];
    if (suspects.size === 0) return lines;
    const count = hashes.reduce((sum, hash) => sum + Number(suspects.has(hash)), 0);
    needRoom(this.open, count, "rows of orders that have several");
    const rows = soundRows(this.open, (row, line) => {
      const order = suspects.has(hashOfId(row)) && !this.isReplaced(row) && this.orderOf(row);
      if (order && !(order instanceof Fault)) lines.push({ line, row, order });
    });
    for await (const _batch of rows);
    return lines;
  }
}

/** Each market numbers its own orders. */
function nameOf({
  isin,
  market = "----",
  orderId,
}: Pick<OrderRow, "isin" | "market" | "orderId">): string {
  return isin + market + orderId;
}

function recurring(hashes: readonly number[]): Set<number> {
  const sorted = Float64Array.from(hashes).sort();
  return new Set(sorted.filter((hash, index) => hash === sorted[index - 1]));
}

/**
 * 52 bits from two multiplicative hashes. A collision costs one more pass over the file, and
 * nothing else.
 */
function hashOfId(row: OrderRow): number {
  const key = nameOf(row);
  let [high, low] = [0x811c9dc5, 0];
  for (let at = 0; at < key.length; at++) {
    high = Math.imul(high ^ key.charCodeAt(at), 0x01000193);
    low = Math.imul(low + key.charCodeAt(at), 0x5bd1e995);
  }
  return (high >>> 0) * 2 ** 20 + (low >>> 12);
}
