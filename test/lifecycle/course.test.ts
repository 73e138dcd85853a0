import { describe, expect, it } from "vitest";
import { CUT_OFF, desk, ISIN, LAST_CUM, notice, snapshot } from "./desk.ts";

describe("an action's ordinary course", () => {
  it("passes through the five states to the worked example's figures", async () => {
    const d = await desk();
    await d.announce();
    await d.order("resting");
    await d.evening();
    const states = (await d.sent("action-changed")).map(({ action }) => action.state);
    expect([...new Set(states)]).toEqual([
      "announced",
      "effectiveDatePending",
      "orderCancellation",
      "adjustmentComputed",
      "finalNoticePublished",
    ]);
    expect(await d.published()).toMatchObject([
      {
        ratio: "0.98029557",
        series: [
          { after: { strike: "9.80", lotSize: "102" } },
          { after: { referencePrice: "9.9774" } },
        ],
      },
    ]);
    expect(await d.cancelled()).toEqual(["resting"]);
    expect(await d.alerts()).toEqual([]);
  });

  it.each(["cps", "csp", "pcs", "psc", "scp", "spc"])(
    "takes close, purge and series in the order %s",
    async (order) => {
      const d = await desk({ without: ["order-book-purge"] });
      await d.announce();
      await d.advanceTo(CUT_OFF);
      const [request] = await d.sent("cancellation-requested");
      const inputs = {
        p: ["purge", () => d.send("purge-confirmed", { ...request, cancelledOrders: 0 })],
        c: ["cum-price", () => d.close()],
        s: ["series", () => d.send("snapshot-taken", snapshot())],
      };
      for (const [index, letter] of [...order].entries()) {
        const awaited = [...order.slice(index)].map((each) => inputs[each][0]);
        expect((await d.action()).waitingFor.toSorted()).toEqual(awaited.toSorted());
        expect(await d.published()).toEqual([]);
        await inputs[letter][1]();
      }
      expect(await d.published()).toMatchObject([{ ratio: "0.98029557" }]);
    },
  );

  it("never lets another day's data stand in, and alerts at the deadline and before the open", async () => {
    const d = await desk();
    await d.announce();
    await d.evening("2021-06-11");
    await d.advanceTo("2021-06-16T00:00:00Z");
    expect(await d.action()).toMatchObject({
      state: "orderCancellation",
      waitingFor: ["cum-price", "series"],
    });
    expect((await d.events("alert-raised")).map(({ time, data }) => [data.kind, time])).toEqual([
      ["input-missing", "2021-06-14T17:30:00.000Z"],
      ["not-published", "2021-06-15T06:00:00.000Z"],
    ]);
  });

  it("previews the ratio at the latest close, and publishes nothing", async () => {
    const d = await desk();
    await d.announce();
    await d.close("10.30", "2021-05-31");
    // (10.30 - 0.30 - 0.20) / (10.30 - 0.30)
    expect((await d.action()).preview).toEqual({
      date: "2021-05-31",
      close: "10.30",
      ratio: "0.98000000",
    });
    expect(await d.published()).toEqual([]);
  });

  it.each([
    ["2026-04-07", "2026-04-02T16:30:00.000Z"],
    ["2026-03-30", "2026-03-27T17:30:00.000Z"],
    ["2026-03-31", "2026-03-30T16:30:00.000Z"],
    ["2026-10-26", "2026-10-23T16:30:00.000Z"],
    ["2026-10-27", "2026-10-26T17:30:00.000Z"],
    ["2026-12-28", "2026-12-24T14:05:00.000Z"],
  ])("effective %s, purges at %s", async (effectiveDate, cutOff) => {
    const d = await desk();
    await d.announce({ effectiveDate });
    await d.advanceTo("2027-01-01T00:00:00Z");
    expect((await d.events("cancellation-requested")).map(({ time }) => time)).toEqual([cutOff]);
  });

  it("holds an effective date on Easter Monday", async () => {
    const d = await desk();
    await d.announce({ effectiveDate: "2026-04-06" });
    await d.advanceTo("2027-01-01T00:00:00Z");
    expect((await d.action()).holds).toMatchObject([
      { reason: expect.stringContaining("not a trading day") },
    ]);
    expect(await d.sent("cancellation-requested")).toEqual([]);
  });

  it("pays equalisation, then variation margin, and replaces the margin when its price is corrected", async () => {
    const d = await desk();
    await d.announce();
    await d.evening();
    expect((await d.action()).waitingFor).toEqual(["settlement-prices"]);
    await d.send("snapshot-taken", snapshot({ date: "2021-06-15" }, "10.0000", "102"));
    await d.send("snapshot-taken", snapshot({ date: "2021-06-15", number: 2 }, "9.9000", "102"));
    const paid = (await d.sent("payments-computed")).map(({ kind, sequence, payments }) => [
      kind,
      sequence,
      payments[0].amount,
    ]);
    // 0.02 × 10; (10 - 9.9774) × 102 × 10; (9.9 - 9.9774) × 102 × 10
    expect(paid).toEqual([
      ["equalisation", 1, "0.20"],
      ["variation-margin", 1, "23.052"],
      ["variation-margin", 2, "-78.948"],
    ]);
    expect((await d.action()).waitingFor).toEqual([]);
  });

  it("reads a document that comes as a file", async () => {
    const d = await desk();
    await d.send("document-submitted", {
      content: Buffer.from(JSON.stringify(notice())).toString("base64"),
    });
    expect(await d.action()).toMatchObject({ notice: "N1", state: "effectiveDatePending" });
  });
});

describe("never late in silence", () => {
  it("holds a notice whose cut-off has passed, until an operator releases it", async () => {
    const d = await desk({ from: "2022-06-01T08:00:00Z" });
    await d.order("today's");
    await d.announce();
    await d.advanceTo("2022-07-01T00:00:00Z");
    expect(await d.holds()).toEqual(["late"]);
    expect(await d.alerts()).toEqual(["held"]);
    expect(await d.cancelled()).toEqual([]);
    await d.decide("release");
    expect(await d.cancelled()).toEqual(["today's"]);
  });

  it("catches up, and alerts, when the engine was down at the cut-off", async () => {
    const d = await desk();
    await d.announce();
    await d.order("resting");
    d.clock.set(Date.parse("2021-06-14T17:10:00Z"));
    await d.close();
    expect(await d.cancelled()).toEqual(["resting"]);
    expect(await d.sent("alert-raised")).toMatchObject([
      { kind: "late-cut-off", message: expect.stringContaining("40 minutes") },
    ]);
  });

  it("does not purge by itself when a hold ends after the cut-off", async () => {
    const d = await desk();
    await d.announce();
    await d.announce({ notice: "N2", effectiveDate: "2021-06-22" });
    await d.advanceTo("2021-06-15T10:00:00Z");
    await d.withdraw("N2");
    expect(await d.holds("N1")).toEqual(["late"]);
    expect(await d.sent("cancellation-requested")).toEqual([]);
  });
});

describe("prices", () => {
  it("holds a cum price far from the previous close, and a release covers that price alone", async () => {
    const d = await desk({ approvePublication: true });
    await d.announce();
    await d.close("10.40", "2021-06-11");
    await d.evening(LAST_CUM, "104.50");
    expect(await d.holds()).toEqual(["price-jump", "failed-checks"]);
    await d.decide("release");
    expect((await d.action()).state).toBe("adjustmentComputed");
    await d.close("1.045");
    expect(await d.action()).toMatchObject({
      state: "orderCancellation",
      holds: [{ code: "price-jump" }, { check: "close-against-futures" }, { check: "price-unit" }],
    });
    await d.close("10.45");
    await d.decide("approve");
    expect(await d.published()).toMatchObject([{ version: 1, ratio: "0.98029557" }]);
  });

  it("keeps the later price when the earlier one arrives last", async () => {
    const d = await desk();
    await d.announce();
    await d.close("10.45", LAST_CUM, { time: Date.parse("2021-06-14T16:00:00Z") });
    await d.close("10.54", LAST_CUM, { time: Date.parse("2021-06-14T15:40:00Z") });
    await d.send("snapshot-taken", snapshot());
    await d.advanceTo(CUT_OFF);
    expect(await d.published()).toMatchObject([{ cumPrice: "10.45" }]);
  });

  it("holds a close that goes back to one that was corrected, though not the purge", async () => {
    const d = await desk();
    await d.announce();
    await d.order("O1");
    for (const close of ["10.45", "10.30", "10.450", "10.45"]) await d.close(close);
    await d.send("snapshot-taken", snapshot());
    await d.advanceTo(CUT_OFF);
    expect(await d.cancelled()).toEqual(["O1"]);
    expect((await d.action()).holds).toMatchObject([
      {
        code: "correction-undone",
        reason: "the close of 2021-06-14 went back to 10.45, which had been corrected",
      },
    ]);
    expect(await d.published()).toEqual([]);
    await d.decide("release");
    expect(await d.published()).toMatchObject([{ ratio: "0.98029557" }]);
    await d.close("10.45");
    expect(await d.holds()).toEqual([]);
  });

  it.each([
    ["a higher number", [1, 1, 2], []],
    ["the number of its correction", [1, 2, 2], ["correction-undone"]],
  ])("takes a close that goes back with %s", async (_, numbers, holds) => {
    const d = await desk();
    await d.announce();
    for (const [index, close] of ["10.45", "10.30", "10.45"].entries()) {
      await d.send("close-reported", { isin: ISIN, date: LAST_CUM, close, number: numbers[index] });
    }
    await d.advanceTo(CUT_OFF);
    expect(await d.holds()).toEqual(holds);
  });

  it("holds an old snapshot that is sent again, until the right one has a higher number", async () => {
    const d = await desk();
    await d.announce();
    await d.close();
    for (const price of ["10.8170", "10.1780", "10.8170"])
      await d.send("snapshot-taken", snapshot({}, price));
    await d.advanceTo(CUT_OFF);
    expect(await d.holds()).toEqual(["correction-undone"]);
    await d.send("snapshot-taken", snapshot({ number: 2 }));
    const [{ series }] = await d.published();
    expect(series.find(({ contract }) => contract === "FT6").after.referencePrice).toBe("9.9774");
  });

  it("does not let an old close sweep a waiting correction away in silence", async () => {
    const d = await desk();
    await d.announce();
    await d.evening();
    await d.close("10.30");
    expect(await d.holds()).toEqual(["change-proposed"]);
    await d.close("10.45");
    expect(await d.holds()).toEqual(["correction-undone"]);
  });

  it("sends no variation margin from old settlement prices until they are released", async () => {
    const d = await desk();
    await d.announce();
    await d.evening();
    const margins = async () =>
      (await d.sent("payments-computed")).filter(({ kind }) => kind !== "equalisation");
    for (const price of ["10.00", "10.10", "10.00"]) {
      await d.send("snapshot-taken", snapshot({ date: "2021-06-15" }, price, "102"));
    }
    expect(await d.holds()).toEqual(["correction-undone"]);
    expect(await margins()).toHaveLength(2);
    await d.decide("release");
    const [first, , third] = await margins();
    expect(third).toEqual({ ...first, sequence: 3 });
  });

  it("holds a special dividend above the price", async () => {
    const d = await desk();
    await d.announce({ terms: { type: "special-dividend", special: "15" } });
    await d.evening(LAST_CUM, "10");
    expect(await d.holds()).toEqual(["cannot-compute"]);
    expect(await d.published()).toEqual([]);
  });

  it("still has the cum price and series for a correction after months of daily data", async () => {
    const d = await desk();
    await d.announce();
    await d.evening();
    for (let day = 0; day < 50; day++) {
      const date = new Date(Date.UTC(2021, 5, 15 + day)).toISOString().slice(0, 10);
      await d.close("10", date);
      await d.send("snapshot-taken", snapshot({ date }, "10", "102"));
    }
    expect(await d.holds()).toEqual([]);
    await d.decide("correct", { cumPrice: "10.30" });
    await d.decide("approve", { by: "supervisor" });
    expect((await d.published()).at(-1)).toMatchObject({ version: 2, ratio: "0.98000000" });
    expect(await d.replay.host("workflow").rows(ISIN).scan({ name: "snapshots" })).toHaveLength(7);
  });
});
