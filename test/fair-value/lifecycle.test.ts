import { addDays, DEFAULT_MODEL } from "@exdate/domain";
import { describe, expect, it } from "vitest";
import { desk, snapshot } from "../lifecycle/desk.ts";
import {
  DIVIDEND_FUTURE,
  DIVIDENDS,
  EFFECTIVE,
  FUTURE,
  historyOf,
  ISIN,
  LAST_CUM,
  MEAN_VOLATILITY,
  OFFER_DATE,
  option,
  PAST_DAYS,
  RATE,
  TAKEOVER,
  worthOf,
} from "./takeover.ts";

const CALL = option("call", "11.00");
const GIVEN = { ...CALL, volatility: "30" };
const HISTORY = historyOf([CALL]);
const IMPLIED = worthOf(CALL, { volatility: MEAN_VOLATILITY }).toFixed(4);
const priced = (offerPrice) => ({ terms: { type: "cash-takeover", offerPrice } });

async function takeoverDesk(settings = {}) {
  const d = await desk({ from: "2025-02-01T08:00:00Z", ...settings });
  const day = (date, series, changes = {}) => {
    const positions = series.flatMap(({ seriesId }) => [
      { account: "long", seriesId, quantity: "10" },
      { account: "short", seriesId, quantity: "-10" },
    ]);
    const lists = { date, series, positions, dividends: DIVIDENDS, ...changes };
    return d.send("snapshot-taken", snapshot(lists));
  };
  const rates = (rate = `${RATE}`, changes = {}, author?: string) =>
    d.send(
      "rates-reported",
      { isin: ISIN, date: LAST_CUM, curve: [{ days: 0, rate }], ...changes },
      { author },
    );
  return {
    ...d,
    day,
    rates,
    offer: (changes = {}) => d.send("announced", { ...TAKEOVER, ...changes }),
    undated({ terms = TAKEOVER.terms, ...changes } = {}) {
      const { notice, market, isin, issueDate } = TAKEOVER;
      const advice = { event: "Takeover", reason: "incomplete", detail: "it has no date" };
      const heading = { notice, market, isin, issueDate, conditional: true };
      return d.send("advised", { ...heading, ...advice, offer: { terms }, ...changes });
    },
    async history() {
      for (const each of HISTORY) await d.send("history-reported", { isin: ISIN, ...each });
    },
    async lastEvening(series = [GIVEN], rate = `${RATE}`) {
      await d.advanceTo(`${LAST_CUM}T15:45:00Z`);
      if (rate) await rates(rate);
      await day(LAST_CUM, series);
      await d.advanceTo(`${LAST_CUM}T20:00:00Z`);
    },
    fairValues: async () => (await d.published()).map(({ series }) => series[0].after.fairValue),
    closure: async () => (await d.sent("closure-changed")).at(-1),
    cash: async () => (await d.sent("payments-computed")).at(-1),
  };
}

async function settled(settings = {}) {
  const d = await takeoverDesk(settings);
  await d.offer();
  await d.order("resting");
  await d.lastEvening();
  return d;
}

describe("a takeover for cash", () => {
  it("cancels the orders, pays in cash, and never reopens", async () => {
    const d = await settled();
    const value = worthOf(GIVEN).toFixed(4);
    expect(await d.fairValues()).toEqual([value]);
    expect(await d.cash()).toMatchObject({
      kind: "cash-settlement",
      payments: [{ account: "long", amount: (1000 * value).toFixed(2) }, { account: "short" }],
      total: "0.00",
    });
    await d.advanceTo("2025-09-01T09:00:00Z");
    await d.order("months later");
    await d.advanceTo("2025-09-01T09:01:00Z");
    expect(await d.cancelled()).toEqual(["resting", "months later"]);
    expect(await d.closure()).toMatchObject({ forGood: true });
    expect((await d.closure()).reopenedAt).toBeUndefined();
    expect(await d.action()).toMatchObject({ method: "fair-value", waitingFor: [], holds: [] });
  });

  it("reopens, and has the cash paid back, if it is withdrawn after all", async () => {
    const d = await settled();
    await d.withdraw("T1");
    await d.decide("approve");
    expect(await d.cash()).toMatchObject({ kind: "cash-settlement", reversed: true });
    expect((await d.closure()).forGood).toBeUndefined();
    expect((await d.closure()).reopenedAt).toBeDefined();
  });

  it("proposes a correction for other rates, which their sender may not approve", async () => {
    const d = await settled();
    await d.rates("3.5", { number: 2 }, "night-desk");
    expect((await d.action()).proposal.differences).toEqual(
      expect.arrayContaining([
        { field: "rates", was: "2.5% for every term", now: "3.5% for every term" },
        { field: "fairValues", was: "1", now: "1, with 1 changed" },
      ]),
    );
    expect(await d.decide("approve")).toContain("someone else must approve");
    await d.decide("approve", { by: "day-desk" });
    expect((await d.fairValues())[1]).toBe(worthOf(GIVEN, { rate: 3.5 }).toFixed(4));
    expect(await d.closure()).toMatchObject({ forGood: true });
  });

  it("uses the engine's settings of the model", async () => {
    const d = await settled({ model: { ...DEFAULT_MODEL, optionPlaces: 2 } });
    expect(await d.fairValues()).toEqual([worthOf(GIVEN).toFixed(2)]);
  });

  it("counts an earlier split in the dividends that a dividend future has had", async () => {
    const d = await takeoverDesk();
    const terms = { type: "split", oldShares: "1", newShares: "2" };
    await d.offer({ notice: "S1", effectiveDate: "2025-03-20", terms });
    await d.close("25.80", "2025-03-19");
    await d.day("2025-03-19", [{ ...DIVIDEND_FUTURE, lotSize: "5000", settlementPrice: "1.2" }]);
    await d.offer();
    await d.lastEvening([DIVIDEND_FUTURE]);
    // 0.30 × 0.5 + 0.45
    expect((await d.fairValues())[1]).toBe("0.6000");
  });

  it("purges again if a correction closes what the first version reopened", async () => {
    const d = await takeoverDesk();
    await d.offer({ terms: { type: "share-merger", offeredShares: "1", heldShares: "1.01" } });
    await d.close("12.90", LAST_CUM);
    await d.lastEvening();
    await d.advanceTo(`${EFFECTIVE}T09:00:00Z`);
    await d.order("on the new terms");
    await d.offer({ notice: "T2", replaces: "T1" });
    await d.decide("approve");
    await d.advanceTo(`${EFFECTIVE}T09:01:00Z`);
    expect((await d.published()).map(({ method }) => method)).toEqual(["ratio", "fair-value"]);
    expect(await d.cancelled()).toEqual(["on the new terms"]);
    expect(await d.closure()).toMatchObject({ forGood: true });
  });
});

describe("an input that is missing or unbelievable", () => {
  const send = {
    rates: (d) => d.rates(),
    history: (d) => d.history(),
    corrected: (d) => d.rates(`${RATE}`, { number: 2 }),
  };

  it.each([
    ["missing-rates", [GIVEN], "", "Send the rates of 2025-04-09", send.rates],
    ["missing-volatility", [CALL], "2.5", "10 trading days before 2025-02-17", send.history],
    ["valuation-unit", [GIVEN], "250", "in percent a year", send.corrected],
  ])("is held as %s until it is sent", async (check, series, rate, nextStep, remedy) => {
    const d = await takeoverDesk();
    await d.offer();
    await d.order("resting");
    await d.lastEvening(series, rate);
    const { holds } = await d.action();
    expect(holds).toMatchObject([{ check, nextStep: expect.stringContaining(nextStep) }]);
    expect([await d.cancelled(), await d.published()]).toEqual([["resting"], []]);
    await remedy(d);
    expect(await d.fairValues()).toEqual([
      series[0] === CALL ? IMPLIED : worthOf(GIVEN).toFixed(4),
    ]);
  });

  it.each([
    ["offer-price", (d) => d.close("14.50", LAST_CUM).then(() => d.rates())],
    ["missing-rates", (d) => d.rates("2.5", { currency: "USD" })],
  ])("is found by %s", async (check, before) => {
    const d = await takeoverDesk();
    await d.offer();
    await before(d);
    await d.lastEvening([GIVEN], "");
    expect((await d.action()).holds).toMatchObject([{ check }]);
  });

  it("is a held future with no price to settle from", async () => {
    const d = await takeoverDesk();
    await d.offer();
    await d.lastEvening([{ ...FUTURE, settlementPrice: undefined }]);
    expect((await d.action()).holds).toMatchObject([{ check: "missing-price" }]);
  });
});

describe("the history", () => {
  /** Every day from the first of February; after the offer the option has lost its time value. */
  async function feed(d, from, to) {
    for (let date = from; date < to; date = addDays(date, 1)) {
      if ([0, 6].includes(new Date(date).getUTCDay())) continue;
      const past = HISTORY.find((each) => each.date === date);
      await d.close(past?.close ?? "12.90", date);
      await d.day(date, [{ ...CALL, settlementPrice: past?.prices[0].settlementPrice ?? "1.95" }]);
    }
  }

  it.each([OFFER_DATE, "2025-02-24"])(
    "is kept from the daily feed for weeks, if the offer is heard of on %s",
    async (heardOn) => {
      const d = await takeoverDesk();
      await feed(d, "2025-01-27", heardOn);
      await d.advanceTo(`${heardOn}T08:00:00Z`);
      await d.offer();
      await feed(d, heardOn, LAST_CUM);
      const days = PAST_DAYS.map(({ date }) => date);
      expect((await d.action()).priceHistory).toEqual({ offerDate: OFFER_DATE, days, missing: [] });
      await d.lastEvening([CALL]);
      expect(await d.fairValues()).toEqual([IMPLIED]);
    },
  );

  it("names its gaps as soon as the offer is known", async () => {
    const d = await takeoverDesk();
    await feed(d, "2025-02-05", OFFER_DATE);
    await d.undated();
    expect((await d.action()).priceHistory.missing).toEqual(["2025-02-03", "2025-02-04"]);
  });
});

describe("a conditional offer", () => {
  const final = { notice: "T3", issueDate: "2025-04-08", ...priced("14.00") };

  it("waits with no date, is raised, gets its date a day ahead, and keeps its first day", async () => {
    const d = await takeoverDesk();
    await d.undated();
    await d.history();
    expect((await d.action()).holds[0].nextStep).toContain("gives its effective date");
    await d.undated({ notice: "T2", issueDate: "2025-03-10", ...priced("14.00") });
    await d.advanceTo("2025-04-08T17:00:00Z");
    await d.offer(final);
    await d.lastEvening([CALL]);
    const value = worthOf(CALL, { volatility: MEAN_VOLATILITY, sharePrice: 14 });
    expect(await d.fairValues()).toEqual([value.toFixed(4)]);
    expect(await d.actions()).toHaveLength(1);
  });

  it("lets its planned date pass, and goes ahead on the one that is confirmed", async () => {
    const d = await takeoverDesk();
    await d.offer({ conditional: true, effectiveDate: "2025-03-20" });
    await d.order("resting");
    await d.advanceTo("2025-04-08T17:00:00Z");
    expect(await d.cancelled()).toEqual([]);
    await d.offer({ ...final, replaces: "T1" });
    await d.lastEvening();
    expect(await d.fairValues()).toEqual([worthOf(GIVEN, { sharePrice: 14 }).toFixed(4)]);
  });

  it("lapses, and has no bearing on a later bid", async () => {
    const d = await takeoverDesk();
    await d.undated({ issueDate: "2024-11-04" });
    await d.withdraw("T1");
    expect((await d.action()).state).toBe("withdrawn");
    await d.offer({ notice: "U1" });
    await d.history();
    await d.lastEvening([CALL]);
    expect(await d.fairValues()).toEqual([IMPLIED]);
  });

  it.each([
    ["conflicting-sources", (d) => d.undated({ ...final, conditional: false })],
    ["possible-duplicate", (d) => d.offer({ ...final, effectiveDate: "2025-06-20" })],
  ])("is not settled at a price that may have been outbid: %s", async (code, raise) => {
    const d = await takeoverDesk();
    await d.offer();
    await raise(d);
    await d.lastEvening();
    expect(await d.holds("T1")).toContain(code);
    expect(await d.published()).toEqual([]);
  });

  it("is not confirmed by a custodian's date", async () => {
    const d = await takeoverDesk();
    await d.undated();
    await d.offer({ notice: "C1", source: "iso-15022", issueDate: "2025-04-01" });
    expect((await d.action()).holds).toMatchObject([{ check: "conditional" }]);
  });
});
