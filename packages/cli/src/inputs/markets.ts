import { readdir } from "node:fs/promises";
import { join } from "node:path";
import {
  calendarOf,
  type ExchangeFile,
  type Markets,
  Refusal,
  withExchanges,
  withHolidays,
} from "@exdate/domain";
import { Exchange, ExtraHolidays, Market } from "@exdate/schemas";
import type { MarketFlags } from "../options/inputs.ts";
import { flagValue } from "./flag-values.ts";
import { readJsonFile } from "./json-file.ts";
import { placedIn } from "./placed-in.ts";

/** The built-in markets, with the user's exchanges and then the user's further closures. */
export async function loadMarkets({ rulebooks = [], holidays }: MarketFlags): Promise<Markets> {
  const files: ExchangeFile[] = [];
  for (const file of (await Promise.all(rulebooks.map(jsonFilesIn))).flat()) {
    const what = 'an exchange\'s file, such as "exdate rulebooks eurex --json" prints';
    const exchange = await readJsonFile(file, { schema: Exchange, what, limitInMegabytes: 1 });
    files.push({ file, exchange });
  }
  const markets = withExchanges(files);
  if (holidays === undefined) return markets;
  const what = 'a list of closures by market, such as {"XPAR": ["2027-05-04"]}';
  const extra = await readJsonFile(holidays, { schema: ExtraHolidays, what, limitInMegabytes: 1 });
  return placedIn(holidays, () => withHolidays(extra, markets));
}

async function jsonFilesIn(path: string): Promise<string[]> {
  const names = await readdir(path).catch(() => undefined);
  if (names === undefined) return [path];
  const files = names.filter((name) => /^[^.].*\.json$/i.test(name)).sort();
  if (files.length === 0) throw new Refusal({ file: path, message: "it holds no .json file" });
  return files.map((name) => join(path, name));
}

/** A slip in the MIC would match no action and no order, so it must be one that is known. */
export function micFlag({ mic }: { readonly mic?: string }, markets: Markets): Market | undefined {
  if (mic === undefined) return undefined;
  return calendarOf(flagValue("--mic", mic.toUpperCase(), Market), markets).mic;
}
