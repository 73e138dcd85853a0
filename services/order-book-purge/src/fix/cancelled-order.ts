import { Exact, seriesIdOf } from "@exdate/domain";
import { IsoDate, Order, PositiveAmount } from "@exdate/schemas";
import { type Fields, parseTimestamp } from "./wire/message.ts";

/** By Side (54). B and C buy and sell a strategy as its legs define it. */
export const SIDES: Readonly<Record<string, Order["side"]>> = {
  1: "buy",
  2: "sell",
  3: "buy",
  4: "sell",
  5: "sell",
  6: "sell",
  B: "buy",
  C: "sell",
};
/** By TimeInForce (59), which is a day order when it is left out. */
const TIMES_IN_FORCE = ["DAY", "GTC", "OPG", "IOC", "FOK", "GTX", "GTD", "ATC"];
/** By PutOrCall (201), or by the start of CFICode (461). */
const RIGHTS: Readonly<Record<string, Order["right"]>> = {
  0: "put",
  1: "call",
  OP: "put",
  OC: "call",
};
/** OrdType (40): market, stop, market on close, on close, and market if touched. */
const HAS_NO_LIMIT = /^[135AJ]$/;
/** OrdType (40): stop, stop limit, and market if touched. */
const HAS_TRIGGER = /^[34J]$/;

export interface OrderContext {
  readonly contract: string;
  /** For a report that gives no Account. */
  readonly member: string;
  /** It gives what FIX does not: the series' id, the member and the time of entry. */
  readonly inBook?: Order | undefined;
}

/** An order that has yet to pass its schema. */
export type Draft<Record> = { readonly [Key in keyof Record]?: unknown };

/** When the report's event took place, in milliseconds since 1970. NaN if it gives no such time. */
export function executedAt({ TransactTime, OrigSendingTime, SendingTime }: Fields): number {
  return parseTimestamp(TransactTime ?? OrigSendingTime ?? SendingTime);
}

/** The outright order that an ExecutionReport tells of, or what is wrong with the report. */
export function cancelledOrderOf(report: Fields, context: OrderContext): Order | string {
  return checked(draftOf(report, context));
}

export function draftOf(report: Fields, { contract, member, inBook }: OrderContext): Draft<Order> {
  const at = executedAt(report);
  const { price, triggerPrice } = pricesOf(report);
  return {
    orderId: report.OrderID,
    member: report.Account ?? member,
    contract,
    ...seriesOf(report, contract),
    side: SIDES[report.Side ?? ""],
    timeInForce: TIMES_IN_FORCE[Number(report.TimeInForce ?? 0)] ?? report.TimeInForce,
    enteredAt: Number.isNaN(at) ? undefined : new Date(at).toISOString(),
    ...inBook,
    price: price ?? inBook?.price,
    triggerPrice: triggerPrice ?? inBook?.triggerPrice,
    quantity: unfilledOf(report) ?? inBook?.quantity,
  };
}

export function checked(draft: Draft<Order>): Order | string {
  const parsed = Order.safeParse(draft);
  if (parsed.success) return parsed.data;
  const fields = parsed.error.issues.map(({ path }) => path.join(".")).join(", ");
  const order = `order ${JSON.stringify(draft.orderId)} in ${draft.contract}`;
  return `the report of ${order} gives no usable ${fields}`;
}

/** Venues often give zero for a price that the kind of order does not have. */
export function pricesOf({ OrdType = "", Price, StopPx }: Fields): Draft<Order> {
  // A price that is no number is kept as it came, for the schema to refuse.
  const [limit, stop] = [decimalOf(Price) ?? Price, decimalOf(StopPx) ?? StopPx];
  const isZero = (price = ""): boolean => /^-?[0.]+$/.test(price);
  return {
    price: isZero(limit) && HAS_NO_LIMIT.test(OrdType) ? undefined : limit,
    triggerPrice: isZero(stop) && !HAS_TRIGGER.test(OrdType) ? undefined : stop,
  };
}

export function seriesOf(
  instrument: Fields,
  contract: string,
): Pick<Order, "seriesId" | "expiry" | "right" | "strike"> {
  const day = instrument.MaturityDate ?? instrument.MaturityMonthYear;
  const expiry = IsoDate.safeParse(day?.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3")).data;
  const right = RIGHTS[instrument.PutOrCall ?? instrument.CFICode?.slice(0, 2) ?? ""];
  const strike = PositiveAmount.safeParse(decimalOf(instrument.StrikePrice)).data;
  const isWhole = expiry !== undefined && (right === undefined) === (strike === undefined);
  const seriesId = isWhole
    ? seriesIdOf({ contract, expiry, right, strike })
    : (instrument.SecurityID ?? contract);
  return { seriesId, expiry, right, strike };
}

/** A cancelled order's LeavesQty is usually zero, so take what was ordered less what was filled. */
export function unfilledOf({ OrderQty, CumQty, LeavesQty = "" }: Fields): string | undefined {
  const [ordered, filled] = [decimalOf(OrderQty), decimalOf(CumQty)];
  if (ordered !== undefined && filled !== undefined)
    return new Exact(ordered).minus(filled).toFixed();
  return /[1-9]/.test(LeavesQty) ? decimalOf(LeavesQty) : undefined;
}

/** FIX also allows "23.", ".5" and "007". */
export function decimalOf(text: string | undefined): string | undefined {
  if (text === undefined || !/^-?(\d+\.?\d*|\.\d+)$/.test(text)) return undefined;
  return text
    .replace(/^(-?)0*(?=\d)/, "$1")
    .replace(/^(-?)\./, "$10.")
    .replace(/\.$/, "");
}
