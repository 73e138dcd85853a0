import { describe, expect, it } from "vitest";
import { idsOf, lift, manyOrders, order, publication, request } from "./builders.ts";
import { bookDesk, entered } from "./desk.ts";

describe("re-entry prices", () => {
  it("come again with a correction, from the order's first terms", async () => {
    const desk = await bookDesk();
    await desk.backlog(entered(order("o")), ["cancellation-requested", request()]);
    await desk.send("adjustment-published", publication());
    // (10.30 − 0.30 − 0.20) / (10.30 − 0.30) = 0.98
    await desk.send("adjustment-published", publication({ version: 2, cumPrice: "10.30" }));
    expect(await desk.sent("reentries-priced")).toMatchObject([
      { version: 1, reentries: [{ after: { price: "2.4507" } }] },
      { version: 2, reentries: [{ after: { price: "2.4500" } }] },
    ]);
  });

  it("follow each chunk, also one that comes after the publication", async () => {
    const desk = await bookDesk();
    await desk.backlog(entered(...manyOrders(6500)), ["cancellation-requested", request()]);
    await desk.send("adjustment-published", publication());
    await desk.rest([order("late", { seriesId: "not-adjusted" })]);
    const priced = await desk.sent("reentries-priced");
    expect(priced.map(({ chunk }) => chunk)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    expect(idsOf(priced.map(({ reentries }) => ({ orders: reentries.map((each) => each.order) })))).toEqual(
      await desk.cancelled(),
    );
    expect(priced.at(-1).reentries).toEqual([{ order: order("late", { seriesId: "not-adjusted" }) }]);
  });

  it("are not given for a closure that was lifted", async () => {
    const desk = await bookDesk();
    await desk.backlog(entered(order("o")), ["cancellation-requested", request()]);
    await desk.send("closure-lifted", lift());
    await desk.backlog(["cancellation-requested", request({ requestId: "r2" })]);
    await desk.send("adjustment-published", publication({ requestId: "r2" }));
    expect(await desk.cancelled()).toEqual(["o"]);
    expect(await desk.sent("reentries-priced")).toEqual([]);
  });
});
