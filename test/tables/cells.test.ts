import {
  readPositions,
  readPrices,
  readSeries,
  type TableOptions,
  tableBytes,
} from "@exdate/formats/tables";
import { describe, expect, it } from "vitest";
import { allOrders, file, ORANGE, refusalOf } from "./support.ts";

/** One close a day, in a file whose delimiter says nothing of its decimal mark. */
async function closes(
  cells: string[],
  options: TableOptions = {},
  delimiter = ";",
): Promise<string[]> {
  const rows = cells.map((cell, index) => [`2021-06-1${index}`, "@", cell].join(delimiter));
  const source = file("prices.csv", ["date", "isin", "close"].join(delimiter), ...rows);
  return (await readPrices(source, options)).map(({ close }) => close);
}

async function dates(cells: string[], options: TableOptions = {}): Promise<string[]> {
  const source = file("prices.csv", "date;isin;close", ...cells.map((cell) => `${cell};@;10`));
  return (await readPrices(source, options)).map(({ date }) => date);
}

describe("numbers", () => {
  it.each([
    ["10,45", "10.45"],
    ["1 250,5", "1250.5"],
    ["1\u202f250", "1250"],
    ["1'250.50", "1250.50"],
    ["1.250,50", "1250.50"],
    ["1,250,000", "1250000"],
    ["0,125", "0.125"],
    ["1250,125", "1250.125"],
    [",5", "0.5"],
    ["+010.4", "10.4"],
    ["10,45 €", "10.45"],
    ["EUR 10.45", "10.45"],
    ['="10.45"', "10.45"],
    ["10.449999999999999", "10.45"],
    ["0.30000000000000004", "0.3"],
    ["1.234567890123456789", "1.234567890123456789"],
  ])("reads %s as %s", async (cell, value) => {
    expect(await closes([cell])).toEqual([value]);
  });

  it.each([
    ["9,8O", "is not a number"],
    ["1,25,0", "is not a number"],
    ["12 5", "is not a number"],
    [
      "1.02E+01",
      "is in scientific notation, which may have lost digits; format the column as numbers",
    ],
    ["$10", "is not a number"],
    ["10%", "is not a number"],
    ["€", "is not a number"],
    ["#N/A", "is not a number"],
    ["-10.45", "is negative"],
    ["(10.45)", "is negative"],
    ["−1", "is negative"],
    ["1".repeat(19), "has more than 18 digits before or after its decimal mark"],
  ])("refuses %s, which %s", async (cell, reason) => {
    expect(await refusalOf(closes([cell]))).toBe(`prices.csv line 2: close "${cell}" ${reason}`);
  });

  it("takes a close of 0 for none, and says so", async () => {
    const warnings: string[] = [];
    expect(await closes(["0,00", "9,80"], { warn: (each) => warnings.push(each) })).toEqual([
      "9.80",
    ]);
    expect(warnings.join()).toMatch(
      /line 2: the close of \w+ on 2021-06-10 is 0, which is no price/,
    );
  });

  it("refuses a file whose only close is 0", async () => {
    expect(await refusalOf(closes(["0"]))).toContain("is 0, which is no price");
  });

  it("settles 1,250 by a later row, and warns when that makes it thousands", async () => {
    const warnings: string[] = [];
    const warn = (message: string) => warnings.push(message);
    expect(await closes(["1,250", "9,8"], { warn })).toEqual(["1.250", "9.8"]);
    expect(await closes(["1,250", "9.8"], { warn })).toEqual(["1250", "9.8"]);
    expect(warnings).toEqual([
      'prices.csv: "1,250" on line 2 is read as 1250, because "9.8" on line 3 has a decimal point',
    ]);
  });

  it("asks when nothing settles it, and takes the answer", async () => {
    expect(await refusalOf(closes(["12", "1,250"]))).toMatch(
      /^prices.csv line 3: "1,250" may have .* --decimal comma$/,
    );
    expect(await refusalOf(closes(["10.178"]))).toContain("give --decimal");
    expect(await closes(["1,250"], { decimal: "comma" })).toEqual(["1.250"]);
    expect(await closes(["1,250"], { decimal: "point" })).toEqual(["1250"]);
  });

  it("reads 10.178 between commas without a question, unless something casts doubt on it", async () => {
    expect(await closes(["10.178"], {}, ",")).toEqual(["10.178"]);
    expect(await refusalOf(closes(["10.178", '"1,250"'], {}, ","))).toContain("give --decimal");
    expect(await refusalOf(closes(["10.178"], { decimal: "comma" }, ","))).toContain(
      "--decimal comma was given",
    );
  });

  it("believes the file over a flag that was meant for another file, and says so", async () => {
    const warnings: string[] = [];
    expect(
      await closes(["10.178", "9.80"], { decimal: "comma", warn: (text) => warnings.push(text) }),
    ).toEqual(["10.178", "9.80"]);
    expect(warnings).toEqual([expect.stringContaining("--decimal comma is not applied")]);
  });

  it("refuses a file with both decimal marks", async () => {
    expect(await refusalOf(closes(["9,80", "9.75"]))).toBe(
      'prices.csv line 3: close "9.75" has a decimal point, but "9,80" on line 2 has a decimal comma',
    );
  });
});

describe("dates", () => {
  it.each([
    "2021/06/14",
    "2021-6-14",
    "20210614",
    "14/06/2021",
    "14.06.21",
    "6/14/2021",
    "14-Jun-21",
    "14JUN2021",
    "14 juin 2021",
    "June 14th, 2021",
    "Monday, 14 June 2021",
    "2021-06-14 00:00:00",
    "2021-06-14T17:35:00+02:00",
    "6/14/21 5:35 PM",
  ])("reads %s", async (cell) => {
    expect(await dates([cell])).toEqual(["2021-06-14"]);
  });

  it.each([
    "2021-02-29",
    "31/04/2021",
    "14/14/2021",
    "14-Jun",
    "2021-06",
    "44361",
    "0021-06-14",
    "2021-06-13T22:00:00Z",
    "2021-06-14 25:00",
  ])("refuses %s", async (cell) => {
    expect(await refusalOf(dates([cell]))).toContain(`prices.csv line 2: date "${cell}" `);
  });

  it("settles day and month by the whole file, or by a flag, or asks", async () => {
    expect(await dates(["03/07/2017", "13/07/2017"])).toEqual(["2017-07-03", "2017-07-13"]);
    expect(await dates(["03/07/2017", "03/13/2017"])).toEqual(["2017-03-07", "2017-03-13"]);
    expect(await dates(["03/07/2017"], { dateOrder: "mdy" })).toEqual(["2017-03-07"]);
    // 6 October 2024 was a Sunday.
    expect(await dates(["10/06/2024"])).toEqual(["2024-06-10"]);
    expect(await dates(["06/10/2024"])).toEqual(["2024-06-10"]);
    expect(await dates(["11/11/2014"])).toEqual(["2014-11-11"]);
    expect(await refusalOf(dates(["03/07/2017"]))).toContain(
      "give --date-order dmy or --date-order mdy",
    );
    expect(await refusalOf(dates(["13/07/2017", "07/14/2017"]))).toContain(
      '"13/07/2017" on line 2 has the day first',
    );
  });
});

describe("an expiry given as a month", () => {
  async function expiry(cell: string, options: TableOptions = {}): Promise<string | undefined> {
    const source = file(
      "series.csv",
      "contract;expiry;lot_size;settlement_price",
      `FT6;${cell};100;10`,
    );
    return (
      await readSeries(source, { defaults: { isin: ORANGE, date: "2021-06-14" }, ...options })
    )[0]?.series[0]?.expiry;
  }

  it.each(["Dec21", "DEC-21", "déc.-21", "December 2021", "2021-12", "202112", "12/2021"])(
    "%s is the third Friday",
    async (cell) => {
      expect(await expiry(cell)).toBe("2021-12-17");
    },
  );

  it("is the Thursday before Good Friday", async () => {
    expect(await expiry("Apr22", { marketOf: () => "XPAR" })).toBe("2022-04-14");
  });

  it("is asked for in full in the month of the row's date", async () => {
    expect(await refusalOf(expiry("Jun21"))).toContain("its day matters; give the full date");
  });

  it("needs the market where markets differ: Milan is closed on Friday 15 August 2025", async () => {
    expect(await refusalOf(expiry("Aug25"))).toContain(
      "is 2025-08-15 or 2025-08-14, depending on the market",
    );
    expect(await expiry("Aug25", { marketOf: () => "XMIL" })).toBe("2025-08-14");
  });
});

it.each([
  [
    "latin1",
    [
      'positions.csv: the file is not UTF-8 and is read as Windows-1252; if "Société" on line 2 is misspelt, save it as UTF-8',
    ],
  ],
  ["utf8", []],
  ["utf16le", []],
] as const)(
  "an accented name in %s is read, with a warning where its encoding is assumed",
  async (encoding, expected) => {
    const warnings: string[] = [];
    const bytes = Buffer.from(
      `date,isin,series_id,account,quantity\n2021-06-14,${ORANGE},S1,Société,5`,
      encoding,
    );
    const [day] = await readPositions(tableBytes("positions.csv", bytes), {
      warn: (text) => warnings.push(text),
    });
    expect(day?.positions).toEqual([{ account: "Société", seriesId: "S1", quantity: "5" }]);
    expect(warnings).toEqual(expected);
  },
);

describe("the time of an order's entry", () => {
  async function enteredAt(cell: string, options: TableOptions = {}): Promise<string | undefined> {
    const header =
      "order_id,member,isin,contract,expiry,side,price,quantity,time_in_force,entered_at";
    return (
      await allOrders(file("orders.csv", header, `1,M,@,FT6,2021-12,buy,10,1,GTC,${cell}`), options)
    )[0]?.order.enteredAt;
  }

  it.each([
    ["2021-06-14T09:30:15.25+02:00", undefined, "2021-06-14T07:30:15.250Z"],
    ["2021-06-14 09:30-0430", undefined, "2021-06-14T14:00:00.000Z"],
    ["2021-06-14 12:05 AM UTC", "XPAR", "2021-06-14T00:05:00.000Z"],
    ["14/06/2021 09:30", "XPAR", "2021-06-14T07:30:00.000Z"],
    ["14/01/2021 09:30", "XPAR", "2021-01-14T08:30:00.000Z"],
    ["14/06/2021 09:30", "XLIS", "2021-06-14T08:30:00.000Z"],
    ["14/06/2021 09:30 CET", "XLIS", "2021-06-14T07:30:00.000Z"],
    ["14/01/2021 09:30 CET", undefined, "2021-01-14T08:30:00.000Z"],
  ] as const)("%s in %s is %s", async (cell, market, instant) => {
    expect(await enteredAt(cell, { marketOf: () => market })).toBe(instant);
  });

  it.each([
    ["entered_at,time_zone", "09:30,CET", "07:30"],
    ["entered_at,time_zone", "09:30,Europe/Rome", "07:30"],
    ["entered_at,time_zone", "09:30,local", "08:30"],
    ["entered_at,time_zone", "09:30 CET,UTC", "07:30"],
    ["Entered at (CET)", "09:30", "07:30"],
    ["entered_at_cet", "09:30", "07:30"],
  ])("under %s, a summer's %s in Lisbon is %s UTC", async (headings, cells, utc) => {
    const orders = file(
      "orders.csv",
      `order_id,member,isin,contract,expiry,side,price,quantity,time_in_force,${headings}`,
      `1,M,@,FT6,2021-12,buy,10,1,GTC,2021-06-14 ${cells}`,
    );
    const [first] = await allOrders(orders, { marketOf: () => "XLIS" });
    expect(first?.order.enteredAt).toBe(`2021-06-14T${utc}:00.000Z`);
  });

  it("is not guessed without an offset or a market", async () => {
    expect(await refusalOf(enteredAt("2021-06-14 09:30"))).toContain(
      "has no time zone, and the market of @ is not known",
    );
  });
});
