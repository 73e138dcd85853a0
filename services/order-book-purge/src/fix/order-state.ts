import { type FieldName, MSG_TYPE } from "./wire/dictionary.ts";
import type { Message } from "./wire/message.ts";

/** What an ExecutionReport or an OrderCancelReject says of its order. */
export type OrderState =
  | "cancelled"
  /** It has left the book in another way, or its cancellation is not news. */
  | "gone"
  | "working"
  | "pendingCancel"
  | "cancelRefused"
  /** Something was rejected: a new order, or else the cancellation of one that rests. */
  | "rejected";

/** OrdStatus (39). ExecType (150) has the same codes. */
const STATUS = {
  filled: "2",
  doneForDay: "3",
  cancelled: "4",
  pendingCancel: "6",
  rejected: "8",
  calculated: "B",
  expired: "C",
} as const;
const FINAL: readonly (string | undefined)[] = [STATUS.filled, STATUS.cancelled, STATUS.expired];
const OVER_FOR_TODAY: readonly (string | undefined)[] = [STATUS.doneForDay, STATUS.calculated];
/** TimeInForce (59): good till cancelled, and good till a date. */
const OUTLASTS_THE_DAY: readonly (string | undefined)[] = ["1", "6"];
/** CxlRejReason (102). */
const UNKNOWN_ORDER = "1";
const ALREADY_PENDING = "3";

/** An order is live unless the venue says otherwise, so a status that we do not know is live. */
export function orderStateOf(message: Message): OrderState {
  return message.MsgType === MSG_TYPE.orderCancelReject
    ? stateInCancelReject(message)
    : stateInExecution(message);
}

function stateInCancelReject({ OrdStatus, CxlRejReason }: Message): OrderState {
  if (FINAL.includes(OrdStatus)) return "gone";
  if (OrdStatus === STATUS.rejected) return CxlRejReason === UNKNOWN_ORDER ? "gone" : "rejected";
  const isPending = OrdStatus === STATUS.pendingCancel || CxlRejReason === ALREADY_PENDING;
  return isPending ? "pendingCancel" : "cancelRefused";
}

function stateInExecution(report: Message): OrderState {
  const { ExecType, OrdStatus = ExecType, TimeInForce } = report;
  if (ExecType === STATUS.cancelled) {
    if (OrdStatus === STATUS.filled) return "gone";
    return FINAL.includes(OrdStatus) || !hasLeaves(report) ? "cancelled" : "working";
  }
  if (FINAL.includes(OrdStatus)) return "gone";
  if (ExecType === STATUS.rejected)
    return OrdStatus === STATUS.rejected ? "rejected" : "cancelRefused";
  if (OrdStatus === STATUS.rejected) return "rejected";
  if (ExecType === STATUS.pendingCancel || OrdStatus === STATUS.pendingCancel)
    return "pendingCancel";
  const isOver = OVER_FOR_TODAY.includes(OrdStatus) && !OUTLASTS_THE_DAY.includes(TimeInForce);
  return isOver ? "gone" : "working";
}

/** Whether a rejection concerns an order that rests, rather than one that was refused at entry. */
export function rejectsCancellation(message: Message): boolean {
  const { MsgType, OrigClOrdID } = message;
  return MsgType === MSG_TYPE.orderCancelReject || OrigClOrdID !== undefined || hasLeaves(message);
}

function hasLeaves({ LeavesQty = "" }: Message): boolean {
  return /[1-9]/.test(LeavesQty);
}

/** FIX gives "NONE" where it has no order to name. */
export function orderIdOf({ OrderID }: Message): string | undefined {
  return OrderID === "NONE" ? undefined : OrderID;
}

const CODES: readonly FieldName[] = [
  "MsgType",
  "ExecType",
  "OrdStatus",
  "CxlRejReason",
  "OrdRejReason",
  "MassCancelResponse",
  "MassCancelRejectReason",
  "BusinessRejectReason",
  "SessionRejectReason",
  "RefTagID",
];

/** A message's codes. They name no order or member, so anyone may read them. */
export function codesOf(message: Message): string {
  const given = CODES.filter((name) => message[name] !== undefined);
  return given.map((name) => `${name} ${JSON.stringify(message[name])}`).join(", ");
}
