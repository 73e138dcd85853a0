import { osiSymbolOf } from "@exdate/domain";
import { previewTable, readPositions, readSeries, snapshotsOf } from "@exdate/formats/tables";
import fc from "fast-check";
import { expect, it } from "vitest";
import { allOrders, file, ORANGE, refusalOf } from "./support.ts";

const defaults = { isin: ORANGE, date: "2027-03-09" };
const read = (...lines: string[]) => readSeries(file("series.csv", ...lines), { defaults });
const seriesIn = async (...lines: string[]) => (await read(...lines))[0].series;
const PUT = { contract: "ABC1", expiry: "2027-06-18", right: "put", strike: "52.5" };

it.each([
  ["osi_symbol,lot_size", "ABC1  270618P00052500,100"],
  ["Symbol,Multiplier,Close", "ABC1270618P00052500,100,1.25"],
  ["Ticker,Symbol,Multiplier", "O:ABC1270618P00052500,ABC,100"],
  ["contract,lot_size,settlement_price", "abc1 270618p00052500,100,"],
  ["series_id,lot_size", "ABC1  270618P00052500,100"],
  ["OCC Symbol;Multiplier;Settlement", "ABC1  270618P00052500;100;1,25"],
  ["osi,contract,expiry,right,strike,lot_size", "ABC1270618P00052500,ABC1,2027-06-18,P,52.50,100"],
])("reads a series from %s", async (...lines) => {
  expect(await seriesIn(...lines)).toMatchObject([{ ...PUT, lotSize: "100" }]);
});

it("reads a file in which only the US rows have a symbol", async () => {
  const series = await seriesIn(
    "contract,expiry,right,strike,lot_size,settlement_price,osi_symbol",
    "ABC1,2027-06-18,put,52.5,100,1,ABC1270618P00052500",
    "FT6,2027-06-18,,,100,10,",
  );
  expect(series).toMatchObject([PUT, { contract: "FT6" }]);
});

it("stops where a column contradicts the symbol", async () => {
  const lines = ["symbol,strike,lot_size", "ABC1270618P00052500,52500,100"];
  expect(await refusalOf(read(...lines))).toContain('differ: "ABC1270618P00052500" and "52500"');
});

it("names a damaged symbol once, with its line", async () => {
  const rows = ["270618C00050000", "270618C00055000", "270631C00060000"].map(
    (it) => `ABC${it},100`,
  );
  expect(await refusalOf(read("symbol,lot_size", ...rows))).toBe(
    'series.csv line 4: "ABC270631C00060000" is not an OSI symbol such as ABC270618C00052500',
  );
});

it("takes the terms from their columns where an id has outlived an adjustment", async () => {
  const header = "series_id,contract,expiry,right,strike,lot_size,settlement_price";
  expect(await seriesIn(header, "ABC270618P00105000,ABC1,2027-06-18,put,52.5,100,")).toMatchObject([
    PUT,
  ]);
});

it("joins positions and orders to their series, however the symbol is spelt", async () => {
  const series = await read("series_id,lot_size", "ABC1  270618P00052500,100");
  const held = file("positions.csv", "account,symbol,quantity", "A,ABC1270618P00052500,-3");
  const [snapshot] = snapshotsOf({ series, positions: await readPositions(held, { defaults }) });
  const book = file(
    "orders.csv",
    "order_id,member,isin,symbol,side,price,quantity,time_in_force,entered_at",
    "1,M,@,O:ABC1270618P00052500,buy,1.10,2,GTC,2027-03-01T15:00:00Z",
  );
  const [{ order }] = await allOrders(book, { series });
  expect(order).toMatchObject(PUT);
  expect([snapshot.positions[0].seriesId, order.seriesId]).toEqual(
    Array(2).fill("ABC1  270618P00052500"),
  );
});

it("shows all that a column of symbols gives", async () => {
  const { columns } = await previewTable(
    file("a.csv", "symbol,lot_size", "A270618P00052500,100"),
    {},
  );
  expect(columns[0].is).toBe("contract, expiry, right, strike");
});

it("reads every symbol that it writes", async () => {
  const terms = fc.record({
    contract: fc.stringMatching(/^[A-Z]{1,5}[1-9]?$/),
    expiry: fc.constantFrom("2027-01-15", "2028-02-29", "2031-12-19"),
    right: fc.constantFrom("call", "put"),
    strike: fc.stringMatching(/^[1-9]\d{0,4}(\.\d{0,2}[1-9])?$/),
  });
  const all = fc.sample(terms, { seed: 15, numRuns: 200 });
  const rows = all.map((each) => `${osiSymbolOf(each)},100`);
  expect(rows.every((row) => row.indexOf(",") === 21)).toBe(true);
  expect(await seriesIn("symbol,lot_size", ...rows)).toMatchObject(all);
  expect(osiSymbolOf({ ...PUT, strike: "0.0005" })).toBeUndefined();
});
