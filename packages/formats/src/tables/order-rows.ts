import { marketInstant, seriesIdOf } from "@exdate/domain";
import type { Instant, Isin, IsoDate, Order } from "@exdate/schemas";
import type { WrittenTime } from "./cells/dates.ts";
import type { ORDERS, Row } from "./columns.ts";
import { Fault } from "./conventions.ts";
import type { TableOptions } from "./options.ts";
import { groupBy } from "./records.ts";
import type { SeriesDay } from "./series.ts";
import { type SeriesFinder, seriesFinder } from "./series-index.ts";
import { describeReference, referenceReader, type SeriesReference } from "./series-terms.ts";

export type OrderRow = Row<typeof ORDERS.columns>;

export interface OrderOptions extends TableOptions {
  /** With them, each order gets the id that its series has there, whichever file has a series_id column. */
  readonly series?: readonly SeriesDay[];
}

const HOUR_MS = 3_600_000;

export function orderReader(options: OrderOptions): (row: OrderRow) => Order | Fault {
  const referenceOf = referenceReader(options);
  const instantOf = instantReader(options);
  const idOf = seriesIdReader(options.series ?? []);
  return (row) => {
    const { orderId, member, contract, side, price, quantity, timeInForce } = row;
    const reference = referenceOf(row);
    if (reference instanceof Fault) return reference;
    const enteredAt = instantOf(row.isin, row.enteredAt);
    if (enteredAt instanceof Fault) return enteredAt;
    const seriesId = idOf(row.isin, row.enteredAt.date, reference);
    if (seriesId instanceof Fault) return seriesId;
    return { orderId, member, contract, seriesId, ...reference.terms, side, price, quantity, timeInForce, enteredAt };
  };
}

/** A time without an offset is on the clock of the share's market. */
function instantReader({ marketOf }: TableOptions): (isin: Isin, time: WrittenTime) => Instant | Fault {
  const hours = new Map<string, number>();
  return (isin, { date, milliseconds, offsetMinutes }) => {
    if (offsetMinutes !== undefined) {
      return new Date(Date.parse(date) + milliseconds - offsetMinutes * 60_000).toISOString();
    }
    const market = marketOf?.(isin);
    if (!market) {
      const remedy = "add the offset, as in 2021-06-14T09:00:00+02:00, or list the share in contracts.csv";
      return new Fault(`entered_at has no time zone, and the market of ${isin} is not known; ${remedy}`);
    }
    const hour = String(Math.floor(milliseconds / HOUR_MS)).padStart(2, "0");
    const start = hours.get(market + date + hour) ?? Date.parse(marketInstant(market, date, `${hour}:00`));
    hours.set(market + date + hour, start);
    return new Date(start + (milliseconds % HOUR_MS)).toISOString();
  };
}

/**
 * An adjustment changes strikes, so an order is looked up among the series of the first day since its entry, then of
 * later days, then of earlier ones. An order in a series that no day lists keeps its own id: it must still be cancelled.
 */
function seriesIdReader(
  all: readonly SeriesDay[],
): (isin: Isin, entered: IsoDate, to: SeriesReference) => string | Fault {
  const shares = new Map(
    groupBy(all, ({ isin }) => isin).map((days) => [days[0].isin, days.toSorted((a, b) => (a.date < b.date ? -1 : 1))]),
  );
  const finders = new Map<SeriesDay, SeriesFinder>();
  const derived = new Map<string, string>();
  function findOn(day: SeriesDay, reference: SeriesReference): string | Fault | undefined {
    const find = finders.get(day) ?? seriesFinder(day.series);
    finders.set(day, find);
    return find(reference);
  }

  return (isin, entered, reference) => {
    if (reference.terms === undefined) return reference.seriesId;
    const days = shares.get(isin) ?? [];
    const since = days.filter(({ date }) => date >= entered);
    for (const day of since) {
      const found = findOn(day, reference);
      if (found !== undefined) return found;
    }
    for (const day of days.slice(0, days.length - since.length).reverse()) {
      const found = findOn(day, reference);
      if (typeof found === "string") return found;
    }
    if (reference.seriesId !== undefined) return reference.seriesId;
    const terms = describeReference(reference);
    const seriesId = derived.get(terms) ?? seriesIdOf(reference.terms);
    derived.set(terms, seriesId);
    return seriesId;
  };
}
