import { createHash } from "node:crypto";
import type { Host } from "@exdate/runtime";
import type { CancellationRequest, PurgeFailed } from "@exdate/schemas";
import { keyOf } from "../keys.ts";
import { CLOSURES } from "../tables.ts";
import {
  beginAttempt,
  diagnose,
  fail,
  isUnderWay,
  loadPurge,
  type Purge,
  savePurge,
  tooLateFrom,
} from "./progress.ts";
import { type Report, requestOf, takeReports } from "./reports.ts";
import type { Fields } from "./session/codec.ts";
import type { Lease } from "./session/lease.ts";
import type { Gate } from "./session/outbound.ts";
import type { Application, Link } from "./session/session.ts";
import { type FixSettings, symbolOf } from "./settings.ts";
import { type Attempt, type MassCancel, QUEUE, SENT, SESSION_SCOPE } from "./tables.ts";

/** How many attempts are at the venue at once. */
const WINDOW = 100;
const DIGEST_LENGTH = 10;

type Failure = Pick<PurgeFailed, "cause" | "detail">;

/** An attempt from the queue, as this copy follows it. */
interface Errand {
  readonly key: string;
  readonly attempt: Attempt;
  readonly symbols: readonly string[];
  sent: boolean;
  /** By `performance.now()`, so that a replay's clock, which stands still, does not matter. */
  waitingSince: number;
}

/**
 * Takes each queued attempt to its confirmation or its failure, for as long as one lease is held.
 */
export class Dispatcher implements Application {
  readonly #host: Host;
  readonly #lease: Lease;
  readonly #settings: FixSettings;
  readonly #errands = new Map<string, Errand>();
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

  /**
   * What was at the venue fails at once. What was not yet sent waits for the line until its
   * timeout.
   */
  async onDown(reason: string): Promise<void> {
    if (reason !== this.#whyDown)
      this.#host.log.warn({ reason }, "no session with the venue; trying again");
    this.#whyDown = reason;
    for (const errand of [...this.#errands.values()].filter(({ sent }) => sent)) {
      await this.#fail(errand, () => ({ cause: "disconnected", detail: reason }));
    }
  }

  async tend(link: Link | undefined): Promise<void> {
    await this.#readQueue();
    const { timeoutMs } = this.#settings;
    const now = performance.now();
    // A cancelled order names only its symbol, so two requests for one symbol take turns.
    const busy = new Set<string>();
    for (const errand of [...this.#errands.values()]) {
      if (link !== undefined && !errand.sent) {
        if (errand.symbols.some((symbol) => busy.has(symbol))) errand.waitingSince = now;
        else await this.#send(errand, link);
      } else if (now - errand.waitingSince > timeoutMs) {
        const down: Failure = { cause: "disconnected", detail: this.#whyDown };
        await this.#fail(errand, (purge) =>
          link === undefined ? down : diagnose(purge, timeoutMs),
        );
      }
      for (const symbol of errand.symbols) busy.add(symbol);
    }
  }

  async take(messages: readonly Fields[], { ledger }: Link): Promise<void> {
    const byRequest = new Map<string, [Report, ...Report[]]>();
    for (const message of messages) {
      const request = await requestOf(message, ledger.find);
      if (request === undefined) {
        this.#host.log.debug(
          { msgType: message.MsgType, text: message.Text },
          "a message concerns no mass cancel",
        );
        continue;
      }
      const key = keyOf(request.isin, request.requestId);
      if (byRequest.get(key)?.push({ message, request }) === undefined)
        byRequest.set(key, [{ message, request }]);
    }
    for (const reports of byRequest.values()) await this.#takeReports(reports[0].request, reports);
  }

  async gateOf({ isin, requestId, attempt }: Attempt): Promise<Gate> {
    const purge = await loadPurge(requestId, this.#host.rows(isin));
    return () => isUnderWay(purge, attempt) && this.#host.clock.now() < tooLateFrom(purge.closure);
  }

  async #takeReports(
    { isin, requestId, actionId }: Attempt,
    reports: readonly Report[],
  ): Promise<void> {
    const taken = await this.#host.transact(isin, (tx) =>
      takeReports(requestId, reports, this.#settings, tx),
    );
    for (const reason of taken.unreadable)
      this.#host.log.error({ isin, actionId, reason }, "a report is unreadable");
    for (const errand of [...this.#errands.values()]) {
      if (errand.attempt.isin !== isin || errand.attempt.requestId !== requestId) continue;
      if (!isUnderWay(taken.purge, errand.attempt.attempt)) await this.#finish(errand);
      errand.waitingSince = performance.now();
    }
  }

  async #readQueue(): Promise<void> {
    for (const { key, value: attempt } of await this.#host
      .rows(SESSION_SCOPE)
      .scan(QUEUE, { limit: WINDOW })) {
      if (this.#errands.has(key)) continue;
      const closure = await this.#host.rows(attempt.isin).get(CLOSURES, attempt.requestId);
      // A new store that reads the topics again can meet the attempt before its request.
      if (closure === undefined) continue;
      const symbols = closure.request.contracts.map((contract) =>
        symbolOf(this.#settings, attempt.isin, contract),
      );
      this.#errands.set(key, {
        key,
        attempt,
        symbols,
        sent: false,
        waitingSince: performance.now(),
      });
    }
  }

  /**
   * Sends what no copy has sent before. What a copy recorded as sent and never wrote, the venue
   * asks for.
   */
  async #send(errand: Errand, { outbound }: Link): Promise<void> {
    const { attempt } = errand;
    const { purge, contracts } = await this.#host.transact(attempt.isin, (tx) =>
      beginAttempt(attempt, tx),
    );
    if (!isUnderWay(purge, attempt.attempt)) return this.#finish(errand);
    const requests: MassCancel[] = contracts.map((contract) => ({
      ...attempt,
      contract,
      symbol: symbolOf(this.#settings, attempt.isin, contract),
      clOrdId: clOrdIdOf(purge.closure.request, contract, attempt.attempt),
    }));
    const ids = requests.map(({ clOrdId }) => clOrdId);
    const sent = await this.#host.rows(SESSION_SCOPE).getMany(SENT, ids);
    const unsent = requests.filter((_request, index) => sent[index] === undefined);
    const isOpen = await this.gateOf(attempt);
    if (unsent.length > 0 && !(isOpen() && (await outbound.sendMassCancels(unsent, isOpen)))) {
      const detail = "trading has opened again, so a mass cancel would also hit valid orders";
      return this.#fail(errand, () => ({ cause: "after-open", detail }));
    }
    this.#host.log.info({ ...attempt, clOrdIds: ids }, "mass cancels are at the venue");
    errand.sent = true;
    errand.waitingSince = performance.now();
  }

  async #fail(errand: Errand, failureOf: (purge: Purge) => Failure): Promise<void> {
    const { isin, requestId, attempt } = errand.attempt;
    // A copy that wakes from a freeze must not fail what its successor is completing.
    await this.#lease.fenced(async () => undefined);
    await this.#host.transact(isin, async (tx) => {
      const purge = await loadPurge(requestId, tx);
      savePurge(fail(purge, { attempt, ...failureOf(purge) }, tx), tx);
    });
    await this.#finish(errand);
  }

  async #finish({ key }: Errand): Promise<void> {
    await this.#lease.fenced(async (tx) => tx.delete(QUEUE, key));
    this.#errands.delete(key);
  }
}

/** Such as "3f2a9c01de-DF1-1". Venues limit its length, so action and revision are in a digest. */
function clOrdIdOf(request: CancellationRequest, contract: string, attempt: number): string {
  const { isin, actionId, revision, requestId } = request;
  const digest = createHash("sha256").update(JSON.stringify([isin, actionId, revision, requestId]));
  return `${digest.digest("hex").slice(0, DIGEST_LENGTH)}-${contract}-${attempt}`;
}
