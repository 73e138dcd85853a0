import { orderStateOf, rejectsCancellation } from "./order-state.ts";
import type { SequenceStore } from "./session/sequence-store.ts";
import type { MassCancel, SentMassCancel } from "./session/tables.ts";
import { isStrategy } from "./strategy-order.ts";
import { CANCEL_ORDERS_FOR_A_SECURITY, MSG_TYPE } from "./wire/dictionary.ts";
import type { Message } from "./wire/message.ts";

/** What FIX gives as the Symbol of an instrument that has none. */
const NO_SYMBOL = "[N/A]";

export interface Search {
  readonly store: Pick<SequenceStore, "sentAs" | "sentUnder" | "lastSentFor">;
  /** The mass cancels of the attempts that are under way, in the order in which they were sent. */
  readonly atVenue: readonly MassCancel[];
  isInBook(orderId: string, request: MassCancel): Promise<boolean>;
}

/**
 * The mass cancel that a message answers, or whose contract it concerns. "doubt" is for bad news
 * that could concern any of them, and undefined for what concerns none.
 */
export async function requestOf(
  message: Message,
  search: Search,
): Promise<MassCancel | "doubt" | undefined> {
  switch (message.MsgType) {
    case MSG_TYPE.orderMassCancelReport:
      return requestOfAnswer(message, search);
    case MSG_TYPE.reject:
    case MSG_TYPE.businessMessageReject:
      return requestOfReject(message, search);
    default:
      return requestOfOrder(message, search);
  }
}

async function requestOfAnswer(
  { ClOrdID, Symbol: symbol, MassCancelResponse }: Message,
  { store }: Search,
): Promise<MassCancel | "doubt" | undefined> {
  if (ClOrdID !== undefined) return store.sentAs(ClOrdID);
  if (symbol !== undefined) return store.lastSentFor(symbol);
  return MassCancelResponse === CANCEL_ORDERS_FOR_A_SECURITY ? undefined : "doubt";
}

async function requestOfReject(
  { MsgType, BusinessRejectRefID, RefSeqNum = "", RefMsgType }: Message,
  { store }: Search,
): Promise<MassCancel | "doubt" | undefined> {
  const number = /^\d{1,12}$/.test(RefSeqNum) ? Number(RefSeqNum) : 0;
  const request = (await store.sentAs(BusinessRejectRefID)) ?? (await store.sentUnder(number));
  if (request !== undefined) return request;
  // All else that we send is a message of the session, or a reject.
  if (RefMsgType !== undefined) return /^[0-5Aj]$/.test(RefMsgType) ? undefined : "doubt";
  return MsgType === MSG_TYPE.reject && number > 0 ? undefined : "doubt";
}

async function requestOfOrder(
  message: Message,
  search: Search,
): Promise<MassCancel | "doubt" | undefined> {
  const { store } = search;
  const symbols = [message, ...(message.legs ?? [])].flatMap(({ Symbol: symbol }) =>
    symbol === undefined || symbol === NO_SYMBOL ? [] : [symbol],
  );
  // Some venues give the mass cancel's ClOrdID here, and others the order's own.
  const request =
    (await store.sentAs(message.ClOrdID)) ??
    (await store.sentAs(message.OrigClOrdID)) ??
    (await requestOfSymbols(symbols, search)) ??
    (isStrategy(message) ? await requestByBook(message.OrderID ?? "", search) : undefined);
  if (request !== undefined || symbols.length > 0) return request;
  const state = orderStateOf(message);
  if (state === "rejected") return rejectsCancellation(message) ? "doubt" : undefined;
  return state === "cancelled" || state === "gone" ? undefined : "doubt";
}

/** A strategy goes with the first mass cancel that reaches one of its legs. */
async function requestOfSymbols(
  symbols: readonly string[],
  { store, atVenue }: Search,
): Promise<MassCancel | undefined> {
  let latest: SentMassCancel | undefined;
  const underWay = atVenue.find(({ symbol }) => symbols.includes(symbol));
  if (underWay !== undefined) return underWay;
  for (const symbol of symbols) {
    const request = await store.lastSentFor(symbol);
    if (request !== undefined && request.sentAt > (latest?.sentAt ?? 0)) latest = request;
  }
  return latest;
}

/** A strategy may have a symbol of its own, and a report that does not list its legs. */
async function requestByBook(orderId: string, search: Search): Promise<MassCancel | undefined> {
  for (const request of search.atVenue) if (await search.isInBook(orderId, request)) return request;
  return undefined;
}
