import { readPositions, readSeries, snapshotsOf } from "@exdate/formats/tables";
import { describe, expect, it } from "vitest";
import { allOrders, file, refusalOf } from "./support.ts";

const TERMS = "contract,expiry,right,strike";
const CALL = "FT1,2021-12-17,call,10";

/** Each row is `date,series_id,terms`; an empty id is as good as no such column. */
const seriesOf = (...rows: string[]) =>
  readSeries(
    file(
      "series.csv",
      `date,series_id,${TERMS},isin,lot_size,settlement_price`,
      ...rows.map((row) => `${row},@,100,1`),
    ),
  );

describe("positions", () => {
  async function join(series: string[], ...rows: string[]): Promise<string[] | undefined> {
    const source = file(
      "positions.csv",
      `date,series_id,${TERMS},isin,account,quantity`,
      ...rows.map((row) => `${row},@,A,-5`),
    );
    const tables = {
      series: await seriesOf(...series.map((row) => `2021-06-14,${row}`)),
      positions: await readPositions(source),
    };
    return snapshotsOf(tables)[0]?.positions.map(({ seriesId }) => seriesId);
  }

  it.each([
    ["neither file has ids", [`,${CALL}.00`], ",FT1,Dec21,C,10.0", "FT1-2021-12-17-C-10.00"],
    ["only the series have ids", [`S1,${CALL}`], `,${CALL}`, "S1"],
    ["only the positions have ids", [`,${CALL}`], `P1,${CALL}`, "FT1-2021-12-17-C-10.00"],
    ["the position has nothing but an id", [`S1,${CALL}`], "S1,,,,", "S1"],
    ["ids part two strikes that collided", [`S1,${CALL}`, `S2,${CALL}`], `S2,${CALL}`, "S2"],
    [
      "a future is written with F and a strike of zero",
      ["S1,FT6,2021-12-17,-,N/A"],
      ",FT6,2021-12-17,F,0",
      "S1",
    ],
  ])("find their series when %s", async (_name, series, position, seriesId) => {
    expect(await join(series, `2021-06-14,${position}`)).toEqual([seriesId]);
  });

  it.each([
    [
      [`S1,${CALL}`, `S2,${CALL}`],
      `2021-06-14,,${CALL}`,
      "FT1 2021-12-17 call 10 is both the series S1 and S2; add a series_id column",
    ],
    [[`S1,${CALL}`], `2021-06-14,S9,${CALL}`, "S9 is not among the series of @ on 2021-06-14"],
    [
      [`S1,${CALL}`],
      `2021-06-14,S1,${CALL}.5`,
      "series_id S1 is FT1 2021-12-17 call 10.5 here, but FT1 2021-12-17 call 10 among the series",
    ],
    [
      [`,${CALL}`],
      `2021-06-14,,${CALL}.5`,
      "FT1 2021-12-17 call 10.5 is not among the series of @ on 2021-06-14",
    ],
    [
      [`,${CALL}`],
      `2021-06-11,,${CALL}`,
      "there are positions in @ on 2021-06-11, but no series for that share and day",
    ],
    [
      [`,${CALL}`],
      "2021-06-14,,FT1,,call,10",
      "expiry is missing, and there is no series_id instead",
    ],
  ])("are refused, never dropped, in case %#", async (series, position, message) => {
    expect(await refusalOf(join(series, position))).toBe(`positions.csv line 2: ${message}`);
  });

  it("are not counted twice when one row names the series by id and another by its terms", async () => {
    expect(
      await refusalOf(join([`S1,${CALL}`], "2021-06-14,S1,,,,", `2021-06-14,,${CALL}`)),
    ).toContain("is also on line 2");
  });
});

describe("orders", () => {
  async function join(series: string[], ...rows: string[]): Promise<string[]> {
    const header = `entered_at,series_id,${TERMS},order_id,member,isin,side,price,quantity,time_in_force`;
    const source = file(
      "orders.csv",
      header,
      ...rows.map((row, id) => `${row.replace(",", "T09:00Z,")},${id},M,@,buy,1,1,GTC`),
    );
    return (await allOrders(source, { series: await seriesOf(...series) })).map(
      ({ order }) => order.seriesId,
    );
  }

  it("mean the series that had their strike when they were entered", async () => {
    const series = [`2021-06-14,S1,${CALL}`, `2021-06-15,S2,${CALL}`];
    expect(
      await join(series, ...["10", "14", "15", "16"].map((day) => `2021-06-${day},,${CALL}`)),
    ).toEqual(["S1", "S1", "S2", "S2"]);
  });

  it("are kept when no series is listed for them, since they must still be cancelled", async () => {
    expect(await join([], `2021-06-14,,${CALL}`, `2021-06-14,X,${CALL}`)).toEqual([
      "FT1-2021-12-17-C-10.00",
      "X",
    ]);
  });

  it("are refused when collided strikes leave their series open", async () => {
    const series = [`2021-06-14,S1,${CALL}`, `2021-06-14,S2,${CALL}`];
    expect(await refusalOf(join(series, `2021-06-14,,${CALL}`))).toContain(
      "orders.csv line 2: FT1 2021-12-17 call 10 is both",
    );
  });
});
