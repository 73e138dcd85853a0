import type { Amount, HistoryDay, Isin, IsoDate, Market, PastPrice } from "@exdate/schemas";
import { Fault } from "./cells/conventions.ts";
import { byValue } from "./cells/numbers.ts";
import { HISTORY } from "./columns/price-tables.ts";
import type { TableSource } from "./files/source.ts";
import { marketReader, shareOnMarket } from "./row-markets.ts";
import { openTable } from "./rows/open-table.ts";
import type { TableOptions } from "./rows/options.ts";
import type { RowProblem } from "./rows/problems.ts";
import { groupBy, readRecords } from "./rows/records.ts";
import { idOfReference, referenceReader } from "./series-terms.ts";

interface HistoryRow {
  readonly isin: Isin;
  readonly market: Market | undefined;
  readonly date: IsoDate;
  readonly line: number;
  readonly close: Amount;
  readonly price: PastPrice | undefined;
}

/** Options' settlement prices with their share's close, oldest day first. */
export async function readHistory(
  source: TableSource,
  options: TableOptions = {},
): Promise<HistoryDay[]> {
  const referenceOf = referenceReader(options);
  // No row may be taken for the last cum date, as those of other tables are.
  const undated = { ...options, defaults: { ...options.defaults, date: undefined } };
  const open = await openTable(source, HISTORY, undated);
  const marketOf = marketReader(open.layout, options);
  const rows = await readRecords<typeof HISTORY.columns, HistoryRow>(
    open,
    (row, { line }) => {
      const { isin, date, close, settlementPrice } = row;
      const market = marketOf(row);
      if (market instanceof Fault) return market;
      const named = referenceOf(row);
      if (named instanceof Fault) return named;
      const seriesId = idOfReference(named);
      const price = settlementPrice ? { seriesId, ...named.terms, settlementPrice } : undefined;
      return {
        record: { isin, market, date, line, close, price },
        subject: `the series ${seriesId} of ${shareOnMarket({ isin, market })} on ${date}`,
        facts: {
          settlement_price: settlementPrice && byValue(settlementPrice),
          close: byValue(close),
        },
      };
    },
    secondCloses,
  );
  return daysOf(rows).map((day) => ({
    isin: day[0].isin,
    ...(day[0].market && { market: day[0].market }),
    date: day[0].date,
    close: day[0].close,
    prices: day.flatMap(({ price }) => price ?? []),
  }));
}

function daysOf(rows: readonly HistoryRow[]): [HistoryRow, ...HistoryRow[]][] {
  return groupBy(rows, ({ date, isin, market = "" }) => date + isin + market);
}

/** A close that differs from row to row is likely to be the option's own. */
function* secondCloses(rows: readonly HistoryRow[]): Iterable<RowProblem> {
  for (const [first, ...others] of daysOf(rows)) {
    const other = others.find(({ close }) => byValue(close) !== byValue(first.close));
    if (other === undefined) continue;
    const message = `close is ${other.close}, but ${first.close} on line ${first.line}; it must be the share's close of ${first.date}`;
    yield { isin: other.isin, line: other.line, message };
  }
}
