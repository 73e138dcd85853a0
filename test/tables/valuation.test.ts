import { readDividends, readHistory, readRates, readSeries } from "@exdate/formats/tables";
import { describe, expect, it } from "vitest";
import { file, ORANGE, refusalOf, VINCI } from "./support.ts";

describe("a series' volatility and style", () => {
  async function read(headings, ...cells) {
    const rows = cells.map(
      (each, index) => `2025-04-09,@,FT1,2025-12-19,C,1${index},100,0.50,${each}`,
    );
    const header = `date,isin,contract,expiry,right,strike,lot_size,settlement_price,${headings}`;
    const [day] = await readSeries(file("series.csv", header, ...rows));
    return day.series.map(({ volatility, style, unreadable }) => ({
      volatility,
      style,
      unreadable,
    }));
  }

  it.each([
    ["volatility,style", "31.5,european"],
    ["Volatility (%),Exercise style", "31.5%,E"],
    ["Volatilité,Xyz", "31.5 %,European"],
  ])("are read under %s", async (headings, cells) => {
    expect(await read(headings, cells, ",")).toEqual([
      { volatility: "31.5", style: "european" },
      {},
    ]);
  });

  it("is not the day's implied volatility, nor a 0", async () => {
    expect(await read("Implied volatility", "4.5")).toEqual([{}]);
    expect(await read("volatility", "0")).toEqual([{}]);
  });

  it("stop no file where they cannot be read, but the series says so", async () => {
    expect(await read("volatility,style", "3l.5,american", "30,europaen", "30,european")).toEqual([
      { style: "american", unreadable: 'series.csv line 2: volatility "3l.5" is not a number' },
      {
        volatility: "30",
        unreadable: 'series.csv line 3: style "europaen" is not one of american, european',
      },
      { volatility: "30", style: "european" },
    ]);
  });
});

it.each([
  ["status", "Declared", "Forecast"],
  ["status", "", "estimated"],
  ["forecast", "no", "yes"],
])("a dividend is a forecast by its %s", async (heading, known, forecast) => {
  const rows = [`@,2025-05-02,0.30,${known}`, `@,2026-05-04,0.35,${forecast}`];
  const [share] = await readDividends(file("d.csv", `isin,ex_date,amount,${heading}`, ...rows));
  expect(share.dividends.map((dividend) => dividend.forecast)).toEqual([undefined, true]);
});

describe("rates", () => {
  const inParis = { marketOf: () => "XPAR" };

  it("are for any share and day, unless they name one", async () => {
    const table = await readRates(
      file("r.csv", "Tenor;Rate (%)", "1Y;2,25%", "ON;-0,5", "3M;2,1", "45;2"),
    );
    const curve = [
      { days: 1, rate: "-0.5" },
      { days: 45, rate: "2" },
      { days: 91, rate: "2.1" },
      { days: 365, rate: "2.25" },
    ];
    expect(table.of(VINCI, ["2025-04-09"])).toEqual([{ isin: VINCI, date: "2025-04-09", curve }]);
    expect(() => table.of(VINCI, [])).toThrow("add a column date");
  });

  it("are chosen by the share's currency", async () => {
    const rows = ["date,currency,term,rate", "2025-04-09,NOK,1Y,4.5", "2025-04-09,EUR,1Y,2.2"];
    const table = await readRates(file("r.csv", ...rows), inParis);
    expect(table.of(ORANGE, [])).toMatchObject([{ currency: "EUR", curve: [{ rate: "2.2" }] }]);
    const unknown = await readRates(file("r.csv", ...rows));
    expect(() => unknown.of(ORANGE, [])).toThrow("more than one curve of 2025-04-09");
  });

  it.each([
    [["term,rate", "1Y,2.2", "12M,2.3"], "line 3"],
    [["term,rate", "1Y,2.2", "soon,2.3"], 'term "soon" is not a number of days'],
    [["term,rate,unit", "1Y,220,bp"], "changes the row's meaning"],
  ])("stop at %j, whichever share is wanted", async (lines, message) => {
    const options = { shares: new Set([ORANGE]) };
    expect(await refusalOf(readRates(file("r.csv", ...lines), options))).toContain(message);
  });
});

describe("a history", () => {
  const options = { defaults: { isin: ORANGE, date: "2025-04-09" } };

  it("gives each day its close and its prices", async () => {
    const rows = ["2025-02-04,A,0.52,10.10", "2025-02-03,A,0.50,10.05", "2025-02-03,B,,10.05"];
    const days = await readHistory(
      file("h.csv", "date,series_id,settlement_price,close", ...rows),
      options,
    );
    expect(days).toEqual([
      {
        isin: ORANGE,
        date: "2025-02-03",
        close: "10.05",
        prices: [{ seriesId: "A", settlementPrice: "0.50" }],
      },
      {
        isin: ORANGE,
        date: "2025-02-04",
        close: "10.10",
        prices: [{ seriesId: "A", settlementPrice: "0.52" }],
      },
    ]);
  });

  it.each([
    [["series_id,settlement_price,close", "A,0.50,10.05"], "the column date is missing"],
    [
      ["date,series_id,settlement_price,close", "2025-02-03,A,0.50,0.51", "2025-02-03,B,0.80,0.79"],
      "it must be the share's close",
    ],
  ])("stops at %j", async (lines, message) => {
    expect(await refusalOf(readHistory(file("h.csv", ...lines), options))).toContain(message);
  });
});
