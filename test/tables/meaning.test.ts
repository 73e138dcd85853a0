import { readDividends, readPositions, readPrices, readSeries } from "@exdate/formats/tables";
import { describe, expect, it, vi } from "vitest";
import { file, refusalOf } from "./support.ts";

const IN_PARIS = { marketOf: () => "XPAR" as const };

describe("a currency", () => {
  const prices = (heading: string, cells: string) =>
    file("p.csv", `date,isin,${heading}`, `2021-06-14,@,${cells}`);

  it.each([
    ["close", "10.45 NOK"],
    ["close", "nok10.45"],
    ["Close (NOK)", "10.45"],
    ["close,Ccy", "10.45,NOK"],
    ["close,currency", "10.45 NOK,EUR"],
  ])("must be the share's: %s as %s", async (heading, cells) => {
    expect(await refusalOf(readPrices(prices(heading, cells), IN_PARIS))).toBe(
      "p.csv line 2: an amount is in NOK, but @ is quoted in EUR; give it in EUR",
    );
  });

  it("is the announcement's before it is the market's", async () => {
    const options = { ...IN_PARIS, currencyOf: () => "GBX" };
    expect(await readPrices(prices("close,currency", "1045,GBp"), options)).toMatchObject([
      { close: "1045" },
    ]);
    expect(await refusalOf(readPrices(prices("close,currency", "10.45,GBP"), options))).toMatch(
      /quoted in GBX/,
    );
  });

  it("is checked in strikes, and hundredths are not passed over", async () => {
    const series = file(
      "s.csv",
      "date,isin,contract,expiry,right,strike,lot,dsp",
      "2021-06-14,@,FT1,Dec21,C,NOK 10,100,1",
    );
    expect(await refusalOf(readSeries(series, IN_PARIS))).toMatch(/is in NOK/);
    expect(await refusalOf(readPrices(prices("close,unit", "1045,cents")))).toMatch(
      /"cents" in the column "unit"/,
    );
  });

  it("of an unknown share draws a warning, and must not change", async () => {
    const warn = vi.fn();
    await readPrices(prices("close", "10.45 NOK"), { warn });
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("line 2 is in NOK"));
    const mixed = file("d.csv", "isin,ex_date,amount", "@,2021-03-01,0.30 €", "@,2021-06-15,3 NOK");
    expect(await refusalOf(readDividends(mixed))).toMatch(
      /line 3: .* NOK, but one on line 2 is in EUR/,
    );
  });
});

describe("a special dividend", () => {
  const dividends = (heading: string, ordinary: string, special: string) =>
    file(
      "d.csv",
      `isin,ex_date,amount,${heading}`,
      `@,2021-06-15,0.30,${ordinary}`,
      `@,2021-06-15,0.20,${special}`,
    );

  it.each([
    ["type", "ordinary", "special"],
    ["Dividend type", "Final", "Exceptional"],
    ["nature", "", "Exceptionnel"],
    ["is_special", "no", "yes"],
  ])("is left out, with a warning, by its %s", async (...columns) => {
    const warn = vi.fn();
    const [share] = await readDividends(dividends(...columns), { warn });
    expect(share?.dividends).toMatchObject([{ exDate: "2021-06-15", amount: "0.30" }]);
    expect(warn).toHaveBeenCalledWith(
      "d.csv line 3: a special dividend is left out; only ordinary ones count",
    );
  });

  it.each([
    ["type", "final", "scrip", /type "scrip" is not one of/],
    ["comment", "", "Special dividend", /in the column "comment" changes/],
  ])("or other payment is refused by its %s", async (heading, ordinary, special, message) => {
    expect(await refusalOf(readDividends(dividends(heading, ordinary, special)))).toMatch(message);
  });
});

describe("a position's side", () => {
  const positions = (heading: string, cells: string) =>
    readPositions(
      file("p.csv", `date,isin,account,series_id,${heading},quantity`, `2021-06-14,@,A,X,${cells}`),
    );

  it.each([
    ["long/short", "Short,10", "-10"],
    ["side", "S,-10", "-10"],
    ["side", "Long,10", "10"],
    ["sens", "vente,10", "-10"],
    ["side", "short,0", "0"],
    ["position", "Short,10", "-10"],
    ["remark", "short,-10", "-10"],
  ])("in %s as %s gives %s", async (heading, cells, quantity) => {
    expect(await positions(heading, cells)).toMatchObject([{ positions: [{ quantity }] }]);
  });

  it.each([
    ["side", "Long,-10", /quantity -10 is short, but side is long/],
    ["short", "4,10", /the column long is missing/],
  ])("in %s as %s is refused", async (heading, cells, message) => {
    expect(await refusalOf(positions(heading, cells))).toMatch(message);
  });
});
