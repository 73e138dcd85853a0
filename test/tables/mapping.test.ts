import { readMarket, readPositions, readPrices, type TableOptions } from "@exdate/formats/tables";
import { describe, expect, it, vi } from "vitest";
import { completedMapping, file, ORANGE, refusalOf, VINCI } from "./support.ts";

const defaults = { isin: ORANGE, date: "2021-06-14" };

describe("the mapping that a stop prints works once it is completed", () => {
  it.each([
    [
      ["account,series_id,qty,Xyz", "A,S1,30,D", "B,S1,12,C"],
      ["long", "short"],
      ["30", "-12"],
    ],
    [["account,series_id,qty,Stand", "A,S1,30,2021-06-11"], ["ignore"], ["30"]],
    [["Tili,Sarja,Määrä", "A,S1,30"], ["account", "series_id", "quantity"], ["30"]],
    [["account,series_id,qty,Status", "A,S1,30,O", "B,S1,-12,X"], ["use", "skip"], ["30"]],
    [["account,series_id,qty", "A,S1,30", "A,S1,12"], ["add"], ["42"]],
    [["series_id,qty", "S1,30"], ["HOUSE"], ["30"]],
    [["As of 11 June 2021", "account,series_id,qty", "A,S1,30"], ["ignore"], ["30"]],
    [["Member,Account,series_id,qty", "M1,H,S1,30", "M2,H,S1,30"], ["account"], ["30", "30"]],
  ])("%j", async (lines, answers, quantities) => {
    const source = file("p.csv", ...lines);
    const columns = await completedMapping(readPositions(source, { defaults }), ...answers);
    const [day] = await readPositions(source, { defaults, columns });
    expect(day?.positions.map(({ quantity }) => quantity)).toEqual(quantities);
  });

  it("for several tables at once", async () => {
    const sources = {
      prices: file("p.csv", "date,isin,Xyz", "2021-06-14,@,10.45"),
      series: file(
        "s.csv",
        "date,isin,contract,expiry,lot,Abc",
        "2021-06-14,@,FT6,2021-12-17,100,10.18",
      ),
    };
    const columns = await completedMapping(readMarket(sources, {}), "close", "settlement_price");
    expect(await readMarket(sources, { columns })).toMatchObject({
      closes: [{ close: "10.45" }],
      snapshots: [{ series: [{ settlementPrice: "10.18" }] }],
    });
  });
});

describe("a mapping", () => {
  const source = file("p.csv", "date,Ticker,Close (cents)", "2021-06-14,ORA,1045");

  it("translates codes and scales numbers", async () => {
    const columns = {
      ticker: { is: "isin", codes: { ORA: ORANGE } },
      "#3": { is: "close", times: "0.01" },
    };
    expect(await readPrices(source, { columns: { prices: { columns } } })).toEqual([
      { ...defaults, close: "10.45" },
    ]);
  });

  it.each([
    [{ Ticker: "?" }, '"Ticker" is still "?"; write "ignore" or one of date, isin, close'],
    [{ Ticker: "symbol" }, '"Ticker" cannot be "symbol"'],
    [{ Ticker: { is: "status", codes: { A: "yes" } } }, "write one of use, skip"],
  ])("is refused with %j", async (columns, message) => {
    expect(await refusalOf(readPrices(source, { columns: { prices: { columns } } }))).toContain(
      message,
    );
  });
});

describe("a bad row", () => {
  const market = (badRow: string, options: TableOptions) =>
    readMarket(
      {
        series: file(
          "s.csv",
          "date,isin,contract,expiry,lot,dsp",
          "2021-06-14,@,FT6,2021-12-17,100,10",
          `2021-06-14,${VINCI},DG6,2021-12-17,100,90`,
        ),
        positions: file(
          "p.csv",
          "date,isin,account,contract,expiry,qty",
          "2021-06-14,@,A,FT6,2021-12-17,5",
          `2021-06-14,${badRow}`,
        ),
      },
      options,
    );

  it.each([
    `${VINCI},A,DG6,2021-12-17,five`,
    `${VINCI},A,DG6,2021-12-17,5,0`,
    `${VINCI},A,DG6,2022-03-18,5`,
    "FR0000125487,A,DG6,2021-12-17,5",
  ])("of a share that does not matter draws a warning: %s", async (row) => {
    const warn = vi.fn();
    const { snapshots } = await market(row, { shares: new Set([ORANGE]), warn });
    expect(snapshots).toContainEqual(
      expect.objectContaining({ isin: ORANGE, positions: [expect.anything()] }),
    );
    expect(warn).toHaveBeenCalledWith(
      expect.stringMatching(/^p.csv line 3: .*no announcement concerns/),
    );
  });

  it.each(["FR0000133309", ""])(
    "whose ISIN %j may be that of our share refuses the file",
    async (isin) => {
      const read = market(`${isin},B,FT6,2021-12-17,5`, { shares: new Set([ORANGE]) });
      expect(await refusalOf(read)).toContain("p.csv line 3: isin");
    },
  );

  it("of a share that matters withholds that share's snapshot, and no other", async () => {
    const withhold = vi.fn();
    const { snapshots } = await market(`${VINCI},A,DG6,2021-12-17,five`, {
      shares: new Set([ORANGE, VINCI]),
      withhold,
    });
    expect(snapshots.map(({ isin }) => isin)).toEqual([ORANGE]);
    expect(withhold).toHaveBeenCalledWith(
      new Set([VINCI]),
      expect.objectContaining({ message: expect.stringContaining("line 3") }),
    );
  });
});
