import { Exact, seriesIdOf } from "@exdate/domain";
import { IsoDate, Order, PositiveAmount } from "@exdate/schemas";
import type { Fields } from "./session/codec.ts";

const SIDES: Readonly<Record<string, Order["side"]>> = {
  1: "buy",
  2: "sell",
  3: "buy",
  4: "sell",
  5: "sell",
  6: "sell",
};
/** By TimeInForce (59), which is a day order when it is left out. */
const TIMES_IN_FORCE = ["DAY", "GTC", "OPG", "IOC", "FOK", "GTX", "GTD", "ATC"];
const RIGHTS: Readonly<Record<string, Order["right"]>> = {
  0: "put",
  1: "call",
  OP: "put",
  OC: "call",
};

/**
 * Milliseconds since 1970 of the report's TransactTime, or else of when it was first sent. NaN if
 * it is no time.
 */
export function executedAt({ TransactTime, OrigSendingTime, SendingTime }: Fields): number {
  const text = TransactTime ?? OrigSendingTime ?? SendingTime ?? "";
  return Date.parse(text.replace(/^(\d{4})(\d\d)(\d\d)-(.+)$/, "$1-$2-$3T$4Z"));
}

/**
 * The order that an ExecutionReport tells of, or what is wrong with the report. Where the book
 * knows the order, it gives what FIX does not: the series' id, the member and the time of entry.
 */
export function cancelledOrderOf(
  report: Fields,
  {
    contract,
    member,
    inBook,
  }: { readonly contract: string; readonly member: string; readonly inBook?: Order },
): Order | string {
  const at = executedAt(report);
  const parsed = Order.safeParse({
    orderId: report.OrderID,
    member: report.Account ?? member,
    contract,
    ...seriesOf(report, contract),
    side: SIDES[report.Side ?? ""],
    timeInForce: TIMES_IN_FORCE[Number(report.TimeInForce ?? 0)] ?? report.TimeInForce,
    enteredAt: Number.isNaN(at) ? undefined : new Date(at).toISOString(),
    ...inBook,
    // A market order has no price. One that is given but is no number must fail the schema.
    price: decimalOf(report.Price) ?? inBook?.price ?? report.Price,
    triggerPrice: decimalOf(report.StopPx) ?? inBook?.triggerPrice,
    quantity: unfilledOf(report) ?? inBook?.quantity,
  });
  if (parsed.success) return parsed.data;
  const unfit = parsed.error.issues.map(({ path }) => path.join(".")).join(", ");
  return `the report of order ${JSON.stringify(report.OrderID)} in ${contract} gives no usable ${unfit}`;
}

function seriesOf(
  report: Fields,
  contract: string,
): Pick<Order, "seriesId" | "expiry" | "right" | "strike"> {
  const day = (report.MaturityDate ?? report.MaturityMonthYear)?.replace(
    /^(\d{4})(\d\d)(\d\d)$/,
    "$1-$2-$3",
  );
  const expiry = IsoDate.safeParse(day).data;
  const right = RIGHTS[report.PutOrCall ?? report.CFICode?.slice(0, 2) ?? ""];
  const strike = PositiveAmount.safeParse(decimalOf(report.StrikePrice)).data;
  const isWhole = expiry !== undefined && (right === undefined) === (strike === undefined);
  const seriesId = isWhole
    ? seriesIdOf({ contract, expiry, right, strike })
    : (report.SecurityID ?? contract);
  return { seriesId, expiry, right, strike };
}

/**
 * A cancelled order's LeavesQty is usually zero, so what was cancelled is what was ordered less
 * what was filled.
 */
function unfilledOf({ OrderQty, CumQty }: Fields): string | undefined {
  const [ordered, filled] = [decimalOf(OrderQty), decimalOf(CumQty)];
  return ordered === undefined || filled === undefined
    ? undefined
    : new Exact(ordered).minus(filled).toFixed();
}

/** FIX also allows "23." and ".5". */
function decimalOf(text: string | undefined): string | undefined {
  if (text === undefined || !/^-?(\d+\.?\d*|\.\d+)$/.test(text)) return undefined;
  return text.replace(/^(-?)\./, "$10.").replace(/\.$/, "");
}
