import { MSG_TYPE } from "../wire/dictionary.ts";
import { POLL_MS } from "./connection.ts";
import type { Sender } from "./sender.ts";

/** In heartbeat intervals of silence, when to ask whether the venue is there (test case 6). */
const TEST_AFTER = 1.2;
const GIVE_UP_AFTER = 3;
/** The least silence that ends a connection, so that a short interval survives a busy moment. */
export const LEAST_SILENCE_MS = 5000;
/** A TestRequest or its answer may be lost in a gap, and neither is ever resent. */
const REPEAT_TEST_MS = 2000;

/** Heartbeats and test requests, in both directions. Instants are by `performance.now()`. */
export class Heartbeats {
  readonly #sender: Sender;
  readonly #intervalMs: number;
  /** By TestReqID, when each unanswered TestRequest was sent. */
  readonly #tests = new Map<string, number>();
  #testCount = 0;
  #testedAt = -Infinity;
  #answeredUpTo = -Infinity;
  #heardAt = performance.now();

  constructor(sender: Sender, intervalMs: number) {
    this.#sender = sender;
    this.#intervalMs = intervalMs;
  }

  /** When the latest answered TestRequest was sent. The answer came behind all sent until then. */
  get answeredUpTo(): number {
    return this.#answeredUpTo;
  }

  onMessage(): void {
    this.#heardAt = performance.now();
  }

  /** Says whether the Heartbeat answers a TestRequest. */
  onHeartbeat(testReqId = ""): boolean {
    const sentAt = this.#tests.get(testReqId);
    if (sentAt === undefined) return false;
    this.#answeredUpTo = sentAt;
    for (const [id, at] of this.#tests) if (at <= sentAt) this.#tests.delete(id);
    return true;
  }

  forgetTests(): void {
    this.#tests.clear();
  }

  /** Sends a TestRequest, unless a recent one still waits for its answer. */
  async test(): Promise<void> {
    if (this.#tests.size > 0 && performance.now() - this.#testedAt < REPEAT_TEST_MS) return;
    const id = `${Date.now()}-${++this.#testCount}`;
    this.#testedAt = performance.now();
    this.#tests.set(id, this.#testedAt);
    await this.#sender.send(MSG_TYPE.testRequest, { TestReqID: id });
  }

  /** Throws if the venue has fallen silent. */
  async keepAlive(): Promise<void> {
    const silentMs = performance.now() - this.#heardAt;
    const isTested = this.#testedAt > this.#heardAt;
    if (isTested && silentMs > Math.max(GIVE_UP_AFTER * this.#intervalMs, LEAST_SILENCE_MS))
      throw new Error("the venue's heartbeats have stopped");
    if (!isTested && silentMs > TEST_AFTER * this.#intervalMs) await this.test();
    if (performance.now() - this.#sender.lastSentAt >= this.#intervalMs - POLL_MS)
      await this.#sender.send(MSG_TYPE.heartbeat);
  }
}
