import { Exact, mayBeOneMarket, seriesIdOf } from "@exdate/domain";
import type { Amount, Isin, IsoDate, Market, Order } from "@exdate/schemas";
import { Fault } from "./cells/conventions.ts";
import { CENTRAL_EUROPE, type WrittenTime } from "./cells/dates.ts";
import { isZero } from "./cells/numbers.ts";
import type { Row } from "./columns/column.ts";
import { Query } from "./columns/draft.ts";
import { type Heading, saysAny } from "./columns/heading.ts";
import type { Layout } from "./columns/layout.ts";
import type { ORDERS } from "./columns/order-table.ts";
import { instantReader } from "./instants.ts";
import { marketReader } from "./row-markets.ts";
import type { TableOptions } from "./rows/options.ts";
import { groupBy } from "./rows/records.ts";
import type { SeriesDay } from "./series.ts";
import { type SeriesFinder, seriesFinder } from "./series-index.ts";
import { describeReference, referenceReader, type SeriesReference } from "./series-terms.ts";

/** As in "Time (CET)", "time_cet" and "TimeCET". */
const CET_IN_HEADING = /(?:(?<![A-Za-z])[Cc]es?t|(?<![A-Z])CES?T)(?![a-z])/;

export type OrderRow = Row<typeof ORDERS.columns>;

export interface OrderOptions extends TableOptions {
  /**
   * With them, each order gets the id that its series has there, whichever file has a series_id
   * column.
   */
  readonly series?: readonly SeriesDay[] | undefined;
}

/** Gives a row's order. Its quantity is what still rests, which is 0 if it has left the book. */
export function orderReader(
  layout: Layout,
  options: OrderOptions,
): (row: OrderRow) => Order | Fault {
  const referenceOf = referenceReader(options);
  const instantOf = instantReader(options);
  const marketOf = marketReader(layout, options);
  const idOf = seriesIdReader(options.series ?? []);
  const hasLapsed = lapseReader(options.series ?? []);
  const timeHeadings = ["enteredAt", "entryTime"].flatMap(
    (key) => layout.fields.get(key)?.headings ?? [],
  );
  const headedZone = zoneNamedIn(timeHeadings);
  return (row) => {
    const { orderId, member, contract, side, timeInForce } = row;
    const quantity = hasLapsed(row) ? "0" : restingOf(row, layout);
    if (quantity instanceof Fault) return quantity;
    const market = marketOf(row);
    if (market instanceof Fault) return market;
    const reference = isOutright(row) ? referenceOf(row) : strategyOf(row);
    if (reference instanceof Fault) return reference;
    const enteredAt = instantOf(row.isin, entryOf(row, headedZone), market);
    if (enteredAt instanceof Fault) return enteredAt;
    const seriesId = idOf(row.isin, row.enteredAt.date, reference, market);
    if (seriesId instanceof Fault) return seriesId;
    const { expiry, right, strike } = reference.terms ?? {};
    const [price, triggerPrice] = pricesOf(row);
    const order: Order = {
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
    if (market !== undefined) order.market = market;
    return triggerPrice === undefined ? order : { ...order, triggerPrice };
  };
}

/** An order has lapsed if its last day came before the share's first snapshot since its entry. */
function lapseReader(series: readonly SeriesDay[]): (row: OrderRow) => boolean {
  const shares = new Map(
    groupBy(series, ({ isin }) => isin).map((days) => [
      days[0].isin,
      days.map(({ date }) => date).sort(),
    ]),
  );
  return ({ isin, validUntil, enteredAt }) => {
    // Some books write a day long past for an order that has no end.
    if (typeof validUntil !== "string" || validUntil < enteredAt.date) return false;
    return validUntil < (shares.get(isin)?.find((day) => day >= enteredAt.date) ?? "");
  };
}

type OutrightRow = OrderRow & {
  readonly [Term in "expiry" | "right" | "strike"]: Exclude<OrderRow[Term], unknown[]>;
};

function isOutright(row: OrderRow): row is OutrightRow {
  const { expiry, right, strike, orderType } = row;
  if (orderType === "strategy" && expiry === undefined) return false;
  return !(Array.isArray(expiry) || Array.isArray(right) || Array.isArray(strike));
}

/** A strategy on one row is in no one series. Its contract is enough to have it cancelled. */
function strategyOf({ seriesId, contract, expiry, right, strike }: OrderRow): SeriesReference {
  const terms = [expiry, right, strike].flatMap((term) => (term ? [term].flat().join("/") : []));
  return {
    seriesId: seriesId ?? [contract, "strategy", ...terms].join("-").slice(0, 200),
    terms: undefined,
  };
}

function zoneNamedIn(headings: readonly Heading[]): OrderRow["timeZone"] {
  if (headings.some((heading) => heading.isFix || saysAny(heading, ["utc"]))) return "UTC";
  return headings.some(({ text }) => CET_IN_HEADING.test(text)) ? "CET" : undefined;
}

/** A zone in the time's own cell counts first, then one in its heading, then the zone's column. */
function entryOf(
  { enteredAt, entryTime, timeZone }: OrderRow,
  headedZone: OrderRow["timeZone"],
): WrittenTime {
  const time =
    entryTime && enteredAt.milliseconds === 0 ? { ...enteredAt, ...entryTime } : enteredAt;
  if (time.offsetMinutes !== undefined || time.timeZone !== undefined) return time;
  const zone = headedZone ?? timeZone;
  if (zone === "UTC") return { ...time, offsetMinutes: 0 };
  return zone === "CET" ? { ...time, timeZone: CENTRAL_EUROPE } : time;
}

/** The limit and the trigger. Books write 0 for the one that an order does not have. */
function pricesOf({
  price,
  triggerPrice,
  orderType,
}: OrderRow): [limit?: Amount | undefined, trigger?: Amount | undefined] {
  const stated = (amount?: Amount | null): Amount | undefined =>
    amount && !isZero(amount) ? amount : undefined;
  const trigger = stated(triggerPrice);
  if (orderType === "market") return [undefined, trigger];
  if (orderType !== "stop") return [price ?? undefined, trigger];
  // A plain stop order has one price, which some books write in the column of limits.
  if (trigger === undefined || trigger === price) return [undefined, stated(price)];
  return [stated(price), trigger];
}

function restingOf(row: OrderRow, { fields }: Layout): Amount | Fault {
  const { quantity, remaining, filled, status, timeInForce } = row;
  // A good-till order that is done for the day comes back on the next.
  if (
    status === "closed" ||
    status === "rejected" ||
    (status === "done-for-day" && /^(?:day|gfd)$/i.test(timeInForce))
  )
    return "0";
  const left =
    remaining ?? (quantity && filled ? new Exact(quantity).minus(filled).toFixed() : quantity);
  if (left === undefined) return new Fault("quantity is empty");
  if (left.startsWith("-")) return new Fault(`${filled} are filled of a quantity of ${quantity}`);
  // Some books write what remains under "quantity" too.
  if (
    remaining &&
    quantity &&
    remaining !== quantity &&
    new Exact(remaining).plus(filled ?? 0).gt(quantity)
  )
    return new Fault(
      `${remaining} remain${filled ? ` and ${filled} are filled` : ""} of a quantity of ` +
        `${quantity}`,
    );

  const isTold = remaining !== undefined || filled !== undefined;
  if (left === "0" && (status === "open" || status === "part-filled" || !isTold))
    return new Fault(
      isTold ? `the order is ${status}, but nothing of it remains` : "quantity must be above zero",
    );
  const field = fields.get("quantity");
  // The column "quantity" is documented to hold what rests. Under another name it may be the whole.
  if (
    status !== "part-filled" ||
    isTold ||
    !field ||
    field.rank === undefined ||
    /^quantity$/i.test(field.headings[0].text)
  )
    return left;
  const reason = `the order is partly filled, and no column says how much of its ${quantity} remains`;
  return new Query(reason, { heading: field.headings[0] });
}

/**
 * An adjustment changes strikes, so an order is looked up among the series of the first day since
 * its entry, then of later days, then of earlier ones. An order in a series that no day lists keeps
 * its own id: it must still be cancelled.
 */
function seriesIdReader(
  all: readonly SeriesDay[],
): (isin: Isin, entered: IsoDate, to: SeriesReference, on: Market | undefined) => string | Fault {
  const shares = new Map(
    groupBy(all, ({ isin }) => isin).map((days) => [
      days[0].isin,
      days.toSorted((a, b) => (a.date < b.date ? -1 : 1)),
    ]),
  );
  const finders = new Map<SeriesDay, SeriesFinder>();
  const derived = new Map<string, string>();
  function findOn(day: SeriesDay, reference: SeriesReference): string | Fault | undefined {
    const find = finders.get(day) ?? seriesFinder(day);
    finders.set(day, find);
    return find(reference);
  }

  return (isin, entered, reference, on) => {
    if (reference.terms === undefined) return reference.seriesId;
    const days = (shares.get(isin) ?? []).filter(({ market }) => mayBeOneMarket(market, on));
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
