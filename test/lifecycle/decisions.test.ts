import { describe, expect, it } from "vitest";
import { CUT_OFF, desk, ISIN, LAST_CUM, snapshot } from "./desk.ts";

const SUPERVISOR = { by: "supervisor" };

describe("approval", () => {
  it("of an announcement is by someone else, and lapses when its terms change", async () => {
    const d = await desk({ approveAnnouncements: true });
    await d.announce({}, "night-desk");
    expect(await d.action()).toMatchObject({ state: "announced", waitingFor: ["approval"] });
    expect(await d.decide("approve")).toMatch(/its author/);
    await d.decide("approve", SUPERVISOR);
    expect((await d.action()).waitingFor).toEqual(["cut-off"]);
    await d.announce({
      notice: "N2",
      replaces: "N1",
      terms: { type: "special-dividend", special: "2" },
    });
    await d.evening();
    expect(await d.sent("cancellation-requested")).toEqual([]);
  });

  it("is of the results that the approver saw", async () => {
    const d = await desk({ approvePublication: true });
    await d.announce();
    await d.evening();
    const { fingerprint } = await d.action();
    await d.close("10.30");
    expect(await d.decide("approve", { fingerprint })).toMatch(/has changed/);
    expect(await d.published()).toEqual([]);
    await d.decide("approve", { fingerprint: (await d.action()).fingerprint });
    expect(await d.published()).toMatchObject([{ version: 1, ratio: "0.98000000" }]);
  });

  it("cannot be overtaken once the results are with the publisher", async () => {
    const d = await desk({ without: ["notice-publisher"] });
    await d.announce();
    await d.evening();
    await d.close("10.30");
    expect(await d.decide("withdraw")).toMatch(/being published/);
    const [computed, ...others] = await d.sent("adjustment-computed");
    expect(others).toEqual([]);
    await d.send("adjustment-published", computed);
    expect(await d.action()).toMatchObject({
      publishedVersion: 1,
      proposal: { kind: "correction" },
    });
  });
});

describe("a correction", () => {
  async function published() {
    const d = await desk();
    await d.announce();
    await d.evening();
    return d;
  }

  it.each([
    ["an operator's price", (d) => d.decide("correct", { cumPrice: "10.30" })],
    ["the feed's price", (d) => d.close("10.30")],
    [
      "an operator's terms",
      (d) => d.decide("correct", { terms: { type: "special-dividend", special: "0.209" } }),
    ],
    [
      "a replacement",
      (d) =>
        d.announce({
          notice: "N2",
          replaces: "N1",
          terms: { type: "special-dividend", special: "0.209" },
        }),
    ],
  ])("by %s waits for approval, and starts from the unadjusted terms", async (_by, correct) => {
    const d = await published();
    await correct(d);
    expect(await d.published()).toHaveLength(1);
    expect(await d.decide("approve", SUPERVISOR)).toBeUndefined();
    // 9.80 / 10.00, and (10.45 - 0.209) / 10.45
    expect(await d.published()).toMatchObject([
      { version: 1, ratio: "0.98029557" },
      {
        version: 2,
        ratio: "0.98000000",
        series: [{ before: { strike: "10.00" } }, { after: { referencePrice: "9.9744" } }],
      },
    ]);
    expect(await d.holds()).toEqual([]);
  });

  it("is not approved by its author, and changes nothing once rejected", async () => {
    const d = await published();
    await d.decide("correct", { cumPrice: "10.30" });
    expect(await d.decide("approve")).toMatch(/its author/);
    await d.decide("reject", SUPERVISOR);
    expect(await d.holds()).toEqual([]);
    expect(await d.published()).toHaveLength(1);
  });

  it("needs a new approval to go back to figures that were approved before", async () => {
    const d = await published();
    for (const [index, price] of ["10.30", "10.45", "10.30"].entries()) {
      await d.send("close-reported", {
        isin: ISIN,
        date: LAST_CUM,
        close: price,
        number: index + 2,
      });
      expect(await d.published()).toHaveLength(index + 1);
      await d.decide("approve");
    }
    expect((await d.published()).map(({ cumPrice }) => cumPrice)).toEqual([
      "10.45",
      "10.30",
      "10.45",
      "10.30",
    ]);
  });

  it("is not raised by the same data sent again", async () => {
    const d = await published();
    await d.close("10.450");
    await d.send("snapshot-taken", snapshot({ number: 2, series: snapshot().series.toReversed() }));
    expect(await d.action()).toMatchObject({ holds: [], publishedVersion: 1 });
  });

  it("before publication gives version 1", async () => {
    const d = await desk();
    await d.announce({ terms: { type: "special-dividend", special: "0.25", currency: "USD" } });
    expect(await d.holds()).toEqual(["failed-checks"]);
    await d.decide("correct", {
      terms: { type: "special-dividend", special: "0.25", currency: "USD", exchangeRate: "0.836" },
    });
    await d.decide("approve", SUPERVISOR);
    await d.evening();
    expect(await d.published()).toMatchObject([{ version: 1, ratio: "0.98000000" }]);
  });
});

describe("two actions on one share and day", () => {
  async function ordered() {
    const d = await desk();
    await d.announce();
    await d.announce({
      notice: "S1",
      terms: { type: "bonus-issue", newShares: "1", heldShares: "1" },
    });
    expect([await d.holds("N1"), await d.holds("S1")]).toEqual([["same-day"], ["same-day"]]);
    const actions = [(await d.action("N1")).actionId, (await d.action("S1")).actionId];
    expect(await d.decide("order", { on: "N1", actions: [actions[0], actions[0]] })).toMatch(
      /each of these/,
    );
    await d.decide("order", { on: "N1", actions });
    await d.order("resting");
    await d.evening();
    return d;
  }

  it("run in the given order, the second from the first's results", async () => {
    const d = await ordered();
    // (10.45 - 0.30) × 0.98029557; 9.80 × 0.5; 102 / 0.5; 9.9774 × 0.5
    expect((await d.published())[1]).toMatchObject({
      notice: "S1",
      cumPrice: "9.9500000355",
      series: [
        { after: { strike: "4.90", lotSize: "204" } },
        { after: { referencePrice: "4.9887" } },
      ],
    });
    expect(await d.cancelled()).toEqual(["resting"]);
  });

  it("give a cancelled order the terms after both", async () => {
    const d = await ordered();
    const { reentries } = (await d.sent("reentries-priced")).at(-1);
    expect(reentries).toMatchObject([{ after: { strike: "4.90", lotSize: "204" } }]);
  });

  it("pay variation margin once, from the second's reference price", async () => {
    const d = await ordered();
    await d.send("snapshot-taken", snapshot({ date: "2021-06-15" }, "5", "204"));
    const margins = (await d.sent("payments-computed")).filter(
      ({ kind }) => kind === "variation-margin",
    );
    // (5 - 4.9887) × 204 × 10
    expect(margins.flatMap(({ payments }) => payments.map(({ amount }) => amount))).toEqual([
      "23.052",
      "-23.052",
    ]);
  });

  it("carry a correction of the first on to the second", async () => {
    const d = await ordered();
    await d.close("10.30");
    await d.decide("approve", { on: "N1" });
    await d.decide("approve", { on: "S1" });
    expect((await d.published()).at(-1)).toMatchObject({
      notice: "S1",
      version: 2,
      cumPrice: "9.80",
    });
  });
});

describe("a purge that fails at the venue", () => {
  it("holds the action until a retry succeeds or an operator confirms", async () => {
    const d = await desk({ without: ["order-book-purge"] });
    await d.announce();
    await d.advanceTo(CUT_OFF);
    const [{ requestId, actionId }] = await d.sent("cancellation-requested");
    const fail = (attempt) =>
      d.send("purge-failed", {
        isin: ISIN,
        requestId,
        actionId,
        attempt,
        cause: "silent",
        detail: "no answer",
      });
    await fail(1);
    await d.evening();
    expect(await d.holds()).toEqual(["purge-failed"]);
    await d.decide("retry-purge");
    await fail(1);
    expect(await d.action()).toMatchObject({ holds: [], waitingFor: ["purge"] });
    expect((await d.sent("cancellation-requested")).map(({ attempt }) => attempt)).toEqual([1, 2]);
    await fail(2);
    expect(await d.published()).toEqual([]);
    await d.decide("confirm-purge");
    expect(await d.published()).toHaveLength(1);
  });
});
