import { versionOf } from "@exdate/schemas";
import { describe, expect, it } from "vitest";
import { CUT_OFF, desk, ISIN, LAST_CUM, snapshot } from "./desk.ts";

// Each of these was once a way to a wrong result, past a second pair of eyes, or into a dead end.

const SUPERVISOR = { by: "supervisor" };
const NIGHT_DESK = { author: "night-desk" };
const special = (amount: string) => ({
  terms: { type: "special-dividend", ordinary: "0.30", special: amount },
});
const FROM_CUSTODIAN = {
  notice: "CORP1",
  source: "iso-15022",
  terms: { type: "special-dividend", special: "0.2" },
};
const BONUS = { notice: "S1", terms: { type: "bonus-issue", newShares: "1", heldShares: "1" } };

describe("nobody approves", () => {
  it.each([
    ["close", (d) => d.close("10.30", LAST_CUM, NIGHT_DESK)],
    ["snapshot", (d) => d.send("snapshot-taken", snapshot({ number: 2 }, "11"), NIGHT_DESK)],
  ])("results that rest on their own %s", async (_what, send) => {
    const d = await desk({ approvePublication: true });
    await d.announce();
    await d.evening();
    await send(d);
    expect(await d.decide("approve")).toMatch(/night-desk sent the market data/);
    expect(await d.decide("approve", SUPERVISOR)).toBeUndefined();
  });

  it("results whose close they sent again, and subscribers are told so", async () => {
    const d = await desk({ approvePublication: true });
    await d.announce();
    await d.evening();
    await d.close("10.45", LAST_CUM, NIGHT_DESK);
    const { action, cause } = (await d.sent("action-changed")).at(-1);
    expect(action.barredApprovers).toContainEqual({ name: "night-desk", because: "market-data" });
    expect(cause).toBe("who may approve it has changed");
  });

  it("the day's second action, or its correction, where their own close reaches it through the first", async () => {
    const d = await desk({ approvePublication: true });
    await d.announce();
    await d.announce(BONUS);
    const actions = [(await d.action("N1")).actionId, (await d.action("S1")).actionId];
    await d.decide("order", { on: "N1", actions });
    await d.evening();
    for (const close of ["10.30", "10.40"]) {
      await d.close(close, LAST_CUM, NIGHT_DESK);
      await d.decide("approve", { on: "N1", ...SUPERVISOR });
      expect(await d.decide("approve", { on: "S1" })).toMatch(/someone else must approve/);
      expect(await d.decide("approve", { on: "S1", ...SUPERVISOR })).toBeUndefined();
    }
  });

  it("the correction that their own snapshot raised", async () => {
    const d = await desk();
    await d.announce();
    await d.evening();
    await d.send("snapshot-taken", snapshot({ number: 2 }, "11"), NIGHT_DESK);
    expect(await d.decide("approve")).toMatch(/its author/);
  });

  it("their own announcement by approving a colleague's correction of it", async () => {
    const d = await desk({ approveAnnouncements: true });
    await d.announce({}, "night-desk");
    await d.decide("correct", { cumPrice: "10.45", by: "day-desk" });
    expect(await d.decide("approve")).toMatch(/its author/);
  });

  it("a return to a replaced notice that they chose themselves", async () => {
    const d = await desk();
    await d.announce(special("2.00"));
    await d.announce({ notice: "N2", replaces: "N1" });
    await d.evening();
    await d.announce({ notice: "N3", ...special("0.25") });
    await d.decide("choose-source", { source: "N1" });
    expect(await d.decide("approve")).toMatch(/its author/);
  });
});

describe("an operator's figure", () => {
  it.each([
    ["a notice that states another", (d) => d.announce(), "0.30"],
    [
      "a custodian's report",
      (d) =>
        d.send("advised", {
          ...{ notice: "D1", isin: ISIN, event: "DVCA", detail: "…", effectiveDate: "2021-06-15" },
          reason: "ordinary-dividend",
          dividend: { amount: "0.35", currency: "EUR" },
        }),
      "0.35",
    ],
  ])("for the ordinary dividend does not hide %s", async (_news, send, ordinary) => {
    const d = await desk();
    await d.announce(FROM_CUSTODIAN);
    await d.decide("declare-ordinary-dividend", { amount: "0" });
    await send(d);
    expect((await d.action()).announcement.terms.ordinary).toBe(ordinary);
  });

  it("for the ordinary dividend does not move to another day", async () => {
    const d = await desk();
    await d.announce(FROM_CUSTODIAN);
    await d.decide("declare-ordinary-dividend", { amount: "0.30" });
    await d.announce({ ...FROM_CUSTODIAN, replaces: "CORP1", effectiveDate: "2021-09-21" });
    expect(await d.holds()).toEqual(["ordinary-dividend-unknown"]);
  });

  it("for the terms survives a replacement that only spells the old ones differently", async () => {
    const d = await desk();
    await d.announce();
    await d.decide("correct", special("0.25"));
    await d.decide("approve", SUPERVISOR);
    await d.announce({ notice: "N2", replaces: "N1", ...special("0.2") });
    expect((await d.action()).announcement).toMatchObject({ notice: "N2", ...special("0.25") });
  });
});

describe("an event stays one event", () => {
  it("when one of two unlinked twins is moved far away", async () => {
    const d = await desk();
    await d.announce();
    await d.announce({ notice: "N2", effectiveDate: "2021-06-22" });
    await d.announce({ notice: "N3", replaces: "N2", effectiveDate: "2021-09-21" });
    expect([await d.holds("N1"), await d.holds("N3")]).toEqual([
      ["possible-duplicate"],
      ["possible-duplicate"],
    ]);
  });

  it("when a second source gives the old date of one that was moved, then withdrawn", async () => {
    const d = await desk();
    await d.announce();
    await d.announce({ notice: "N2", replaces: "N1", effectiveDate: "2021-09-21" });
    await d.withdraw("N2");
    await d.announce({ notice: "X1" });
    expect(await d.holds("X1")).toEqual(["possible-duplicate"]);
  });

  it.each([{ replaces: "N2", effectiveDate: "2021-09-15" }, { effectiveDate: "2021-07-20" }])(
    "when a notice that was withdrawn as its twin comes back further off: %o",
    async (comeback) => {
      const d = await desk();
      await d.announce();
      await d.evening();
      await d.announce({ notice: "N2", effectiveDate: "2021-06-22" });
      await d.decide("withdraw", { on: "N2" });
      await d.announce({ notice: "N3", ...comeback });
      expect((await d.action("N3")).holds[0].reason).toContain("N1 (2021-06-15)");
    },
  );

  it("and withdrawn, when the withdrawal names a notice whose action an operator had closed", async () => {
    const d = await desk();
    await d.announce();
    await d.announce({ notice: "N3", replaces: "N2", effectiveDate: "2021-09-21" });
    await d.decide("withdraw", { on: "N3" });
    await d.withdraw("N3");
    await d.announce({ notice: "N2", replaces: "N1", effectiveDate: "2021-08-03" });
    expect((await d.actions()).map(({ state }) => state)).toEqual(["withdrawn", "withdrawn"]);
  });
});

describe("a notice that links two actions late", () => {
  const LINK = { notice: "N2", replaces: "N1", effectiveDate: "2021-06-17" };
  const holdsOf = async (d) =>
    (await d.actions()).map(({ holds }) => holds.map(({ code }) => code));

  it("holds the second, though an operator had called them distinct", async () => {
    const d = await desk();
    await d.announce();
    await d.announce({ notice: "N3", replaces: "N2", effectiveDate: "2021-06-22" });
    await d.decide("release", { on: "N3" });
    await d.evening();
    await d.advanceTo("2021-06-21T16:30:00Z");
    await d.announce(LINK);
    await d.evening("2021-06-21", "10.45", "102");
    expect(await d.published()).toHaveLength(1);
    expect(await holdsOf(d)).toContainEqual(["possible-duplicate"]);
  });

  it("is not met with silence when both are published", async () => {
    const d = await desk();
    await d.announce();
    await d.announce({ notice: "N3", replaces: "N2", effectiveDate: "2021-09-21" });
    await d.evening();
    await d.evening("2021-09-20", "10.45", "102");
    await d.announce(LINK);
    expect((await d.action("N3")).holds).toMatchObject([
      { code: "possible-duplicate", decisions: ["release", "withdraw"] },
    ]);
    await d.decide("release", { on: "N3" });
    expect(await d.holds("N3")).toEqual([]);
  });
});

describe("a release", () => {
  /** N2 may be N1 again, and its close has doubled. */
  async function heldTwice(settings = {}) {
    const d = await desk(settings);
    await d.announce({ notice: "N2" });
    await d.close("5.20", "2021-06-11");
    await d.evening();
    await d.announce({ effectiveDate: "2021-06-22" });
    expect(await d.holds("N2")).toEqual(["possible-duplicate", "price-jump"]);
    return d;
  }

  it("of a price jump does not accept a possible duplicate", async () => {
    const d = await heldTwice();
    await d.decide("release", { on: "N2", holds: ["price-jump"] });
    expect([await d.holds("N2"), await d.holds("N1"), await d.published()]).toEqual([
      ["possible-duplicate"],
      ["possible-duplicate"],
      [],
    ]);
    expect(await d.decide("release", { on: "N2", holds: ["price-jump"] })).toBe(
      'it has no hold "price-jump" to release; it has: possible-duplicate',
    );
    await d.decide("release", { on: "N2", holds: ["possible-duplicate"] });
    expect(await d.published()).toHaveLength(1);
  });

  it("that names no hold accepts them all, as it always has", async () => {
    const d = await heldTwice();
    await d.decide("release", { on: "N2" });
    expect(await d.published()).toHaveLength(1);
    expect((await d.sent("decision-answered")).at(-1).inWords).toBe(
      "released from possible-duplicate and price-jump: checked",
    );
  });

  it("tells its approver which holds it accepts, and accepts no other", async () => {
    const d = await heldTwice({ approveDecisions: true });
    await d.decide("release", { on: "N2", holds: ["price-jump"] });
    const { proposal, holds } = await d.action("N2");
    expect(proposal).toMatchObject({ decision: "release", holds: ["price-jump"] });
    expect(holds[0].reason).toContain('"release" of price-jump');
    await d.decide("approve", { on: "N2", ...SUPERVISOR });
    expect(await d.holds("N2")).toEqual(["possible-duplicate"]);
  });

  it("is sent as version 2 if it names holds, since version 1 would accept them all", () => {
    const release = {
      kind: "release",
      isin: ISIN,
      actionId: "A",
      by: "desk",
      reason: "-",
    } as const;
    expect(versionOf("decided", release)).toBe(1);
    expect(versionOf("decided", { ...release, holds: ["late"] })).toBe(2);
  });
});

describe("leave to be late", () => {
  it("does not come back with its date", async () => {
    const d = await desk({ from: "2021-06-14T18:00:00Z" });
    await d.announce();
    await d.decide("release");
    await d.announce({ notice: "N2", replaces: "N1", effectiveDate: "2021-09-21" });
    await d.decide("approve");
    await d.advanceTo("2021-08-02T10:00:00Z");
    await d.announce({ notice: "N3", replaces: "N2" });
    expect(await d.holds()).toEqual(["late"]);
    expect(await d.sent("cancellation-requested")).toHaveLength(1);
  });
});

describe("the second action of a day", () => {
  async function ordered(settings = {}) {
    const d = await desk(settings);
    await d.announce();
    await d.announce(BONUS);
    await d.decide("order", {
      on: "N1",
      actions: [(await d.action("N1")).actionId, (await d.action("S1")).actionId],
    });
    return d;
  }

  it("is not published from results whose correction is waiting", async () => {
    const d = await ordered({ approvePublication: true });
    await d.evening();
    await d.decide("approve", { on: "N1" });
    await d.close("10.30");
    expect(await d.decide("approve", { on: "S1" })).toMatch(/does not apply/);
    await d.decide("approve", { on: "N1" });
    await d.decide("approve", { on: "S1" });
    expect((await d.published()).at(-1)).toMatchObject({
      notice: "S1",
      version: 1,
      cumPrice: "9.80",
    });
  });

  it("keeps its place once published, when the first comes back from a postponement", async () => {
    const d = await ordered();
    await d.announce({ notice: "N2", replaces: "N1", effectiveDate: "2021-06-22" });
    await d.evening();
    await d.announce({ notice: "N3", replaces: "N2" });
    await d.decide("release", { on: "N3" });
    expect(await d.holds("N3")).toEqual(["same-day"]);
    expect(await d.published()).toHaveLength(1);
  });
});

describe("no dead end", () => {
  it("where a feed sends snapshots at weekends too", async () => {
    const d = await desk();
    await d.announce({ effectiveDate: "2021-06-14" });
    await d.evening("2021-06-11");
    for (let day = 12; day < 22; day++)
      await d.send("snapshot-taken", snapshot({ date: `2021-06-${day}` }, "10", "102"));
    await d.decide("correct", { cumPrice: "10.30" });
    await d.decide("approve", SUPERVISOR);
    expect((await d.published()).at(-1)).toMatchObject({ version: 2, ratio: "0.98000000" });
  });

  it("where the source that is chosen was once rejected", async () => {
    const d = await desk();
    await d.announce();
    await d.advanceTo(CUT_OFF);
    await d.announce({ notice: "N2", replaces: "N1", ...special("0.25") });
    await d.decide("reject");
    await d.announce({ notice: "X1", ...special("0.25") });
    await d.decide("choose-source", { source: "N2" });
    expect(await d.holds()).toEqual(["change-proposed"]);
  });
});

describe("the history", () => {
  it("says what happened, and does not repeat a ratio that no price can change", async () => {
    const d = await desk({ approvePublication: true });
    await d.announce(BONUS);
    await d.close("10.40", "2021-06-11");
    await d.evening();
    await d.decide("approve");
    expect((await d.sent("action-changed")).map(({ cause }) => cause)).toEqual([
      "S1 arrives",
      "the announcement is accepted",
      "the cut-off has come, and cancellation is requested",
      "the orders in FT1, FT6 are cancelled",
      "the adjustment is computed",
      "the results are approved: checked",
      "the Final Notice is published, with ratio 0.50000000",
    ]);
  });
});
