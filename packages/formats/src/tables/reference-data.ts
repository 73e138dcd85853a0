import { BUILT_IN_MARKETS, Refusal, unknownMarket } from "@exdate/domain";
import type { Close, Dividend, Isin, Listings } from "@exdate/schemas";
import { Fault } from "./cells/conventions.ts";
import { byValue, isZero } from "./cells/numbers.ts";
import { plain } from "./cells/words.ts";
import { PRICES } from "./columns/price-tables.ts";
import { CONTRACTS, DIVIDENDS } from "./columns/reference-tables.ts";
import { bare } from "./files/grid.ts";
import { LIMITS } from "./files/limits.ts";
import type { TableSource } from "./files/source.ts";
import { openTable } from "./rows/open-table.ts";
import type { TableOptions } from "./rows/options.ts";
import type { RowProblem } from "./rows/problems.ts";
import { groupBy, readRecords } from "./rows/records.ts";

export interface ShareDividends {
  readonly isin: Isin;
  readonly dividends: Dividend[];
}

interface DividendRow extends Dividend {
  readonly isin: Isin;
  readonly line: number;
  readonly leftOutAs: "special" | "cancelled" | undefined;
}

/** Official closes, oldest first. A 0 means that there is none, which stops only what needs it. */
export async function readPrices(
  source: TableSource,
  options: TableOptions = {},
): Promise<Close[]> {
  const closes = await readRecords(
    await openTable(source, PRICES, options),
    ({ isin, date, close }, { line }) => ({
      record: { isin, date, close, line },
      subject: `the price of ${isin} on ${date}`,
      facts: { close: byValue(close) },
    }),
  );
  const zeros = closes.filter(
    ({ close, isin }) => isZero(close) && (options.shares?.has(isin) ?? true),
  );
  const problems = zeros.slice(0, LIMITS.problemsShown).map(({ isin, date, line }) => ({
    file: source.file,
    line,
    message: `the close of ${isin} on ${date} is 0, which is no price; send the official close`,
  }));
  // An upload that holds nothing else would change nothing.
  if (!options.shares && zeros.length > 0 && zeros.length === closes.length)
    throw new Refusal(problems);
  for (const problem of problems) options.warn?.(new Refusal(problem).message);
  return groupBy(closes, ({ date, isin }) => date + isin)
    .flat()
    .flatMap(({ isin, date, close }) => (isZero(close) ? [] : { isin, date, close }));
}

/** Ordinary dividends, oldest first. Whether one is listed twice is for the domain to judge. */
export async function readDividends(
  source: TableSource,
  options: TableOptions = {},
): Promise<ShareDividends[]> {
  const open = await openTable(source, DIVIDENDS, options);
  const typePlace = open.layout.fields.get("type")?.headings[0].place ?? -1;
  const all = await readRecords(
    open,
    ({ isin, exDate, amount, type, status, reference: id }, { line, cells }) => {
      // A row's number tells nothing apart, but "final" and "interim" do.
      const isRowNumber =
        open.layout.fields.get("reference")?.headings[0].words.size === 1 &&
        /^\d{1,3}$/.test(id ?? "");
      const reference =
        (isRowNumber ? undefined : id) ??
        (plain(bare(cells[typePlace])).slice(0, 200) || undefined);
      const leftOutAs = status === "cancelled" ? status : type === "special" ? type : undefined;
      const forecast = status === "forecast" || undefined;
      const record = { isin, line, exDate, amount, reference, forecast, leftOutAs };
      return { record: record satisfies DividendRow };
    },
    bothCancelledAndNot,
  );
  for (const [first, ...others] of groupBy(
    all.filter(({ leftOutAs }) => leftOutAs),
    ({ leftOutAs }) => `${leftOutAs}`,
  )) {
    const more = others.length > 0 ? `, as are ${others.length} more` : "";
    options.warn?.(
      `${source.file} line ${first.line}: a ${first.leftOutAs} dividend is left out${more}; ` +
        "only ordinary ones count",
    );
  }
  const rows = all
    .filter(({ leftOutAs }) => !leftOutAs)
    .sort((a, b) => a.exDate.localeCompare(b.exDate));
  return groupBy(rows, ({ isin }) => isin).map((share) => ({
    isin: share[0].isin,
    dividends: share.map(({ exDate, amount, reference, forecast }) => ({
      exDate,
      amount,
      ...(reference && { reference }),
      ...(forecast && { forecast }),
    })),
  }));
}

/** A feed may cancel a dividend by a second row, and keep the first. */
function* bothCancelledAndNot(rows: readonly DividendRow[]): Iterable<RowProblem> {
  for (const same of groupBy(
    rows,
    ({ isin, exDate, amount }) => `${isin} ${exDate} ${byValue(amount)}`,
  )) {
    const cancelled = same.find(({ leftOutAs }) => leftOutAs === "cancelled");
    const kept = same.find(({ leftOutAs }) => !leftOutAs);
    if (!cancelled || !kept) continue;
    const message =
      `the dividend of ${kept.amount} on ${kept.exDate} is cancelled here, but not on line ` +
      `${kept.line}; take out the row that is out of date`;
    yield { isin: cancelled.isin, line: cancelled.line, message };
  }
}

export async function readListings(
  source: TableSource,
  options: TableOptions = {},
): Promise<Listings[]> {
  const rows = await readRecords(await openTable(source, CONTRACTS, options), (row) => {
    const { calendars } = options.markets ?? BUILT_IN_MARKETS;
    const unknown = [row.market, row.homeMarket].find((mic) => mic && !calendars.has(mic));
    if (unknown !== undefined) return new Fault(unknownMarket(unknown));
    return {
      record: row,
      subject: `the contract ${row.contract} on ${row.isin} in ${row.market}`,
      facts: { kind: row.kind, currency: row.quotedIn, home_market: row.homeMarket },
    };
  });
  return groupBy(rows, ({ isin }) => isin).map((share) => ({
    isin: share[0].isin,
    listings: share.map(({ market, contract, kind, quotedIn, homeMarket }) => ({
      market,
      contract,
      kind,
      ...(quotedIn && { currency: quotedIn }),
      ...(homeMarket && { homeMarket }),
    })),
  }));
}
