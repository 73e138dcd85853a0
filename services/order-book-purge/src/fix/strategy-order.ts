import { Exact } from "@exdate/domain";
import type { Leg, Order } from "@exdate/schemas";
import {
  checked,
  type Draft,
  decimalOf,
  draftOf,
  type OrderContext,
  pricesOf,
  SIDES,
  seriesOf,
  unfilledOf,
} from "./cancelled-order.ts";
import type { StrategyReports } from "./tables.ts";
import type { Fields, LegFields, Message } from "./wire/message.ts";

/** MultiLegReportingType (442). */
const ONE_LEG = "2";
const WHOLE_STRATEGY = "3";
/** For a leg whose symbol is none of the share's contracts, such as the share itself. */
const UNKNOWN_CONTRACT = "UNKNOWN";

export interface StrategyContext extends OrderContext {
  contractOf(symbol: string | undefined): string | undefined;
}

export function isStrategy({ MultiLegReportingType: type, legs }: Message): boolean {
  return type === ONE_LEG || type === WHOLE_STRATEGY || legs !== undefined;
}

/** Adds a report to those of the same order. One that has come before changes nothing. */
export function withReport(known: StrategyReports, report: Message): StrategyReports {
  if (report.MultiLegReportingType !== ONE_LEG) return { ...known, whole: known.whole ?? report };
  const isKnown = known.legs.some((leg) => identityOf(leg) === identityOf(report));
  return isKnown ? known : { ...known, legs: [...known.legs, report] };
}

function identityOf(leg: Message): string {
  const series = [leg.SecurityID, leg.MaturityMonthYear, seriesOf(leg, "")];
  return JSON.stringify([leg.Symbol, leg.Side, series]);
}

/** The strategy that the reports tell of, or what is wrong with them. */
export function strategyOrderOf(
  { whole, legs: legReports }: StrategyReports,
  context: StrategyContext,
): Order | string {
  const report = whole ?? legReports[0] ?? {};
  const { inBook } = context;
  const legs =
    whole?.legs?.map((leg) => listedLeg(leg, whole, context)) ??
    legReports.map((leg) => reportedLeg(leg, context));
  // The book knows the series' ids, but only the venue's legs can show a late fill.
  const isFilledInPart = /[1-9]/.test(report.CumQty ?? "");
  if (inBook?.otherLegs !== undefined && !(isFilledInPart && legs.length > 1)) return inBook;

  const order = draftOf(report, context);
  const [first, ...others] = legs;
  if (first === undefined) return checked(order);
  // As everywhere, the order itself is the first leg, and carries the strategy's net price.
  const price = whole === undefined ? first.price : order.price;
  const otherLegs = others.map((leg) => (whole === undefined ? leg : { ...leg, price: undefined }));
  return checked({ ...order, ...first, price, otherLegs: others[0] && otherLegs });
}

/** From an entry of NoLegs (555). Its side is what a buyer of the strategy does. */
function listedLeg(leg: LegFields, whole: Message, context: StrategyContext): Draft<Leg> {
  const side = SIDES[leg.Side ?? ""];
  const opposite = side && (side === "buy" ? "sell" : "buy");
  return {
    ...instrumentOf(leg, context),
    side: SIDES[whole.Side ?? ""] === "sell" ? opposite : side,
    quantity: unfilledOfLeg(leg, whole),
  };
}

/** LegRatioQty is for one unit of the strategy, and LegQty for the whole order. */
function unfilledOfLeg({ RatioQty, Qty }: LegFields, whole: Message): string | undefined {
  const [ratio, quantity, ordered] = [RatioQty, Qty, whole.OrderQty].map(decimalOf);
  const unfilled = unfilledOf(whole);
  if (unfilled === undefined) return quantity;
  if (ratio !== undefined) return new Exact(unfilled).times(ratio).toFixed();
  if (quantity === undefined || ordered === undefined) return quantity ?? unfilled;
  return new Exact(unfilled).times(quantity).dividedBy(ordered).toDecimalPlaces(8).toFixed();
}

function reportedLeg(report: Message, context: StrategyContext): Draft<Leg> {
  return {
    ...instrumentOf(report, context),
    side: SIDES[report.Side ?? ""],
    price: pricesOf(report).price,
    quantity: unfilledOf(report),
  };
}

function instrumentOf(instrument: Fields, { contractOf }: StrategyContext): Draft<Leg> {
  const contract = contractOf(instrument.Symbol);
  if (contract !== undefined) return { contract, ...seriesOf(instrument, contract) };
  const seriesId = instrument.SecurityID ?? instrument.Symbol ?? UNKNOWN_CONTRACT;
  return { contract: UNKNOWN_CONTRACT, ...seriesOf(instrument, UNKNOWN_CONTRACT), seriesId };
}
