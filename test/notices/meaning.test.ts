import { describe, expect, it } from "vitest";
import { announced, notice, read, refusalOf } from "./reading.ts";

const SPECIAL = "A special dividend of EUR 0.20";
const ALONE = { type: "special-dividend", special: "0.20" };
const BOTH = { ...ALONE, ordinary: "0.30" };
const termsOf = async (...parts: Parameters<typeof notice>) =>
  (await announced(notice(...parts))).facts.terms;

describe("an ordinary dividend beside a special one, effective on 15 June 2021", () => {
  it.each([
    ". The ordinary dividend of EUR 0.30 was paid on 4 May 2021.",
    ". The interim dividend of EUR 0.30 will go ex in December.",
    ". A final dividend of EUR 0.30 went ex in April.",
    ". Orange has already paid a dividend of EUR 0.30.",
    ". Last year's ordinary dividend was EUR 0.30.",
    ", on top of the interim dividend of EUR 0.30 already paid.",
    ", and a final dividend of EUR 0.30, which was paid in May.",
  ])("is left out, with a warning: %s", async (rest) => {
    const { facts, warnings } = await announced(notice("Special dividend", SPECIAL + rest));
    expect(facts.terms).toEqual(ALONE);
    expect(warnings).toContainEqual(expect.stringContaining("of another day"));
  });

  it.each([
    " and an ordinary dividend of EUR 0.30, both payable on 17 June 2021.",
    " and an ordinary dividend of EUR 0.30 go ex on 15 June 2021.",
    " and an ordinary dividend of EUR 0.30, as approved at the meeting of 18 May 2021.",
    " and a final dividend of EUR 0.30 for the financial year 2020.",
  ])("counts: %s", async (rest) => {
    expect(await termsOf("Special dividend", SPECIAL + rest)).toEqual(BOTH);
  });

  it.each([
    ". An ordinary dividend of EUR 0.30 will be paid at a later date.",
    ". An ordinary dividend of EUR 0.30 is payable on 15 September 2021.",
    ". An ordinary dividend of EUR 0.30 is due in the autumn.",
    ". An ordinary dividend of EUR 0.30 is due some weeks after it.",
    ". An ordinary dividend of EUR 0.30 is planned for September.",
    " and last year's final dividend of EUR 0.30.",
    ", following the ordinary dividend of EUR 0.30.",
    ", instead of the ordinary dividend of EUR 0.30.",
    ". The ordinary dividend for 2019 was EUR 0.30.",
  ])("is left to the formula, and refused without one: %s", async (rest) => {
    const details = SPECIAL + rest;
    expect(await refusalOf(notice("Special dividend", details))).toMatch(
      /^line 16: cannot tell (whether the dividend|what|how)/,
    );
    expect(
      await termsOf("Special dividend", details, "Ratio = (P - 0.30 - 0.20) / (P - 0.30)"),
    ).toEqual(BOTH);
  });

  it("is left out by a formula that lacks it, where the words are in doubt", async () => {
    const details = `${SPECIAL}. An ordinary dividend of EUR 0.30 will be paid later.`;
    expect(await termsOf("Special dividend", details, "Ratio = (P - 0.20) / P")).toEqual(ALONE);
  });

  it("is not worked out from a total of which a part has been paid", async () => {
    const details =
      "A total dividend of EUR 0.50, of which EUR 0.20 is special. The rest was paid in May.";
    expect(await refusalOf(notice("Special dividend", details))).toMatch(
      /cannot tell what "rest was paid in May" means/,
    );
  });
});

describe("added shares and shares held afterwards", () => {
  const split = (oldShares: string, newShares: string) => ({ type: "split", oldShares, newShares });
  const bonus = (newShares: string, heldShares: string) => ({
    type: "bonus-issue",
    newShares,
    heldShares,
  });

  it.each([
    ["Stock split", "Holders receive 3 additional shares for each share held.", split("1", "4")],
    ["Stock split", "Holders receive an additional 3 shares for every 2 held.", split("2", "5")],
    ["Stock split", "Holders get one extra share for every two shares held.", split("2", "3")],
    ["Stock split", "Holders will hold 3 shares for every 2 held.", split("2", "3")],
    ["Bonus issue", "Holders will own 21 shares for every 20 held before.", bonus("1", "20")],
    ["Bonus issue", "Every 4 existing shares become 5 shares.", bonus("1", "4")],
    ["Bonus issue", "Holders end up with 6 shares in total for every 5 held.", bonus("1", "5")],
    ["Bonus issue", "Holders will have 2 additional shares for every 5 held.", bonus("2", "5")],
  ])("%s: %s", async (action, details, terms) => {
    expect(await termsOf(action, details)).toEqual(terms);
  });

  it.each([
    ["Stock split", "Each share is split into 2 additional shares."],
    ["Stock split", "Holders get 2 new shares for each share held, free of charge."],
    ["Bonus issue", "Holders will hold 3 new shares for every 2 held."],
    ["Rights issue", "Subscribers will hold 9 shares for every 7 held, at a price of EUR 6."],
  ])("are not guessed in %s: %s", async (action, details) => {
    expect(await refusalOf(notice(action, details))).toMatch(
      /^line 16: cannot tell whether .* counts the added/,
    );
  });
});

describe("a term without a figure", () => {
  const MERGER = "Holders get 2 Bidco shares for every 3 held";

  it.each([
    ["Special dividend", `${SPECIAL}, and then a reverse split.`, 'ratio of "reverse split"'],
    ["Special dividend", `${SPECIAL}, with the final dividend for 2020.`, 'of "final dividend"'],
    ["Special dividend", `${SPECIAL}, on top of the 2020 dividend.`, 'amount of "dividend"'],
    [
      "Capital return",
      "Orange repays EUR 1 per share. A share consolidation follows.",
      'ratio of "share consolidation"',
    ],
    [
      "Rights issue",
      "2 new shares for every 7 at EUR 6. They do not rank for the dividend.",
      "new shares miss",
    ],
  ])("stops the reading of %s: %s", async (action, details, lacks) => {
    expect(await refusalOf(notice(action, details))).toMatch(
      new RegExp(`^line 16: the details do not give .*${lacks}`),
    );
    const later = await read(notice(action, `${details} More will be announced.`));
    expect(later).toMatchObject({ kind: "advised", data: { reason: "incomplete" } });
  });

  it.each([
    ["Special dividend", `${SPECIAL} and a bonus issue.`, 'a second action, "bonus issue"'],
    ["Special dividend", `${SPECIAL} and a distribution in kind.`, '"kind"'],
    ["Merger", `${MERGER}, and a payment in cash.`, "cash comes with the shares"],
    ["Merger", `${MERGER}, plus cash, with fractions sold.`, "cash comes with the shares"],
  ])("that belongs to another action stops %s: %s", async (action, details, cause) => {
    expect(await refusalOf(notice(action, details))).toContain(cause);
  });

  it.each([
    ["Special dividend", `${SPECIAL}. There is no ordinary dividend.`],
    ["Special dividend", `${SPECIAL}. The ordinary dividend was paid in May.`],
    ["Special dividend", `${SPECIAL}, in cash. The payment date will be announced.`],
    ["Special dividend", "An extra-ordinary dividend of EUR 0.20."],
    ["Merger", `${MERGER}. Fractions are paid in cash.`],
  ])("is not seen in %s: %s", async (action, details) => {
    expect((await read(notice(action, details))).kind).toBe("announced");
  });
});

it.each([
  [
    "Rights issue",
    "Each share carries one right. Five rights buy two new shares at EUR 4 each.",
    { type: "rights-issue", newShares: "2", heldShares: "5", subscriptionPrice: "4" },
  ],
  [
    "Special dividend",
    "A special and a final dividend of EUR 0.20 and EUR 0.30 per share, respectively.",
    BOTH,
  ],
  [
    "Special dividend",
    "The ordinary and special dividends are respectively EUR 0.30 and EUR 0.20.",
    BOTH,
  ],
  [
    "Capital return",
    "Orange will repay EUR 2 billion (EUR 0.75 per share).",
    { type: "capital-return", cash: "0.75" },
  ],
  [
    "Merger",
    "The parity is 5 Orange shares for 4 Bidco shares.",
    { type: "share-merger", offeredShares: "4", heldShares: "5" },
  ],
])("reads %s: %s", async (action, details, terms) => {
  expect(await termsOf(action, details)).toEqual(terms);
});

it("quotes the notice's own words, with its names, years and dates", async () => {
  const details = "On 3 May 2021 Orange set the 2020 price at 7 for Orange SA";
  expect(await refusalOf(notice("Stock split", `${details}.`))).toContain(`"${details}"`);
});
