import { createEvent } from "@exdate/runtime";
import { Isin } from "@exdate/schemas";
import { CUT_OFF, LAST_CUM, notice, snapshot } from "../lifecycle/desk.ts";

// Made-up shares that all pay Orange's special dividend of 2021: 0.20 beside an ordinary 0.30, on a
// close of 10.45.

/** (10.45 - 0.30 - 0.20) / (10.45 - 0.30), to eight places. */
export const RATIO = "0.98029557";
const MORNING = "2021-06-14T08:00:00Z";

export function isinOf(number: number) {
  const stem = `FR${String(number + 1).padStart(9, "0")}`;
  return [..."0123456789"]
    .map((digit) => stem + digit)
    .find((isin) => Isin.safeParse(isin).success);
}

export function event(name, data, id = `${name}/${data.isin}`) {
  return createEvent(name, data, { id, source: "test", time: Date.parse(MORNING) });
}

export function announcement(isin: string, changes = {}) {
  return event("announced", notice({ isin, notice: `N-${isin}`, ...changes }));
}

export function marketData(isin: string, lists = {}) {
  return [
    event("close-reported", { isin, date: LAST_CUM, close: "10.45" }),
    event("snapshot-taken", { ...snapshot(lists), isin }),
  ];
}

export function order(orderId: string, contract = "FT1") {
  const terms = { member: "M", side: "buy", price: "2.00", quantity: "1", timeInForce: "GTC" };
  return { orderId, contract, seriesId: "call", ...terms, enteredAt: MORNING };
}

/**
 * Of four orders, "a" and "b" must be cancelled: one other was filled, and one is in a contract
 * that is not adjusted.
 */
export function book(isin: string) {
  const orders = [order("a"), order("b"), order("filled"), order("elsewhere", "ZZ1")];
  return [
    event("orders-entered", { isin, orders }),
    event("orders-closed", {
      isin,
      orders: [{ orderId: "filled", contract: "FT1", closedAt: "2021-06-14T09:00:00Z" }],
    }),
  ];
}

export function rehearsal(secondsToCutOff: number) {
  return {
    EXDATE_REHEARSE_FROM: new Date(Date.parse(CUT_OFF) - secondsToCutOff * 1000).toISOString(),
  };
}
