import { methodNameOf, osiSymbolOf, ratioOfSeries } from "@exdate/domain";
import type {
  AdjustedPosition,
  AdjustedSeries,
  Deliverable,
  FinalNotice,
  OrdersCancelled,
  Payment,
  Payments,
  PaymentsComputed,
  PositionsAdjusted,
  Reentry,
} from "@exdate/schemas";
import { type Columns, csvHeader, csvRows, text, withByteOrderMark } from "./csv-cells.ts";

/** "100 FI0009007835 + 430 FI0009014575" */
function deliverableCell(deliverable: Deliverable | undefined): string | undefined {
  return deliverable?.map(({ isin, quantity }) => `${quantity} ${isin}`).join(" + ");
}

type SeriesColumns = Columns<{ notice: FinalNotice; series: AdjustedSeries }>;

const SERIES: SeriesColumns = {
  series_id: ({ series }) => text(series.seriesId),
  contract: ({ series }) => series.contract,
  kind: ({ series }) => series.kind,
  expiry: ({ series }) => series.expiry,
  right: ({ series }) => series.right,
  old_strike: ({ series }) => series.before.strike,
  new_strike: ({ series }) => series.after.strike,
  old_lot_size: ({ series }) => series.before.lotSize,
  new_lot_size: ({ series }) => series.after.lotSize,
  settlement_price: ({ series }) => series.before.settlementPrice,
  reference_price: ({ series }) => series.after.referencePrice,
  equalisation_payment: ({ series }) => series.equalisationPayment,
  strike_collision: ({ series }) => (series.strikeCollision ? "yes" : undefined),
  notice: ({ notice }) => text(notice.notice),
  version: ({ notice }) => String(notice.version),
  isin: ({ notice }) => notice.isin,
  new_isin: ({ notice }) => notice.newIsin,
  effective_date: ({ notice }) => notice.effectiveDate,
  currency: ({ notice }) => notice.currency,
  ratio: ({ notice, series }) => ratioOfSeries(series, notice),
};

const SERIES_IN_FORMAT_2: SeriesColumns = {
  ...SERIES,
  method: ({ notice }) => methodNameOf(notice),
  deliverable: ({ series: { after } }) =>
    after.deliverable?.length === 0 ? "0" : deliverableCell(after.deliverable),
  cash: ({ series }) => series.after.cash,
  remainder_contract: ({ series }) => series.after.remainder?.contract,
  remainder_lot_size: ({ series }) => series.after.remainder?.lotSize,
  fair_value: ({ series }) => series.after.fairValue,
  volatility: ({ series }) => series.valuation?.volatility,
  cash_settlement: ({ series }) => series.cashSettlement,
  closed: ({ series }) => (series.closed ? "yes" : undefined),
};

/** The deliverable method changes more of a series than the others do. */
const SERIES_BY_DELIVERABLE: SeriesColumns = {
  ...SERIES_IN_FORMAT_2,
  new_contract: ({ series }) => series.after.contract,
  new_expiry: ({ series }) => series.after.expiry,
  contracts_factor: ({ series }) => series.after.contractsFactor,
  cash_in_lieu_of: ({ series }) => deliverableCell(series.after.cashInLieuOf),
  first_day_strike: ({ series }) => series.firstDay?.strike,
  first_day_cash: ({ series }) => series.firstDay?.cash,
};

const OSI_SYMBOLS: SeriesColumns = {
  osi_symbol: ({ series }) => osiSymbolOf({ ...series, ...series.before }),
  new_osi_symbol: ({ series }) => osiSymbolOf({ ...series, ...series.after }),
};

const SERIES_VERSIONS: SeriesColumns = {
  old_series_version: ({ series }) => series.before.version?.toString(),
  new_series_version: ({ series }) => series.after.version?.toString(),
};

function seriesColumnsOf({ format, method, inputs }: FinalNotice): SeriesColumns {
  if (format === 1) return SERIES;
  const columns = method === "deliverable" ? SERIES_BY_DELIVERABLE : SERIES_IN_FORMAT_2;
  const { osiSymbols, seriesVersions } = inputs.policy;
  return { ...columns, ...(osiSymbols && OSI_SYMBOLS), ...(seriesVersions && SERIES_VERSIONS) };
}

/** Payments with the Final Notice that they are made under. */
export type DatedPayments = Payments &
  Pick<PaymentsComputed, "notice" | "version" | "isin" | "valueDate">;

const PAYMENTS: Columns<{ set: DatedPayments; payment: Payment }> = {
  kind: ({ set }) => set.kind,
  account: ({ payment }) => text(payment.account),
  series_id: ({ payment }) => text(payment.seriesId),
  contract: ({ payment }) => payment.contract,
  quantity: ({ payment }) => payment.quantity,
  per_contract: ({ payment }) => payment.perContract,
  amount: ({ payment }) => payment.amount,
  currency: ({ set }) => set.currency,
  notice: ({ set }) => text(set.notice),
  version: ({ set }) => String(set.version),
  isin: ({ set }) => set.isin,
  value_date: ({ set }) => set.valueDate,
};

type PositionsUnderNotice = Omit<PositionsAdjusted, "actionId">;

const POSITIONS: Columns<{ set: PositionsUnderNotice; position: AdjustedPosition }> = {
  account: ({ position }) => text(position.account),
  series_id: ({ position }) => text(position.seriesId),
  contract: ({ position }) => position.contract,
  quantity: ({ position }) => position.quantity,
  new_contract: ({ position }) => position.newContract,
  new_quantity: ({ position }) => position.newQuantity,
  new_strike: ({ position }) => position.newStrike,
  new_lot_size: ({ position }) => position.newLotSize,
  old_strike: ({ position }) => position.strike,
  old_lot_size: ({ position }) => position.lotSize,
  osi_symbol: ({ position }) => position.osiSymbol,
  new_osi_symbol: ({ position }) => position.newOsiSymbol,
  notice: ({ set }) => text(set.notice),
  version: ({ set }) => String(set.version),
  isin: ({ set }) => set.isin,
};

type CancelledRow = Reentry & { chunk: OrdersCancelled; leg?: number };

const CANCELLED_ORDERS: Columns<CancelledRow> = {
  order_id: ({ order }) => text(order.orderId),
  member: ({ order }) => text(order.member),
  isin: ({ chunk }) => chunk.isin,
  contract: ({ order }) => order.contract,
  series_id: ({ order }) => text(order.seriesId),
  expiry: ({ order }) => order.expiry,
  right: ({ order }) => order.right,
  strike: ({ order }) => order.strike,
  side: ({ order }) => order.side,
  price: ({ order }) => order.price,
  quantity: ({ order }) => order.quantity,
  time_in_force: ({ order }) => text(order.timeInForce),
  entered_at: ({ order }) => order.enteredAt,
  reason: ({ chunk }) => text(chunk.reason),
  // A replay knows of an order before its entry. One that is entered into a closed contract goes at
  // once.
  cancelled_at: ({ chunk: { cancelledAt }, order: { enteredAt } }) =>
    Date.parse(enteredAt) > Date.parse(cancelledAt) ? enteredAt : cancelledAt,
  new_price: ({ after }) => after?.price,
  new_strike: ({ after }) => after?.strike,
  new_lot_size: ({ after }) => after?.lotSize,
  trigger_price: ({ order }) => order.triggerPrice,
  new_trigger_price: ({ after }) => after?.triggerPrice,
  leg: ({ leg }) => leg?.toString(),
  new_deliverable: ({ after }) => deliverableCell(after?.deliverable),
  new_cash: ({ after }) => after?.cash,
  remainder_contract: ({ after }) => after?.remainder?.contract,
  remainder_lot_size: ({ after }) => after?.remainder?.lotSize,
  new_contract: ({ after }) => after?.contract,
  new_expiry: ({ after }) => after?.expiry,
  new_quantity: ({ after }) => after?.quantity,
  new_osi_symbol: ({ after }) => after?.osiSymbol,
};

/**
 * One row for each adjusted series. Each row names its notice, so that the files of several can be
 * joined.
 */
export function seriesCsv(notice: FinalNotice): string {
  const rows = notice.series.map((series) => ({ notice, series }));
  const columns = seriesColumnsOf(notice);
  return withByteOrderMark(csvHeader(columns) + csvRows(columns, rows));
}

/** Each account's positions, before and after. */
export function positionsCsv(set: PositionsUnderNotice): string {
  const rows = set.positions.map((position) => ({ set, position }));
  return withByteOrderMark(csvHeader(POSITIONS) + csvRows(POSITIONS, rows));
}

/** Payments by account and series, told apart by `kind`. */
export function paymentsCsv(sets: readonly DatedPayments[]): string {
  const rows = sets.flatMap((set) => set.payments.map((payment) => ({ set, payment })));
  return withByteOrderMark(csvHeader(PAYMENTS) + csvRows(PAYMENTS, rows));
}

/**
 * With its line end, as every row has, so that a file is the header and the chunks' rows joined by
 * nothing.
 */
export const CANCELLED_ORDERS_HEADER: string = csvHeader(CANCELLED_ORDERS);

/**
 * One chunk of a purge, with a row for each leg of a strategy. An order's new terms stay empty
 * until `reentries` holds them.
 */
export function cancelledOrdersCsvRows(
  chunk: OrdersCancelled,
  reentries: readonly Reentry[] = [],
): string {
  const priced = new Map(reentries.map((reentry) => [reentry.order.orderId, reentry]));
  const rows = chunk.orders.flatMap((order): CancelledRow[] => {
    const { after, otherLegsAfter = [] } = priced.get(order.orderId) ?? {};
    if (order.otherLegs === undefined) return [{ chunk, order, after }];
    const { orderId, member, timeInForce, enteredAt } = order;
    const otherLegs = order.otherLegs.map((leg, index) => ({
      order: { orderId, member, timeInForce, enteredAt, ...leg },
      after: otherLegsAfter[index] ?? undefined,
    }));
    return [{ order, after }, ...otherLegs].map((row, index) => ({
      chunk,
      ...row,
      leg: index + 1,
    }));
  });
  return csvRows(CANCELLED_ORDERS, rows);
}
