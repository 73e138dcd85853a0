import { verifyFinalNotice } from "@exdate/domain";
import { Announcement } from "@exdate/schemas";
import { describe, expect, it } from "vitest";
import { desk, LAST_CUM, notice, snapshot } from "../lifecycle/desk.ts";
import { delivered, OLD, PACKAGE, packageTerms, SPUN_OFF, THIRD } from "./builders.ts";

type Desk = Awaited<ReturnType<typeof desk>>;

const LATER_CUM = "2021-09-14";
const spinOff = (more = {}) => ({ terms: packageTerms({ [OLD]: "1", [SPUN_OFF]: "0.25" }, more) });
const close = (d: Desk, isin: string, date: string, price: string, more = {}) =>
  d.send("close-reported", { isin, date, close: price, ...more });

/** An event on the new company, which names neither a market nor any contract. */
function onSpunOff(terms: object, changes = {}) {
  return {
    notice: "L1",
    isin: SPUN_OFF,
    currency: "EUR",
    effectiveDate: "2021-09-15",
    terms,
    ...changes,
  };
}
const SPLIT = { type: "split", oldShares: "1", newShares: "2" };
const DIVIDEND = { type: "special-dividend", special: "2.00" };

async function withPackage(terms = { packageIsin: PACKAGE }) {
  const d = await desk();
  await d.announce(spinOff(terms));
  await d.evening();
  return d;
}

async function laterEvening(d: Desk, isin = PACKAGE, closes = { [OLD]: "8", [SPUN_OFF]: "8" }) {
  await d.advanceTo(`${LATER_CUM}T15:45:00Z`);
  for (const [share, price] of Object.entries(closes)) await close(d, share, LATER_CUM, price);
  await d.send("snapshot-taken", { ...snapshot({ date: LATER_CUM }, "10.0000"), isin });
  await d.advanceTo(`${LATER_CUM}T20:00:00Z`);
  return (await d.published()).filter(({ effectiveDate }) => effectiveDate === "2021-09-15");
}

describe("a package", () => {
  it("is published without a close, reprices orders, and pays margin under its own ISIN", async () => {
    const d = await desk();
    await d.announce(spinOff({ packageIsin: PACKAGE, cash: "0.10" }));
    await d.order("O1");
    await d.send("snapshot-taken", snapshot());
    await d.advanceTo(`${LAST_CUM}T20:00:00Z`);
    const [published] = await d.published();
    expect(published).toMatchObject({ format: 2, method: "package", newIsin: PACKAGE });
    expect(published.ratio).toBeUndefined();
    const [{ reentries }] = await d.sent("reentries-priced");
    expect(reentries[0].after).toMatchObject({ price: "2.00", strike: "10.00", cash: "10.00" });

    await d.send("snapshot-taken", {
      ...snapshot({ date: "2021-06-15" }, "10.2780"),
      isin: PACKAGE,
    });
    const margin = (await d.sent("payments-computed")).at(-1);
    expect(margin.payments.map(({ amount }) => amount)).toEqual(["100.00", "-100.00"]);
  });

  it.each([
    ["its own ISIN", PACKAGE],
    ["the old share's", undefined],
  ])("under %s takes up a dividend that is announced on a component", async (_, packageIsin) => {
    const d = await withPackage({ packageIsin });
    await d.send("announced", onSpunOff(DIVIDEND));
    const [later, another] = await laterEvening(d, packageIsin ?? OLD);

    // The share's ratio is 6 / 8. The package is worth 8 + 0.25 × 8, and loses 0.25 × 2.
    const [call, future] = later.series;
    expect([later.isin, later.method, another]).toEqual([packageIsin ?? OLD, "package", undefined]);
    expect(delivered(call)).toEqual({ [OLD]: "100", [SPUN_OFF]: "33.3333" });
    expect(future).toMatchObject({
      ratio: "0.95000000",
      after: { lotSize: "105", referencePrice: "9.5000" },
    });
    expect(delivered(future)).toEqual({ [OLD]: "105", [SPUN_OFF]: "26.25" });
    expect(verifyFinalNotice(later)).toEqual([]);
    expect(await d.actions(SPUN_OFF)).toEqual([]);
    expect((await d.sent("cancellation-requested")).at(-1)).toMatchObject({
      isin: packageIsin ?? OLD,
      contracts: ["FT1", "FT6"],
    });
  });

  it("keeps a component's announcement in the same bytes as if it had been read from a topic", async () => {
    const d = await withPackage({ packageIsin: PACKAGE });
    await d.send("announced", onSpunOff(DIVIDEND));
    const [{ sources }] = await d.actions(PACKAGE);
    const { announcement } = sources[0];
    expect(JSON.stringify(announcement)).toBe(JSON.stringify(Announcement.parse(announcement)));
  });

  it("takes up an event that was announced before the package was published, once", async () => {
    const d = await desk();
    await d.send("announced", onSpunOff(SPLIT));
    await d.announce(spinOff({ packageIsin: PACKAGE }));
    await d.evening();
    await d.send("announced", onSpunOff(SPLIT));
    const [later, another] = await laterEvening(d);
    expect([delivered(later.series[0]), another]).toEqual([
      { [OLD]: "100", [SPUN_OFF]: "50" },
      undefined,
    ]);
    expect(await d.actions(SPUN_OFF)).toMatchObject([{ state: "withdrawn" }]);
  });

  it("and the component's own contracts are both adjusted by one notice", async () => {
    const d = await withPackage();
    const contracts = { option: ["FT1", "LM1"], future: ["FT6"] };
    await d.send("announced", onSpunOff(SPLIT, { market: "XPAR", contracts }));
    const series = [{ ...snapshot().series[0], contract: "LM1" }];
    await d.send("snapshot-taken", {
      ...snapshot({ date: LATER_CUM, series, positions: [] }),
      isin: SPUN_OFF,
    });
    const published = await laterEvening(d);
    const of = (isin: string) => published.find((each) => each.isin === isin);
    expect(of(SPUN_OFF)).toMatchObject({ ratio: "0.50000000", cancelOrdersIn: ["LM1"] });
    expect(of(PACKAGE)).toMatchObject({ method: "package", cancelOrdersIn: ["FT1", "FT6"] });
  });

  it("under the old share's ISIN delivers more of it after a split, and keeps its strike", async () => {
    const d = await withPackage({ packageIsin: undefined });
    await d.announce({ notice: "N2", effectiveDate: "2021-09-15", terms: SPLIT });
    const [{ series }] = await laterEvening(d, OLD);
    expect(delivered(series[0])).toEqual({ [OLD]: "200", [SPUN_OFF]: "25" });
    expect(series[0].after).toMatchObject({ strike: "10.00", lotSize: "100" });
  });

  it("names the component whose close is missing, and goes on when it comes", async () => {
    const d = await withPackage();
    await d.send("announced", onSpunOff(DIVIDEND));
    expect(await laterEvening(d, PACKAGE, { [SPUN_OFF]: "8" })).toEqual([]);
    expect(await d.actions(PACKAGE)).toMatchObject([{ awaitedCloses: [OLD] }]);
    await close(d, OLD, LATER_CUM, "8");
    expect(await d.published()).toHaveLength(2);
  });

  it("follows a component that is taken over, and no longer hears of the old one", async () => {
    const d = await withPackage();
    const offer = { type: "mixed-offer", offeredShares: "2", heldShares: "1", cash: "1.00" };
    await d.send("announced", onSpunOff({ ...offer, newIsin: THIRD }));
    const [{ series }] = await laterEvening(d, PACKAGE, {});
    expect(delivered(series[0])).toEqual({ [OLD]: "100", [THIRD]: "50" });
    expect(series[0].after.cash).toBe("25.00");

    const next = { notice: "L2", effectiveDate: "2021-12-01" };
    await d.send("announced", onSpunOff(SPLIT, next));
    await d.send("announced", onSpunOff(SPLIT, { ...next, notice: "L3", isin: THIRD }));
    expect((await d.actions(PACKAGE)).map((each) => each.notice).sort()).toEqual(["L1", "L3"]);
  });

  it("drops an event that is withdrawn under the component's ISIN", async () => {
    const d = await withPackage();
    await d.send("announced", onSpunOff(SPLIT));
    await d.send("withdrawn", { isin: SPUN_OFF, notice: "L1" });
    expect(await laterEvening(d)).toEqual([]);
  });

  it("takes up events on two components on one day, in the order given", async () => {
    const d = await withPackage();
    await d.send("announced", onSpunOff(DIVIDEND));
    await d.send("announced", onSpunOff(DIVIDEND, { notice: "L2", isin: OLD }));
    const actionIds = (await d.actions(PACKAGE))
      .sort((a, b) => a.notice.localeCompare(b.notice))
      .map(({ actionId }) => actionId);
    const decision = { kind: "order", actions: actionIds, by: "desk", reason: "as notified" };
    await d.send("decided", { isin: PACKAGE, actionId: actionIds[0], ...decision });
    const [, second] = await laterEvening(d);
    // The package is now worth 8 + 0.25 × 6, and loses 2.
    expect(delivered(second.series[0])).toEqual({ [OLD]: "133.3333", [SPUN_OFF]: "33.3333" });
    expect(second.series[1].ratio).toBe("0.78947368");
  });

  it("is not made again by a late message on the same demerger", async () => {
    const d = await withPackage();
    await d.announce({ ...spinOff(), notice: "C1", effectiveDate: "2021-06-17" });
    expect(await d.actions(PACKAGE)).toEqual([]);
    expect(await d.holds("C1")).toContain("possible-duplicate");
  });

  it("gives its contracts back to the share if its Final Notice is withdrawn", async () => {
    const d = await withPackage({ packageIsin: undefined });
    await d.decide("withdraw");
    await d.decide("approve", { by: "day-desk" });
    await d.announce({ notice: "N2", effectiveDate: "2021-09-15", terms: SPLIT });
    expect(await laterEvening(d, OLD, { [OLD]: "10" })).toMatchObject([{ ratio: "0.50000000" }]);
  });
});

describe("a mixed offer", () => {
  const terms = {
    type: "mixed-offer",
    offeredShares: "1",
    heldShares: "1",
    cash: "2.00",
    newIsin: THIRD,
  };

  it("is not approved by whoever sent the bidder's close", async () => {
    const d = await desk({ approvePublication: true });
    await d.send("announced", notice({ terms }));
    await d.evening();
    const reported = { isin: THIRD, date: LAST_CUM, close: "8.00" };
    await d.send("close-reported", reported, { author: "night-desk" });
    expect(await d.decide("approve")).toMatch(/night-desk sent the market data/);
    await d.decide("approve", { by: "supervisor" });
    expect(await d.published()).toHaveLength(1);
  });

  it("waits for the bidder's close, and a corrected one is a correction", async () => {
    const d = await desk();
    await close(d, THIRD, "2021-05-31", "7.50");
    await d.send("announced", notice({ terms }));
    expect((await d.action()).preview).toMatchObject({ close: "7.50", ratio: "0.78947368" });
    await d.evening();
    expect(await d.action()).toMatchObject({ waitingFor: ["cum-price"], awaitedCloses: [THIRD] });
    await close(d, THIRD, LAST_CUM, "8.00");
    expect(await d.published()).toMatchObject([{ ratio: "0.80000000", newIsin: THIRD }]);

    await d.send(
      "close-reported",
      { isin: THIRD, date: LAST_CUM, close: "8.20" },
      { author: "feed" },
    );
    expect((await d.action()).proposal).toMatchObject({
      by: "feed",
      differences: expect.arrayContaining([
        { field: `close of ${THIRD}`, was: "8.00", now: "8.20" },
      ]),
    });
    await d.decide("approve");
    expect((await d.published())[1]).toMatchObject({ version: 2, ratio: "0.80392157" });
  });

  it("is held at a bidder's close that cannot be believed", async () => {
    const d = await desk();
    await d.send("announced", notice({ terms }));
    await close(d, THIRD, "2021-06-11", "8.00");
    await close(d, THIRD, LAST_CUM, "80.00");
    await d.evening();
    const [{ reason }] = (await d.action()).holds;
    expect([reason, await d.published()]).toEqual([expect.stringContaining(`for ${THIRD}`), []]);
  });

  it("goes to fair value if the bidder's close makes it mostly cash", async () => {
    const d = await desk();
    await d.send("announced", notice({ terms: { ...terms, cash: "7.00" } }));
    await close(d, THIRD, "2021-05-31", "3.50");
    expect((await d.action()).method).toBe("ratio");
    await close(d, THIRD, LAST_CUM, "3.40");
    expect((await d.action()).method).toBe("fair-value");
  });
});
