import { CANCEL_ORDERS_FOR_A_SECURITY, MSG_TYPE, type MsgType } from "../wire/dictionary.ts";
import { encodeMessage, type Fields, formatTimestamp } from "../wire/message.ts";
import type { Connection } from "./connection.ts";
import type { Lease } from "./lease.ts";
import type { SequenceStore } from "./sequence-store.ts";
import type { SessionSettings } from "./settings.ts";
import type { MassCancel, SentMassCancel } from "./tables.ts";

/** Says whether a mass cancel may go out now. It is asked in the same tick as the write. */
export type MaySend = () => boolean;

/** Writes to the venue. Each number is durable before a message goes out under it. */
export class Sender {
  readonly #connection: Connection;
  readonly #store: SequenceStore;
  readonly #lease: Lease;
  readonly #settings: SessionSettings;
  /** By `performance.now()`. */
  lastSentAt = performance.now();

  constructor(
    connection: Connection,
    store: SequenceStore,
    lease: Lease,
    settings: SessionSettings,
  ) {
    this.#connection = connection;
    this.#store = store;
    this.#lease = lease;
    this.#settings = settings;
  }

  async send(type: MsgType, body: Fields = {}): Promise<void> {
    this.#write(type, body, await this.#store.takeNumber());
  }

  /** False if it had become too late by the time that they were durable. */
  async sendMassCancels(requests: readonly MassCancel[], maySend: MaySend): Promise<boolean> {
    const sent = requests.map((request) => ({ ...request, sentAt: Date.now() }));
    const first = await this.#store.takeNumbersFor(sent);
    for (const [index, request] of sent.entries()) {
      if (!maySend()) return false;
      this.#write(MSG_TYPE.orderMassCancelRequest, bodyOf(request), first + index);
    }
    return true;
  }

  /** Resends the mass cancels that may still be sent, and fills the gaps between them. */
  async resend(
    first: number,
    upTo: number,
    maySend: (request: MassCancel) => Promise<MaySend>,
  ): Promise<void> {
    const { sent, last } = await this.#store.sentBetween(first, upTo);
    let next = first;
    for (const [number, request] of sent) {
      if (!(await maySend(request))()) continue;
      this.#fillGap(next, number);
      this.#write(MSG_TYPE.orderMassCancelRequest, bodyOf(request), number, request.sentAt);
      next = number + 1;
    }
    this.#fillGap(next, last + 1);
  }

  #fillGap(from: number, next: number): void {
    const body = { GapFillFlag: "Y", NewSeqNo: String(next) };
    if (from < next) this.#write(MSG_TYPE.sequenceReset, body, from, Date.now());
  }

  /** A message with `firstSentAt` is marked as a possible duplicate. */
  #write(type: MsgType, body: Fields, number: number, firstSentAt?: number): void {
    const now = Date.now();
    const header: Fields = {
      MsgType: type,
      SenderCompID: this.#settings.sender,
      TargetCompID: this.#settings.target,
      MsgSeqNum: String(number),
      SendingTime: formatTimestamp(now),
      // Another copy, whose clock runs ahead, may have sent it first. A venue refuses a message
      // that was first sent in the future.
      ...(firstSentAt !== undefined && {
        PossDupFlag: "Y",
        OrigSendingTime: formatTimestamp(Math.min(firstSentAt, now)),
      }),
    };
    this.#lease.assertHeld();
    this.#connection.write(encodeMessage({ ...header, ...body }));
    this.lastSentAt = performance.now();
  }
}

function bodyOf({ clOrdId, symbol, sentAt }: SentMassCancel): Fields {
  return {
    ClOrdID: clOrdId,
    MassCancelRequestType: CANCEL_ORDERS_FOR_A_SECURITY,
    Symbol: symbol,
    TransactTime: formatTimestamp(sentAt),
  };
}
