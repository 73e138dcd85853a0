import type { Close, Dividend, Isin, Listings } from "@exdate/schemas";
import { byValue } from "./cells/numbers.ts";
import { CONTRACTS, DIVIDENDS, PRICES } from "./columns.ts";
import type { TableOptions } from "./options.ts";
import { groupBy, readRecords } from "./records.ts";
import type { TableSource } from "./source.ts";

export interface ShareDividends {
  readonly isin: Isin;
  readonly dividends: Dividend[];
}

/** Official closes, oldest first. */
export async function readPrices(
  source: TableSource,
  options: TableOptions = {},
): Promise<Close[]> {
  const closes = await readRecords(source, PRICES, options, ({ isin, date, close }) => ({
    record: { isin, date, close },
    subject: `the price of ${isin} on ${date}`,
    facts: { close: byValue(close) },
  }));
  return groupBy(closes, ({ date, isin }) => date + isin).flat();
}

/** Ordinary dividends, oldest first. */
export async function readDividends(
  source: TableSource,
  options: TableOptions = {},
): Promise<ShareDividends[]> {
  const all = await readRecords(source, DIVIDENDS, options, (row, line) => ({
    record: { ...row, line, reference: row.reference ?? row.type?.word },
    subject: `the ${[row.type?.word, "dividend", row.reference].filter(Boolean).join(" ")} of ${row.isin} that goes ex on ${row.exDate}`,
    keepsRepeats: true,
    facts: { amount: byValue(row.amount) },
  }));
  const [special, ...others] = all.filter(({ type }) => type?.kind === "special");
  if (special) {
    const more = others.length > 0 ? `, as are ${others.length} more` : "";
    options.warn?.(
      `${source.file} line ${special.line}: a special dividend is left out${more}; only ordinary ones count`,
    );
  }
  const rows = all.filter(({ type }) => type?.kind !== "special");
  rows.sort((a, b) => (a.exDate < b.exDate ? -1 : 1));
  return groupBy(rows, ({ isin }) => isin).map((share) => ({
    isin: share[0].isin,
    dividends: share.map(({ exDate, amount, reference }) => ({
      exDate,
      amount,
      ...(reference && { reference }),
    })),
  }));
}

export async function readListings(
  source: TableSource,
  options: TableOptions = {},
): Promise<Listings[]> {
  const rows = await readRecords(source, CONTRACTS, options, (row) => ({
    record: row,
    subject: `the contract ${row.contract} on ${row.isin} in ${row.market}`,
    facts: { kind: row.kind, currency: row.quotedIn },
  }));
  return groupBy(rows, ({ isin }) => isin).map((share) => ({
    isin: share[0].isin,
    listings: share.map(({ market, contract, kind, quotedIn }) => ({
      market,
      contract,
      kind,
      ...(quotedIn && { currency: quotedIn }),
    })),
  }));
}
