import type { MassCancel, SentMassCancel } from "../tables.ts";
import { type Codec, MSG_TYPE, type Outgoing } from "./codec.ts";
import type { Connection } from "./connection.ts";
import type { Lease } from "./lease.ts";
import type { Ledger } from "./ledger.ts";

/** MassCancelRequestType (530), and the MassCancelResponse (531) that accepts it. */
export const CANCEL_ORDERS_FOR_A_SECURITY = "1";

/** Says whether a mass cancel may go out now. It is asked in the same tick as the write. */
export type Gate = () => boolean;

export interface Outbound {
  /** By `performance.now()`. */
  lastSentAt(): number;
  send(type: Outgoing["type"], body?: Outgoing["body"]): Promise<void>;
  /** False if the gate had shut by the time that they were durable. */
  sendMassCancels(requests: readonly MassCancel[], isOpen: Gate): Promise<boolean>;
  /** Answers a ResendRequest. A mass cancel whose gate has shut is passed over like a heartbeat. */
  resend(
    first: number,
    last: number,
    gateOf: (request: MassCancel) => Promise<Gate>,
  ): Promise<void>;
}

export function outboundOf(
  connection: Connection,
  codec: Codec,
  ledger: Ledger,
  lease: Lease,
): Outbound {
  let lastSentAt = performance.now();

  function write(message: Outgoing, number: number, firstSentAt?: number): void {
    lease.assertHeld();
    connection.write(codec.encode(message, number, firstSentAt));
    lastSentAt = performance.now();
  }

  function fillGap(from: number, next: number): void {
    if (from < next)
      write(
        { type: MSG_TYPE.sequenceReset, body: { GapFillFlag: true, NewSeqNo: next } },
        from,
        Date.now(),
      );
  }

  return {
    lastSentAt: () => lastSentAt,
    send: async (type, body = {}) => write({ type, body }, await ledger.takeNumber()),

    async sendMassCancels(requests, isOpen) {
      const sent = requests.map((request) => ({ ...request, sentAt: Date.now() }));
      const first = await ledger.takeNumbersFor(sent);
      for (const [index, request] of sent.entries()) {
        if (!isOpen()) return false;
        write(orderMassCancelRequest(request), first + index);
      }
      return true;
    },

    async resend(first, upTo, gateOf) {
      const { sent, last } = await ledger.sentBetween(first, upTo);
      let next = first;
      for (const [number, request] of sent) {
        const isOpen = await gateOf(request);
        if (!isOpen()) continue;
        fillGap(next, number);
        write(orderMassCancelRequest(request), number, request.sentAt);
        next = number + 1;
      }
      fillGap(next, last + 1);
    },
  };
}

function orderMassCancelRequest({ clOrdId, symbol, sentAt }: SentMassCancel): Outgoing {
  return {
    type: MSG_TYPE.orderMassCancelRequest,
    body: {
      ClOrdID: clOrdId,
      MassCancelRequestType: CANCEL_ORDERS_FOR_A_SECURITY,
      Instrument: { Symbol: symbol },
      TransactTime: new Date(sentAt),
    },
  };
}
