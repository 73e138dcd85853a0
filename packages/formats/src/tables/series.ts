import { basename } from "node:path";
import { seriesIdOf } from "@exdate/domain";
import type { Isin, IsoDate, Market, Series } from "@exdate/schemas";
import { exerciseStyle } from "./cells/codes.ts";
import { Fault } from "./cells/conventions.ts";
import { byValue, isZero } from "./cells/numbers.ts";
import { isNothing, tryToRead, Unreadable } from "./cells/reader.ts";
import type { Row } from "./columns/column.ts";
import { saysAny, wordsOf } from "./columns/heading.ts";
import { SERIES } from "./columns/price-tables.ts";
import { bare, type GridRow, quote } from "./files/grid.ts";
import type { TableSource } from "./files/source.ts";
import { marketReader, shareOnMarket } from "./row-markets.ts";
import { type OpenTable, openTable } from "./rows/open-table.ts";
import type { TableOptions } from "./rows/options.ts";
import type { RowProblem } from "./rows/problems.ts";
import { type Entry, groupBy, readRecords } from "./rows/records.ts";
import { deliveryReader } from "./series-deliverable.ts";
import { describeSeries, termsReader } from "./series-terms.ts";
import { doubtOfTickers } from "./tickers.ts";

export interface SeriesDay {
  readonly isin: Isin;
  readonly market?: Market | undefined;
  readonly date: IsoDate;
  readonly series: Series[];
  /**
   * The ids of the series by their other names, such as their own ISINs, which positions may use.
   */
  readonly aliases?: ReadonlyMap<string, string>;
}

interface SeriesRow {
  readonly isin: Isin;
  readonly market?: Market | undefined;
  readonly date: IsoDate;
  readonly line: number;
  readonly series: Series;
  readonly aliases: readonly string[];
}

/** Each share's series on each day and market that has any, oldest day first. */
export async function readSeries(
  source: TableSource,
  options: TableOptions = {},
): Promise<SeriesDay[]> {
  const termsOf = termsReader(options);
  const open = await openTable(source, SERIES, options);
  const named = open.layout.unread.filter((heading) =>
    saysAny(heading, wordsOf("isin instrument symbol series id")),
  );
  const marketOf = marketReader(open.layout, options);
  const versionOf = versionReader(open);
  const valuationOf = valuationReader(open);
  const deliveryOf = deliveryReader(open);
  function entryOf(
    row: Row<typeof SERIES.columns>,
    { line, cells }: GridRow,
  ): Entry<SeriesRow> | Fault {
    const { isin, date, lotSize, settlementPrice } = row;
    const market = marketOf(row);
    if (market instanceof Fault) return market;
    const terms = termsOf(row);
    if (terms instanceof Fault) return terms;
    const seriesId = row.seriesId ?? seriesIdOf(terms);
    const forValuation = terms.right && valuationOf(row, { line, cells });
    const delivery = deliveryOf(row, market);
    if (delivery instanceof Fault) return delivery;
    const series = {
      seriesId,
      ...terms,
      lotSize,
      settlementPrice,
      ...versionOf(cells),
      ...forValuation,
      ...delivery,
    };
    return {
      record: {
        isin,
        market,
        date,
        line,
        series,
        aliases: named.map(({ place }) => bare(cells[place])),
      },
      subject: `the series ${seriesId} of ${shareOnMarket({ isin, market })} on ${date}`,
      facts: {
        series: describeSeries(terms),
        lot_size: byValue(lotSize),
        settlement_price: settlementPrice && byValue(settlementPrice),
        volatility: series.volatility && byValue(series.volatility),
        style: series.style,
        deliverable: delivery && JSON.stringify(delivery),
      },
    };
  }
  const rows = await readRecords(open, entryOf, (all) => [
    ...lostTerms(all),
    ...(isNoneAnnounced(all, options) ? doubtOfTickers(open.layout, "the announcement") : []),
  ]);
  return groupBy(rows, ({ date, isin, market = "" }) => date + isin + market).map((day) => ({
    isin: day[0].isin,
    ...(day[0].market && { market: day[0].market }),
    date: day[0].date,
    series: day.map(({ series }) => series),
    ...(named.length > 0 && { aliases: aliasesOf(day) }),
  }));
}

/**
 * Only a column that has another value for each series can name one, and a row's number does not.
 */
function aliasesOf(day: readonly [SeriesRow, ...SeriesRow[]]): Map<string, string> {
  const columns = day[0].aliases.map(
    (_, index) =>
      new Map(day.map(({ aliases, series }) => [aliases[index] ?? "", series.seriesId])),
  );
  const unique = columns.filter(({ size }) => size === day.length);
  return new Map(unique.flatMap((column) => [...column]).filter(([alias]) => alias.length > 4));
}

/** An option whose right and strike were both lost would otherwise pass for a future. */
function* lostTerms(rows: readonly SeriesRow[]): Iterable<RowProblem> {
  for (const contract of groupBy(
    rows,
    ({ isin, market, series }) => `${isin} ${market} ${series.contract}`,
  )) {
    const option = contract.find(({ series }) => series.right !== undefined);
    for (const { isin, line, series } of option ? contract : []) {
      const message = `right and strike are empty, but ${series.contract} is an option on line ${option?.line}`;
      if (series.right === undefined) yield { isin, line, message };
    }
  }
}

/**
 * A column "version" may also number a record's revisions, so it stops no file. Only a market that
 * counts its series' versions uses it.
 */
function versionReader({
  layout,
}: OpenTable<typeof SERIES.columns>): (cells: GridRow["cells"]) => Pick<Series, "version"> {
  const heading = layout.unread.find(({ text }) =>
    /^(?:(?:series|contract).?)?version(?:.?(?:number|no))?$/i.test(text),
  );
  return (cells) => {
    const written = heading ? bare(cells[heading.place]) : "";
    return /^\d{1,3}$/.test(written) ? { version: Number(written) } : {};
  };
}

/** What only a fair value needs of an option. A fault in it is passed on, and stops nothing else. */
function valuationReader({
  file,
  layout,
}: OpenTable<typeof SERIES.columns>): (
  row: Row<typeof SERIES.columns>,
  written: GridRow,
) => Pick<Series, "volatility" | "style" | "unreadable"> {
  // A column of styles that has an odd one among its first rows is not taken for `style` at all.
  const unreadStyles = layout.unread.find(({ text }) => /style|exercise.?type/i.test(text));
  return ({ volatility, style: read }, { line, cells }) => {
    const odd = read === undefined && unreadStyles ? bare(cells[unreadStyles.place]) : "";
    const style = isNothing(odd)
      ? read
      : (tryToRead(exerciseStyle, odd) ??
        new Unreadable(`style ${quote(odd)} is not one of american, european`));
    const fault = [volatility, style].find((value) => value instanceof Unreadable);
    return {
      // Many systems write 0 where they have no volatility.
      ...(typeof volatility === "string" && !isZero(volatility) && { volatility }),
      ...(typeof style === "string" && { style }),
      ...(fault && { unreadable: `${basename(file)} line ${line}: ${fault.reason}` }),
    };
  };
}

function isNoneAnnounced(
  rows: readonly SeriesRow[],
  { shares, contracts = [] }: TableOptions,
): boolean {
  const ours = rows.filter(({ isin }) => shares?.has(isin));
  return (
    ours.length > 0 &&
    contracts.length > 0 &&
    !ours.some(({ series }) => contracts.includes(series.contract))
  );
}
