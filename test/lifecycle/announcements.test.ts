import { describe, expect, it } from "vitest";
import { CUT_OFF, desk, ISIN, notice, snapshot } from "./desk.ts";

const special = (amount: string) => ({
  terms: { type: "special-dividend", ordinary: "0.30", special: amount },
});
const LISTINGS = [
  { market: "XPAR", contract: "FT1", kind: "option" },
  { market: "XPAR", contract: "FT6", kind: "future" },
];
const fromCustodian = (changes = {}) => ({
  notice: "CORP1",
  source: "iso-15022",
  isin: ISIN,
  currency: "EUR",
  effectiveDate: "2021-06-15",
  terms: { type: "special-dividend", special: "0.2" },
  ...changes,
});
const advice = (changes) => ({
  notice: "CORP2",
  isin: ISIN,
  event: "DVCA",
  detail: "…",
  effectiveDate: "2021-06-15",
  ...changes,
});
const ordinary = (amount: string) =>
  advice({ reason: "ordinary-dividend", dividend: { amount, currency: "EUR" } });

function permutations(items) {
  if (items.length < 2) return [items];
  return items.flatMap((item) =>
    permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
  );
}

describe("never adjusted twice", () => {
  it("joins the same notice again, and a second source, before and after publication", async () => {
    const d = await desk();
    await d.announce();
    await d.announce();
    await d.send("announced", fromCustodian());
    await d.evening();
    await d.announce();
    await d.announce({ notice: "A0" });
    expect(await d.action()).toMatchObject({ holds: [], sources: [{}, {}, {}] });
    expect(await d.published()).toMatchObject([{ notice: "N1", ratio: "0.98029557" }]);
  });

  it("holds sources that differ, shows how, and goes on with the chosen one", async () => {
    const d = await desk();
    await d.announce(special("0.25"));
    await d.announce({ notice: "N2" });
    const differences = [{ field: "terms.special", was: "0.25", now: "0.20" }];
    expect((await d.action()).holds).toMatchObject([{ code: "conflicting-sources", differences }]);
    expect(await d.decide("release")).toMatch(/does not apply/);
    await d.decide("choose-source", { source: "N2" });
    await d.evening();
    expect(await d.published()).toMatchObject([{ notice: "N2", ratio: "0.98029557" }]);
  });

  it.each([
    ["2021-07-15", ["possible-duplicate"]],
    ["2021-07-16", []],
  ])("gives an unlinked twin on %s the holds %j", async (effectiveDate, holds) => {
    const d = await desk();
    await d.announce();
    await d.announce({ notice: "N2", effectiveDate });
    expect([await d.holds("N1"), await d.holds("N2")]).toEqual([holds, holds]);
  });

  it("frees both twins once they are declared separate events", async () => {
    const d = await desk();
    await d.announce();
    await d.announce({ notice: "N2", effectiveDate: "2021-06-22" });
    await d.decide("release", { on: "N2" });
    await d.evening();
    await d.evening("2021-06-21", "10.45", "102");
    expect(await d.published()).toMatchObject([{ notice: "N1" }, { notice: "N2" }]);
  });

  it("holds an event that comes again after it was withdrawn", async () => {
    const d = await desk();
    await d.announce();
    await d.withdraw("N1");
    await d.announce();
    await d.announce({ notice: "N2" });
    expect((await d.action("N1")).state).toBe("withdrawn");
    expect(await d.holds("N2")).toEqual(["possible-duplicate"]);
  });

  it.each([true, false])(
    "makes one action of an event under the old and the new ISIN (old first: %s)",
    async (oldFirst) => {
      const NEW = "FR0000054900";
      const terms = { type: "split", oldShares: "2", newShares: "1" };
      const both = [
        notice({ terms: { ...terms, newIsin: NEW } }),
        fromCustodian({ isin: NEW, terms }),
      ];
      const d = await desk();
      await d.send("contracts-listed", { isin: NEW, listings: LISTINGS });
      for (const announcement of oldFirst ? both : both.toReversed())
        await d.send("announced", announcement);
      await d.evening();
      expect((await d.actions(NEW)).filter(({ state }) => state !== "withdrawn")).toEqual([]);
      expect((await d.action()).sources.map((source) => source.notice)).toEqual(["N1", "CORP1"]);
      expect(await d.published()).toMatchObject([{ newIsin: NEW, ratio: "2.00000000" }]);

      await d.send("snapshot-taken", {
        ...snapshot({ date: "2021-06-15" }, "20.5", "50"),
        isin: NEW,
      });
      // (20.5 - 10.178 × 2) × 50 × 10
      expect((await d.sent("payments-computed")).at(-1).payments[0].amount).toBe("72.00");
    },
  );
});

describe("replacements and withdrawals", () => {
  const moves = [
    { notice: "N1" },
    { notice: "N2", replaces: "N1", effectiveDate: "2021-08-03" },
    { notice: "N3", replaces: "N2", effectiveDate: "2021-06-08" },
    { notice: "N4", replaces: "N3", effectiveDate: "2021-09-21" },
  ];

  it.each(permutations(moves).map((order) => [order.map((each) => each.notice).join(" "), order]))(
    "adjusts once, on the last date, when a date moved three times arrives as %s",
    async (_name, order) => {
      const d = await desk();
      for (const changes of order) await d.announce(changes);
      for (const date of ["2021-06-07", "2021-06-14", "2021-08-02", "2021-09-20"])
        await d.evening(date);
      expect(await d.published()).toMatchObject([{ notice: "N4", effectiveDate: "2021-09-21" }]);
      expect((await d.events("cancellation-requested")).map(({ time }) => time)).toEqual([
        "2021-09-20T16:30:00.000Z",
      ]);
    },
  );

  it.each(permutations([0, 1, 2, 3]).map((order) => [order.join(" "), order]))(
    "adjusts nothing when the last replacement is withdrawn, in the order %s",
    async (_name, order) => {
      const d = await desk();
      for (const index of order) await (index === 3 ? d.withdraw("N3") : d.announce(moves[index]));
      expect((await d.actions()).filter(({ state }) => state !== "withdrawn")).toEqual([]);
    },
  );

  it("needs an operator for a postponement after the purge, then reopens and purges again", async () => {
    const d = await desk();
    await d.announce();
    await d.order("first");
    await d.advanceTo(CUT_OFF);
    await d.announce({ notice: "N2", replaces: "N1", effectiveDate: "2021-06-22" }, "day-desk");
    await d.evening();
    expect(await d.action()).toMatchObject({
      state: "orderCancellation",
      proposal: { kind: "replacement" },
    });
    expect(await d.decide("approve", { by: "Day-Desk" })).toMatch(/its author/);
    await d.decide("approve");
    await d.advanceTo("2021-06-15T09:00:00Z");
    await d.order("second");
    expect(await d.cancelled()).toEqual(["first"]);
    await d.evening("2021-06-21");
    expect(await d.cancelled()).toEqual(["first", "second"]);
    expect(await d.published()).toMatchObject([{ notice: "N2", effectiveDate: "2021-06-22" }]);
  });

  it.each([
    ["approve", "withdrawn", 0],
    ["reject", "finalNoticePublished", 1],
  ])(
    "after the purge, a withdrawal waits for an operator to %s it",
    async (kind, state, notices) => {
      const d = await desk();
      await d.announce();
      await d.advanceTo(CUT_OFF);
      await d.withdraw("N1");
      await d.evening();
      expect(await d.holds()).toEqual(["change-proposed"]);
      await d.decide(kind);
      expect((await d.action()).state).toBe(state);
      expect(await d.published()).toHaveLength(notices);
    },
  );

  it("asks an operator when only one of two sources is withdrawn", async () => {
    const d = await desk();
    await d.announce();
    await d.send("announced", fromCustodian());
    await d.withdraw("CORP1");
    expect(await d.action()).toMatchObject({
      state: "effectiveDatePending",
      proposal: { kind: "withdrawal" },
    });
  });
});

describe("a custodian's messages", () => {
  async function listed() {
    const d = await desk();
    await d.send("announced", fromCustodian());
    expect(await d.holds()).toEqual(["failed-checks"]);
    await d.send("contracts-listed", { isin: ISIN, listings: LISTINGS });
    expect(await d.holds()).toEqual(["ordinary-dividend-unknown"]);
    return d;
  }

  it.each([
    ["a message of its own", (d) => d.send("advised", ordinary("0.3")), "0.98029557"],
    ["the exchange's notice", (d) => d.announce(), "0.98029557"],
    ["an operator", (d) => d.decide("declare-ordinary-dividend", { amount: "0.30" }), "0.98029557"],
    [
      "an operator who says there is none",
      (d) => d.decide("declare-ordinary-dividend", { amount: "0" }),
      "0.98086124",
    ],
  ])("hold a special dividend until the ordinary one comes from %s", async (_from, give, ratio) => {
    const d = await listed();
    await give(d);
    await d.evening();
    expect(await d.published()).toMatchObject([{ ratio }]);
  });

  it("hold a notice whose ordinary dividend they contradict", async () => {
    const d = await desk();
    await d.announce();
    await d.send("advised", ordinary("0.35"));
    expect(await d.holds()).toEqual(["ordinary-dividend-unknown"]);
  });

  it("order replacements by when they were prepared", async () => {
    const d = await listed();
    await d.send("advised", ordinary("0.3"));
    const replacement = (amount, preparedAt) =>
      fromCustodian({
        replaces: "CORP1",
        preparedAt,
        terms: { type: "special-dividend", special: amount },
      });
    await d.send("announced", replacement("0.50", "2021-05-03T00:00:00Z"));
    await d.send("announced", replacement("0.40", "2021-05-02T00:00:00Z"));
    expect((await d.action()).announcement.terms.special).toBe("0.50");
  });

  it("wait for an incomplete one's replacement, and make no action of what needs none", async () => {
    const d = await desk();
    await d.send("advised", advice({ reason: "no-adjustment" }));
    expect(await d.actions()).toEqual([]);
    await d.send("advised", advice({ notice: "CORP1", reason: "incomplete" }));
    expect(await d.holds()).toEqual(["incomplete"]);
    await d.announce({ notice: "CORP1", replaces: "CORP1" });
    expect(await d.action()).toMatchObject({ state: "effectiveDatePending", holds: [] });
  });
});
