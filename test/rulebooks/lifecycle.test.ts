import { withExchanges } from "@exdate/domain";
import { Exchange } from "@exdate/schemas";
import { describe, expect, it } from "vitest";
import { desk, snapshot } from "../lifecycle/desk.ts";
import { ATLANTIS } from "./made-up-exchange.ts";

it("holds an action before its purge where its market has no rules for that day", async () => {
  const exchange = Exchange.parse(ATLANTIS);
  exchange.rulebooks[0].from = "2022-01-01";
  const engine = await desk({ markets: withExchanges([{ file: "atlantis.json", exchange }]) });
  await engine.announce({ market: "XATL" });
  await engine.evening();
  expect((await engine.action()).holds[0].reason).toContain("begin on 2022-01-01");
  expect(await engine.sent("cancellation-requested")).toEqual([]);
});

describe("a share whose home market is another", () => {
  // New York was closed on Monday 5 July 2021, and Eurex was open.
  const ABROAD = { market: "XEUR", homeMarket: "XNYS", effectiveDate: "2021-07-06" };

  it("is held where the calendars disagree, even if a last cum date is given", async () => {
    for (const lastCumDate of [undefined, "2021-07-02", "2021-07-05"]) {
      const engine = await desk();
      await engine.announce({ ...ABROAD, lastCumDate });
      expect((await engine.action()).holds[0].reason).toContain(
        "it is 2021-07-05 in Eurex, and 2021-07-02 in NYSE",
      );
    }
  });

  it("goes on at the home market's close once the announcement names that day", async () => {
    const engine = await desk();
    await engine.announce({ ...ABROAD, cumPriceDate: "2021-07-02" });
    await engine.close("10.45", "2021-07-02");
    await engine.close("11.00", "2021-07-05");
    await engine.send("snapshot-taken", snapshot({ date: "2021-07-05" }));
    await engine.advanceTo("2021-07-05T21:30:00Z");
    expect(await engine.published()).toMatchObject([{ cumPrice: "10.45", ratio: "0.98029557" }]);
  });

  it("takes that market's currency, and is purged an hour after the later close", async () => {
    const engine = await desk();
    await engine.announce({ ...ABROAD, effectiveDate: "2021-06-15", currency: undefined });
    const { announcement, schedule } = await engine.action();
    expect(announcement.currency).toBe("USD");
    expect(schedule.cutOffAt).toBe("2021-06-14T21:00:00.000Z");
  });
});

it("counts a Eurex series' versions on, though the feed gives none", async () => {
  const engine = await desk({ from: "2026-06-01T08:00:00Z" });
  const terms = { type: "special-dividend", ordinary: "0.30", special: "0.20" };
  await engine.announce({
    market: "XEUR",
    effectiveDate: "2026-06-16",
    terms,
    contracts: { option: ["FT1"] },
  });
  await engine.announce({
    notice: "N2",
    market: "XEUR",
    effectiveDate: "2026-09-15",
    terms,
    contracts: { option: ["FT1"] },
  });
  await engine.evening("2026-06-15");
  await engine.evening("2026-09-14", "10.45", "102");
  expect((await engine.published()).map(({ series }) => series[0].after.version)).toEqual([1, 2]);
});
