import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  CUT_OFF,
  lift,
  MIDNIGHT,
  operatorsRequest,
  order,
  publication,
  request,
} from "./builders.ts";
import { bookDesk, closed, entered } from "./desk.ts";

const EVENING = "2021-06-14T18:00:00.000Z";
const NEXT_NOON = "2021-06-15T10:00:00.000Z";
const plus = (instant: string, ms: number) => new Date(Date.parse(instant) + ms).toISOString();
const around = (instant: string) => [
  order("before", { enteredAt: plus(instant, -1) }),
  order("at", { enteredAt: instant }),
];

describe("no order slips through", () => {
  it.each([
    [
      "the effective date, if it is published before",
      request(),
      ["adjustment-published", publication(), EVENING],
      MIDNIGHT,
    ],
    [
      "the publication, if that is late",
      request(),
      ["adjustment-published", publication(), NEXT_NOON],
      NEXT_NOON,
    ],
    ["a lift", request(), ["closure-lifted", lift(), EVENING], EVENING],
    [
      "the end that an operator gave",
      operatorsRequest({ reopensAt: EVENING }),
      closed("other"),
      EVENING,
    ],
    ["the time of an operator's request with no end", operatorsRequest(), closed("other"), CUT_OFF],
  ])(
    "reopens at %s, even for orders that are heard of a year later",
    async (_, asked, ending, reopenedAt) => {
      const desk = await bookDesk();
      await desk.send("cancellation-requested", asked);
      await desk.advanceTo(NEXT_NOON);
      await desk.backlog(ending);
      await desk.advanceTo("2022-07-01T00:00:00Z");
      await desk.rest(around(reopenedAt));
      expect(await desk.cancelled()).toEqual(["before"]);
      expect(await desk.reopening()).toBe(reopenedAt);
      expect(await desk.confirmed()).toMatchObject([{ cancelledOrders: 0 }]);
    },
  );

  it("stays closed into the effective date while nothing is published", async () => {
    const desk = await bookDesk();
    await desk.send("cancellation-requested", request());
    await desk.advanceTo(NEXT_NOON);
    await desk.rest([order("o", { enteredAt: NEXT_NOON })]);
    expect(await desk.cancelled()).toEqual(["o"]);
  });

  it("cancels what was entered before a lift that overtook its request", async () => {
    const desk = await bookDesk();
    await desk.advanceTo(NEXT_NOON);
    await desk.backlog(["closure-lifted", lift(), EVENING], entered(...around(EVENING)));
    await desk.backlog(["cancellation-requested", request(), CUT_OFF]);
    expect(await desk.cancelled()).toEqual(["before"]);
    expect(await desk.sent("closure-changed")).toMatchObject([
      { sequence: 1, reopenedAt: EVENING },
    ]);
  });

  it("does not guess at an order whose entry lies ahead", async () => {
    const desk = await bookDesk();
    await desk.rest([...around(MIDNIGHT), order("soon", { enteredAt: EVENING })]);
    await desk.send("cancellation-requested", request());
    expect(await desk.cancelled()).toEqual([]);
    expect(await desk.confirmed()).toHaveLength(1);
    await desk.advanceTo(EVENING);
    expect(await desk.cancelled()).toEqual(["soon"]);
    await desk.send("adjustment-published", publication());
    expect(await desk.cancelled()).toEqual(["soon", "before"]);
    await desk.advanceTo(NEXT_NOON);
    expect(await desk.cancelled()).toEqual(["soon", "before"]);
  });

  it("reports no reopening before an order that it has cancelled, when word of the lift was slow", async () => {
    const desk = await bookDesk();
    await desk.send("cancellation-requested", request());
    await desk.advanceTo(MIDNIGHT);
    await desk.rest([order("first", { enteredAt: plus(EVENING, 5000) })]);
    await desk.backlog(
      ["closure-lifted", lift(), EVENING],
      entered(...around(plus(EVENING, 5001))),
    );
    expect(await desk.reopening()).toBe(plus(EVENING, 5001));
    expect(await desk.cancelled()).toEqual(["first", "before"]);
  });

  it("keeps a contract closed for one action when another's closure is lifted", async () => {
    const desk = await bookDesk();
    await desk.backlog(
      ["cancellation-requested", request()],
      ["cancellation-requested", request({ requestId: "r2" })],
    );
    await desk.send("closure-lifted", lift("r1"));
    await desk.advanceTo(EVENING);
    await desk.rest([order("under-both"), order("under-one", { enteredAt: EVENING })]);
    expect(await desk.sent("orders-cancelled")).toMatchObject([
      { requestId: "r1", orders: [{ orderId: "under-both" }] },
      { requestId: "r2", orders: [{ orderId: "under-one" }] },
    ]);
  });

  it("gives the same result in any order, with repeats under new ids", async () => {
    const events = [
      ["cancellation-requested", request(), CUT_OFF],
      ["adjustment-published", publication(), EVENING],
      ["adjustment-published", publication({ version: 2 }), NEXT_NOON],
      entered(order("early"), order("unlisted", { contract: "FT8" })),
      entered(order("evening", { enteredAt: EVENING })),
    ];
    const twice = [...events, ...events];
    const shuffled = fc.shuffledSubarray(twice, { minLength: twice.length });
    const property = fc.asyncProperty(shuffled, async (arrivals) => {
      const desk = await bookDesk();
      await desk.advanceTo(NEXT_NOON);
      for (const event of arrivals) await desk.backlog(event);
      await desk.rest(around(MIDNIGHT));
      const due = ["before", "early", "evening"];
      expect((await desk.cancelled()).sort()).toEqual(due);
      expect(await desk.reopening()).toBe(MIDNIGHT);
      expect(await desk.confirmed()).toHaveLength(1);
      const priced = (await desk.sent("reentries-priced")).flatMap(({ version, reentries }) =>
        reentries.map(({ order }) => `${version} ${order.orderId}`),
      );
      // Once the correction is known, version 1 prices nothing more.
      const corrected = priced.slice(priced.findIndex((each) => each.startsWith("2")));
      expect(corrected.sort()).toEqual(due.map((id) => `2 ${id}`));
      expect(new Set(priced).size).toBe(priced.length);
      expect(await desk.sent("dead-lettered")).toEqual([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
