import { describe, expect, it } from "vitest";
import { ISIN, order, request } from "../purge/builders.ts";
import { fixDesk } from "./desk.ts";
import { cancelled, massCancelReport } from "./messages.ts";
import { lacksQuickFix, useQuickFix } from "./venue.ts";

const NO_SERIES = { 541: undefined, 201: undefined, 202: undefined };
const CALL = "600=FT1|608=OCASPS|611=20211217|612=10|623=1|624=1";
const TWO_PUTS = "600=FT1|608=OPASPS|611=20211217|612=9|623=2|624=2";
const FUTURE = "600=FT6|608=FFSCSX|611=20211217|623=1|624=2";

function strategy(changes, ...legs: string[]) {
  const whole = { ...NO_SERIES, 55: "[N/A]", 54: "B", 44: "-0.35", 442: 3, ...changes };
  return [cancelled("s", whole), `555=${legs.length}`, ...legs].join("|");
}

describe.skipIf(lacksQuickFix())("a venue's reports of every kind of order", () => {
  const openVenue = useQuickFix();

  /** The orders of a purge of FT1 and FT6, which must be confirmed. */
  async function ordersAfter(steps: string[], { inBook = [], ft6 = [massCancelReport(0)] } = {}) {
    const venue = await openVenue();
    await venue.tell("script", "FT1", ...steps);
    await venue.tell("script", "FT6", ...ft6);
    const desk = await fixDesk(venue.url("&timeout=3"));
    if (inBook.length > 0) await desk.send("orders-entered", { isin: ISIN, orders: inBook });
    await desk.send("cancellation-requested", request());
    expect(await desk.outcomes()).toEqual(["confirmed"]);
    return (await desk.sent("orders-cancelled")).flatMap(({ orders }) => orders);
  }

  it("takes market and stop orders, also where zero stands for no price", async () => {
    const orders = await ordersAfter([
      cancelled("limit", { 40: 2, 99: 0 }),
      cancelled("market", { 40: 1, 44: undefined }),
      cancelled("market-0", { 40: 1, 44: "0.00" }),
      cancelled("stop", { 40: 3, 44: 0, 99: "2.60" }),
      cancelled("stop-limit", { 40: 4, 99: "2.40" }),
      massCancelReport(5),
    ]);
    expect(
      orders.map(({ orderId, price, triggerPrice }) => [orderId, price, triggerPrice]),
    ).toEqual([
      ["limit", "2.50", undefined],
      ["market", undefined, undefined],
      ["market-0", undefined, undefined],
      ["stop", undefined, "2.60"],
      ["stop-limit", "2.50", "2.40"],
    ]);
  });

  it("finds a strategy by its legs, and gives each its side and quantity", async () => {
    const report = strategy({ 14: 2 }, CALL, TWO_PUTS);
    expect(await ordersAfter([report, massCancelReport(1)])).toMatchObject([
      {
        ...{ seriesId: "FT1-2021-12-17-C-10.00", side: "buy", quantity: "5", price: "-0.35" },
        otherLegs: [{ seriesId: "FT1-2021-12-17-P-9.00", side: "sell", quantity: "10" }],
      },
    ]);
  });

  it.each([
    ["the first contract counts it", 1, 0],
    ["both contracts count it", 1, 1],
  ])("records a strategy in two contracts once, when %s", async (_how, inFt1, inFt6) => {
    const report = strategy({ 55: "FT6" }, FUTURE, CALL);
    const ft6 = [...Array(inFt6).fill(report), massCancelReport(inFt6)];
    expect(await ordersAfter([report, massCancelReport(inFt1)], { ft6 })).toMatchObject([
      { contract: "FT6", otherLegs: [{ contract: "FT1" }] },
    ]);
  });

  it.each([1, 2])(
    "joins a strategy that is reported leg by leg, and counted as %i",
    async (count) => {
      const call = cancelled("s", { 442: 2 });
      const puts = cancelled("s", { 442: 2, 201: 0, 202: 9, 54: 2, 38: 14, 44: "1.10" });
      expect(await ordersAfter([call, massCancelReport(count), puts])).toMatchObject([
        {
          ...{ seriesId: "FT1-2021-12-17-C-10.00", side: "buy", quantity: "7", price: "2.50" },
          otherLegs: [{ right: "put", side: "sell", quantity: "14", price: "1.10" }],
        },
      ]);
    },
  );

  it("takes a strategy's legs from the book where the report has none", async () => {
    const leg = { contract: "FT1", seriesId: "S-2", side: "sell", quantity: "7" } as const;
    const known = order("s", { contract: "FT8", price: "0.10", otherLegs: [leg] });
    const report = cancelled("s", { ...NO_SERIES, 54: "B", 44: "0.10" });
    expect(await ordersAfter([report, massCancelReport(1)], { inBook: [known] })).toEqual([known]);
  });
});
