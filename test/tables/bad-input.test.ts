import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Refusal } from "@exdate/domain";
import {
  readMarketFolder,
  readOrders,
  readPrices,
  readSeries,
  tableBytes,
  tableFile,
} from "@exdate/formats/tables";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../support/exdate.ts";
import { allOrders, file, ORANGE, refusalOf } from "./support.ts";
import { numberCell, type TestCell, type WorkbookOptions, workbook } from "./workbook.ts";

const PRICES = "date,isin,close";
const SERIES = "date,isin,contract,expiry,right,strike,lot_size,settlement_price";
const ORDERS =
  "order_id,member,isin,contract,expiry,right,strike,side,price,quantity,time_in_force,entered_at";
const order = (id: number | string, price = "2.50") =>
  `${id},M01,@,FT1,2021-12-17,call,10,buy,${price},5,GTC,2021-06-14T09:00:00Z`;

describe("a text file", () => {
  it.each([
    [[""], ": the file is empty"],
    [["\0\u0001\u0002\0\0\0\u0003"], ": the file is binary, not text"],
    [
      ["2021-06-14,@,10.45"],
      ": no header was found; a table of prices needs the columns date, isin, close",
    ],
    [["Closes", "date,isin,last"], " line 2: the column close is missing"],
    [
      ["date,isin,close (cents)"],
      ' line 1: the column close is missing; is it "close (cents)"? Another unit needs "times" in the mapping, such as "0.01" for cents.',
    ],
    [
      ["date,isin,price,cours", "2021-06-14,@,10.45,10.54"],
      ' line 2: "price" and "cours" could each be the column close, and they differ: "10.45" and "10.54"',
    ],
    [
      [PRICES, "2021-06-14,FR0000133309,10"],
      ' line 2: isin "FR0000133309" has a wrong check digit',
    ],
    [[PRICES, "2021-06-14,@,"], " line 2: close is empty"],
    [
      [PRICES, "2021-06-14,@,10,45"],
      " line 2: the row has 4 cells where the header has 3; a cell that holds a comma must be in quotes",
    ],
    [
      [`${PRICES},note`, "2021-06-14,@,10,45,"],
      " line 2: the row has 5 cells where the header has 4; a cell that holds a comma must be in quotes",
    ],
    [
      [`${PRICES},volume`, "2021-06-14,@,1000"],
      " line 2: the row has 3 cells where the header has 4",
    ],
    [
      [PRICES, '2021-06-14,@,"10', "2021-06-15,@,11"],
      " line 2: a quote is opened and never closed",
    ],
    [
      [PRICES, "x".repeat(200_000)],
      " line 2: the row is longer than 100000 characters; is a quote left open?",
    ],
    [
      [PRICES, "2021-06-14,@,10.45", "", "2021-06-14,@,10.54"],
      " line 4: the price of @ on 2021-06-14 is given twice: close is 10.54 here, but 10.45 on line 2",
    ],
  ])("case %# is refused with its cause and line", async (lines, message) => {
    expect(await refusalOf(readPrices(file("prices.csv", ...lines)))).toBe(`prices.csv${message}`);
  });

  it("has all of its problems reported together, up to a limit", async () => {
    const lines = (
      await refusalOf(readPrices(file("p.csv", PRICES, ...Array(15).fill("soon,@,-1"))))
    ).split("\n");
    expect(lines.slice(0, 2)).toEqual([
      'p.csv line 2: date "soon" is not a date; write it as 2021-06-14',
      'p.csv line 2: close "-1" is negative',
    ]);
    expect(lines.slice(20)).toEqual(["p.csv: and 10 more problems"]);
  });

  it.each([
    ["call,", "a call needs a strike above zero"],
    [",10", "strike 10 needs a right, call or put; a future has neither"],
    [",", "right and strike are empty, but FT1 is an option on line 2"],
    ["cal,10", 'right "cal" is not one of call, put, future'],
  ])("is refused for an option written as %j", async (terms, message) => {
    const rows = ["call,9", terms].map((option) => `2021-06-14,@,FT1,2021-12-17,${option},100,1`);
    expect(await refusalOf(readSeries(file("series.csv", SERIES, ...rows)))).toBe(
      `series.csv line 3: ${message}`,
    );
  });

  it("is named when it is missing or is a folder", async () => {
    const folder = scratchFolder();
    expect(await refusalOf(readPrices(tableFile(join(folder, "p.csv"))))).toMatch(
      /p.csv: there is no such file/,
    );
    expect(await refusalOf(readPrices(tableFile(folder)))).toMatch(/it is a folder/);
  });
});

describe("an orders file", () => {
  const many = Array.from({ length: 4500 }, (_, id) => order(id));

  it("comes in bounded batches, with a repeat counted once", async () => {
    const sizes: number[] = [];
    for await (const batch of readOrders(file("o.csv", ORDERS, ...many, order(7, "2.5"))))
      sizes.push(batch.length);
    expect(sizes).toEqual([2000, 2000, 500]);
  });

  it.each([
    [order(7, "2.60"), 'order "7" on @ is given twice: price is 2.6 here, but 2.5 on line 9'],
    [
      order("1.23457E+11"),
      'order_id "1.23457E+11" is a long number that a spreadsheet has rounded; format the column as text',
    ],
    [order("x").replace(",5,", ",1.250,"), 'quantity "1.250" is not a whole number'],
  ])("gives nothing if its last row is %s", async (last, message) => {
    const first = readOrders(file("o.csv", ORDERS, ...many, last))
      [Symbol.asyncIterator]()
      .next();
    expect(await refusalOf(first)).toBe(`o.csv line 4502: ${message}`);
  });

  it("may use one id on two shares", async () => {
    expect(
      await allOrders(file("o.csv", ORDERS, order(1), order(1).replace("@", "FR0000054900"))),
    ).toHaveLength(2);
  });
});

describe("a workbook", () => {
  const SHEET = "xl/worksheets/sheet0.xml";
  const rows = (close: TestCell = numberCell(10.45)) => [
    PRICES.split(","),
    [numberCell(44361), ORANGE, close],
  ];
  const read = (bytes: Uint8Array) => readPrices(tableBytes("p.xlsx", bytes));
  const editing = (change: (xml: string) => string): WorkbookOptions => ({
    edit: (parts) => Object.assign(parts, { [SHEET]: change(parts[SHEET] ?? "") }),
  });

  it.each<[string, TestCell]>([
    ["a formula's result", { xml: "><f>A1*2</f><v>1.045E1</v>" }],
    [
      "text in runs, with a phonetic guide",
      { xml: 't="inlineStr"><is><r><t>10,</t></r><r><t>45_x000D_</t></r><rPh><t>9</t></rPh></is>' },
    ],
  ])("gives %s", async (_name, cell) => {
    expect(await read(workbook({ A: rows(cell) }))).toEqual([
      { isin: ORANGE, date: "2021-06-14", close: "10.45" },
    ]);
  });

  it("is not read by guessing between two sheets", async () => {
    const [old, latest] = [rows(numberCell(9)), rows()];
    expect(await refusalOf(read(workbook({ A: old, B: latest })))).toContain(
      'the sheets "A" and "B" each hold prices',
    );
    expect(await read(workbook({ A: old, Prices: latest }))).toMatchObject([{ close: "10.45" }]);
    expect(await read(workbook({ A: old, B: latest }, { hidden: "A" }))).toMatchObject([
      { close: "10.45" },
    ]);
  });

  it.each<[string, () => Uint8Array, string]>([
    [
      "an error cell",
      () => workbook({ A: rows({ xml: 't="e"><v>#REF!</v>' }) }),
      'line 2: close "#REF!" is not a number',
    ],
    [
      "a formula never calculated",
      () => workbook({ A: rows({ xml: "><f>A1</f>" }) }),
      "line 2: close is a formula that was never calculated",
    ],
    ["its end cut off", () => workbook({ A: rows() }).slice(0, -30), "the workbook is damaged"],
    [
      "a changed digit",
      () =>
        Buffer.from(
          Buffer.from(workbook({ A: rows() }, { level: 0 }))
            .toString("latin1")
            .replace("10.45", "10.46"),
          "latin1",
        ),
      "fails its checksum",
    ],
    [
      "a part that inflates 200-fold",
      () =>
        workbook(
          { A: rows() },
          editing(() => " ".repeat(17 * 2 ** 20)),
        ),
      "more than 200 times its size",
    ],
    [
      "no workbook in it",
      () => workbook({}, { edit: (parts) => delete parts["[Content_Types].xml"] }),
      "not an xlsx, ods or xls workbook",
    ],
  ])("is refused with %s", async (_name, bytes, message) => {
    expect(await refusalOf(read(bytes()))).toContain(message);
  });
});

describe("a market folder", () => {
  function folderOf(files: Record<string, string>): string {
    const folder = join(scratchFolder(), "market");
    mkdirSync(folder);
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    return folder;
  }
  const least = { "Prices.TSV": PRICES, "series.csv": SERIES };

  it("gives no snapshot for series that are only a header, and warns of a table that it does not know", async () => {
    const warnings: string[] = [];
    const market = await readMarketFolder(
      folderOf({ ...least, "order.csv": "", "~$prices.xlsx": "" }),
      {
        warn: (text) => warnings.push(text),
      },
    );
    expect(market.snapshots).toEqual([]);
    expect(warnings).toEqual([expect.stringContaining("order.csv is not read")]);
  });

  it.each([
    [{ "series.csv": SERIES }, /market: prices.csv is missing$/],
    [{ ...least, "series.xlsx": "" }, /both series.csv and series.xlsx are there/],
    [
      { ...least, "orders.pdf": "" },
      /orders.pdf cannot be read; save it as orders.csv or orders.xlsx/,
    ],
    [
      { "prices.csv": "", "series.csv": PRICES },
      /prices.csv: the file is empty\n.*series.csv line 1: the column contract is missing/,
    ],
  ])("is refused in case %#", async (files, message) => {
    expect(await refusalOf(readMarketFolder(folderOf(files)))).toMatch(message);
  });
});

describe("a damaged file is read or refused, and never crashes the reader", () => {
  const csv = Buffer.from(
    [ORDERS, order(1), order('"a""b"'), order(3, '"1,250"')].join("\r\n").replaceAll("@", ORANGE),
  );
  const cells = [ORDERS, order(1).replace("@", ORANGE)].map((line) =>
    line.split(",").map((cell) => (/^[\d.]+$/.test(cell) ? numberCell(cell) : cell)),
  );
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('",;\n-.09<>/e')));
  const damage = fc.array(fc.tuple(fc.nat(), byte), { minLength: 1, maxLength: 4 });
  function damaged(original: Uint8Array, changes: [number, number][]): Buffer {
    const bytes = Buffer.from(original);
    for (const [at, value] of changes) bytes[at % bytes.length] = value;
    return bytes;
  }
  const inParts = (changes: [number, number][]): WorkbookOptions => ({
    edit(parts) {
      const name = Object.keys(parts)[(changes[0]?.[1] ?? 0) % 6] ?? "";
      parts[name] = damaged(Buffer.from(parts[name] ?? ""), changes).toString();
    },
  });

  // Each workbook starts a worker, so those get fewer runs.
  it.each<[string, number, (changes: [number, number][]) => Uint8Array]>([
    ["CSV", 200, (changes) => damaged(csv, changes)],
    ["a workbook's zip", 20, (changes) => damaged(workbook({ A: cells }), changes)],
    ["a workbook's XML", 10, (changes) => workbook({ A: cells }, inParts(changes))],
  ])("%s", async (_name, runs, make) => {
    const property = fc.asyncProperty(damage, async (changes) => {
      await allOrders(tableBytes("o", make(changes)), { marketOf: () => "XPAR" }).catch((error) =>
        expect(error).toBeInstanceOf(Refusal),
      );
    });
    await fc.assert(property, { seed: 564, numRuns: Number(process.env.EXDATE_FUZZ_RUNS ?? runs) });
  });
});
