import { MSG_TYPE } from "../wire/dictionary.ts";
import type { IncomingSequence } from "./incoming.ts";
import type { Sender } from "./sender.ts";

/** Keeps a venue that garbles the same message every time from being flooded with requests. */
const REPEAT_AFTER_MS = 1000;

/** Asks the venue for the messages that are missing, once for each gap. */
export class ResendRequests {
  readonly #sender: Sender;
  readonly #timeoutMs: number;
  /** The last request will bring every message up to this number. */
  #covers = 0;
  #isIncomplete = false;
  #askedAt = -Infinity;
  /** The first missing number, and since when it has been that one. */
  #stuck: { readonly at: number; readonly since: number } | undefined;

  constructor(sender: Sender, timeoutMs: number) {
    this.#sender = sender;
    this.#timeoutMs = timeoutMs;
  }

  /** Call it when the resend that is under way may not close the gap. */
  askAgain(): void {
    this.#isIncomplete = true;
  }

  /** Throws if the venue leaves the gap open. */
  async closeGap({ hasGap, next, highestSeen }: IncomingSequence): Promise<void> {
    if (!hasGap) {
      this.#covers = 0;
      this.#stuck = undefined;
      return;
    }
    const now = performance.now();
    if (this.#stuck?.at !== next) this.#stuck = { at: next, since: now };
    if (now - this.#stuck.since > this.#timeoutMs)
      throw new Error(`the venue did not resend message ${next}`);

    const isRepeatDue = this.#isIncomplete && now - this.#askedAt >= REPEAT_AFTER_MS;
    if (next <= this.#covers && !isRepeatDue) return;
    this.#covers = highestSeen;
    this.#isIncomplete = false;
    this.#askedAt = now;
    await this.#sender.send(MSG_TYPE.resendRequest, { BeginSeqNo: String(next), EndSeqNo: "0" });
  }
}
