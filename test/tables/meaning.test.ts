import {
  readDividends,
  readPositions,
  readPrices,
  readSeries,
  tableBytes,
} from "@exdate/formats/tables";
import { describe, expect, it, vi } from "vitest";
import { allOrders, file, ORANGE, refusalOf } from "./support.ts";
import { numberCell, workbook } from "./workbook.ts";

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

describe("a workbook's number format", () => {
  function prices(code: string) {
    const formatCode = code.replaceAll('"', "&quot;");
    // A conditional format may reuse the id, and says nothing of the cell's own.
    const styles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${formatCode}"/></numFmts>
      <cellStyleXfs><xf numFmtId="0"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs>
      <dxfs><dxf><numFmt numFmtId="164" formatCode="0.00 [$CHF]"/></dxf></dxfs></styleSheet>`;
    const rows = [
      ["date", "isin", "close"],
      ["2021-06-14", ORANGE, numberCell("10.45", 1)],
    ];
    const bytes = workbook(
      { rows },
      { edit: (parts) => Object.assign(parts, { "xl/styles.xml": styles }) },
    );
    return readPrices(tableBytes("p.xlsx", Buffer.from(bytes)), IN_PARIS);
  }

  it.each([
    "General",
    "0.00;[Red]-0.00",
    String.raw`#,##0.00\ "€"`,
    String.raw`#,##0.00\ [$€-40C];[Red]\-#,##0.00\ [$€-40C]`,
    String.raw`[$EUR]\ #,##0.00`,
    "[$-414]0.00",
    String.raw`_-* #,##0.00\ _$_-`,
    '0.00" net"',
  ])("%s leaves a price in euros", async (code) => {
    expect(await prices(code)).toMatchObject([{ close: "10.45" }]);
  });

  it.each([
    [String.raw`[$kr-414]\ #,##0.00`, "NOK"],
    [String.raw`#,##0.00\ "NOK"`, "NOK"],
    [String.raw`0.00\ \N\O\K`, "NOK"],
    ["[$£-809]#,##0.00", "GBP"],
    ['0.00" GBp"', "GBX"],
    [String.raw`_("$"* #,##0.00_);_("$"* \(#,##0.00\);_("$"* "-"??_);_(@_)`, "USD"],
    ["[$$-409]#,##0.00", "USD"],
  ])("%s shows %s, and is refused for a share in euros", async (code, currency) => {
    expect(await refusalOf(prices(code))).toBe(
      `p.xlsx line 2: an amount is in ${currency}, but @ is quoted in EUR; give it in EUR`,
    );
  });
});

describe("an order's status", () => {
  const orders = (heading: string, cell: string) =>
    allOrders(
      file(
        "o.csv",
        `order_id,member,isin,contract,series_id,side,price,quantity,time_in_force,entered_at,${heading}`,
        `O1,M1,@,FT6,X,buy,10.10,5,GTC,2021-06-14T09:00:00Z,${cell}`,
      ),
    );

  it.each([
    ["status", "Open"],
    ["status", "Partially filled"],
    ["filled", "0"],
  ])("in %s as %s leaves it in the book", async (heading, cell) => {
    expect(await orders(heading, cell)).toMatchObject([
      { order: { orderId: "O1", quantity: "5" } },
    ]);
  });

  it.each([
    ["status", "Filled"],
    ["State", "CANCELED"],
    ["statut", "Exécuté"],
    ["filled", "2"],
  ])("in %s as %s is refused, so that it is not reported as cancelled", async (heading, cell) => {
    expect(await refusalOf(orders(heading, cell))).toContain(
      `line 2: "${cell}" in the column "${heading}" changes`,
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
    ["is_special", "no", "yes", /in the column "is_special" changes/],
    ["status", "paid", "cancelled", /in the column "status" changes/],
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
    ["remark", "short,-10", "-10"],
  ])("in %s as %s gives %s", async (heading, cells, quantity) => {
    expect(await positions(heading, cells)).toMatchObject([{ positions: [{ quantity }] }]);
  });

  it.each([
    ["side", "Long,-10", /quantity -10 is short, but side is long/],
    ["position", "Short,10", /"Short" in the column "position" changes/],
    ["short", "4,10", /"4" in the column "short" changes/],
  ])("in %s as %s is refused", async (heading, cells, message) => {
    expect(await refusalOf(positions(heading, cells))).toMatch(message);
  });
});
