import { describe, expect, it } from "vitest";
import { announced, edited, exampleNotice, read, refusalOf } from "./reading.ts";

const FACTS = {
  notice: "CA210218DE",
  market: "XPAR",
  company: "Orange SA",
  isin: "FR0000133308",
  effectiveDate: "2021-06-15",
  terms: { type: "special-dividend", special: "0.20" },
  contracts: { option: ["FT1", "FT3"], future: ["FT6"] },
  cancelOrdersIn: ["FT1", "FT3", "FT6"],
};
const DETAILS = "Orange SA will pay a special dividend of EUR 0.20 per share.";
const METHOD = "The ratio method applies after the close on 14 June 2021.";
const ORDERS = "Open orders are cancelled that evening.";
const ROWS = [
  ["Effective date", "15 June 2021"],
  ["Company", "Orange SA"],
  ["ISIN", "FR0000133308"],
  ["Contracts", "Options FT1, FT3; futures FT6"],
  ["Corporate action", "Special dividend"],
  ["Details", DETAILS],
  ["Adjustments", METHOD],
  ["Orders", ORDERS],
];
const TOP = "Paris Market\nNo. CA210218DE\n";
const table = (row) => TOP + ROWS.map(([label, text]) => row(label, text)).join("\n");

describe("a layout", () => {
  it.each([
    ["rows of dots", table((label, text) => `${label} ${".".repeat(20 - label.length)}: ${text}`)],
    ["dashes", table((label, text) => `${label} - ${text}`)],
    ["arrows", table((label, text) => `› ${label}: ${text}`)],
    [
      "a heading below the contracts",
      table((label, text) => `${label}: ${text}${label === "Contracts" ? "\n\nDATES\n" : ""}`),
    ],
    ["tabs", table((label, text) => `${label}\t${text}`)],
    [
      "a ruled table",
      table(
        (label, text) =>
          `+${"-".repeat(20)}+${"-".repeat(72)}+\n| ${label.padEnd(19)}| ${text.padEnd(71)}|`,
      ),
    ],
    ["underlined headings", table((label, text) => `\n${label.toUpperCase()}\n-----\n${text}`)],
    [
      "labels of its own",
      `${TOP}Takes effect on: 15 June 2021
Name of the issuer: Orange SA
Security identifier: FR0000133308
Option classes: FT1, FT3
Futures: FT6
Nature of the operation: Special dividend
What happens: ${DETAILS}
How we adjust: ${METHOD}
Treatment of resting orders: ${ORDERS}`,
    ],
    [
      "numbered sections",
      `${TOP}Effective: 15 June 2021
Subject: Orange SA - Special dividend

1. Products concerned
Options (FT1, FT3) and futures (FT6) on Orange SA, ISIN FR0000133308.

2. What has been announced
${DETAILS}

3. Open positions
${METHOD}

4. The book
${ORDERS}`,
    ],
    [
      "a letter",
      `${TOP}Effective date: 15 June 2021
Re: Special dividend - Orange SA (ISIN FR0000133308)
Contracts: FT1 and FT3 (options), FT6 (futures)

Dear Members,

${DETAILS} ${METHOD} ${ORDERS}

Yours faithfully`,
    ],
    [
      "prose with no label",
      `Euronext Paris, notice CA210218DE of 18 February 2021

Orange SA (FR0000133308) will pay a special dividend of EUR 0.20 per share. The share trades
ex-dividend from 15 June 2021.

We adjust the options (FT1 and FT3) and the futures (FT6) by the ratio method after the close on
14 June 2021, and all open orders are then cancelled.`,
    ],
    [
      "bullets under a title",
      `CA210218DE / PARIS

Orange SA - special dividend

- ISIN: FR0000133308
- Effective on 15 June 2021
- Special dividend per share: EUR 0.20
- Option classes: FT1, FT3
- Futures: FT6
- Method: ratio
- Open orders are deleted after the close on 14 June 2021`,
    ],
    [
      "a wide table and a timetable",
      `| Market | Notice number | Company | ISIN |
|---|---|---|---|
| Paris | CA210218DE | Orange SA | FR0000133308 |

Contracts: options FT1, FT3; futures FT6
${DETAILS}

14 June 2021: contracts adjusted by the ratio method after the close
15 June 2021: effective date
17 June 2021: payment

No order survives the adjustment.`,
    ],
    [
      "questions and answers",
      `${TOP}
Which share?
Orange SA, ISIN FR0000133308.

What is paid, and when?
${DETAILS} The effective date is 15 June 2021.

Which contracts?
Options FT1 and FT3, and futures FT6. ${METHOD}

And my orders?
They are cancelled.`,
    ],
  ])("of %s gives the same facts", async (_, text) => {
    expect((await announced(text)).facts).toMatchObject(FACTS);
  });

  const plain = table((label, text) => `${label}: ${text}`);

  it("does not lose a term that stands in the heading or in a note", async () => {
    const inHeading = edited(plain, "ISIN:", "Ordinary dividend: EUR 0.30\nISIN:");
    expect((await announced(inHeading)).facts.terms).toMatchObject({ ordinary: "0.30" });
    expect(await refusalOf(`${plain}\nNote: the amount is net of tax.`)).toContain('"net"');
  });

  const prose = `${TOP}Orange SA, ISIN FR0000133308\n\n${DETAILS} It takes effect on 15 June 2021.
\nOptions FT1 and futures FT6 are adjusted. ${METHOD} ${ORDERS}`;

  it.each([
    ["FT6 are adjusted.", "FT6 are adjusted, and so is FT3.", "FT3"],
    ["FT6 are adjusted.", "FT6 are adjusted, but not options FT3.", "exception"],
    [ORDERS, `${ORDERS}\n\nHalf of it is paid in the autumn.`, "Half"],
    ["FR0000133308", "FR0000133308 and FR0000125486", "the share's ISIN"],
    ["takes effect on 15", "takes effect on 16", "disagrees with the effective date"],
  ])("without labels, stops if %s becomes %s", async (from, to, cause) => {
    expect((await announced(prose)).facts.contracts).toEqual({ option: ["FT1"], future: ["FT6"] });
    expect(await refusalOf(edited(prose, from, to))).toContain(cause);
  });

  it("names the language of a notice that is not in English", async () => {
    const french = `${TOP}Le dividende sera versé par la société sur les actions du marché.`;
    expect(await refusalOf(french)).toContain("is in French");
  });

  it("reads a note below the small print", async () => {
    const text = `${plain}\nFor further information, call us. The dividend is net of tax.`;
    expect(await refusalOf(text)).toContain('"net"');
  });

  it("does not take the ordinary share's dividend for contracts on savings shares", async () => {
    const text = edited(plain, "Company: Orange SA", "Company: Orange SA (savings shares)");
    const both = edited(text, "per share", "per ordinary share and EUR 0.31 per savings share");
    expect(await refusalOf(both)).toContain("savings share");
  });

  it("does not take an earlier effective date for the present one", async () => {
    const text = edited(plain, "Effective", "Previous effective date: 18 May 2021\nEffective");
    expect((await announced(text)).facts).toMatchObject(FACTS);
  });

  it.each([
    ["Orders in FT1 will be cancelled and may be re-entered from 15 June 2021.", ["FT1"]],
    ["Orders in FT1 that are not yet executed are deleted, whatever their validity.", ["FT1"]],
    ["No order outlives the session: all are cancelled.", FACTS.cancelOrdersIn],
    ["Cancelled at the close, good-till-cancelled orders included.", FACTS.cancelOrdersIn],
  ])("may say of the orders: %s", async (words, codes) => {
    expect((await announced(edited(plain, ORDERS, words))).facts.cancelOrdersIn).toEqual(codes);
  });
});

describe("another notice", () => {
  const ORANGE = exampleNotice("orange-2021.txt");
  const withLine = (line: string) => edited(ORANGE, "No. CA", `${line}\nNo. CA`);

  it.each([
    "Further to notice No. CA210101DE, the dates are now known.",
    "This is to be read with CA210101DE.",
  ])("is mentioned in: %s", async (line) => {
    const { facts } = await announced(withLine(line));
    expect(facts).toMatchObject({ notice: "CA210218DE", mentions: ["CA210101DE"] });
    expect(facts.replaces).toBeUndefined();
  });

  it.each([
    "This notice amends and replaces notice CA210101DE.",
    "Notice CA210101DE is superseded by this one.",
    "Issued in replacement of notice CA210101DE.",
  ])("is replaced in: %s", async (line) => {
    const { facts } = await announced(withLine(line));
    expect(facts).toMatchObject({ notice: "CA210218DE", replaces: "CA210101DE" });
    expect(facts.mentions).toBeUndefined();
  });

  it("is withdrawn by a notice that has no date and no contracts", async () => {
    const text = `${TOP}ISIN: FR0000133308\nDetails: Notice CA210101DE is therefore withdrawn.`;
    expect(await read(text)).toMatchObject({ kind: "withdrawn", data: { notice: "CA210101DE" } });
  });
});
