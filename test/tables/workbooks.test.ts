import { join } from "node:path";
import { readSeries, tableBytes, tableFile } from "@exdate/formats/tables";
import { strToU8, zipSync } from "fflate";
import { expect, it } from "vitest";
import { ORANGE, refusalOf } from "./support.ts";
import { numberCell, type TestCell, workbook } from "./workbook.ts";

// LibreOffice saved the three series files. xlwt and odfpy wrote the two that are not calculated.
const saved = (name: string) => tableFile(join(import.meta.dirname, "workbooks", name));
const options = { defaults: { isin: ORANGE, date: "2021-06-14" }, marketOf: () => "XPAR" as const };
const HEADER = ["contract", "expiry", "lot_size", "settlement_price"];

it.each(["xlsx", "ods", "xls"])(
  "reads %s, with its dates, formulas and merged cells",
  async (extension) => {
    const [day] = await readSeries(saved(`series.${extension}`), options);
    expect(day).toMatchObject({
      date: "2021-06-14",
      series: [
        {
          contract: "FT1",
          expiry: "2021-09-17",
          right: "call",
          strike: "10",
          settlementPrice: "0.65",
        },
        {
          contract: "FT1",
          expiry: "2021-12-17",
          right: "put",
          strike: "9.8",
          settlementPrice: "0.31",
        },
        { contract: "FT6", expiry: "2021-12-17", lotSize: "100", settlementPrice: "10.178" },
      ],
    });
    const inKroner = readSeries(saved(`series.${extension}`), {
      ...options,
      currencyOf: () => "NOK",
    });
    expect(await refusalOf(inKroner)).toContain("line 4: an amount is in EUR");
  },
);

it("reads an HTML table that is saved as .xls, and leaves its decimal comma alone", async () => {
  const rows = [HEADER, ["FT6", "17/12/2021", "100", "10,18"]].map(
    (row) => `<tr><td>${row.join("</td><td>")}</td></tr>`,
  );
  const source = tableBytes("s.xls", Buffer.from(`<html><table>${rows.join("")}</table></html>`));
  expect(await readSeries(source, options)).toMatchObject([
    { series: [{ expiry: "2021-12-17", settlementPrice: "10.18" }] },
  ]);
});

it.each(["xls", "ods"])(
  "does not take a formula of %s that has no result for an empty price",
  async (extension) => {
    expect(await refusalOf(readSeries(saved(`uncalculated.${extension}`), options))).toContain(
      "never calculated",
    );
  },
);

it("takes a formula's 0 for a price only where other formulas have results", async () => {
  const formula = (result: number): TestCell => ({ xml: `><f>C2/10</f><v>${result}</v>` });
  const read = (...results: number[]) => {
    const rows = results.map((result, id) => [
      `FT${id}`,
      "2021-12-17",
      numberCell(100),
      formula(result),
    ]);
    return readSeries(tableBytes("s.xlsx", workbook({ A: [HEADER, ...rows] })), options);
  };
  expect(await refusalOf(read(0, 0))).toContain(
    "line 2: settlement_price is a formula that was never calculated",
  );
  expect((await read(0, 10))[0]?.series[0]?.settlementPrice).toBe("0");
});

it("refuses a small ods file that stands for a billion cells", async () => {
  const cell =
    '<table:table-cell table:number-columns-repeated="1000" office:value-type="float" office:value="1"><text:p>1</text:p></table:table-cell>';
  const content = `<office:spreadsheet><table:table table:name="A"><table:table-row table:number-rows-repeated="1000000">${cell}</table:table-row></table:table></office:spreadsheet>`;
  const type = "application/vnd.oasis.opendocument.spreadsheet";
  const manifest = `<manifest:manifest><manifest:file-entry manifest:full-path="/" manifest:media-type="${type}"/></manifest:manifest>`;
  const parts = {
    mimetype: type,
    "META-INF/manifest.xml": manifest,
    "styles.xml": "<styles/>",
    "content.xml": content,
  };
  const bytes = zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])),
    { level: 0 },
  );
  expect(await refusalOf(readSeries(tableBytes("s.ods", bytes), options))).toContain(
    "too much memory",
  );
});

it("takes a sheet that is named after a day for that day's", async () => {
  const sheet = (price: string) => [HEADER, ["FT6", "2021-12-17", "100", price]];
  const read = (sheets: Parameters<typeof workbook>[0]) =>
    readSeries(tableBytes("s.xlsx", workbook(sheets)), options);
  expect(await read({ "2021-06-11": sheet("9"), "2021-06-14": sheet("10") })).toMatchObject([
    { series: [{ settlementPrice: "10" }] },
  ]);
  expect(await refusalOf(read({ "11 Jun 2021": sheet("9") }))).toContain("names 2021-06-11");
});
