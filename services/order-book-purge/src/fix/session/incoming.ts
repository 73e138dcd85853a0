import { MSG_TYPE, REPORT_TYPES } from "../wire/dictionary.ts";
import type { Frame } from "../wire/framing.ts";
import type { Message } from "../wire/message.ts";

/** Beyond this many, a message that waits behind a gap is dropped, to come again in the resend. */
const MAX_WAITING = 20_000;

/** Puts the venue's messages in the order of their numbers, and knows which are missing. */
export class IncomingSequence {
  #next: number;
  #highestSeen = 0;
  /** By number, the messages that came ahead of their turn. */
  readonly #waiting = new Map<number, Message>();
  /** The numbers of reports that we know of but do not have. */
  readonly #missedReports = new Set<number>();

  constructor(next: number) {
    this.#next = next;
  }

  /** The number that is expected. */
  get next(): number {
    return this.#next;
  }

  get highestSeen(): number {
    return this.#highestSeen;
  }

  get hasGap(): boolean {
    return this.#next <= this.#highestSeen;
  }

  /** Its number must not be below `next`. */
  add(message: Message): void {
    const number = Number(message.MsgSeqNum);
    this.#highestSeen = Math.max(this.#highestSeen, number);
    if (this.#waiting.has(number)) return;
    if (number === this.#next || this.#waiting.size < MAX_WAITING) {
      this.#waiting.set(number, message);
      if (message.MsgType !== MSG_TYPE.sequenceReset) this.#missedReports.delete(number);
    } else {
      this.noteMissed(message);
    }
  }

  noteMissed({ MsgType, MsgSeqNum }: Frame): void {
    const number = Number(MsgSeqNum);
    if (REPORT_TYPES.has(MsgType) && number >= this.#next && !this.#waiting.has(number))
      this.#missedReports.add(number);
  }

  /** The message whose turn it is, if it has come. */
  take(): Message | undefined {
    const message = this.#waiting.get(this.#next);
    if (message !== undefined) this.#waiting.delete(this.#next++);
    return message;
  }

  /**
   * Moves on, as a SequenceReset asks. A venue may skip reports instead of resending them, so this
   * returns those that we already have, and the numbers of those that are now lost.
   */
  skipTo(next: number): { reports: Message[]; lost: number[] } {
    this.#next = Math.max(this.#next, next);
    const skipped = [...this.#waiting].filter(([number]) => number < next);
    const lost = [...this.#missedReports].filter((number) => number < next);
    for (const [number] of skipped) this.#waiting.delete(number);
    for (const number of lost) this.#missedReports.delete(number);
    const inOrder = skipped.sort(([a], [b]) => a - b).map(([, message]) => message);
    return { reports: inOrder.filter(({ MsgType }) => REPORT_TYPES.has(MsgType)), lost };
  }
}
