import type { CancellationRequest, Order } from "@exdate/schemas";
import { CHAIN, noticeWith, ORANGE } from "../../packages/domain/test/builders.ts";

export const ISIN = ORANGE.isin;
export const OTHER_ISIN = "FR0010242511";
export const MORNING = "2021-06-14T08:00:00.000Z";
export const CUT_OFF = "2021-06-14T16:30:00.000Z";
export const MIDNIGHT = "2021-06-14T22:00:00.000Z";
export const OPEN = "2021-06-15T07:00:00.000Z";

/** A made-up order in Orange's December 10.00 call. */
export function order(orderId: string, changes: Partial<Order> = {}): Order {
  const contract = changes.contract ?? "FT1";
  return {
    orderId,
    member: "M01",
    contract,
    seriesId: `${contract}-2021-12-17-C-10.00`,
    expiry: "2021-12-17",
    right: "call",
    strike: "10.00",
    side: "buy",
    price: "2.50",
    quantity: "7",
    timeInForce: "GTC",
    enteredAt: MORNING,
    ...changes,
  };
}

export function manyOrders(count: number, changes: Partial<Order> = {}, prefix = "o") {
  return Array.from({ length: count }, (_, index) =>
    order(prefix + String(index).padStart(6, "0"), changes),
  );
}

export function request(changes: Partial<CancellationRequest> = {}): CancellationRequest {
  return {
    isin: ISIN,
    requestId: "r1",
    actionId: "a1",
    revision: 1,
    contracts: ["FT1", "FT6"],
    reason: "Special dividend",
    closedFrom: CUT_OFF,
    reopensAt: MIDNIGHT,
    tradingOpensAt: OPEN,
    ...changes,
  };
}

export function operatorsRequest(changes: Partial<CancellationRequest> = {}): CancellationRequest {
  const { isin, contracts, closedFrom } = request();
  return {
    isin,
    requestId: "op1",
    contracts,
    reason: "Wrong tick table",
    by: "night-desk",
    closedFrom,
    ...changes,
  };
}

/** Orange's ratio is 0.98029557, unless another cum price is given. */
export function publication({ requestId = "r1", version = 1, cumPrice = "10.45" } = {}) {
  const finalNotice = { ...noticeWith({ series: CHAIN, cumPrice }), version };
  return { isin: ISIN, actionId: "a1", requestId, finalNotice };
}

export function lift(requestId = "r1") {
  return { isin: ISIN, actionId: "a1", requestId };
}

export function idsOf(chunks: readonly { orders: readonly Order[] }[]) {
  return chunks.flatMap(({ orders }) => orders.map(({ orderId }) => orderId));
}
