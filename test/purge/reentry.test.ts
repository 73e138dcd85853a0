import { adjust, followOnInputs } from "@exdate/domain";
import { describe, expect, it } from "vitest";
import { idsOf, lift, manyOrders, OPEN, order, publication, request } from "./builders.ts";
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
    expect(
      idsOf(priced.map(({ reentries }) => ({ orders: reentries.map((each) => each.order) }))),
    ).toEqual(await desk.cancelled());
    expect(priced.at(-1).reentries).toEqual([
      { order: order("late", { seriesId: "not-adjusted" }) },
    ]);
  });

  describe("of two actions on one day", () => {
    /** One new share for each, from the first's results: R = 0.5. */
    function second() {
      const first = publication().finalNotice;
      const announcement = {
        ...first.inputs.announcement,
        notice: "S1",
        terms: { type: "bonus-issue", newShares: "1", heldShares: "1" },
      };
      const inputs = {
        ...first.inputs,
        announcement,
        ...followOnInputs(first, first.inputs),
        follows: first.notice,
      };
      return { ...publication({ requestId: "r2" }), actionId: "a2", finalNotice: adjust(inputs) };
    }
    const requests = { r1: request(), r2: request({ requestId: "r2", actionId: "a2" }) };
    const latest = async (desk) => (await desk.sent("reentries-priced")).at(-1);

    it.for([
      ["r1", "r2", "in order"],
      ["r2", "r1", "in order"],
      ["r1", "r2", "reversed"],
      ["r2", "r1", "reversed"],
    ])(
      "apply both ratios, when %s cancels before %s and the notices come %s",
      async ([cancels, other, arrival]) => {
        const desk = await bookDesk();
        await desk.backlog(entered(order("o")), ["cancellation-requested", requests[cancels]]);
        await desk.send("cancellation-requested", requests[other]);
        const notices =
          arrival === "reversed" ? [second(), publication()] : [publication(), second()];
        for (const each of notices) await desk.send("adjustment-published", each);
        // 2.50 × 0.98029557 = 2.4507, and × 0.5 = 1.22535; the strike 9.80 × 0.5; the lot 102 / 0.5
        const after = { price: "1.2254", strike: "4.90", lotSize: "204" };
        expect(await latest(desk)).toMatchObject({
          requestId: cancels,
          sequence: 2,
          reentries: [{ after }],
        });

        await desk.send("adjustment-published", publication({ version: 2, cumPrice: "10.30" }));
        expect(await latest(desk)).toMatchObject({
          sequence: 3,
          reentries: [{ after: { price: "1.2250" } }],
        });
      },
    );

    it("leave the first ratio out for an order that was entered on its new terms", async () => {
      const desk = await bookDesk();
      await desk.send("cancellation-requested", requests.r1);
      await desk.send("adjustment-published", publication());
      await desk.advanceTo(OPEN);
      await desk.backlog(entered(order("o", { enteredAt: OPEN })), [
        "cancellation-requested",
        requests.r2,
      ]);
      await desk.send("adjustment-published", second());
      expect((await latest(desk)).reentries).toMatchObject([
        { after: { price: "1.2500", strike: "4.90" } },
      ]);
    });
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
