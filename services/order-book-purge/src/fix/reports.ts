import type { Transaction } from "@exdate/runtime";
import { Identifier, type Order } from "@exdate/schemas";
import { cancelledAmong } from "../cancellations.ts";
import { findInBook } from "./book-lookup.ts";
import { cancelledOrderOf, executedAt } from "./cancelled-order.ts";
import { excessOf } from "./obstacles.ts";
import { codesOf, orderIdOf, orderStateOf, rejectsCancellation } from "./order-state.ts";
import {
  fail,
  isConfirmed,
  isUnderWay,
  loadPurge,
  type Purge,
  progressOf,
  savePurge,
  tradingResumesAt,
  withAsked,
  withCancelled,
  withContract,
  withUnreadableOrder,
} from "./progress.ts";
import type { Failure, MassCancel } from "./session/tables.ts";
import { contractOf, type FixSettings } from "./settings.ts";
import { keepStrategyReport, recordStrategies } from "./strategies.ts";
import { isStrategy } from "./strategy-order.ts";
import { type Asked, LIVE_ORDERS } from "./tables.ts";
import { CANCEL_ORDERS_FOR_A_SECURITY, MSG_TYPE } from "./wire/dictionary.ts";
import type { Message } from "./wire/message.ts";

/** A message from the venue, with the mass cancel that it answers or may follow from. */
export interface Report {
  readonly message: Message;
  readonly request: MassCancel;
}

export interface Taken {
  /** The venue is still at work on the purge. */
  readonly hasNews: boolean;
  /** For the log, since they may name an order. */
  readonly problems: readonly string[];
}

/** One step's work on a purge. Reports are taken in turn, so the last word on an order counts. */
interface Batch {
  readonly tx: Transaction;
  readonly settings: FixSettings;
  /** Of the orders that the reports name, those that are in the book, cancelled, and live. */
  readonly inBook: ReadonlyMap<string, Order>;
  readonly cancelledIds: Set<string>;
  readonly liveIds: Set<string>;
  readonly newOrders: Order[];
  readonly problems: string[];
  purge: Purge;
  hasNews: boolean;
}

/** Takes reports on one request, any of which may have come before. It confirms nothing. */
export async function takeReports(
  requestId: string,
  reports: readonly Report[],
  settings: FixSettings,
  tx: Transaction,
): Promise<Taken> {
  const before = await loadPurge(requestId, tx);
  const batch = await startBatch(before, reports, settings, tx);
  for (const report of reports) {
    const { MsgType } = report.message;
    if (MsgType === MSG_TYPE.executionReport || MsgType === MSG_TYPE.orderCancelReject)
      await takeOrderReport(batch, report);
    else takeAnswer(batch, report);
  }

  let { purge, problems } = batch;
  if (batch.newOrders.length > 0) purge = await withCancelled(purge, batch.newOrders, tx);
  if (batch.hasNews && !isUnderWay(purge)) {
    // No verdict is to come, at which strategies would be recorded.
    const recorded = await recordStrategies(purge, settings, tx);
    purge = recorded.purge;
    problems = [...problems, ...recorded.problems];
  }
  if (purge !== before) savePurge(purge, tx);
  return { hasNews: batch.hasNews, problems };
}

async function startBatch(
  purge: Purge,
  reports: readonly Report[],
  settings: FixSettings,
  tx: Transaction,
): Promise<Batch> {
  const idsOf = (some: readonly Report[]) => some.flatMap(({ message }) => idOf(message) ?? []);
  const { market } = purge.closure.request;
  const inBook = new Map<string, Order>();
  for (const contract of new Set(reports.map(({ request }) => request.contract))) {
    const ids = idsOf(reports.filter(({ request }) => request.contract === contract));
    for (const [id, order] of await findInBook(ids, { contract, market }, tx))
      inBook.set(id, order);
  }
  const ids = idsOf(reports);
  const cancelledIds = new Set(await cancelledAmong(ids, purge.closure, tx));
  const live = await tx.getMany(LIVE_ORDERS, ids);
  const liveIds = new Set(ids.filter((_id, index) => live[index] !== undefined));
  const nothingYet = { newOrders: [], problems: [], hasNews: false };
  return { tx, settings, purge, inBook, cancelledIds, liveIds, ...nothingYet };
}

/** Ids become keys in the store, so one that could not is treated as missing. */
function idOf(message: Message): string | undefined {
  return Identifier.safeParse(orderIdOf(message)).data;
}

/** An OrderMassCancelReport, a Reject or a BusinessMessageReject. */
function takeAnswer(batch: Batch, { message, request }: Report): void {
  const answer = answerOf(message);
  batch.purge = withAsked(batch.purge, request, (asked) => {
    // The first count stands, and is needed for a retry to add up even if a refusal came with it.
    const isFirst = (asked.answer ?? "rejected") === "rejected" && answer !== asked.answer;
    batch.hasNews ||= isFirst;
    return isFirst ? { ...asked, answer } : asked;
  });
  if (answer !== "rejected") return;
  const text = message.Text === undefined ? "" : `, Text ${JSON.stringify(message.Text)}`;
  takeRefusal(batch, request, `the venue answered with ${codesOf(message)}${text}`);
}

function answerOf(message: Message): NonNullable<Asked["answer"]> {
  if (message.MassCancelResponse !== CANCEL_ORDERS_FOR_A_SECURITY) return "rejected";
  const count = message.TotalAffectedOrders ?? message.NoAffectedOrders;
  if (count === undefined) return "uncounted";
  return /^\d{1,12}$/.test(count) ? Number(count) : "rejected";
}

/** A refusal of the mass cancel counts even when the venue had first accepted it. */
function takeRefusal(batch: Batch, request: MassCancel, detail: string): void {
  const { purge, tx } = batch;
  const isOfLatest = progressOf(purge, request.contract).asked.at(-1)?.attempt === request.attempt;
  const failure: Failure = { cause: "rejected", detail };
  batch.purge = withAsked(purge, request, (asked) => ({ failure, ...asked }));
  if (!purge.closure.confirmed || !isOfLatest) return;
  const late = `after the confirmation, ${request.contract}: ${detail}`;
  batch.problems.push(late);
  batch.purge = fail(batch.purge, { cause: "rejected", detail: late }, tx);
}

async function takeOrderReport(batch: Batch, report: Report): Promise<void> {
  const { message, request } = report;
  const state = orderStateOf(message);
  const id = idOf(message) ?? "";
  if ((state === "cancelled" || state === "gone") && batch.liveIds.delete(id)) {
    batch.tx.delete(LIVE_ORDERS, id);
    batch.hasNews = true;
  }
  // PossResend (97) marks what the venue may have said before, so the cancellation is the later.
  const isStale = message.PossResend === "Y" && batch.cancelledIds.has(id);
  if (state === "gone" || isStale || !isOfPurge(batch, report)) return;

  const namesRequest = message.ClOrdID === request.clOrdId;
  switch (state) {
    case "cancelled":
      return takeCancellation(batch, report);
    case "rejected": {
      const rests = batch.inBook.has(id) || batch.liveIds.has(id) || rejectsCancellation(message);
      if (namesRequest || rests) takeRefusal(batch, request, leftAnOrder(message));
      return;
    }
    case "working": {
      // An order that is entered after trading has resumed is valid.
      const isDue = isClosed(batch) || executedAt(message) < tradingResumesAt(batch.purge.closure);
      if (namesRequest || isDue) takeLiveOrder(batch, report, { isRefused: false });
      return;
    }
    case "pendingCancel":
    case "cancelRefused":
      return takeLiveOrder(batch, report, { isRefused: state === "cancelRefused" });
  }
}

function takeLiveOrder(
  batch: Batch,
  { message, request }: Report,
  { isRefused }: { isRefused: boolean },
): void {
  const { tx, settings, purge } = batch;
  const [id, codes] = [idOf(message), codesOf(message)];
  if (isRefused || purge.closure.confirmed) {
    const text = JSON.stringify(message.Text ?? "");
    batch.problems.push(`order ${id} in ${request.contract} is still live: ${codes}, Text ${text}`);
  }
  if (id === undefined || isConfirmed(purge)) {
    if (isRefused || !isConfirmed(purge)) takeRefusal(batch, request, leftAnOrder(message));
    return;
  }
  const legs = (message.legs ?? []).map((leg) => contractOf(settings, request.isin, leg.Symbol));
  const contracts = [request.contract, ...legs.filter((contract) => contract !== undefined)];
  tx.put(LIVE_ORDERS, id, { contracts, isRefused, codes, heardAt: tx.now });
  batch.hasNews ||= !batch.liveIds.has(id);
  batch.liveIds.add(id);
}

function leftAnOrder(message: Message): string {
  return `the venue did not cancel an order (${codesOf(message)})`;
}

async function takeCancellation(batch: Batch, { message, request }: Report): Promise<void> {
  const { contract } = request;
  const id = idOf(message);
  if (id !== undefined && batch.cancelledIds.has(id)) return;
  const inBook = batch.inBook.get(id ?? "");
  if (id !== undefined && (isStrategy(message) || inBook?.otherLegs !== undefined)) {
    batch.hasNews = true;
    return keepStrategyReport(message, request, batch.tx);
  }

  const context = { contract, member: batch.settings.sender, inBook };
  const order = cancelledOrderOf({ ...message, OrderID: id }, context);
  if (typeof order === "string") {
    batch.problems.push(order);
    batch.purge = withUnreadableOrder(batch.purge, contract);
    return;
  }
  batch.cancelledIds.add(order.orderId);
  batch.newOrders.push(order);
  // Once trading has resumed, members pull orders all the time. They must not upset a full count.
  if (!isClosed(batch) && excessOf(progressOf(batch.purge, contract)) === 0) return;
  batch.purge = withContract(batch.purge, contract, ({ cancelled }) => ({
    cancelled: cancelled + 1,
  }));
  batch.hasNews = true;
}

function isClosed({ purge, tx }: Batch): boolean {
  return tx.now < tradingResumesAt(purge.closure);
}

/** Once the purge is over and its contracts have reopened, a report concerns a new order. */
function isOfPurge({ purge, settings, tx }: Batch, { message, request }: Report): boolean {
  if (message.ClOrdID === request.clOrdId || isUnderWay(purge)) return true;
  const { reopenedAt = Infinity } = purge.closure;
  const listensUntil = Math.max(reopenedAt, (purge.progress.endedAt ?? 0) + settings.timeoutMs);
  return tx.now < reopenedAt || executedAt(message) < listensUntil;
}
