import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { adjust, completeAnnouncement, equalisationPayments, POLICIES } from "@exdate/domain";
import { readDocument } from "@exdate/formats/announcement";
import { finalNoticeJson } from "@exdate/formats/final-notice";
import { readMarketFolder } from "@exdate/formats/tables";
import { Order, Snapshot } from "@exdate/schemas";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../support/exdate.ts";
import { ROOT } from "../support/needs.ts";
import { ORANGE } from "./support.ts";
import {
  MONTH_STYLE,
  numberCell,
  type TestCell,
  type WorkbookOptions,
  workbook,
} from "./workbook.ts";

const MARKET = join(ROOT, "examples/market");
const NUMBERS = ["close", "strike", "lot_size", "settlement_price", "price", "quantity", "amount"];
const DATES = ["date", "ex_date", "expiry"];
const FRENCH: Record<string, string> = {
  date: "Date de séance",
  isin: "Code ISIN",
  close: "Cours de clôture (EUR)",
  contract: "Contrat",
  expiry: "Échéance",
  right: "Call/Put",
  strike: "Prix d’exercice",
  lot_size: "Quotité",
  settlement_price: "Cours de compensation",
  account: "Compte",
  quantity: "Quantité",
  side: "Sens",
  price: "Prix",
  ex_date: "Détachement",
  amount: "Montant",
};

type Rows = string[][];
type Form = (rows: Rows) => [extension: string, content: string | Uint8Array];

function edit<Cell>(
  [header = [], ...rows]: Rows,
  change: (cell: string, column: string) => Cell,
): (Cell | string)[][] {
  return [
    header,
    ...rows.map((row) =>
      row.map((cell, place) => (cell === "" ? cell : change(cell, header[place] ?? ""))),
    ),
  ];
}
const inColumns = (rows: Rows, columns: string[], change: (cell: string) => string): Rows =>
  edit(rows, (cell, column) => (columns.includes(column) ? change(cell) : cell));
const text = (rows: Rows, delimiter = ",", end = "\n"): string =>
  rows.map((row) => row.join(delimiter) + end).join("");
const quoted = (rows: Rows): Rows => rows.map((row) => row.map((cell) => `"${cell}"`));
const grouped = (cell: string, group: string, mark: string): string =>
  cell.replace(".", mark).replace(/^(-?\d{1,3})(\d{3})$/, `$1${group}$2`);
/** Every December expiry of the examples is a third Friday. */
const decembers = (rows: Rows, write: (year: string) => string): Rows =>
  inColumns(rows, ["expiry"], (cell) => (cell.includes("-12-") ? write(cell.slice(0, 4)) : cell));

function french(rows: Rows): string {
  const numbers = inColumns(rows, NUMBERS, (cell) => grouped(cell, "\u00a0", ","));
  const [header = [], ...body] = inColumns(numbers, DATES, (cell) =>
    cell.split("-").reverse().join("/"),
  );
  return text(
    [
      ["Extraction du jour"],
      [],
      header.map((name) => FRENCH[name] ?? name),
      ...body,
      header.map(() => ""),
    ],
    ";",
    "\r\n",
  );
}

function excel(rows: Rows, options: WorkbookOptions): Uint8Array {
  const serial = (iso: string): number =>
    Date.parse(iso) / 86_400_000 + (options.date1904 ? 24_107 : 25_569);
  const cells = edit(rows, (cell, column): TestCell => {
    if (NUMBERS.includes(column)) return numberCell(Number(cell).toPrecision(17));
    if (column === "expiry" && cell.includes("-12-"))
      return numberCell(serial(`${cell.slice(0, 8)}01`), MONTH_STYLE);
    if (column === "entered_at") return numberCell(serial(`${cell.slice(0, 19)}Z`));
    return DATES.includes(column) ? numberCell(serial(cell)) : cell;
  });
  return workbook(
    { "Read me": [["Exported tonight"]], Data: [["Market data"], [], ...cells] },
    options,
  );
}

const FORMS: Record<string, Form> = {
  "French Excel, Windows-1252": (rows) => [
    "csv",
    Buffer.from(french(rows).replaceAll("’", "\x92"), "latin1"),
  ],
  "French Excel, UTF-8 with a BOM": (rows) => ["CSV", `\ufeff${french(rows)}`],
  "Unicode text: tabs in UTF-16": (rows) => [
    "txt",
    Buffer.from(`\ufeff${text(rows, "\t", "\r\n")}`, "utf16le"),
  ],
  "UTF-16 big-endian without a BOM": (rows) => [
    "tsv",
    Buffer.from(text(rows, "\t"), "utf16le").swap16(),
  ],
  "a sep= line, and old Mac line ends": (rows) => ["csv", `sep=~\r${text(rows, "~", "\r")}`],
  "quoted, with thousands": (rows) => [
    "csv",
    text(quoted(inColumns(rows, NUMBERS, (cell) => grouped(cell, ",", ".")))),
  ],
  "German numbers": (rows) => [
    "csv",
    text(
      inColumns(rows, NUMBERS, (cell) => grouped(cell, ".", ",")),
      ";",
    ),
  ],
  "American dates": (rows) => [
    "csv",
    text(inColumns(rows, DATES, (cell) => cell.replace(/(.*)-0?(.*)-0?(.*)/, "$2/$3/$1"))),
  ],
  "expiries as Dec21": (rows) => ["csv", text(decembers(rows, (year) => `Dec${year.slice(2)}`))],
  "expiries as 2021-12": (rows) => ["csv", text(decembers(rows, (year) => `${year}-12`))],
  "C and P, B and S": (rows) => [
    "csv",
    text(inColumns(rows, ["right", "side"], (cell) => cell.charAt(0).toUpperCase())),
  ],
  "binary fractions in full": (rows) => [
    "csv",
    text(inColumns(rows, NUMBERS, (cell) => Number(cell).toPrecision(17))),
  ],
  "times on the market's clock": (rows) => [
    "csv",
    text(inColumns(rows, ["entered_at"], (cell) => cell.slice(0, 19).replace("T", " "))),
  ],
  "columns reversed, in capitals, padded, and one more": (rows) => [
    "csv",
    text(
      rows.map((row) => ["note", ...row.toReversed()].map((cell) => ` ${cell.toUpperCase()} `)),
      "|",
    ),
  ],
  // An equal position or dividend may be a second one, so those are left for the domain to judge.
  "exported twice into one file, the second time backwards": (rows) => [
    "csv",
    text([...rows, [], ...(/account|ex_date/.test(String(rows[0])) ? [] : rows.toReversed())]),
  ],
  xlsx: (rows) => ["xlsx", excel(rows, {})],
  "xlsx with 1904 dates and inline strings": (rows) => [
    "xlsx",
    excel(rows, { date1904: true, inlineStrings: true }),
  ],
};

/** Orange's Final Notice, payments and orders, from a market folder. */
async function resultsOf(folder: string) {
  const reading = await readDocument(readFileSync(join(ROOT, "examples/notices/orange-2021.txt")));
  if (reading.kind !== "announced") throw new Error("the example has no terms");
  const market = await readMarketFolder(folder);
  const isCum = ({ isin, date }: { isin: string; date: string }) =>
    isin === ORANGE && date === "2021-06-14";
  const { series, positions, dividends } = Snapshot.parse(market.snapshots.find(isCum));
  const announcement = completeAnnouncement(reading.data);
  const notice = adjust({
    announcement,
    policy: POLICIES.euronext,
    cumPrice: market.closes.find(isCum)?.close,
    series,
    dividends,
  });
  const orders: string[] = [];
  for await (const batch of market.orders()) {
    for (const { isin, order } of batch.filter(({ isin }) => isin === ORANGE)) {
      const { price, strike, ...rest } = Order.parse(order);
      orders.push(JSON.stringify([isin, Number(price), Number(strike), rest]));
    }
  }
  const listings = market.listings.find(({ isin }) => isin === ORANGE);
  return {
    notice: finalNoticeJson(notice),
    payments: equalisationPayments(notice, positions),
    orders,
    listings,
  };
}

describe("the examples' market folder", () => {
  const clean = resultsOf(MARKET);

  it("gives the worked example", async () => {
    const { notice, payments, orders } = await clean;
    const { ratio, series } = JSON.parse(notice);
    expect(ratio).toBe("0.98029557");
    expect(series).toContainEqual(
      expect.objectContaining({ seriesId: "FT1-2021-12-17-C-10.00", equalisationPayment: "0.02" }),
    );
    expect(series).toContainEqual(
      expect.objectContaining({
        contract: "FT6",
        expiry: "2021-12-17",
        after: { referencePrice: "9.9774", lotSize: "102" },
      }),
    );
    expect(Number(payments.total)).toBe(0);
    expect(orders).toHaveLength(
      readFileSync(join(MARKET, "orders.csv"), "utf8").split(ORANGE).length - 1,
    );
  });

  it("is what its script writes", () => {
    const folder = scratchFolder();
    execFileSync(process.execPath, [join(ROOT, "scripts/make-example-market.mjs"), folder]);
    const contents = (from: string) =>
      readdirSync(from).map((name) => [name, readFileSync(join(from, name), "utf8")]);
    expect(contents(folder)).toEqual(contents(MARKET));
  });

  it.each(Object.entries(FORMS))(
    "gives the same Final Notice, payments and orders as: %s",
    async (_name, form) => {
      const folder = scratchFolder();
      for (const name of readdirSync(MARKET)) {
        const lines = readFileSync(join(MARKET, name), "utf8").trim().split("\n");
        const kept = lines.filter((line, index) => index === 0 || line.includes(ORANGE));
        const [extension, content] = form(kept.map((line) => line.split(",")));
        writeFileSync(join(folder, name.replace("csv", extension)), content);
      }
      expect(await resultsOf(folder)).toEqual(await clean);
    },
  );
});
