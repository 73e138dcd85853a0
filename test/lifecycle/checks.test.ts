import { describe, expect, it } from "vitest";
import { desk, ISIN, snapshot } from "./desk.ts";

const checksOf = async (d, number) =>
  (await d.action(number)).holds.map(({ check, code }) => check ?? code);
const margins = async (d) =>
  (await d.sent("payments-computed")).filter(({ kind }) => kind === "variation-margin");

async function published() {
  const d = await desk();
  await d.announce();
  await d.evening();
  return d;
}

describe("a doubt about the last cum date", () => {
  it("keeps back the Final Notice but not the purge, until sound data comes", async () => {
    const d = await desk();
    await d.announce();
    await d.order("resting");
    await d.close();
    await d.send("snapshot-taken", snapshot({}, "0"));
    await d.advanceTo("2021-06-14T20:00:00Z");
    expect([await checksOf(d), await d.cancelled(), await d.published()]).toEqual([
      ["missing-price"],
      ["resting"],
      [],
    ]);
    await d.send("snapshot-taken", snapshot({ number: 2 }));
    expect((await d.published())[0].series[1].after.referencePrice).toBe("9.9774");
  });

  it("arises when an earlier action is published after the results were computed", async () => {
    const d = await desk({ approvePublication: true });
    await d.announce();
    await d.announce({
      notice: "S1",
      effectiveDate: "2021-06-22",
      terms: { type: "split", oldShares: "1", newShares: "2" },
    });
    await d.evening();
    await d.evening("2021-06-21");
    await d.decide("approve", { on: "N1" });
    expect(await checksOf(d, "S1")).toEqual(["old-terms"]);
  });
});

describe("a snapshot that replaces another", () => {
  it("keeps the day's positions if it says that they are unchanged", async () => {
    const d = await published();
    await d.send("snapshot-taken", {
      ...snapshot({ positions: [], number: 2 }),
      unchanged: ["positions"],
    });
    expect(await d.holds()).toEqual([]);
  });

  it("is held if it loses them, and the correction shows counts and money", async () => {
    const d = await published();
    await d.send("snapshot-taken", snapshot({ positions: [], number: 2 }));
    const { holds, proposal } = await d.action();
    expect(holds[1].reason).toBe(
      "the snapshot of 2021-06-14 has 0 positions, and the one that it replaces had 4",
    );
    // 10 contracts × 0.02
    expect(proposal.differences).toContainEqual({
      field: "equalisation",
      was: "EUR 0.20 received and 0.20 paid",
      now: "EUR 0.00 received and 0.00 paid",
    });
    await d.decide("approve");
    expect(await d.published()).toHaveLength(1);
    await d.decide("release");
    expect(await d.published()).toHaveLength(2);
  });
});

describe("a doubt about the effective date", () => {
  it.each([
    ["missing-price", "0", "102"],
    ["old-terms", "10.00", "100"],
    ["margin-price", "1000", "102"],
    ["margin-price", "10.1780", "102"],
  ])("%s pays nothing on a price of %s and a lot of %s", async (check, price, lotSize) => {
    const d = await published();
    await d.send("snapshot-taken", snapshot({ date: "2021-06-15" }, price, lotSize));
    expect([await checksOf(d), (await margins(d)).at(-1).payments]).toEqual([[check], []]);
    await d.send("snapshot-taken", snapshot({ date: "2021-06-15", number: 2 }, "10", "102"));
    // (10 - 9.9774) × 102 × 10
    expect([await checksOf(d), (await margins(d)).at(-1).payments[0].amount]).toEqual([
      [],
      "23.052",
    ]);
  });

  it("leaves what was paid on sound prices, until it is released", async () => {
    const d = await published();
    await d.send("snapshot-taken", snapshot({ date: "2021-06-15" }, "10", "102"));
    await d.send("snapshot-taken", snapshot({ date: "2021-06-15", number: 2 }, "6", "102"));
    expect(await margins(d)).toHaveLength(1);
    await d.decide("release");
    // (6 - 9.9774) × 102 × 10
    expect((await margins(d)).at(-1).payments[0].amount).toBe("-4056.948");
  });

  it("does not keep back a correction", async () => {
    const d = await published();
    await d.send("snapshot-taken", snapshot({ date: "2021-06-15" }, "0", "102"));
    await d.send("close-reported", { isin: ISIN, date: "2021-06-14", close: "10.30", number: 2 });
    await d.decide("approve");
    expect(await d.published()).toHaveLength(2);
  });
});
