import type { Announcement, Listing, Terms } from "@exdate/schemas";
import { describe, expect, it } from "vitest";
import { ORANGE, split } from "../../test/builders.ts";
import { completeAnnouncement, describeTerms, isDistribution, withHolidays } from "../index.ts";

const BARE: Announcement = {
  notice: "N1",
  isin: ORANGE.isin,
  effectiveDate: "2026-04-07",
  terms: ORANGE.terms,
};
const PARIS: Listing[] = [
  { market: "XPAR", contract: "FT6", kind: "future" },
  { market: "XPAR", contract: "FT3", kind: "option" },
  { market: "XPAR", contract: "FT1", kind: "option" },
];
const TWO_MARKETS: Listing[] = [...PARIS, { market: "XOSL", contract: "ORA", kind: "option" }];

const complete = (changes: Partial<Announcement>, listings = PARIS) =>
  completeAnnouncement({ ...BARE, ...changes }, { listings });

describe("completeAnnouncement", () => {
  it("fills in what is left out, and drops how the announcement came", () => {
    expect(
      complete({ source: "iso-15022", preparedAt: "2026-03-01T08:00:00Z", warnings: ["garbled"] }),
    ).toEqual({
      ...BARE,
      market: "XPAR",
      company: ORANGE.isin,
      currency: "EUR",
      lastCumDate: "2026-04-02",
      contracts: { option: ["FT1", "FT3"], future: ["FT6"] },
      cancelOrdersIn: ["FT1", "FT3", "FT6"],
    });
  });

  it("leaves a complete announcement as it is, whatever is listed", () => {
    const announcement = { ...ORANGE, cancelOrdersIn: ["FT6", "FT1"] };
    expect(completeAnnouncement(announcement, { listings: TWO_MARKETS })).toEqual(announcement);
  });

  it("takes one market's listings only, found by its name or by the contracts", () => {
    expect(complete({ market: "XOSL" }, TWO_MARKETS)).toMatchObject({
      currency: "NOK",
      cancelOrdersIn: ["ORA"],
    });
    expect(complete({ contracts: { option: ["FT1"] } }, TWO_MARKETS).market).toBe("XPAR");
  });

  it("reads a custodian's currency as that of the terms, and a notice's as that of the share", () => {
    const terms: Terms = { type: "special-dividend", special: "1", exchangeRate: "0.9" };
    expect(complete({ source: "iso-20022", currency: "USD", terms })).toMatchObject({
      currency: "EUR",
      terms: { ...terms, currency: "USD" },
    });
    expect(
      complete({ source: "iso-20022", currency: "USD", terms: split("1", "2") }).currency,
    ).toBe("EUR");
    expect(complete({ currency: "USD" })).toMatchObject({ currency: "USD", terms: ORANGE.terms });
  });

  it("counts a user's closures", () => {
    const markets = withHolidays({ XPAR: ["2026-04-02"] });
    expect(completeAnnouncement(BARE, { listings: PARIS, markets }).lastCumDate).toBe("2026-04-01");
  });

  const blockTrades = { contracts: ["FT1"], until: "17:30" };
  it.each<[Partial<Announcement>, string, Listing[]?]>([
    [
      { effectiveDate: "2026-04-06" },
      "the effective date 2026-04-06 is not a trading day in Paris",
    ],
    [{ effectiveDate: "9999-12-31" }, "is not between 1990 and 2099"],
    [
      { lastCumDate: "2026-04-06" },
      "given as 2026-04-06, but the trading day before 2026-04-07 in Paris is 2026-04-02",
    ],
    [{}, "names no market, and no listing of FR0000133308", []],
    [{}, "has contracts on XOSL and XPAR", TWO_MARKETS],
    [{ market: "XAMS", contracts: { option: [] } }, "none is listed for FR0000133308 on XAMS"],
    [{ cancelOrdersIn: ["FT1", "DF1"] }, "orders are to be cancelled in DF1, but"],
    [
      { contracts: { option: ["FT1"], future: ["FT1"] } },
      "FT1 is listed under two kinds: option and future",
    ],
    [
      {},
      "FT6 is listed under two kinds",
      [...PARIS, { market: "XPAR", contract: "FT6", kind: "option" }],
    ],
    [{ source: "iso-15022", currency: "USD" }, "the terms are in USD and the share is in EUR"],
    [{ blockTrades: { ...blockTrades, contracts: ["DF1"] } }, "block trades have a cut-off in DF1"],
    [{ blockTrades: { ...blockTrades, timeZone: "BST" } }, 'time zone "BST" is not known'],
    [
      { blockTrades: { ...blockTrades, timeZone: "Europe/Pariss" } },
      'time zone "Europe/Pariss" is not known',
    ],
  ])("refuses %j: %s", (changes, message, listings = PARIS) => {
    expect(() => complete(changes, listings)).toThrow(message);
  });
});

it.each<[Terms, string, boolean]>([
  [
    { type: "rights-issue", newShares: "3", heldShares: "10.0", subscriptionPrice: "6.350" },
    "3 new shares for every 10 held, at EUR 6.35",
    true,
  ],
  [ORANGE.terms, "a special dividend of EUR 0.20, with an ordinary dividend of EUR 0.30", true],
  [
    {
      type: "capital-return",
      cash: "3",
      oldShares: "16",
      newShares: "9",
      currency: "USD",
      exchangeRate: "0.9",
    },
    "a capital return of USD 3.00 a share, and 9 new shares in place of every 16 held (USD 1 = EUR 0.9)",
    true,
  ],
  [
    { type: "demerger", demergedValue: "0.0382602" },
    "a demerger worth EUR 0.0382602 a share",
    true,
  ],
  [
    { type: "bonus-issue", newShares: "1", heldShares: "10" },
    "1 bonus share for every 10 held",
    false,
  ],
  [split("1", "3"), "3 new shares in place of every 1 held", false],
  [
    { type: "share-merger", offeredShares: "0.55", heldShares: "1" },
    "0.55 offered shares in exchange for every 1 held",
    false,
  ],
])("describes %j, and knows whether it needs a price", (terms, phrase, needsPrice) => {
  expect([describeTerms(terms, "EUR"), isDistribution(terms)]).toEqual([phrase, needsPrice]);
});
