import type { Rows, Transaction } from "@exdate/runtime";
import { keyOf, partsOf, prefixOf } from "../../keys.ts";
import type { Lease } from "./lease.ts";
import type { SessionSettings } from "./settings.ts";
import {
  DOUBTS,
  type Doubts,
  type Failure,
  SENT,
  SENT_BY_NUMBER,
  SENT_BY_SYMBOL,
  SEQUENCES,
  type SentMassCancel,
  type Sequences,
} from "./tables.ts";

const DAY_MS = 86_400_000;
const DOUBTS_KEY = "doubts";

/** What the session keeps durably, for one connection. Every write is fenced by the lease. */
export class SequenceStore {
  readonly #lease: Lease;
  readonly #rows: Rows;
  readonly #key: string;
  #startedAt = 0;

  constructor(lease: Lease, rows: Rows, { sender, target }: SessionSettings) {
    this.#lease = lease;
    this.#rows = rows;
    this.#key = keyOf(sender, target);
  }

  /** The sequences to log on with, which start from 1 if a reset is due. Call it first. */
  async open(reset: SessionSettings["reset"]): Promise<Sequences> {
    const stored = await this.#lease.fenced((tx) => tx.get(SEQUENCES, this.#key));
    if (stored === undefined) return this.#startFromOne({ isResetting: reset !== undefined });
    // A reset that the venue never answered is asked for again.
    const isUnanswered = stored.isResetting || (reset !== undefined && stored.nextIn === 1);
    if (isUnanswered || stored.startedAt < lastResetBefore(Date.now(), reset))
      return this.reset({ mayLoseMessages: true });
    this.#startedAt = stored.startedAt;
    return stored;
  }

  async reset({ mayLoseMessages }: { mayLoseMessages: boolean }): Promise<Sequences> {
    if (mayLoseMessages) {
      const detail = "the sequence numbers were reset, so reports from the venue may be lost";
      await this.addDoubt({ cause: "disconnected", detail });
    }
    return this.#startFromOne({ isResetting: true });
  }

  async endReset(): Promise<void> {
    await this.#lease.fenced((tx) => this.#change(tx, () => ({ isResetting: false })));
  }

  /** Call it only when what the earlier messages brought is durable. */
  async saveNextIn(nextIn: number): Promise<void> {
    await this.#lease.fenced((tx) => this.#change(tx, () => ({ nextIn })));
  }

  /** Records the mass cancels as sent, under consecutive numbers from the one that it returns. */
  takeNumbersFor(requests: readonly SentMassCancel[]): Promise<number> {
    return this.#lease.fenced(async (tx) => {
      const first = await this.#takeNumbers(tx, requests.length);
      for (const [index, request] of requests.entries()) {
        tx.put(SENT, request.clOrdId, request);
        tx.put(SENT_BY_NUMBER, this.#numberKey(first + index), request.clOrdId);
        tx.put(SENT_BY_SYMBOL, request.symbol, request.clOrdId);
      }
      return first;
    });
  }

  takeNumber(): Promise<number> {
    return this.#lease.fenced((tx) => this.#takeNumbers(tx, 1));
  }

  /** The mass cancels in a range of numbers, and the last number of the range that was used. */
  sentBetween(
    first: number,
    upTo: number,
  ): Promise<{ sent: Map<number, SentMassCancel>; last: number }> {
    return this.#lease.fenced(async (tx) => {
      const last = Math.min(upTo, (await this.#read(tx)).nextOut - 1);
      const prefix = prefixOf(keyOf(this.#key, this.#startedAt));
      const rows = await tx.scan(SENT_BY_NUMBER, { prefix, after: this.#numberKey(first - 1) });
      const sent = new Map<number, SentMassCancel>();
      for (const row of rows) {
        const number = Number(partsOf(row.key).at(-1));
        const request = number <= last ? await tx.get(SENT, row.value) : undefined;
        if (request !== undefined) sent.set(number, request);
      }
      return { sent, last };
    });
  }

  async sentAs(clOrdId: string | undefined): Promise<SentMassCancel | undefined> {
    return clOrdId === undefined ? undefined : this.#rows.get(SENT, clOrdId);
  }

  async sentUnder(number: number): Promise<SentMassCancel | undefined> {
    return this.sentAs(await this.#rows.get(SENT_BY_NUMBER, this.#numberKey(number)));
  }

  async lastSentFor(symbol: string): Promise<SentMassCancel | undefined> {
    return this.sentAs(await this.#rows.get(SENT_BY_SYMBOL, symbol));
  }

  addDoubt(latest: Failure): Promise<void> {
    return this.#lease.fenced(async (tx) =>
      tx.put(DOUBTS, DOUBTS_KEY, { count: (await doubtsOf(tx)).count + 1, latest }),
    );
  }

  async #startFromOne({ isResetting }: { isResetting: boolean }): Promise<Sequences> {
    const sequences = await this.#lease.fenced(async (tx) => {
      // The start tells the numbers of one series from those of the next, so it must differ.
      const earliest = ((await tx.get(SEQUENCES, this.#key))?.startedAt ?? 0) + 1;
      const startedAt = Math.max(Date.now(), earliest);
      const fresh = { nextOut: 1, nextIn: 1, startedAt, isResetting };
      tx.put(SEQUENCES, this.#key, fresh);
      return fresh;
    });
    this.#startedAt = sequences.startedAt;
    return sequences;
  }

  async #takeNumbers(tx: Transaction, count: number): Promise<number> {
    return (await this.#change(tx, ({ nextOut }) => ({ nextOut: nextOut + count }))).nextOut;
  }

  /** Returns the sequences as they were before the change. */
  async #change(
    tx: Transaction,
    change: (sequences: Sequences) => Partial<Sequences>,
  ): Promise<Sequences> {
    const sequences = await this.#read(tx);
    tx.put(SEQUENCES, this.#key, { ...sequences, ...change(sequences) });
    return sequences;
  }

  async #read(rows: Rows): Promise<Sequences> {
    const sequences = await rows.get(SEQUENCES, this.#key);
    if (sequences === undefined) throw new Error("the sequence numbers are gone from the store");
    return sequences;
  }

  #numberKey(number: number): string {
    return keyOf(this.#key, this.#startedAt, number);
  }
}

export async function doubtsOf(sessionRows: Rows): Promise<Doubts> {
  return (await sessionRows.get(DOUBTS, DOUBTS_KEY)) ?? { count: 0 };
}

/** Sequences that started before this instant are due for a reset. */
export function lastResetBefore(now: number, reset: SessionSettings["reset"]): number {
  if (reset === undefined) return -Infinity;
  if (reset === "always") return Infinity;
  const timeOfDay = Date.parse(`1970-01-01T${reset}Z`);
  return Math.floor((now - timeOfDay) / DAY_MS) * DAY_MS + timeOfDay;
}
