import { readDividends, readPositions, readSeries } from "@exdate/formats/tables";
import { describe, expect, it } from "vitest";
import { file, ORANGE } from "./support.ts";

const defaults = { isin: ORANGE, date: "2021-06-14" };

it("passes on an empty settlement price as none, a zero as zero, and a Saturday's expiry", async () => {
  const rows = ["", "n/a", "0"].map((price, id) => `S${id},FT6,2021-12-18,100,${price}`);
  const source = file("s.csv", "series_id,contract,expiry,lot_size,settlement_price", ...rows);
  const [day] = await readSeries(source, { defaults });
  expect(day?.series.map(({ settlementPrice }) => settlementPrice)).toEqual([
    undefined,
    undefined,
    "0",
  ]);
  expect(day?.series[0]?.expiry).toBe("2021-12-18");
});

describe("two rows of one account and series", () => {
  it.each([
    ["are both passed on if they are equal", "quantity", ["10", "10"], ["10", "10"]],
    [
      "are both passed on if one is long and one short",
      "side,quantity",
      ["L,30", "S,12"],
      ["30", "-12"],
    ],
    [
      "are added up if a trade id tells them apart",
      "trade_id,quantity",
      ["T1,10", "T2,10"],
      ["20"],
    ],
    ["count once if they are the same trade", "trade_id,quantity", ["T1,10", "T1,10"], ["10"]],
  ])("%s", async (_name, headings, rows, quantities) => {
    const source = file(
      "p.csv",
      `account,series_id,${headings}`,
      ...rows.map((row) => `A,S1,${row}`),
    );
    const [day] = await readPositions(source, { defaults });
    expect(day?.positions.map(({ quantity }) => quantity)).toEqual(quantities);
  });
});

describe("two equal dividends of one day", () => {
  it.each([
    ["note", ["", ""], [undefined, undefined]],
    ["type", ["Final", "Interim"], ["final", "interim"]],
    ["event_id", ["D1", "D2"], ["D1", "D2"]],
  ])("are both passed on, with what %s says of them", async (heading, cells, references) => {
    const rows = cells.map((cell) => `2021-05-11,0.30,${cell}`);
    const [share] = await readDividends(file("d.csv", `ex_date,amount,${heading}`, ...rows), {
      defaults,
    });
    expect(share?.dividends.map(({ reference }) => reference)).toEqual(references);
  });
});
