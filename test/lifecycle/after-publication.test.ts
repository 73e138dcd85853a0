import { describe, expect, it } from "vitest";
import { CUT_OFF, desk, ISIN, notice, snapshot } from "./desk.ts";

const SUPERVISOR = { by: "supervisor" };
const REPLACEMENT = { notice: "N2", replaces: "N1" };

async function published(settings = {}, changes = {}) {
  const d = await desk(settings);
  await d.announce(changes);
  await d.order("before");
  await d.evening();
  return d;
}

describe("a replacement that adds a contract after publication", () => {
  const withoutOptions = { contracts: { future: ["FT6"] } };

  it("cancels that contract's orders, and only then publishes", async () => {
    const d = await published({}, withoutOptions);
    await d.advanceTo("2021-06-14T23:00:00Z");
    await d.order("on the old terms");
    await d.announce(REPLACEMENT);
    expect(await d.cancelled()).toEqual([]);
    await d.decide("approve");

    expect(await d.cancelled()).toEqual(["before", "on the old terms"]);
    expect((await d.sent("cancellation-requested")).map(({ contracts }) => contracts)).toEqual([
      ["FT6"],
      ["FT1"],
    ]);
    expect(await d.published()).toMatchObject([
      { version: 1 },
      { version: 2, cancelOrdersIn: ["FT1", "FT6"] },
    ]);
    // 2.00 × 0.98029557
    expect((await d.sent("reentries-priced")).at(-1).reentries[0].after.price).toBe("1.9606");
    await d.advanceTo("2021-06-15T08:00:00Z");
    await d.order("on the new terms");
    await d.advanceTo("2021-06-15T09:00:00Z");
    expect(await d.cancelled()).toHaveLength(2);
  });

  it("is not published while the venue has not confirmed", async () => {
    const d = await published({ without: ["order-book-purge"] }, withoutOptions);
    const request = async () => (await d.sent("cancellation-requested")).at(-1);
    await d.send("purge-confirmed", { ...(await request()), cancelledOrders: 0 });
    await d.announce(REPLACEMENT);
    await d.decide("approve");
    await d.send("purge-failed", { ...(await request()), cause: "silent", detail: "no answer" });
    expect([await d.holds(), (await d.published()).length]).toEqual([["purge-failed"], 1]);
    await d.decide("retry-purge");
    expect(await request()).toMatchObject({ attempt: 2, contracts: ["FT1"] });
    await d.send("purge-confirmed", { ...(await request()), cancelledOrders: 0 });
    expect(await d.published()).toHaveLength(2);
  });
});

describe("a new ISIN", () => {
  const terms = (special, newIsin) => ({ type: "special-dividend", special, newIsin });

  it.each([
    ["adds", undefined],
    ["changes", "FR0010242511"],
  ])("that a replacement %s outlives an operator's corrected terms", async (_, first) => {
    const d = await desk();
    await d.announce({ terms: terms("0.20", first) });
    await d.decide("correct", { terms: terms("0.50", first) });
    await d.decide("approve", SUPERVISOR);
    await d.announce({ ...REPLACEMENT, terms: terms("0.20", "FR0000054900") });
    await d.evening();
    // 9.95 / 10.45
    expect(await d.published()).toMatchObject([{ ratio: "0.95215311", newIsin: "FR0000054900" }]);
  });

  it("can itself be corrected by an operator", async () => {
    const d = await desk();
    await d.announce({ terms: terms("0.20", "FR0010242511") });
    await d.decide("correct", { terms: terms("0.20", "FR0000054900") });
    await d.decide("approve", SUPERVISOR);
    await d.evening();
    expect(await d.published()).toMatchObject([{ newIsin: "FR0000054900" }]);
  });
});

describe("a published action", () => {
  it("is called off by two people: subscribers are told, payments reversed, contracts reopened", async () => {
    const d = await published();
    await d.decide("withdraw");
    expect(await d.decide("approve")).toMatch(/is its author/);
    expect(await d.sent("adjustment-withdrawn")).toEqual([]);
    await d.decide("approve", SUPERVISOR);

    expect(await d.action()).toMatchObject({
      state: "withdrawn",
      withdrawnVersion: 1,
      publishedVersion: undefined,
    });
    expect(await d.sent("adjustment-withdrawn")).toMatchObject([{ notice: "N1", version: 1 }]);
    expect(await d.sent("payments-computed")).toMatchObject([
      { sequence: 1, payments: [{ amount: "0.20" }, { amount: "-0.20" }] },
      { sequence: 2, payments: [], reversed: true },
    ]);
    expect((await d.sent("closure-changed")).at(-1).reopenedAt).toBe("2021-06-14T20:00:00.000Z");
    const [first, last] = await d.sent("reentries-priced");
    expect([first.reentries[0].after.price, last.reentries[0].after, last.sequence]).toEqual([
      "1.9606",
      undefined,
      2,
    ]);
  });

  it("has its variation margin reversed too", async () => {
    const d = await published();
    await d.send("snapshot-taken", snapshot({ date: "2021-06-15" }, "10", "102"));
    await d.send("withdrawn", { isin: ISIN, notice: "N1" }, { author: "night-desk" });
    expect(await d.decide("approve")).toMatch(/is its author/);
    await d.decide("approve", SUPERVISOR);
    const reversed = (await d.sent("payments-computed")).filter((each) => each.reversed);
    expect(reversed.map(({ kind, sequence }) => `${kind} ${sequence}`)).toEqual([
      "equalisation 2",
      "variation-margin 2",
    ]);
  });

  it("is not sent to the publisher again by a correction that changes nothing", async () => {
    const d = await published({ approvePublication: true });
    await d.decide("approve");
    await d.decide("correct", { cumPrice: "10.45" });
    expect(await d.action()).toMatchObject({
      decisions: ["reject", "withdraw"],
      waitingFor: ["settlement-prices"],
    });
  });

  it("raises an alert if the venue then says that an order is still live", async () => {
    const d = await published();
    const [request] = await d.sent("cancellation-requested");
    await d.send("purge-failed", { ...request, cause: "rejected", detail: "order 7 is live" });
    expect(await d.alerts()).toEqual(["order-still-live"]);
  });

  it("stands if its withdrawal is rejected", async () => {
    const d = await published();
    await d.withdraw("N1");
    await d.decide("reject");
    expect(await d.action()).toMatchObject({ publishedVersion: 1, holds: [] });
  });

  it("is moved: its notice is withdrawn, and the new day has its own purge and a next version", async () => {
    const d = await published();
    await d.announce({ ...REPLACEMENT, effectiveDate: "2021-06-22" });
    await d.decide("approve");
    expect(await d.sent("adjustment-withdrawn")).toMatchObject([
      { version: 1, movedTo: "2021-06-22" },
    ]);
    await d.advanceTo("2021-06-16T10:00:00Z");
    await d.order("in between");
    await d.evening("2021-06-21", "10.30");
    expect(await d.cancelled()).toEqual(["before", "in between"]);
    // 9.80 / 10.00
    expect((await d.published()).at(-1)).toMatchObject({
      version: 2,
      effectiveDate: "2021-06-22",
      ratio: "0.98000000",
    });
    expect((await d.sent("payments-computed")).map(({ sequence }) => sequence)).toEqual([1, 2, 3]);
  });

  it("is not adjusted again when its notice comes back after it was called off", async () => {
    const d = await published();
    await d.withdraw("N1");
    await d.decide("approve");
    await d.send("announced", notice());
    await d.announce({ notice: "N9" });
    expect(await d.holds("N9")).toContain("possible-duplicate");
    expect(await d.published()).toHaveLength(1);
  });
});

describe("with approveDecisions", () => {
  const settings = { approveDecisions: true };

  it("a withdrawal waits for a second person, who may turn it down", async () => {
    const d = await desk(settings);
    await d.announce();
    await d.decide("withdraw");
    expect((await d.action()).proposal).toMatchObject({ decision: "withdraw", by: "night-desk" });
    await d.decide("reject", SUPERVISOR);
    expect(await d.action()).toMatchObject({ state: "effectiveDatePending", holds: [] });
    await d.decide("withdraw");
    await d.decide("approve", SUPERVISOR);
    expect((await d.action()).state).toBe("withdrawn");
  });

  it("a release covers only what its author saw, and lapses when that has gone", async () => {
    const d = await desk(settings);
    await d.announce();
    await d.evening(undefined, "14.05");
    await d.decide("release");
    expect(await d.decide("approve")).toMatch(/is its author/);
    await d.close("15.04");
    expect(await d.holds()).toEqual(["failed-checks"]);
    await d.decide("release");
    await d.decide("approve", SUPERVISOR);
    expect(await d.published()).toMatchObject([{ cumPrice: "15.04" }]);
  });

  it("a confirmation by hand waits too", async () => {
    const d = await desk({ ...settings, without: ["order-book-purge"] });
    await d.announce();
    await d.evening();
    const [request] = await d.sent("cancellation-requested");
    expect(request.closedFrom).toBe(CUT_OFF);
    await d.send("purge-failed", { ...request, cause: "silent", detail: "no answer" });
    await d.decide("confirm-purge");
    expect(await d.published()).toEqual([]);
    await d.decide("approve", SUPERVISOR);
    expect(await d.published()).toHaveLength(1);
  });
});
