import { seriesIdOf } from "@exdate/domain";
import type { Isin, IsoDate, Order } from "@exdate/schemas";
import type { ORDERS, Row } from "./columns.ts";
import { Fault } from "./conventions.ts";
import { instantReader } from "./instants.ts";
import type { TableOptions } from "./options.ts";
import { groupBy } from "./records.ts";
import type { SeriesDay } from "./series.ts";
import { type SeriesFinder, seriesFinder } from "./series-index.ts";
import { describeReference, referenceReader, type SeriesReference } from "./series-terms.ts";

export type OrderRow = Row<typeof ORDERS.columns>;

export interface OrderOptions extends TableOptions {
  /**
   * With them, each order gets the id that its series has there, whichever file has a series_id
   * column.
   */
  readonly series?: readonly SeriesDay[];
}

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
    const { expiry, right, strike } = reference.terms ?? {};
    return {
      orderId,
      member,
      contract,
      seriesId,
      expiry,
      right,
      strike,
      side,
      price,
      quantity,
      timeInForce,
      enteredAt,
    };
  };
}

/**
 * An adjustment changes strikes, so an order is looked up among the series of the first day since
 * its entry, then of later days, then of earlier ones. An order in a series that no day lists keeps
 * its own id: it must still be cancelled.
 */
function seriesIdReader(
  all: readonly SeriesDay[],
): (isin: Isin, entered: IsoDate, to: SeriesReference) => string | Fault {
  const shares = new Map(
    groupBy(all, ({ isin }) => isin).map((days) => [
      days[0].isin,
      days.toSorted((a, b) => (a.date < b.date ? -1 : 1)),
    ]),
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
