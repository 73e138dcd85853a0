import type { Transaction } from "@exdate/runtime";
import type { Order } from "@exdate/schemas";
import { bookKeyOf } from "../book/entries.ts";
import { cancelledAmong, recordCancelled } from "../cancellations.ts";
import { attemptOf } from "../closures.ts";
import { BOOK } from "../tables.ts";
import { cancelledOrderOf, executedAt } from "./cancelled-order.ts";
import {
  confirmIfComplete,
  fail,
  isUnderWay,
  loadPurge,
  NOT_ASKED,
  type Purge,
  savePurge,
} from "./progress.ts";
import { type Fields, MSG_TYPE } from "./session/codec.ts";
import type { Ledger } from "./session/ledger.ts";
import { CANCEL_ORDERS_FOR_A_SECURITY } from "./session/outbound.ts";
import type { FixSettings } from "./settings.ts";
import type { Asked, ContractProgress, MassCancel } from "./tables.ts";

/** ExecType (150). */
const CANCELED = "4";

/** A message from the venue, with the mass cancel that it answers or may follow from. */
export interface Report {
  readonly message: Fields;
  readonly request: MassCancel;
}

/** Undefined for what is none of the purge's business, such as a fill. */
export async function requestOf(
  message: Fields,
  find: Ledger["find"],
): Promise<MassCancel | undefined> {
  const { ClOrdID: clOrdId, Symbol: symbol } = message;
  switch (message.MsgType) {
    case MSG_TYPE.orderMassCancelReport:
      return find({ clOrdId, symbol });
    case MSG_TYPE.executionReport:
      // Some venues put the mass cancel's ClOrdID here, and others the order's own.
      return message.ExecType === CANCELED
        ? ((await find({ clOrdId })) ?? find({ symbol }))
        : undefined;
    case MSG_TYPE.reject:
    case MSG_TYPE.businessMessageReject:
      return (
        (await find({ clOrdId: message.BusinessRejectRefID })) ??
        find({ number: Number(message.RefSeqNum ?? 0) })
      );
    default:
      return undefined;
  }
}

/**
 * Takes reports on one request, any of which may have come before. Returns what was wrong with the
 * unreadable ones.
 */
export async function takeReports(
  requestId: string,
  reports: readonly Report[],
  settings: FixSettings,
  tx: Transaction,
): Promise<{ purge: Purge; unreadable: string[] }> {
  const before = await loadPurge(requestId, tx);
  const isExecution = ({ message }: Report): boolean =>
    message.MsgType === MSG_TYPE.executionReport;
  const executions = reports.filter(
    (report) => isExecution(report) && isOfPurge(report, before, settings, tx.now),
  );
  const { orders, unreadable } = await newOrdersAmong(executions, before, settings, tx);

  let purge: Purge = { ...before, closure: recordCancelled(before.closure, orders, tx) };
  for (const order of orders) {
    tx.delete(BOOK, bookKeyOf(order));
    purge = amend(purge, order.contract, (progress) => ({
      ...progress,
      cancelled: progress.cancelled + 1,
    }));
  }
  for (const report of reports) if (!isExecution(report)) purge = takeAnswer(purge, report, tx);
  if (unreadable.length > 0) {
    const attempt = attemptOf(purge.closure.request);
    const detail = "a cancelled order's report cannot be read; the purge's log says which and why";
    purge = fail(purge, { attempt, cause: "miscounted", detail }, tx);
  }
  purge = confirmIfComplete(purge, tx);
  savePurge(purge, tx);
  return { purge, unreadable };
}

/**
 * Once the purge is over and the contract has reopened, a cancelled order is one that its member
 * pulled.
 */
function isOfPurge(
  { message, request }: Report,
  { closure, progress }: Purge,
  settings: FixSettings,
  now: number,
): boolean {
  if (
    message.ClOrdID === request.clOrdId ||
    isUnderWay({ closure, progress }, attemptOf(closure.request))
  )
    return true;
  const reopenedAt = closure.reopenedAt ?? Infinity;
  return (
    now < reopenedAt ||
    executedAt(message) < Math.max(reopenedAt, (progress.endedAt ?? 0) + settings.timeoutMs)
  );
}

async function newOrdersAmong(
  executions: readonly Report[],
  { closure }: Purge,
  { sender }: FixSettings,
  tx: Transaction,
): Promise<{ orders: Order[]; unreadable: string[] }> {
  const named = executions.map(({ message, request }) => ({
    message,
    contract: request.contract,
    orderId: message.OrderID ?? "",
  }));
  const ids = named.map(({ orderId }) => orderId);
  const known = new Set(await cancelledAmong(ids, closure, tx));
  const book = await tx.getMany(BOOK, named.map(bookKeyOf));
  const orders: Order[] = [];
  const unreadable: string[] = [];
  for (const [index, { message, contract, orderId }] of named.entries()) {
    if (known.has(orderId)) continue;
    known.add(orderId);
    const order = cancelledOrderOf(message, { contract, member: sender, inBook: book[index] });
    if (typeof order === "string") unreadable.push(order);
    else orders.push(order);
  }
  return { orders, unreadable };
}

/** The first answer to a request stands: a venue may reject a resent one as a duplicate. */
function takeAnswer(before: Purge, { message, request }: Report, tx: Transaction): Purge {
  const { contract, attempt } = request;
  const isOpen = (asked: Asked): boolean => asked.attempt === attempt && asked.answer === undefined;
  if (!before.progress.contracts[contract]?.asked.some(isOpen)) return before;
  const answer = answerOf(message);
  const purge = amend(before, contract, (progress) => ({
    ...progress,
    asked: progress.asked.map((asked) => (isOpen(asked) ? { ...asked, answer } : asked)),
  }));
  if (answer !== "rejected") return purge;
  return fail(
    purge,
    { attempt, cause: "rejected", detail: `${contract}: ${rejectionOf(message)}` },
    tx,
  );
}

function answerOf({
  MassCancelResponse,
  TotalAffectedOrders,
  NoAffectedOrders,
}: Fields): Asked["answer"] {
  if (MassCancelResponse !== CANCEL_ORDERS_FOR_A_SECURITY) return "rejected";
  const count = TotalAffectedOrders ?? NoAffectedOrders;
  if (count === undefined) return "uncounted";
  return /^\d{1,12}$/.test(count) ? Number(count) : "rejected";
}

function rejectionOf(message: Fields): string {
  const telling = [
    "MassCancelResponse",
    "MassCancelRejectReason",
    "BusinessRejectReason",
    "SessionRejectReason",
  ];
  const said = [...telling, "RefTagID", "Text"].filter((name) => message[name] !== undefined);
  const fields = said.map((name) => `${name} ${JSON.stringify(message[name])}`);
  return [`the venue answered with MsgType ${message.MsgType}`, ...fields].join(", ");
}

function amend(
  purge: Purge,
  contract: string,
  change: (progress: ContractProgress) => ContractProgress,
): Purge {
  const { contracts } = purge.progress;
  const changed = { ...contracts, [contract]: change(contracts[contract] ?? NOT_ASKED) };
  return { ...purge, progress: { ...purge.progress, contracts: changed } };
}
