import { createHash } from "node:crypto";
import type { Host } from "@exdate/runtime";
import type { CancellationRequest } from "@exdate/schemas";
import { CLOSURES } from "../tables.ts";
import { beginAttempt, judgeAttempt, type Verdict } from "./attempts.ts";
import { findInBook } from "./book-lookup.ts";
import { requestOf, type Search } from "./matching.ts";
import { failureOf, type Obstacle } from "./obstacles.ts";
import { codesOf } from "./order-state.ts";
import { isUnderWay, loadPurge, tooLateFrom } from "./progress.ts";
import { type Report, takeReports } from "./reports.ts";
import type { Lease } from "./session/lease.ts";
import type { MaySend } from "./session/sender.ts";
import { doubtsOf, type SequenceStore } from "./session/sequence-store.ts";
import type { Application, Link } from "./session/session.ts";
import {
  type Attempt,
  type Failure,
  type MassCancel,
  QUEUE,
  SENT,
  SESSION_SCOPE,
} from "./session/tables.ts";
import { type FixSettings, symbolOf } from "./settings.ts";
import { MSG_TYPE } from "./wire/dictionary.ts";
import type { Message } from "./wire/message.ts";

/** How many attempts are at the venue at once. */
const WINDOW = 100;
const DIGEST_LENGTH = 10;
/** How soon an attempt that is still waiting is judged again. */
const JUDGE_AGAIN_MS = 2000;

/**
 * An attempt from the queue, as this copy follows it. Its instants are by `performance.now()`,
 * because a replay's clock stands still.
 */
interface Job {
  readonly key: string;
  readonly attempt: Attempt;
  readonly symbols: readonly string[];
  /** Its mass cancels, once they are at the venue. */
  sent?: readonly MassCancel[];
  waitingSince: number;
  /** It is judged once the venue has answered a TestRequest from this instant or later. */
  judgeAt: number;
}

/** Takes each queued attempt to its confirmation or its failure, while one lease is held. */
export class Dispatcher implements Application {
  readonly #host: Host;
  readonly #lease: Lease;
  readonly #settings: FixSettings;
  readonly #jobs = new Map<string, Job>();
  #whyDown = "the session is not logged on";

  constructor(host: Host, lease: Lease, settings: FixSettings) {
    this.#host = host;
    this.#lease = lease;
    this.#settings = settings;
  }

  onLogon(): void {
    this.#whyDown = "the venue has yet to resend missing messages";
    this.#host.log.info({ target: this.#settings.target }, "logged on to the venue");
  }

  /** What the venue had left unfinished fails at once. The rest waits for the line. */
  async onDown(reason: string): Promise<void> {
    if (reason !== this.#whyDown)
      this.#host.log.warn({ reason }, "no session with the venue; trying again");
    this.#whyDown = reason;
    for (const job of [...this.#jobs.values()].filter(({ sent }) => sent)) {
      await this.#judge(job, (obstacles) => obstacles[0] && this.#failureWhileDown(obstacles));
    }
  }

  async advance(link: Link | undefined): Promise<void> {
    await this.#readQueue();
    // A cancelled order may name only its symbol, so two requests for one symbol take turns.
    const busy = new Set<string>();
    for (const job of [...this.#jobs.values()]) {
      if (link === undefined) {
        if (this.#isOverdue(job)) await this.#judge(job, (each) => this.#failureWhileDown(each));
      } else if (job.sent) {
        await this.#follow(job, link);
      } else if (job.symbols.some((symbol) => busy.has(symbol))) {
        job.waitingSince = performance.now();
      } else {
        await this.#send(job, link);
      }
      for (const symbol of job.symbols) busy.add(symbol);
    }
  }

  async takeReports(messages: readonly Message[], store: SequenceStore): Promise<void> {
    const search: Search = {
      store,
      atVenue: [...this.#jobs.values()].flatMap(({ sent = [] }) => sent),
      isInBook: async (orderId, { isin, requestId, contract }) => {
        const rows = this.#host.rows(isin);
        const { market } = (await loadPurge(requestId, rows)).closure.request;
        return (await findInBook([orderId], { contract, market }, rows)).size > 0;
      },
    };
    // Reports on one share stay in their order, since the last word on an order counts.
    const batches: [Report, ...Report[]][] = [];
    for (const message of messages) {
      const request = await requestOf(message, search);
      if (typeof request !== "object") {
        await this.#takeUnmatched(message, request === "doubt", store);
        continue;
      }
      const last = batches.findLast(([first]) => first.request.isin === request.isin);
      if (last?.[0].request.requestId === request.requestId) last.push({ message, request });
      else batches.push([{ message, request }]);
    }
    for (const reports of batches) await this.#takeBatch(reports[0].request, reports);
  }

  async maySend({ isin, requestId, attempt }: Attempt): Promise<MaySend> {
    const purge = await loadPurge(requestId, this.#host.rows(isin));
    return () => isUnderWay(purge, attempt) && this.#host.clock.now() < tooLateFrom(purge.closure);
  }

  async #takeUnmatched(message: Message, isDoubt: boolean, store: SequenceStore): Promise<void> {
    const codes = codesOf(message);
    const level = isDoubt || message.MsgType === MSG_TYPE.reject ? "warn" : "debug";
    const said = { codes, orderId: message.OrderID, text: message.Text };
    this.#host.log[level](said, "a message from the venue names no mass cancel");
    const detail = `the venue left an order live, and did not say in which contract (${codes})`;
    if (isDoubt) await store.addDoubt({ cause: "rejected", detail });
  }

  async #takeBatch(attempt: Attempt, reports: readonly Report[]): Promise<void> {
    const { isin, requestId } = attempt;
    const { hasNews, problems } = await this.#host.transact(isin, (tx) =>
      takeReports(requestId, reports, this.#settings, tx),
    );
    this.#logProblems(attempt, problems);
    for (const job of this.#jobs.values()) {
      const isOfRequest = job.attempt.isin === isin && job.attempt.requestId === requestId;
      if (isOfRequest && hasNews) this.#waitAfresh(job);
    }
  }

  async #readQueue(): Promise<void> {
    const queue = await this.#host.rows(SESSION_SCOPE).scan(QUEUE, { limit: WINDOW });
    for (const { key, value: attempt } of queue) {
      if (this.#jobs.has(key)) continue;
      const closure = await this.#host.rows(attempt.isin).get(CLOSURES, attempt.requestId);
      // A new store that reads the topics again can meet the attempt before its request.
      if (closure === undefined) continue;
      const symbols = closure.request.contracts.map((contract) =>
        symbolOf(this.#settings, attempt.isin, contract),
      );
      const now = performance.now();
      this.#jobs.set(key, { key, attempt, symbols, waitingSince: now, judgeAt: now });
    }
  }

  /** Sends what no copy has recorded as sent. If one was never written, the venue asks for it. */
  async #send(job: Job, { sender }: Link): Promise<void> {
    const { attempt } = job;
    const sessionRows = this.#host.rows(SESSION_SCOPE);
    const doubts = await doubtsOf(sessionRows);
    const { purge, contracts } = await this.#host.transact(attempt.isin, (tx) =>
      beginAttempt(attempt, doubts, tx),
    );
    if (!isUnderWay(purge, attempt.attempt)) return this.#judge(job, () => undefined);
    const requests: MassCancel[] = contracts.map((contract) => ({
      ...attempt,
      contract,
      symbol: symbolOf(this.#settings, attempt.isin, contract),
      clOrdId: clOrdIdOf(purge.closure.request, contract, attempt.attempt),
    }));
    const clOrdIds = requests.map(({ clOrdId }) => clOrdId);
    const recorded = await sessionRows.getMany(SENT, clOrdIds);
    const unsent = requests.filter((_request, index) => recorded[index] === undefined);
    const maySend = await this.maySend(attempt);
    if (unsent.length > 0 && !(maySend() && (await sender.sendMassCancels(unsent, maySend)))) {
      const detail = "trading has opened again, so a mass cancel would also hit valid orders";
      return this.#judge(job, () => ({ cause: "after-open", detail }));
    }
    this.#host.log.info({ ...attempt, clOrdIds }, "mass cancels are at the venue");
    job.sent = requests;
    this.#waitAfresh(job);
  }

  /**
   * A count that adds up is not enough, since a refusal may be right behind it. So the venue must
   * first be quiet for a while, and then answer a TestRequest, with no message missing before it.
   */
  async #follow(job: Job, { heartbeats }: Link): Promise<void> {
    const { timeoutMs } = this.#settings;
    const isCaughtUp = heartbeats.answeredUpTo >= job.judgeAt;
    const isOverdue = this.#isOverdue(job);
    if (isCaughtUp || isOverdue) {
      job.judgeAt = performance.now() + JUDGE_AGAIN_MS;
      await this.#judge(job, (obstacles) => {
        if (isCaughtUp && obstacles.length === 0) return "confirmed";
        if (!isOverdue && !obstacles.some(({ isFinal }) => isFinal)) return undefined;
        const detail = `the venue did not answer a TestRequest within ${timeoutMs / 1000} s`;
        return failureOf(obstacles, timeoutMs) ?? { cause: "silent", detail };
      });
    } else if (performance.now() >= job.judgeAt) {
      await heartbeats.test();
    }
  }

  #waitAfresh(job: Job): void {
    job.waitingSince = performance.now();
    job.judgeAt = job.waitingSince + this.#settings.settleMs;
  }

  #isOverdue({ sent, waitingSince }: Job): boolean {
    const { timeoutMs, settleMs } = this.#settings;
    return performance.now() - waitingSince > timeoutMs + (sent ? settleMs : 0);
  }

  /** If the venue refused before it dropped the line, the refusal says more. */
  #failureWhileDown(obstacles: readonly Obstacle[]): Failure {
    const final = obstacles.filter(({ isFinal }) => isFinal);
    return failureOf(final, 0) ?? { cause: "disconnected", detail: this.#whyDown };
  }

  async #judge({ key, attempt }: Job, verdict: Verdict): Promise<void> {
    // A copy that wakes from a freeze is stopped here, before it ends its successor's attempt.
    const doubts = await this.#lease.fenced(doubtsOf);
    const { isOver, problems } = await this.#host.transact(attempt.isin, (tx) =>
      judgeAttempt(attempt, { verdict, doubts, settings: this.#settings }, tx),
    );
    this.#logProblems(attempt, problems);
    if (!isOver) return;
    await this.#lease.fenced(async (tx) => tx.delete(QUEUE, key));
    this.#jobs.delete(key);
  }

  #logProblems({ isin, actionId, requestId }: Attempt, problems: readonly string[]): void {
    for (const problem of problems)
      this.#host.log.error({ isin, actionId, requestId, problem }, "a purge has a problem");
  }
}

/** Such as "3f2a9c01de-DF1-1". Venues limit its length, so action and revision are in a digest. */
function clOrdIdOf(request: CancellationRequest, contract: string, attempt: number): string {
  const { isin, actionId, revision, requestId } = request;
  const digest = createHash("sha256").update(JSON.stringify([isin, actionId, revision, requestId]));
  return `${digest.digest("hex").slice(0, DIGEST_LENGTH)}-${contract}-${attempt}`;
}
