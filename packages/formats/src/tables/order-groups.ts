import { Exact } from "@exdate/domain";
import { Leg, type Order } from "@exdate/schemas";
import { Fault } from "./cells/conventions.ts";
import { byValue } from "./cells/numbers.ts";
import { Query } from "./columns/draft.ts";
import type { Layout } from "./columns/layout.ts";
import type { OrderRow } from "./order-rows.ts";
import { conflict, type DistinctRows, type Facts } from "./rows/distinct.ts";
import { groupBy } from "./rows/records.ts";

export interface OrderLine {
  readonly line: number;
  readonly row: OrderRow;
  readonly order: Order;
}

export type Lines = readonly [OrderLine, ...OrderLine[]];

export interface LineFault {
  readonly line: number;
  readonly fault: Fault;
}

const MOST_LEGS = 41;

/**
 * The order that the rows with one id add up to, or undefined if it has left the book. They may be
 * a strategy's legs, the reports of an order's life, or one row repeated.
 */
export function orderOfLines(
  lines: Lines,
  layout: Layout,
  repeats: DistinctRows,
): Order | LineFault | undefined {
  const [first] = lines;
  // Legs that are not numbered are known by being entered together, by one member.
  const areLegs =
    lines.every(({ order }) => order.member === first.order.member) &&
    lines.some(
      ({ row, order }) =>
        row.leg !== undefined ||
        (order.seriesId !== first.order.seriesId && order.enteredAt === first.order.enteredAt),
    );
  const legOf = ({ row, order }: OrderLine): string =>
    areLegs ? `${row.leg} ${order.seriesId}` : "";
  // One quantity on legs of different ratios is that of the whole strategy.
  const countsStrategies = areLegs && lines.every(({ row }) => row.quantity === first.row.quantity);
  const legs: Order[] = [];
  for (const ofLeg of groupBy(lines, legOf).sort(([a], [b]) => a.line - b.line)) {
    const leg = latestOf(ofLeg, layout, repeats);
    if ("fault" in leg) return leg;
    const ratio = countsStrategies ? (ofLeg[0].row.legRatio ?? 1) : 1;
    if (leg.quantity !== "0")
      legs.push({ ...leg, quantity: new Exact(leg.quantity).times(ratio).abs().toFixed() });
  }
  if (legs.length > MOST_LEGS)
    return { line: first.line, fault: new Fault(`the order has more than ${MOST_LEGS} legs`) };
  const [order, ...others] = legs;
  return order && others.length > 0
    ? { ...order, otherLegs: others.map((leg) => Leg.parse(leg)) }
    : order;
}

/** Where a file reports what became of an order, the last report says how it stands. */
function latestOf(lines: Lines, { fields }: Layout, repeats: DistinctRows): Order | LineFault {
  const hasReports = ["status", "remaining", "filled"].some((key) => fields.has(key));
  const [first] = lines;
  for (const each of lines) {
    const { row, order, line } = each;
    const subject = `order ${JSON.stringify(order.orderId)} on ${row.isin}`;
    const stage = [
      subject,
      row.leg,
      order.seriesId,
      hasReports && [order.enteredAt, progressOf(each)],
    ];
    const fault =
      conflict(subject, identityOf(order), { facts: identityOf(first.order), line: first.line }) ??
      repeats.isNew(subject, factsOf(order), line, stage.join());
    if (fault instanceof Fault) return { line, fault };
  }
  const inOrder = lines.toSorted(
    (a, b) => a.order.enteredAt.localeCompare(b.order.enteredAt) || progressOf(a) - progressOf(b),
  );
  const [earliest = first, latest = first] = [inOrder[0], inOrder.at(-1)];
  if (latest.row.status !== "replaced" || latest.row.replaces)
    return { ...latest.order, enteredAt: earliest.order.enteredAt };
  const heading = fields.get("status")?.headings[0];
  const reason = `the order is marked as replaced, but no row replaces it; is it open or closed?`;
  return {
    line: latest.line,
    fault: new Query(reason, { heading, column: "status", codes: ["replaced"] }),
  };
}

/** Of two reports with one time, the one with less left comes later. */
function progressOf({ row, order }: OrderLine): number {
  return row.status === "replaced" ? Number.MIN_SAFE_INTEGER : -Number(order.quantity);
}

function identityOf({ member, contract, seriesId, side }: Order): Facts {
  return { member, contract, series: seriesId, side };
}

function factsOf({ price, triggerPrice, quantity, timeInForce, enteredAt }: Order): Facts {
  const prices = {
    price: price && byValue(price),
    trigger_price: triggerPrice && byValue(triggerPrice),
  };
  return { ...prices, quantity, time_in_force: timeInForce, entered_at: enteredAt };
}
