import { expect, it } from "vitest";
import { desk, snapshot } from "../lifecycle/desk.ts";
import { ABC, call, dividend, memo, shares, split, XYZ } from "./events.ts";

const CALL = call("50.00");

/** A desk that knows of one order and two positions in ABC. */
async function usDesk(settings = {}) {
  const engine = await desk({ from: "2027-03-01T14:00:00Z", ...settings });
  const { lotSize: _, ...series } = CALL;
  const order = {
    ...series,
    orderId: "O1",
    member: "M",
    side: "buy",
    price: "3.10",
    quantity: "7",
  };
  const entry = { timeInForce: "GTC", enteredAt: "2027-03-01T14:00:00Z" };
  await engine.send("orders-entered", { isin: ABC, orders: [{ ...order, ...entry }] });
  const action = async (notice = "M1") =>
    (await engine.actions(ABC)).find(({ sources }) => sources.some((it) => it.notice === notice));
  return {
    ...engine,
    action,
    announce: (terms, changes = {}) => engine.send("announced", memo(terms, changes)),
    /** No close is ever sent. */
    async evening(date = "2027-03-09", series = [CALL]) {
      await engine.advanceTo(`${date}T21:15:00Z`);
      const positions = ["10", "-10"].map((quantity) => ({
        account: `A${quantity}`,
        seriesId: series[0].seriesId,
        quantity,
      }));
      await engine.send("snapshot-taken", snapshot({ isin: ABC, date, series, positions }));
      await engine.advanceTo(`${date}T23:00:00Z`);
    },
    async decide(kind: string, fields = {}, notice = "M1") {
      const { actionId } = await action(notice);
      await engine.send("decided", {
        isin: ABC,
        actionId,
        kind,
        by: "ann",
        reason: "memo",
        ...fields,
      });
      expect((await engine.sent("decision-answered")).at(-1).refusal).toBeUndefined();
    },
    reentry: async () => (await engine.sent("reentries-priced")).at(-1).reentries[0].after,
  };
}

it("purges a whole split at New York's cut-off, and multiplies the order", async () => {
  const engine = await usDesk();
  await engine.announce(split(3, 1));
  expect(await engine.action()).toMatchObject({
    schedule: { cutOffAt: "2027-03-09T22:00:00.000Z" },
    method: "deliverable",
  });
  expect((await engine.action()).preview).toBeUndefined();
  await engine.evening();
  const [notice] = await engine.published();
  expect(notice).toMatchObject({ format: 2, policy: "occ", currency: "USD" });
  expect(notice).not.toHaveProperty("ratio");
  expect(notice.series[0].after).toMatchObject({ strike: "16.67", contractsFactor: "3" });
  expect(await engine.reentry()).toMatchObject({
    price: "1.0333",
    quantity: "21",
    osiSymbol: "ABC   300118C00016670",
  });
});

it("fixes cash in lieu as a second version, once a replacement is approved", async () => {
  const engine = await usDesk();
  await engine.announce(split(1, 8));
  await engine.evening();
  await engine.advanceTo("2027-03-17T15:00:00Z");
  expect((await engine.action()).waitingFor).toEqual(["cash-in-lieu"]);
  await engine.announce(split(1, 8), { notice: "M2", replaces: "M1", cashInLieuPrice: "18.01" });
  expect((await engine.action()).proposal.differences).toContainEqual({
    field: "contract terms",
    was: `ABC1: 12 ${ABC} + cash in lieu of 0.5 ${ABC}`,
    now: `ABC1: 12 ${ABC} + USD 9.01`,
  });
  await engine.decide("approve");
  expect((await engine.published()).map(({ series }) => series[0].after)).toMatchObject([
    { contract: "ABC1", deliverable: [shares("12")], cashInLieuOf: [shares("0.5")], cash: "0.00" },
    { contract: "ABC1", deliverable: [shares("12")], cashInLieuOf: [], cash: "9.01" },
  ]);
  expect((await engine.action()).waitingFor).toEqual([]);
  expect(await engine.sent("cancellation-requested")).toHaveLength(1);
  expect(await engine.reentry()).toMatchObject({ contract: "ABC1", price: "3.10", cash: "9.01" });
});

it("fixes cash in lieu by an operator's correction, which a second person approves", async () => {
  const engine = await usDesk();
  await engine.announce({
    type: "share-merger",
    offeredShares: "0.623",
    heldShares: "1",
    newIsin: XYZ,
  });
  for (const details of [{ newSymbol: "XYZ" }, { cashInLieuPrice: "20.5" }]) {
    await engine.decide("correct", { details });
    await engine.decide("approve", { by: "bob" });
    if (details.newSymbol) await engine.evening();
  }
  expect((await engine.published()).map(({ series }) => series[0].after)).toMatchObject([
    { contract: "XYZ1", deliverable: [shares("62", XYZ)], cashInLieuOf: [shares("0.3", XYZ)] },
    { contract: "XYZ1", deliverable: [shares("62", XYZ)], cashInLieuOf: [], cash: "6.15" },
  ]);
});

it("adjusts a spin-off and then a reverse split of the same day, under one new root", async () => {
  const engine = await usDesk();
  const components = [
    { isin: ABC, shares: "1" },
    { isin: XYZ, shares: "0.2" },
  ];
  await engine.announce({ type: "package", components });
  await engine.announce(split(1, 4), { notice: "M2" });
  const actions = [(await engine.action()).actionId, (await engine.action("M2")).actionId];
  await engine.decide("order", { actions });
  await engine.evening();
  const after = { contract: "ABC1", deliverable: [shares("25"), shares("20", XYZ)] };
  expect((await engine.published())[1].series).toMatchObject([{ contract: "ABC1", after }]);
  expect(await engine.reentry()).toMatchObject({ ...after, quantity: "7", price: "3.10" });
});

it("holds a second event on series that do not show the first, or that it leaves out", async () => {
  const adjusted = call("50.00", { contract: "ABC1", deliverable: [shares("25")] });
  for (const [series, check] of [
    [[CALL], "old-terms"],
    [[adjusted], "root-left-out"],
  ] as const) {
    const engine = await usDesk();
    await engine.announce(split(1, 4));
    await engine.evening();
    await engine.announce(dividend("1.00"), { notice: "M2", effectiveDate: "2027-11-10" });
    await engine.evening("2027-11-09", [...series]);
    expect((await engine.action("M2")).holds).toMatchObject([{ check }]);
  }
});

it("asks no custodian's special dividend for the ordinary one", async () => {
  const engine = await usDesk();
  await engine.announce(dividend("7.00"), { source: "iso-15022", currency: "USD" });
  await engine.evening();
  expect((await engine.published())[0].series[0].after.strike).toBe("43.00");
});

it("leaves orders alone where a dividend is too small, until a correction raises it", async () => {
  const engine = await usDesk();
  await engine.announce(dividend("0.12"));
  await engine.evening();
  expect((await engine.published())[0].series[0].after.strike).toBe("50.00");
  expect(await engine.cancelled()).toEqual([]);
  await engine.announce(dividend("0.21"), { notice: "M2", replaces: "M1" });
  await engine.decide("approve");
  expect((await engine.published())[1].series[0].after.strike).toBe("49.79");
  expect(await engine.cancelled()).toEqual(["O1"]);
});

it("holds a merger whose new root is unknown before any order is cancelled", async () => {
  const engine = await usDesk();
  await engine.announce({
    type: "share-merger",
    offeredShares: "1",
    heldShares: "2",
    newIsin: XYZ,
  });
  await engine.evening();
  expect((await engine.action()).holds[0].reason).toContain("give newSymbol");
  expect(await engine.cancelled()).toEqual([]);
});

it("holds a split that leaves a fraction before any order is cancelled", async () => {
  const engine = await usDesk();
  await engine.announce(split(4, 3));
  await engine.evening();
  expect((await engine.action()).holds[0].reason).toContain("a multiplier with a fraction");
  expect(await engine.cancelled()).toEqual([]);
});

it("remembers what an adjusted root delivers, with its cash in lieu, at the next event", async () => {
  const engine = await usDesk();
  await engine.announce(split(1, 8));
  await engine.evening();
  await engine.decide("correct", { details: { cashInLieuPrice: "18.01" } });
  await engine.decide("approve", { by: "bob" });
  const contracts = { option: ["ABC", "ABC1"] };
  await engine.announce(split(1, 2), { notice: "M2", effectiveDate: "2027-11-10", contracts });
  await engine.evening("2027-11-09", [call("50.00", { contract: "ABC1" }), CALL]);
  expect((await engine.published()).at(-1).series.map(({ after }) => after)).toMatchObject([
    { contract: "ABC2", deliverable: [shares("50")], cash: "0.00" },
    { contract: "ABC1", deliverable: [shares("6")], cash: "9.01" },
  ]);
});
