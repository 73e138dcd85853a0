import { describe, expect, it } from "vitest";
import { announced, edited, exampleNotice, notice, refusalOf } from "./reading.ts";

const ORANGE = exampleNotice("orange-2021.txt");
const EDF = exampleNotice("edf-2017.txt");
const VINCI = exampleNotice("vinci-2014.txt");

describe("the formula", () => {
  const withFormula = (formula: string) => edited(ORANGE, /Ratio = .*/, formula);

  it.each([
    "Ratio = (P - 0.20 - 0.30) / (P - 0.30)",
    "(P - €0.30 - €0.20)\nRatio =\n(P - €0.30)",
    "Ratio = 1 - 0.20 / (P - 0.30)",
    "Ratio = (P - (EUR 0.30 + EUR 0.20)) / (P - EUR 0.30)",
    "Ratio = P – 0.30 – 0.20\n─────────\nP – 0.30",
  ])("agrees as %j", async (formula) => {
    expect((await announced(withFormula(formula))).warnings).toEqual([]);
  });

  it.each([
    "Ratio = (P 0.30 0.20) / (P 0.30)",
    "Ratio = (P - 0.30 - 0.20)",
    "Ratio = (P - 0.30 - 0.20 / (P - 0.30)",
  ])("is garbled as %j", async (formula) => {
    expect((await announced(withFormula(formula))).warnings).toEqual([
      expect.stringContaining("is garbled"),
    ]);
  });

  it.each([
    "Ratio = (P - 0.30 - 0.25) / (P - 0.30)",
    "Ratio = (P - 0.20 - 0.30) / (P - 0.20)",
    "Ratio = (P - 0.20) / P",
    "Ratio = (P - 0.30 - 0.20) / (P + 0.30)",
    "Ratio = (P - 0.30 - 0.20) / (P 0.80)",
    "Ratio = (P - USD 0.30 - USD 0.20) / (P - USD 0.30)",
  ])("disagrees as %j, and both are named", async (formula) => {
    expect(await refusalOf(withFormula(formula))).toMatch(
      /^line 21: (the formula )?".*" disagrees with the details: .*0\.20.*0\.30/,
    );
  });

  it("is compared at the places that it is printed to, and not upside down", async () => {
    const bonusIssue = (formula: string) =>
      notice("Bonus issue", "1 new share for every 10 held.", formula);
    expect((await announced(bonusIssue("Ratio = 10/11 = 0.90909"))).warnings).toEqual([]);
    expect((await announced(bonusIssue("Ratio: 0.90909091 (10/11) (rounded)"))).warnings).toEqual(
      [],
    );
    expect(await refusalOf(bonusIssue("Ratio = 10/11 = 0.90809"))).toMatch(/disagrees/);
    expect(await refusalOf(notice("Stock split", "A 2-for-1 split.", "The ratio is 2."))).toMatch(
      /disagrees/,
    );
  });

  it("counts a last zero among the printed places", async () => {
    // 100/101 is 0.990099…, and 30/31 is 0.967742…
    const bonusIssue = (held: number, ratio: string) =>
      notice("Bonus issue", `1 new share for every ${held} held.`, `The ratio is ${ratio}.`);
    expect((await announced(bonusIssue(100, "0.99010"))).warnings).toEqual([]);
    expect(await refusalOf(bonusIssue(30, "0.96770"))).toMatch(/disagrees/);
  });
});

describe("facts that are stated twice", () => {
  it.each([
    [
      EDF,
      "after the close on 7",
      "after the close on 6",
      /^line 18: .*6 March 2017.*2017-03-08.* is 2017-03-07, not 2017-03-06/,
    ],
    [
      EDF,
      "new orders from 8",
      "new orders from 9",
      /9 March 2017" disagrees with the effective date, 2017-03-08/,
    ],
    [EDF, "Effective date:    8", "Effective date: Thursday 8", /2017-03-08 is not a Thursday/],
    [
      EDF,
      "Effective date:    8 March",
      "Effective date: 30 February",
      /line 7: "30 February 2017" is not a date/,
    ],
    [EDF, "DF6 and DF8", "DF7 and DF8", /names DF7, which is not among the contracts: DF1, DF3/],
    [EDF, "DF6 and DF8", "DF6 and DF6", /names DF6 twice/],
    [EDF, "open in DF1,", "open, except in DF1,", /cannot tell which orders are cancelled/],
    [EDF, "FR0010242511", "FR0010242512", /^line 13: ISIN FR0010242512 has a wrong check digit/],
    [
      EDF,
      "Holders may",
      "Holders of FR0000133308 may",
      /gives ISIN FR0000133308 as well as FR0010242511/,
    ],
    [
      EDF,
      "Euronext Paris",
      "Euronext Milan",
      /for the Paris market, but takes its cum price in Milan/,
    ],
    [EDF, /Paris/g, "Dublin", /no calendar for the Dublin market/],
    [
      EDF,
      "Contracts:",
      "Last cum date: 6 March 2017\nContracts:",
      /"6 March 2017" disagrees with the effective date/,
    ],
    [EDF, "Contracts:", "Currency: USD\nContracts:", /whether the currency "USD" is the share's/],
    [
      EDF,
      "Paris Market",
      "No. CA170307DE2 Paris Market",
      /numbered both CA170307DE2 and CA170307DE1/,
    ],
    [EDF, "DF6, YDF", "DF6, DF1", /DF1 is listed twice/],
    [EDF, "size is divided", "size is multiplied", /departs from the ratio method/],
    [EDF, "ratio method", "basket method", /"basket method" is not a method that exdate knows/],
    [
      VINCI,
      "new orders from",
      "new orders in DG1 and DG2 from",
      /cancelled in DG1, DG2, DG6, DG7, but taken again in DG1, DG2$/,
    ],
  ])("are refused when they disagree (%#)", async (text, from, to, message) => {
    expect(await refusalOf(edited(text, from, to))).toMatch(message);
  });

  it("keeps an effective date on a closed day, with a warning, for the engine to hold", async () => {
    const { facts, warnings } = await announced(
      EDF.replaceAll("7 March 2017", "2 April 2026")
        .replaceAll("8 March 2017", "6 April 2026")
        .replace("Dec17", "Dec26"),
    );
    expect(facts).toMatchObject({ lastCumDate: "2026-04-02", effectiveDate: "2026-04-06" });
    expect(warnings).toEqual(["the effective date, 2026-04-06, is not a trading day in Paris"]);
  });

  it("settles day and month by the calendar, and asks when nothing does", async () => {
    for (const [lastCum, effective] of [
      ["07/03/2017", "08/03/2017"],
      ["03/07/2017", "03/08/2017"],
    ] as const) {
      const { facts } = await announced(
        EDF.replaceAll("7 March 2017", lastCum).replaceAll("8 March 2017", effective),
      );
      expect(facts).toMatchObject({ issueDate: "2017-03-07", effectiveDate: "2017-03-08" });
    }
    expect(await refusalOf(edited(VINCI, "12 August 2014", "05/08/2014"))).toMatch(
      /day first or month first/,
    );
  });

  it("warns of a notice that stops before its orders", async () => {
    expect((await announced(edited(EDF, /Orders:[\s\S]*/, ""))).warnings).toEqual([
      expect.stringContaining("cut short"),
    ]);
  });
});

describe("contracts and trading", () => {
  it("passes over rows of the heading that it has no use for", async () => {
    const text = edited(
      edited(EDF, "Contracts:", "Record date: 9 March 2017\nContracts:"),
      "ISIN:",
      "Ticker: EDF\nISIN:",
    );
    expect(await announced(text)).toEqual(await announced(EDF));
  });

  it("keeps an order list that is copied before a centred label", async () => {
    const text = edited(EDF, /Orders: .*DF8/, "All open orders in DF1, DF3, DF6 and DF8\nOrders:");
    expect(await announced(text)).toEqual(await announced(EDF));
  });

  it("keeps the rows that are copied before a centred label", async () => {
    const text = edited(
      edited(EDF, "Contracts:", ""),
      "Futures           DF6",
      "Contracts: Futures DF6",
    );
    expect(await announced(text)).toEqual(await announced(EDF));
  });

  it.each([
    ["Dec17 and Dec18", ["2017-12", "2018-12"]],
    ["December 2017 to December 2019", ["2017-12", "2018-12", "2019-12"]],
    ["Dec17 and each later", undefined],
  ])("reads the maturities %s", async (words, months) => {
    expect((await announced(edited(EDF, "Dec17", words))).facts.dividendFutureMaturities).toEqual(
      months,
    );
  });

  it.each(["17h30 CET", "17.30 hrs CET", "5:30 p.m. CET"])(
    "reads the block trades' cut-off %s",
    async (time) => {
      expect((await announced(edited(VINCI, "17:30 CET", time))).facts.blockTrades).toMatchObject({
        until: "17:30",
        timeZone: "CET",
      });
    },
  );
});
