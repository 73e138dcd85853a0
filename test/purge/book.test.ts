import { describe, expect, it } from "vitest";
import { idsOf, manyOrders, OTHER_ISIN, order, publication, request } from "./builders.ts";
import { bookDesk, closed, entered } from "./desk.ts";
import { itPurges } from "./port.ts";

describe("the built-in book", () => {
  itPurges(bookDesk);

  it("leaves the same contract code on another share alone", async () => {
    const desk = await bookDesk();
    await desk.rest([order("theirs")], OTHER_ISIN);
    await desk.backlog(entered(order("ours")), ["cancellation-requested", request()]);
    expect(await desk.cancelled()).toEqual(["ours"]);
  });

  it("catches up first, so that a filled order is not reported as cancelled", async () => {
    const desk = await bookDesk();
    await desk.backlog(
      entered(order("filled"), order("open")),
      ["cancellation-requested", request()],
      closed("filled"),
    );
    await desk.backlog(entered(order("late-and-filled")), closed("late-and-filled"));
    expect(await desk.cancelled()).toEqual(["open"]);
  });

  it("drops an entry that its close has overtaken, or that is repeated after it", async () => {
    const desk = await bookDesk();
    await desk.backlog(
      closed("a"),
      entered(order("a"), order("b")),
      closed("b"),
      entered(order("b"), order("c")),
    );
    await desk.send("cancellation-requested", request());
    expect(await desk.cancelled()).toEqual(["c"]);
  });

  it("keeps the latest entry of an amended order, in whichever order they come", async () => {
    const desk = await bookDesk();
    const amended = order("o", { price: "2.60", enteredAt: "2021-06-14T11:00:00+02:00" });
    await desk.backlog(entered(amended, order("o")), entered(order("o")), [
      "cancellation-requested",
      request(),
    ]);
    expect(await desk.sent("orders-cancelled")).toMatchObject([{ orders: [amended] }]);
  });

  it("goes through more orders than one step takes, by contract and id, and cancels none again when all are resent", async () => {
    const desk = await bookDesk();
    const [options, futures] = [manyOrders(5000), manyOrders(5200, { contract: "FT6" }, "f")];
    const entries = [entered(...futures.toReversed()), entered(...options)];
    await desk.backlog(...entries, [
      "cancellation-requested",
      request({ contracts: ["FT6", "FT1", "FT6"] }),
    ]);
    await desk.backlog(...entries, entered(order("o002500-late")));
    expect(await desk.cancelled()).toEqual([
      ...idsOf([{ orders: options }, { orders: futures }]),
      "o002500-late",
    ]);
    expect(await desk.confirmed()).toMatchObject([{ cancelledOrders: 10_200 }]);
  });

  it("keeps each chunk and its prices under 1 MB when every field is as long as it may be", async () => {
    const desk = await bookDesk();
    const long = "語".repeat(200);
    const orders = manyOrders(
      1000,
      { member: long, seriesId: long, timeInForce: long },
      long.slice(6),
    );
    await desk.backlog(entered(...orders), [
      "cancellation-requested",
      request({ reason: "語".repeat(4000) }),
    ]);
    await desk.send("adjustment-published", publication());
    const events = await desk.events("orders-cancelled", "reentries-priced");
    expect(
      Math.max(...events.map((event) => Buffer.byteLength(JSON.stringify(event)))),
    ).toBeLessThan(700_000);
    expect(await desk.cancelled()).toHaveLength(1000);
  });

  it("ends with only the closure and the cancelled ids, and with no timer", async () => {
    const desk = await bookDesk();
    await desk.backlog(
      entered(...manyOrders(7000)),
      closed(...idsOf([{ orders: manyOrders(6000, {}, "gone") }])),
    );
    await desk.backlog(
      ["cancellation-requested", request()],
      ["adjustment-published", publication()],
    );
    await desk.advanceTo("2021-06-20T00:00:00Z");
    await desk.backlog(closed("gone-later"));
    await desk.advanceTo("2021-07-16T00:00:00Z");
    await desk.rest([order("gone-later"), order("gone000001")]);
    expect((await desk.cancelled()).slice(7000)).toEqual(["gone000001"]);

    await desk.advanceTo("2022-01-01T00:00:00Z");
    await desk.rest([order("o000001"), order("very-late")]);
    expect((await desk.cancelled()).slice(7001)).toEqual(["very-late"]);
    expect(await desk.tables()).toEqual(["chunk-ids", "chunk-spans", "closures"]);
    expect(await desk.store.nextTimers("order-book-purge", 1)).toEqual([]);
  });
});
