import { readDocument } from "@exdate/formats/announcement";
import { describe, expect, it } from "vitest";
import { announced, edited, exampleNotice, read, refusalOf } from "./reading.ts";

const JSON_TEXT = `{
  "notice": "CA210218DE",
  "market": "XPAR",
  "isin": "FR0000133308",
  "effectiveDate": "2021-06-15",
  "terms": {
    "type": "special-dividend",
    "ordinary": "0.30",
    "special": "0.20"
  },
  "contracts": { "option": ["FT1", "FT3"] }
}`;

describe("a JSON announcement", () => {
  it("needs no last cum date, order list or issue date", async () => {
    expect(await announced(JSON_TEXT)).toEqual({ facts: JSON.parse(JSON_TEXT), warnings: [] });
  });

  it("gives back what was read from a notice, bare or with its kind", async () => {
    const reading = await read(exampleNotice("vinci-2014.txt"));
    expect(await read(JSON.stringify(reading.data))).toEqual(reading);
    expect(await read(JSON.stringify(reading))).toEqual(reading);
  });

  it("may be a withdrawal", async () => {
    const withdrawal = { kind: "withdrawn", data: { notice: "CA210218DE", isin: "FR0000133308" } };
    expect(await read(JSON.stringify(withdrawal))).toEqual(withdrawal);
    expect(await read(JSON.stringify({ kind: "withdrawn", ...withdrawal.data }))).toEqual(
      withdrawal,
    );
  });

  it("warns of an unknown field, and refuses one that may be a misspelling that matters", async () => {
    const withField = (field) => edited(JSON_TEXT, '"market"', `"${field}": ["FT1"], "market"`);
    expect((await announced(withField("desk"))).warnings).toEqual([
      expect.stringMatching(/^"desk" is not a field/),
    ]);
    await expect(read(withField("cancel_orders_in"))).rejects.toThrow(
      /line \d+: .*did you mean "cancelOrdersIn"/,
    );
  });

  it.each([
    ['"0.20"', "0.2", 'line 9: terms.special: must be text, such as "0.2", not a number'],
    ['"ordinary"', '"ordinery"', 'line 8: terms has no field "ordinery"'],
    ['"ordinary"', '"special"', 'line 9: "special" is given twice'],
    [
      '"special-dividend"',
      '"buyback"',
      'line 7: terms.type: "buyback" is not a kind that exdate knows',
    ],
    ['"XPAR"', '"Paris"', `line 3: market: "Paris" is not a market's code (MIC), such as XPAR`],
    ['"FT3"', '"ft 3"', 'line 11: contracts.option.1: "ft 3" is not a contract code such as DF1'],
    ["FR0000133308", "FR0000133309", "line 4: isin: ISIN FR0000133309 has a wrong check digit"],
    ['"effectiveDate": "2021-06-15",', "", "effectiveDate is missing"],
    [
      '"0.20"',
      '"0.20",',
      "line 10: the JSON is broken: expected a field's name in double quotes, found }",
    ],
    [/\}$/, "", 'line 12: the JSON is broken: expected "," or "}", found the end of the file'],
    [
      '"market"',
      '"ratio": "0.98", "series": [], "market"',
      "this is a Final Notice, with results: give the announcement that it completes",
    ],
  ])("with %s as %s is refused, with field and line", async (from, to, message) => {
    expect(await refusalOf(edited(JSON_TEXT, from, to))).toBe(message);
  });

  it("is refused under its file's name", async () => {
    await expect(readDocument(Buffer.from("[{}]"), { file: "all.json" })).rejects.toThrow(
      /^all\.json: the JSON is a list/,
    );
  });
});
