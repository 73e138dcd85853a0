import { Exact } from "@exdate/domain";
import type { Amount, Isin, IsoDate, Market, Position } from "@exdate/schemas";
import { Fault } from "./cells/conventions.ts";
import type { Row } from "./columns/column.ts";
import { type Heading, saysAny, wordsOf } from "./columns/heading.ts";
import { POSITIONS } from "./columns/position-table.ts";
import { bare, type GridRow } from "./files/grid.ts";
import type { TableSource } from "./files/source.ts";
import { addedUp, doubtsBetween, type PositionRow } from "./position-rows.ts";
import { marketReader, shareOnMarket } from "./row-markets.ts";
import { openTable } from "./rows/open-table.ts";
import type { TableOptions } from "./rows/options.ts";
import { type Entry, groupBy, readRecords } from "./rows/records.ts";
import {
  describeReference,
  idOfReference,
  referenceReader,
  type SeriesReference,
} from "./series-terms.ts";

export interface PositionsDay {
  readonly isin: Isin;
  readonly market?: Market | undefined;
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
  const open = await openTable(source, POSITIONS, options);
  const marketOf = marketReader(open.layout, options);
  const parting = open.layout.unread.filter(partsAPosition);

  function entryOf(
    row: Row<typeof POSITIONS.columns>,
    { line, cells }: GridRow,
  ): Entry<PositionRow> | Fault {
    const { isin, date, account, member, tradeId } = row;
    const market = marketOf(row);
    if (market instanceof Fault) return market;
    const quantity = netOf(row);
    if (quantity instanceof Fault) return quantity;
    const reference = referenceOf(row);
    if (reference instanceof Fault) return reference;
    const seriesId = idOfReference(reference);
    const side =
      row.side ?? (quantity.startsWith("-") && row.long === undefined ? "short" : "long");
    const part = [side, tradeId, ...parting.map(({ place }) => bare(cells[place]))].join("\n");
    const written = { side: row.side, isNegative: row.quantity?.startsWith("-") ?? false };
    return {
      record: {
        isin,
        market,
        date,
        line,
        account,
        member,
        seriesId,
        quantity,
        reference,
        part,
        tradeId,
        side,
        written,
      },
      subject:
        tradeId &&
        `the ${side} trade ${tradeId} of ${JSON.stringify(account)} in ` +
          `${describeReference(reference)} of ${shareOnMarket({ isin, market })} on ${date}`,
      facts: { quantity },
    };
  }
  const rows = await readRecords(open, entryOf, (all) => doubtsBetween(all, open.layout));
  return groupBy(
    addedUp(rows, open.layout),
    ({ date, isin, market = "" }) => date + isin + market,
  ).map((day) => ({
    isin: day[0].isin,
    ...(day[0].market && { market: day[0].market }),
    date: day[0].date,
    positions: day.map(({ account, seriesId, quantity }) => ({ account, seriesId, quantity })),
    origins: day.map(({ line, reference }) => ({ file: source.file, line, reference })),
  }));
}

/**
 * Two rows of different books or trades are parts of a position. Two of different feeds are not.
 */
function partsAPosition(heading: Heading): boolean {
  return (
    saysAny(
      heading,
      wordsOf(
        "account portfolio client trader broker clearing owner trade order entry milestone id",
      ),
    ) && !saysAny(heading, wordsOf("row report business stamp source"))
  );
}

/** Short is negative. */
function netOf({ quantity, side, long, short }: Row<typeof POSITIONS.columns>): Amount | Fault {
  if (side === "long" && quantity?.startsWith("-"))
    return new Fault(`quantity ${quantity} is short, but side is long`);
  const signed =
    side === "short" && quantity && /^[1-9]/.test(quantity) ? `-${quantity}` : quantity;
  if (long === undefined && short === undefined) return signed ?? new Fault("quantity is empty");
  if (long?.startsWith("-")) return new Fault(`long ${long} is negative`);
  // Some reports write the short column with a minus sign.
  const net = new Exact(long ?? 0).minus(new Exact(short ?? 0).abs()).toFixed();
  if (signed === undefined || signed === net) return net;
  return new Fault(
    `quantity is ${signed}, but long ${long ?? 0} less short ${short ?? 0} is ${net}`,
  );
}
