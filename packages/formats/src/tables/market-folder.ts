import { readdir } from "node:fs/promises";
import { join, parse } from "node:path";
import { Refusal } from "@exdate/domain";
import type { TableName } from "@exdate/schemas";
import { type TableSource, tableFile, unreadable } from "./files/source.ts";
import { type MarketTables, readMarket } from "./market.ts";
import type { TableOptions } from "./rows/options.ts";

const TABLES = [
  "prices",
  "series",
  "orders",
  "positions",
  "dividends",
  "contracts",
  "rates",
  "history",
] as const;
const EXTENSIONS = [".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".ods", ".xls"];

export async function readMarketFolder(
  folder: string,
  options: TableOptions = {},
  { needsPrices = true } = {},
): Promise<MarketTables> {
  const required: TableName[] = needsPrices ? ["prices", "series"] : ["series"];
  return readMarket(Object.fromEntries(await findTables(folder, required, options)), options);
}

/**
 * A table that is there under a slightly wrong name must not pass for an optional one that was left
 * out.
 */
async function findTables(
  folder: string,
  required: readonly TableName[],
  options: TableOptions,
): Promise<Map<TableName, TableSource>> {
  const files = await readdir(folder).catch((error: unknown) =>
    Promise.reject(unreadable(folder, error)),
  );
  const isReadable = (file: string): boolean => EXTENSIONS.includes(parse(file).ext.toLowerCase());
  const sources = new Map<TableName, TableSource>();
  const faults: string[] = [];
  for (const table of TABLES) {
    const alike = files.filter((file) => file.toLowerCase().split(".")[0] === table).sort();
    const [file, rival] = alike.filter(
      (name) => isReadable(name) && parse(name).name.length === table.length,
    );
    if (rival) faults.push(`both ${file} and ${rival} are there; keep one`);
    else if (file) sources.set(table, tableFile(join(folder, file)));
    else if (alike[0])
      faults.push(`${alike[0]} cannot be read; save it as ${table}.csv or ${table}.xlsx`);
    else if (required.includes(table)) faults.push(`${table}.csv is missing`);
  }
  if (faults.length > 0) throw new Refusal(faults.map((message) => ({ file: folder, message })));

  const used = [...sources.values()].map(({ file }) => parse(file).base);
  // Excel keeps a lock file, `~$prices.xlsx`, beside an open workbook.
  for (const file of files.filter(
    (name) => /^[^.~].*\.(csv|tsv|xlsx?|ods)$/i.test(name) && !used.includes(name),
  )) {
    options.warn?.(`${join(folder, file)} is not read: the tables are named ${TABLES.join(", ")}`);
  }
  return sources;
}
