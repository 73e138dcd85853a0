import { Exact, seriesIdOf } from "@exdate/domain";
import type { Isin, IsoDate, Position } from "@exdate/schemas";
import { POSITIONS } from "./columns.ts";
import { Fault } from "./conventions.ts";
import type { TableOptions } from "./options.ts";
import { groupBy, readRecords } from "./records.ts";
import {
  describeReference,
  describeSeries,
  referenceReader,
  type SeriesReference,
} from "./series-terms.ts";
import type { TableSource } from "./source.ts";

export interface PositionsDay {
  readonly isin: Isin;
  readonly date: IsoDate;
  /** With the ids that this file alone can give. `snapshotsOf` joins them to the series. */
  readonly positions: Position[];
  /** Where each position, in the same order, was written and how it named its series. */
  readonly origins?: readonly {
    readonly file: string;
    readonly line: number;
    readonly reference: SeriesReference;
  }[];
}

export async function readPositions(
  source: TableSource,
  options: TableOptions = {},
): Promise<PositionsDay[]> {
  const referenceOf = referenceReader(options);
  const rows = await readRecords(source, POSITIONS, options, (row, line) => {
    const { isin, date, account, side } = row;
    if (side === "long" && row.quantity.startsWith("-"))
      return new Fault(`quantity ${row.quantity} is short, but side is long`);
    const quantity =
      side === "short" && /^[1-9]/.test(row.quantity) ? `-${row.quantity}` : row.quantity;
    const reference = referenceOf(row);
    if (reference instanceof Fault) return reference;
    const seriesId =
      reference.terms === undefined
        ? reference.seriesId
        : (reference.seriesId ?? seriesIdOf(reference.terms));
    return {
      record: {
        isin,
        date,
        position: { account, seriesId, quantity },
        tradeId: row.tradeId,
        origin: { file: source.file, line, reference },
      },
      subject: `the ${quantity.startsWith("-") ? "short" : "long"} position${row.tradeId ? ` ${row.tradeId}` : ""} of ${JSON.stringify(account)} in ${describeReference(reference)} of ${isin} on ${date}`,
      keepsRepeats: row.tradeId === undefined,
      facts: { quantity, series: reference.terms && describeSeries(reference.terms) },
    };
  });
  // Rows that a trade id tells apart are parts of one position.
  const totals = new Map<string, Position>();
  const added = rows.filter(({ isin, date, position, tradeId }) => {
    if (tradeId === undefined) return true;
    const key = [isin, date, position.account, position.seriesId].join("\n");
    const total = totals.get(key);
    if (total) total.quantity = new Exact(total.quantity).plus(position.quantity).toFixed();
    else totals.set(key, position);
    return total === undefined;
  });
  return groupBy(added, ({ date, isin }) => date + isin).map((day) => ({
    isin: day[0].isin,
    date: day[0].date,
    positions: day.map(({ position }) => position),
    origins: day.map(({ origin }) => origin),
  }));
}
