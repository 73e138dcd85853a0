import { seriesIdOf } from "@exdate/domain";
import type { Isin, IsoDate, Series } from "@exdate/schemas";
import { byValue } from "./cells/numbers.ts";
import { SERIES } from "./columns.ts";
import { Fault } from "./conventions.ts";
import type { TableOptions } from "./options.ts";
import { Problems } from "./problems.ts";
import { groupBy, readRecords } from "./records.ts";
import { describeSeries, termsReader } from "./series-terms.ts";
import type { TableSource } from "./source.ts";

export interface SeriesDay {
  readonly isin: Isin;
  readonly date: IsoDate;
  readonly series: Series[];
}

interface SeriesRow {
  readonly isin: Isin;
  readonly date: IsoDate;
  readonly line: number;
  readonly series: Series;
}

/** Each share's series on each day that has any, oldest day first. */
export async function readSeries(
  source: TableSource,
  options: TableOptions = {},
): Promise<SeriesDay[]> {
  const termsOf = termsReader(options);
  const rows = await readRecords(source, SERIES, options, (row, line) => {
    const { isin, date, lotSize, settlementPrice } = row;
    const terms = termsOf(row);
    if (terms instanceof Fault) return terms;
    const seriesId = row.seriesId ?? seriesIdOf(terms);
    return {
      record: { isin, date, line, series: { seriesId, ...terms, lotSize, settlementPrice } },
      subject: `the series ${seriesId} of ${isin} on ${date}`,
      facts: {
        series: describeSeries(terms),
        lot_size: byValue(lotSize),
        settlement_price: settlementPrice && byValue(settlementPrice),
      },
    };
  });
  checkKinds(rows, source.file);
  return groupBy(rows, ({ date, isin }) => date + isin).map((day) => ({
    isin: day[0].isin,
    date: day[0].date,
    series: day.map(({ series }) => series),
  }));
}

/** An option whose right and strike were both lost would otherwise pass for a future. */
function checkKinds(rows: readonly SeriesRow[], file: string): void {
  const problems = new Problems(file);
  for (const contract of groupBy(rows, ({ isin, series }) => isin + series.contract)) {
    const option = contract.find(({ series }) => series.right !== undefined);
    for (const { line, series } of option ? contract : []) {
      const message = `right and strike are empty, but ${series.contract} is an option on line ${option?.line}`;
      if (series.right === undefined) problems.add({ line, message });
    }
  }
  problems.refuseIfAny();
}
