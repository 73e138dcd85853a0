import { expect, it } from "vitest";
import {
  CUT_OFF,
  ISIN,
  idsOf,
  MIDNIGHT,
  manyOrders,
  operatorsRequest,
  order,
  publication,
  request,
} from "./builders.ts";

/**
 * What holds on either side of the Venue port. `start` gives a replay at the cut-off with
 * `rest(orders)`, which puts orders in the venue, and `confirmed(count)`, which waits for that many
 * confirmations and returns them.
 */
export function itPurges(start) {
  it("cancels the orders of the listed contracts, whatever their time in force, and no others", async () => {
    const desk = await start();
    await desk.rest([
      order("day", { timeInForce: "DAY" }),
      order("gtc"),
      order("gtd", { contract: "FT6", timeInForce: "GTD" }),
      order("longer-code", { contract: "FT10" }),
      order("unlisted", { contract: "FT8" }),
    ]);
    await desk.send("cancellation-requested", request());
    expect(await desk.confirmed(1)).toEqual([
      {
        isin: ISIN,
        requestId: "r1",
        actionId: "a1",
        contracts: ["FT1", "FT6"],
        cancelledOrders: 3,
      },
    ]);
    expect(idsOf(await desk.sent("orders-cancelled")).sort()).toEqual(["day", "gtc", "gtd"]);

    await desk.send(
      "cancellation-requested",
      request({ requestId: "r2", contracts: ["FT8", "FT10"] }),
    );
    expect((await desk.confirmed(2))[1].cancelledOrders).toBe(2);
  });

  it("records each order with its terms and the reason", async () => {
    const desk = await start();
    const sell = order("s", { side: "sell", price: "1234567.123456789012", quantity: "12" });
    await desk.rest([sell]);
    await desk.send("cancellation-requested", request());
    await desk.confirmed(1);
    expect(await desk.sent("orders-cancelled")).toMatchObject([
      {
        chunk: 1,
        reason: "Special dividend",
        cancelledAt: CUT_OFF,
        orders: [{ ...sell, enteredAt: expect.any(String) }],
      },
    ]);
  });

  it("confirms when there is no order, and when there is no contract", async () => {
    const desk = await start();
    await desk.send("cancellation-requested", request());
    await desk.send("cancellation-requested", request({ requestId: "r2", contracts: [] }));
    expect(await desk.confirmed(2)).toMatchObject([{ cancelledOrders: 0 }, { cancelledOrders: 0 }]);
    expect(await desk.sent("orders-cancelled")).toEqual([]);
  });

  it("cancels an order once under a repeated request and under a second closure", async () => {
    const desk = await start();
    await desk.rest(manyOrders(30));
    await desk.send("cancellation-requested", request());
    await desk.send("cancellation-requested", request());
    await desk.send("cancellation-requested", request({ requestId: "r2", actionId: "a2" }));
    const confirmed = await desk.confirmed(2);
    expect(confirmed.map(({ requestId, cancelledOrders }) => [requestId, cancelledOrders])).toEqual(
      [
        ["r1", 30],
        ["r2", 0],
      ],
    );
    expect(idsOf(await desk.sent("orders-cancelled"))).toHaveLength(30);
  });

  it("sends a large purge in numbered chunks, all before the confirmation", async () => {
    const desk = await start();
    const orders = manyOrders(2500);
    await desk.rest(orders);
    await desk.send("cancellation-requested", request());
    await desk.confirmed(1);
    const events = await desk.events("orders-cancelled", "purge-confirmed");
    expect(events.pop().data.cancelledOrders).toBe(2500);
    const chunks = events.map(({ data }) => data);
    expect(chunks.map(({ chunk }) => chunk)).toEqual(chunks.map((_, index) => index + 1));
    expect(Math.max(...chunks.map(({ orders }) => orders.length))).toBeLessThanOrEqual(1000);
    expect(idsOf(chunks)).toEqual(idsOf([{ orders }]));
  });

  it("reports the closure and its end, and prices the orders for re-entry once published", async () => {
    const desk = await start();
    await desk.rest([order("o")]);
    await desk.send("cancellation-requested", request());
    await desk.confirmed(1);
    expect(await desk.sent("reentries-priced")).toEqual([]);
    await desk.send("adjustment-published", publication());
    const closures = await desk.sent("closure-changed");
    expect(
      closures.map(({ sequence, closedFrom, reopenedAt }) => [sequence, closedFrom, reopenedAt]),
    ).toEqual([
      [1, CUT_OFF, undefined],
      [2, CUT_OFF, MIDNIGHT],
    ]);
    // 2.50 × 0.98029557 = 2.450738925
    const after = { price: "2.4507", strike: "9.80", lotSize: "102" };
    expect(await desk.sent("reentries-priced")).toMatchObject([
      {
        notice: "CA210218DE",
        version: 1,
        chunk: 1,
        reentries: [{ order: { orderId: "o" }, after }],
      },
    ]);
  });

  it("carries out an operator's cancellation, which has no action and ends at once", async () => {
    const desk = await start();
    await desk.rest([order("o")]);
    await desk.send("cancellation-requested", operatorsRequest());
    expect(await desk.confirmed(1)).toEqual([
      { isin: ISIN, requestId: "op1", contracts: ["FT1", "FT6"], cancelledOrders: 1 },
    ]);
    expect(await desk.sent("closure-changed")).toMatchObject([
      { reason: "Wrong tick table", reopenedAt: CUT_OFF },
    ]);
  });
}
