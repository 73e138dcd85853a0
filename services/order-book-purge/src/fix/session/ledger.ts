import type { Rows, Transaction } from "@exdate/runtime";
import { keyOf, partsOf, prefixOf } from "../../keys.ts";
import type { FixSettings } from "../settings.ts";
import {
  type MassCancel,
  SENT,
  SENT_BY_NUMBER,
  SENT_BY_SYMBOL,
  SEQUENCES,
  type SentMassCancel,
  type Sequences,
} from "../tables.ts";
import type { Lease } from "./lease.ts";

const DAY_MS = 86_400_000;

/** The session's durable side, from one logon to the next. Every write is fenced by the lease. */
export interface Ledger {
  /** As they stood at the logon. */
  readonly opening: Sequences;
  /** A number is durable before a message goes out under it. */
  takeNumber(): Promise<number>;
  /** Numbers the requests from the one that it returns, and records them as sent. */
  takeNumbersFor(requests: readonly SentMassCancel[]): Promise<number>;
  /** Call it only when what the earlier messages brought is durable. */
  expect(nextIn: number): Promise<void>;
  /**
   * The mass cancels from one number to another, and the last number of that range that has been
   * used.
   */
  sentBetween(
    first: number,
    last: number,
  ): Promise<{ sent: Map<number, SentMassCancel>; last: number }>;
  /** The mass cancel that one of the venue's messages names. */
  find(by: { clOrdId?: string; number?: number; symbol?: string }): Promise<MassCancel | undefined>;
}

export async function openLedger(lease: Lease, rows: Rows, settings: FixSettings): Promise<Ledger> {
  const key = keyOf(settings.sender, settings.target);
  const opening = await lease.fenced(async (tx) => {
    const stored = await tx.get(SEQUENCES, key);
    const now = Date.now();
    // A reset that the venue never answered is asked for again.
    const isUnanswered = settings.reset !== undefined && stored?.nextIn === 1;
    if (
      stored !== undefined &&
      !isUnanswered &&
      stored.startedAt >= lastResetBefore(now, settings.reset)
    )
      return stored;
    const fresh = { nextOut: 1, nextIn: 1, startedAt: now };
    tx.put(SEQUENCES, key, fresh);
    return fresh;
  });
  const series = keyOf(key, opening.startedAt);

  /** Returns the sequences as they were. */
  async function move(
    tx: Transaction,
    change: (now: Sequences) => Partial<Sequences>,
  ): Promise<Sequences> {
    const sequences = (await tx.get(SEQUENCES, key)) ?? opening;
    tx.put(SEQUENCES, key, { ...sequences, ...change(sequences) });
    return sequences;
  }
  const take = async (tx: Transaction, count: number): Promise<number> =>
    (await move(tx, ({ nextOut }) => ({ nextOut: nextOut + count }))).nextOut;

  return {
    opening,
    takeNumber: () => lease.fenced((tx) => take(tx, 1)),
    takeNumbersFor: (requests) =>
      lease.fenced(async (tx) => {
        const first = await take(tx, requests.length);
        for (const [index, request] of requests.entries()) {
          tx.put(SENT, request.clOrdId, request);
          tx.put(SENT_BY_NUMBER, keyOf(series, first + index), request.clOrdId);
          tx.put(SENT_BY_SYMBOL, request.symbol, request.clOrdId);
        }
        return first;
      }),
    expect: (nextIn) => lease.fenced(async (tx) => void (await move(tx, () => ({ nextIn })))),
    sentBetween: (first, upTo) =>
      lease.fenced(async (tx) => {
        const last = Math.min(upTo, ((await tx.get(SEQUENCES, key)) ?? opening).nextOut - 1);
        const sent = new Map<number, SentMassCancel>();
        for (const row of await tx.scan(SENT_BY_NUMBER, {
          prefix: prefixOf(series),
          after: keyOf(series, first - 1),
        })) {
          const number = Number(partsOf(row.key).at(-1));
          const request = number <= last ? await tx.get(SENT, row.value) : undefined;
          if (request !== undefined) sent.set(number, request);
        }
        return { sent, last };
      }),
    async find({ clOrdId, number, symbol }) {
      const id =
        clOrdId ??
        (number === undefined
          ? undefined
          : await rows.get(SENT_BY_NUMBER, keyOf(series, number))) ??
        (symbol === undefined ? undefined : await rows.get(SENT_BY_SYMBOL, symbol));
      return id === undefined ? undefined : rows.get(SENT, id);
    },
  };
}

/** Sequences that started before this instant are out of date. */
export function lastResetBefore(now: number, reset: FixSettings["reset"]): number {
  if (reset === undefined) return -Infinity;
  if (reset === "always") return Infinity;
  const timeOfDay = Date.parse(`1970-01-01T${reset}Z`);
  return Math.floor((now - timeOfDay) / DAY_MS) * DAY_MS + timeOfDay;
}
