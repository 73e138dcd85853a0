import { describe, expect, it } from "vitest";
import { announced, edited, exampleNotice, read, refusalOf } from "./reading.ts";

const ORANGE = exampleNotice("orange-2021.txt");
const EDF = exampleNotice("edf-2017.txt");
const VINCI = exampleNotice("vinci-2014.txt");

/** The Orange example, announcing something else. */
function notice(action: string, details: string, formula = "") {
  return ORANGE.replace("Special dividend", action)
    .replace(/Each share goes ex .*/, () => details)
    .replace(/Ratio = .*/, () => formula);
}

const rights = (newShares: string, heldShares: string, subscriptionPrice: string) => ({
  type: "rights-issue",
  newShares,
  heldShares,
  subscriptionPrice,
});
const dividend = (special: string, ordinary?: string) => ({ type: "special-dividend", special, ordinary });
const split = (oldShares: string, newShares: string) => ({ type: "split", oldShares, newShares });
const bonus = (newShares: string, heldShares: string) => ({ type: "bonus-issue", newShares, heldShares });

describe("terms", () => {
  it.each([
    ["Rights issue", "Holders may buy two new shares for every seven, at € 6,35.", rights("2", "7", "6.35")],
    [
      "Rights issue",
      "Holders may buy five (5) new shares for every twenty-two (22) held at 6.35 euro.",
      rights("5", "22", "6.35"),
    ],
    [
      "Rights issue",
      "Each existing share entitles its holder to buy 3 new shares at EUR6.35.",
      rights("3", "1", "6.35"),
    ],
    ["Rights issue", "One new share at EUR 1,250.00 for every 1,000 shares held.", rights("1", "1000", "1250.00")],
    ["Rights issue", "A new share for every 4 shares, at 52 cents, a discount of 35%.", rights("1", "4", "0.52")],
    [
      "Rights issue",
      "3 new shares with a nominal value of EUR 0.50 for 10 existing shares, at a price of EUR 6.",
      rights("3", "10", "6"),
    ],
    ["Special dividend", "Orange will pay an exceptional dividend of 52.5 cents.", dividend("0.525")],
    ["Special dividend", "Orange will pay a dividend of EUR 2 per share.", dividend("2")],
    ["Special dividend", "A dividend of EUR 0.50, of which EUR 0.20 is exceptional.", dividend("0.20", "0.30")],
    [
      "Special dividend",
      "A total dividend of EUR 0.50, made up of EUR 0.30 ordinary and EUR 0.20 special.",
      dividend("0.20", "0.30"),
    ],
    ["Special dividend", "Ordinary dividend: EUR 0.30\nSpecial dividend: EUR 0.20", dividend("0.20", "0.30")],
    [
      "Special dividend",
      "In addition to the ordinary dividend of EUR 0.30, a special one of EUR 0.20¹ is paid.",
      dividend("0.20", "0.30"),
    ],
    [
      "Special dividend",
      "A dividend of EUR 0.30 per ordinary share and a special dividend of 0.20.",
      dividend("0.20", "0.30"),
    ],
    ["Dividend", "A final dividend of EUR 1,250 and a special dividend of EUR 0,20.", dividend("0.20", "1.250")],
    ["Special dividend", "A special dividend of 52p.", { ...dividend("0.52"), currency: "GBP" }],
    ["Special dividend", "A special dividend of 40 US cents.", { ...dividend("0.40"), currency: "USD" }],
    ["Stock split", "Each share will be split into 5 new shares.", split("1", "5")],
    ["Stock split", "A two-for-one split: each share is divided into two.", split("1", "2")],
    ["Stock split", "Shareholders will receive 4 new shares for each share held.", split("1", "4")],
    ["Stock split", "The nominal value goes from EUR 1.00 to EUR 0.25, and 1 share becomes 4 shares.", split("1", "4")],
    ["Stock split", "A 1:4 split, as notice CA/2021/001/P foretold: each share becomes 4 new shares.", split("1", "4")],
    ["Reverse split", "10 shares will be exchanged for 1 share.", split("10", "1")],
    [
      "Reverse split",
      "Every hundred shares are merged into a single share (new ISIN: FR0010242511).",
      { ...split("100", "1"), newIsin: "FR0010242511" },
    ],
    ["Bonus issue", "One free share for ten shares held.", bonus("1", "10")],
    ["Bonus issue", "Shareholders receive 1.1796 new shares per share held.", bonus("1.1796", "1")],
    [
      "Capital repayment and reverse stock split",
      "EUR 1.50 is repaid per share, and 9 old shares become 8 new shares.",
      { type: "capital-return", cash: "1.50", oldShares: "9", newShares: "8" },
    ],
    [
      "Merger",
      "Each Orange share will be exchanged for 1.742 Bidco shares.",
      { type: "share-merger", offeredShares: "1.742", heldShares: "1" },
    ],
    [
      "Spin-off",
      "Holders get 1 Newco share for every 4 shares, worth EUR 2.10 per Orange share.",
      { type: "demerger", demergedValue: "2.10" },
    ],
  ])("%s: %s", async (action, details, terms) => {
    expect((await announced(notice(action, details))).facts.terms).toEqual(terms);
  });

  it.each([
    [
      "Rights issue",
      "3 new shares for every 10 at EUR 6.35, with 1 warrant attached.",
      /line 16: cannot tell what "1" means/,
    ],
    ["Rights issue", "3 new shares at EUR 6.35 per share.", /cannot tell what "3" means/],
    ["Rights issue", "3 new shares for every 10 at EUR 6.35 or at EUR 6.50.", /two amounts.*6\.35.*6\.50/],
    ["Rights issue", "3 new shares for every 10 at a price of about EUR 6.35.", /cannot tell what "EUR 6.35"/],
    ["Rights issue", "3 new shares for every 10 at -€6.35.", /negative/],
    ["Rights issue", "0 new shares for every 10 at €6.35.", /newShares must be above zero/],
    ["Rights issue", "3 new shares for every 10.", /do not give the subscription price/],
    ["Rights issue", "3 new shares for every 10 at EUR 6.3O.", /"EUR 6.3O" is not a number/],
    ["Rights issue", "3 new shares for every 10 at EUR 1,250.", /"1,250" may be a thousand times more or less/],
    [
      "2-for-1 stock split",
      "Each share is split into 3 new shares.",
      /"2-for-1 stock split" disagrees with the details/,
    ],
    ["Stock split", "A 1:5 split: each share becomes 4 new shares.", /cannot tell what "1" means/],
    ["Special dividend", "An ordinary and a special dividend totalling EUR 0.50.", /do not give the special dividend/],
    ["Bonus issue", "Half a new share for every 3 held.", /cannot tell what "3" means/],
    ["Special dividend", "A special dividend of MXN 0.45.", /cannot tell what "0.45"/],
    ["Special dividend", "A special dividend of EUR 2 for every 10 shares.", /cannot tell what "EUR 2"/],
    [
      "Special dividend",
      "A special dividend of USD 0.45 and a final dividend of EUR 0.30.",
      /mix amounts in USD and in EUR/,
    ],
    ["Special dividend", "A final dividend of EUR 0.30.", /do not give the special dividend/],
    [
      "Special dividend",
      "A total dividend of EUR 0.60: a final dividend of EUR 0.30 and a special dividend of EUR 0.20.",
      /total dividend of EUR 0.60 disagrees/,
    ],
    [
      "Special dividend",
      "A special dividend of EUR 0.20, and an interim dividend of EUR 0.30 with ex-date 7 December 2021.",
      /7 December 2021.*disagrees/,
    ],
    ["Reverse split", "A 10-for-1 reverse split.", /consolidation leaves fewer shares, but the details turn 1 into 10/],
    ["Takeover", "2 Bidco shares and EUR 5 in cash for every 3 Orange shares.", /cannot tell what/],
    ["Spin-off", "1 Newco share for every 4 shares, worth EUR 8.40 per Newco share.", /cannot tell what "EUR 8.40"/],
    [
      "Spin-off",
      "1 Newco share for every 4 shares, worth EUR 8.40 per share.",
      /per existing share or per demerged share/,
    ],
    [
      "Share buyback",
      "Orange buys back shares.",
      /line 14: "Share buyback" is not a corporate action that exdate can adjust for/,
    ],
    ["Rights issue of convertible bonds", "3 new shares for every 10 at EUR 6.35.", /is not a corporate action/],
    ["Special dividend and bonus issue", "A special dividend of EUR 0.20.", /is not a corporate action/],
  ])("refuses %s: %s", async (action, details, message) => {
    expect(await refusalOf(notice(action, details))).toMatch(message);
  });

  it("leaves a rate that is quoted the other way round to an operator, since its inverse is not exact", async () => {
    const { facts, warnings } = await announced(
      notice("Special dividend", "A special dividend of USD 1.50, at EUR 1 = USD 1.08."),
    );
    expect(facts.terms).toEqual({ type: "special-dividend", special: "1.50", currency: "USD" });
    expect(warnings).toContain("the terms are in USD, and the notice does not say what one USD is in EUR");
  });
});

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

  it.each(["Ratio = (P 0.30 0.20) / (P 0.30)", "Ratio = (P - 0.30 - 0.20)", "Ratio = (P - 0.30 - 0.20 / (P - 0.30)"])(
    "is garbled as %j",
    async (formula) => {
      expect((await announced(withFormula(formula))).warnings).toEqual([expect.stringContaining("is garbled")]);
    },
  );

  it.each([
    "Ratio = (P - 0.30 - 0.25) / (P - 0.30)",
    "Ratio = (P - 0.20 - 0.30) / (P - 0.20)",
    "Ratio = (P - 0.20) / P",
    "Ratio = (P - 0.30 - 0.20) / (P + 0.30)",
    "Ratio = (P - 0.30 - 0.20) / (P 0.80)",
    "Ratio = (P - USD 0.30 - USD 0.20) / (P - USD 0.30)",
  ])("disagrees as %j, and both are named", async (formula) => {
    expect(await refusalOf(withFormula(formula))).toMatch(
      /^line 21: the formula ".*" disagrees with the details: .*0\.20.*0\.30/,
    );
  });

  it("is compared at the places that it is printed to, and not upside down", async () => {
    const bonusIssue = (formula: string) => notice("Bonus issue", "1 new share for every 10 held.", formula);
    expect((await announced(bonusIssue("Ratio = 10/11 = 0.90909"))).warnings).toEqual([]);
    expect((await announced(bonusIssue("Ratio: 0.90909091 (10/11) (rounded)"))).warnings).toEqual([]);
    expect(await refusalOf(bonusIssue("Ratio = 10/11 = 0.90809"))).toMatch(/disagrees/);
    expect(await refusalOf(notice("Stock split", "A 2-for-1 split.", "The ratio is 2."))).toMatch(/disagrees/);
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
    [EDF, "new orders from 8", "new orders from 9", /9 March 2017" disagrees with the effective date, 2017-03-08/],
    [EDF, "Effective date:    8", "Effective date: Thursday 8", /2017-03-08 is not a Thursday/],
    [EDF, "Effective date:    8 March", "Effective date: 30 February", /line 7: "30 February 2017" is not a date/],
    [EDF, "DF6 and DF8", "DF7 and DF8", /names DF7, which is not among the contracts: DF1, DF3/],
    [EDF, "DF6 and DF8", "DF6 and DF6", /names DF6 twice/],
    [EDF, "open in DF1,", "open, except in DF1,", /cannot tell which orders are cancelled/],
    [EDF, "FR0010242511", "FR0010242512", /^line 13: ISIN FR0010242512 has a wrong check digit/],
    [EDF, "Holders may", "Holders of FR0000133308 may", /gives ISIN FR0000133308 as well as FR0010242511/],
    [EDF, "Euronext Paris", "Euronext Milan", /for the Paris market, but takes its cum price in Milan/],
    [EDF, /Paris/g, "Dublin", /no calendar for the Dublin market/],
    [EDF, "Contracts:", "Last cum date: 6 March 2017\nContracts:", /"6 March 2017" disagrees with the effective date/],
    [EDF, "Contracts:", "Currency: USD\nContracts:", /currency "USD" is not the market's, EUR/],
    [EDF, "Paris Market", "No. CA170307DE2 Paris Market", /numbered both CA170307DE2 and CA170307DE1/],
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
      const { facts } = await announced(EDF.replaceAll("7 March 2017", lastCum).replaceAll("8 March 2017", effective));
      expect(facts).toMatchObject({ issueDate: "2017-03-07", effectiveDate: "2017-03-08" });
    }
    expect(await refusalOf(edited(VINCI, "12 August 2014", "05/08/2014"))).toMatch(/day first or month first/);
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
    const text = edited(edited(EDF, "Contracts:", ""), "Futures           DF6", "Contracts: Futures DF6");
    expect(await announced(text)).toEqual(await announced(EDF));
  });

  it.each([
    ["Dec17 and Dec18", ["2017-12", "2018-12"]],
    ["December 2017 to December 2019", ["2017-12", "2018-12", "2019-12"]],
    ["Dec17 and each later", undefined],
  ])("reads the maturities %s", async (words, months) => {
    expect((await announced(edited(EDF, "Dec17", words))).facts.dividendFutureMaturities).toEqual(months);
  });

  it.each(["17h30 CET", "17.30 hrs CET", "5:30 p.m. CET"])("reads the block trades' cut-off %s", async (time) => {
    expect((await announced(edited(VINCI, "17:30 CET", time))).facts.blockTrades).toMatchObject({
      until: "17:30",
      timeZone: "CET",
    });
  });
});

describe("notices that give no terms", () => {
  const unadjusted = (action: string, details: string, adjustments: string) =>
    edited(notice(action, details), /Adjustments:[\s\S]*/, adjustments);

  it.each([
    [
      unadjusted("Spin-off", "1 Newco share for every 4.", "Adjustments: Package Method."),
      "other-method",
      /package method/,
    ],
    [
      unadjusted("Takeover", "EUR 12 in cash.", "Adjustments: All series are settled at their fair value."),
      "other-method",
      /fair value/,
    ],
    [edited(ORANGE, "Each lot size", "O-class contracts are listed. Each lot size"), "other-method", /O-class/],
    [
      unadjusted("Name change", "Orange becomes Lemon.", "Adjustments: No adjustment will be made."),
      "no-adjustment",
      /no contract/,
    ],
    [
      notice("Rights issue", "3 new shares for every 10, at a price to be announced."),
      "incomplete",
      /subscription price/,
    ],
    [edited(ORANGE, "15 June 2021", "To be announced"), "incomplete", /effective date/],
  ])("are advice (%#)", async (text, reason, detail) => {
    const data = { notice: "CA210218DE", isin: "FR0000133308", reason, detail: expect.stringMatching(detail) };
    expect(await read(text)).toMatchObject({ kind: "advised", data });
  });

  it("records an ordinary dividend with its amount", async () => {
    const data = {
      reason: "ordinary-dividend",
      effectiveDate: "2021-06-15",
      dividend: { amount: "0.30", currency: "EUR" },
    };
    expect(await read(unadjusted("Ordinary dividend", "A final dividend of 30 cents.", ""))).toMatchObject({
      kind: "advised",
      data,
    });
  });

  it.each([
    ["Special dividend", "Notice CA210101DE is hereby withdrawn."],
    ["Special dividend", "Orange has cancelled the special dividend that notice CA210101DE announced."],
    ["Special dividend - cancellation", "This notice replaces notice CA210101DE. The board has thought again."],
    ["Special dividend", "This notice cancels notice No. CA210101DE."],
  ])("withdraws the notice that announced the event: %s, %s", async (action, details) => {
    expect(await read(unadjusted(action, details, ""))).toMatchObject({
      kind: "withdrawn",
      data: { notice: "CA210101DE", isin: "FR0000133308" },
    });
  });

  it("does not take a condition for a withdrawal", async () => {
    const text = edited(ORANGE, "EUR 0.20.", "EUR 0.20. If the dividend is cancelled, members will be told.");
    expect(await announced(text)).toEqual(await announced(ORANGE));
  });

  it.each([
    ["", /^the file is empty$/],
    [new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0, 0]), /binary, not text: it is a PNG image/],
    ["date,isin,close\n2021-06-14,FR0000133308,10.45\n", /not a corporate action notice/],
    [ORANGE + EDF, /a second notice begins here/],
    [ORANGE + ORANGE, /a second notice begins here/],
    [`FINAL NOTICE\n${ORANGE}`, /this is a Final Notice/],
    [edited(ORANGE, /The cum event price is .*/, "Cum event price: EUR 10.45"), /^line 19: this is a Final Notice/],
    [edited(ORANGE, /ISIN:.*/, ""), /gives no ISIN/],
    [unadjusted("Special dividend", "The dividend has been cancelled.", ""), /does not say which notice/],
    [edited(ORANGE, "EUR 0.20.", "EUR 0.20. The dividend has been cancelled."), /both calls an event off.*and adjusts/],
  ])("refuses what is not one announcement (%#)", async (document, message) => {
    expect(await refusalOf(document)).toMatch(message);
  });
});
