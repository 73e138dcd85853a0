import { describe, expect, it } from "vitest";
import { CUT_OFF, ISIN, operatorsRequest, order, request } from "./builders.ts";
import { bookDesk } from "./desk.ts";

const NEXT_WEEK = "2021-06-21T16:30:00.000Z";

async function deskWithOrders() {
  const desk = await bookDesk();
  await desk.rest([order("a"), order("b", { contract: "FT6" })]);
  return {
    ...desk,
    ask: (changes) => desk.send("cancellation-requested", operatorsRequest(changes)),
    answers: () => desk.sent("cancellation-answered"),
  };
}

describe("a request whose closedFrom lies ahead", () => {
  it.each([
    ["an operator's", operatorsRequest({ closedFrom: NEXT_WEEK })],
    ["an action's", request({ closedFrom: NEXT_WEEK, reopensAt: undefined })],
  ])("waits until then, and takes the orders of that time: %s", async (_whose, ahead) => {
    const desk = await deskWithOrders();
    await desk.send("cancellation-requested", ahead);
    await desk.advanceTo("2021-06-21T16:29:59.999Z");
    await desk.rest([order("later", { enteredAt: "2021-06-18T09:00:00Z" })]);
    const filled = { orderId: "a", contract: "FT1", closedAt: "2021-06-18T10:00:00Z" };
    await desk.send("orders-closed", { isin: ISIN, orders: [filled] });
    await desk.send("cancellation-requested", { ...ahead, attempt: 2 });
    expect([await desk.cancelled(), await desk.confirmed()]).toEqual([[], []]);

    await desk.advanceTo(NEXT_WEEK);
    expect(await desk.cancelled()).toEqual(["later", "b"]);
    expect(await desk.confirmed()).toMatchObject([{ cancelledOrders: 2 }]);
  });

  it("is answered at once, and again when it is done", async () => {
    const desk = await deskWithOrders();
    await desk.ask({ closedFrom: NEXT_WEEK });
    await desk.advanceTo("2021-06-22T00:00:00Z");
    await desk.rest([order("after", { enteredAt: "2021-06-21T16:30:01Z" })]);
    expect(await desk.answers()).toMatchObject([
      { outcome: "scheduled", closedFrom: NEXT_WEEK },
      { outcome: "confirmed", cancelledOrders: 2 },
    ]);
    expect(await desk.cancelled()).toEqual(["a", "b"]);
  });
});

describe("a request from outside", () => {
  it("is answered with the outcome, and with nothing of any order", async () => {
    const desk = await deskWithOrders();
    await desk.ask({ contracts: ["FT1"] });
    const about = { isin: ISIN, requestId: "op1", contracts: ["FT1"], cancelledOrders: 1 };
    expect(await desk.answers()).toEqual([{ ...about, outcome: "confirmed", closedFrom: CUT_OFF }]);
    expect(await desk.confirmed()).toEqual([about]);
  });

  it("that is repeated gets the same answer again, and cancels nothing more", async () => {
    const desk = await deskWithOrders();
    await desk.ask({ contracts: ["FT1", "FT6"] });
    await desk.advanceTo(NEXT_WEEK);
    await desk.rest([order("new", { enteredAt: NEXT_WEEK })]);
    await desk.ask({ contracts: ["FT6", "FT1"], closedFrom: NEXT_WEEK });
    const [first, ...others] = await desk.answers();
    expect(others).toEqual([first]);
    expect(await desk.confirmed()).toHaveLength(1);
    expect(await desk.cancelled()).toEqual(["a", "b"]);
  });

  it.each([
    [{ contracts: [] }, /at least one/],
    [{ closedFrom: NEXT_WEEK, reopensAt: "2021-06-20T00:00:00Z" }, /cannot reopen/],
  ])("is refused for %j, and leaves its id free", async (changes, detail) => {
    const desk = await deskWithOrders();
    await desk.ask(changes);
    expect(await desk.answers()).toMatchObject([
      { outcome: "refused", cause: "invalid", detail: expect.stringMatching(detail) },
    ]);
    expect([await desk.confirmed(), await desk.sent("closure-changed")]).toEqual([[], []]);
    await desk.ask({});
    expect(await desk.cancelled()).toEqual(["a", "b"]);
  });

  it.each([
    ["other contracts", operatorsRequest({ contracts: ["FT1"] })],
    ["an action", request({ requestId: "op1", contracts: ["FT1"] })],
  ])("is refused under an id that was used for %s", async (_what, first) => {
    const desk = await deskWithOrders();
    await desk.send("cancellation-requested", first);
    await desk.ask({ contracts: ["FT1", "FT6"], attempt: 2 });
    expect((await desk.answers()).at(-1)).toMatchObject({
      outcome: "refused",
      cause: "id-in-use",
      contracts: ["FT1", "FT6"],
      detail: expect.stringContaining("op1 was used for FT1"),
    });
    expect(await desk.cancelled()).toEqual(["a"]);
  });
});
