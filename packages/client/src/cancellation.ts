import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import {
  type Bus,
  type Mark,
  publish,
  type ReadOptions,
  SetupError,
  searchFromEnd,
} from "@exdate/runtime";
import {
  type CancellationAnswer,
  type CancellationRequest,
  type ExdateEvent,
  Identifier,
  OperatorsRequest,
  type PurgeConfirmed,
} from "@exdate/schemas";
import { checked, checkedEvent } from "./checked-event.ts";
import { ClientError } from "./client-error.ts";
import { eventsMentioning } from "./mentions.ts";
import type { Cancellation } from "./types.ts";

/** The purge's own answer usually comes within this, so the cancelled orders need not be read. */
const HEAD_START_MS = 2000;

type Request = ExdateEvent<"cancellation-requested">;
type Answer = Pick<CancellationAnswer, "outcome" | "contracts" | "closedFrom"> &
  Partial<CancellationAnswer>;

/**
 * It bears its time, so that a purge that reads it late leaves alone the orders entered meanwhile.
 * Its id is new each time, so that the purge answers a repeat too.
 */
export function cancellationEvent(
  cancellation: Cancellation,
  source: string,
  now: number,
): Request {
  const time = new Date(now).toISOString();
  // Other fields are dropped, so that an operator's request can never pass for an action's.
  const { isin, contracts, market, reason, by, reopensAt } = cancellation;
  const { requestId = `manual-${randomUUID()}`, closedFrom = time } = cancellation;
  const fields = { isin, requestId, contracts, market, reason, by, closedFrom, reopensAt };
  const request = checked("cancellation", OperatorsRequest, fields);
  const author = checked("cancellation: by", Identifier, by);
  return checkedEvent("cancellation-requested", request, { source, time, author });
}

/** Sends the request, and waits for the purge to confirm it. */
export async function carryOut(
  bus: Bus,
  request: Request,
  timeoutMs: number,
): Promise<PurgeConfirmed> {
  const {
    outcome,
    contracts,
    closedFrom,
    cancelledOrders = 0,
  } = await ask(bus, request, timeoutMs);
  const { isin, requestId } = request.data;
  if (outcome === "confirmed") return { isin, requestId, contracts, cancelledOrders };
  throw new ClientError(
    "unconfirmed",
    `the request ${requestId} is scheduled, and will be carried out at ${closedFrom}`,
  );
}

/** Resolves once the request is confirmed, or is scheduled for after the timeout. */
export async function ask(bus: Bus, request: Request, timeoutMs: number): Promise<Answer> {
  const { requestId } = request.data;
  const answersEnd = await markIfAllowed(bus, "cancellation-answers");
  const purgesEnd = await markIfAllowed(bus, "orders-cancelled");
  // With neither, Kafka's refusal of the first says which right to ask for.
  if (!answersEnd && !purgesEnd) await bus.mark(["cancellation-answers"]);
  await publish(bus, [request]);

  const waiting = new AbortController();
  const followUntil = waiting.signal;
  const timeout = setTimeout(() => waiting.abort(), timeoutMs);
  const giveUpAt = Date.parse(request.time ?? "") + timeoutMs;
  const direct =
    answersEnd && answerTo(bus, request.data, { after: answersEnd, followUntil }, giveUpAt);
  const indirect =
    purgesEnd &&
    sleep(direct ? HEAD_START_MS : 0, undefined, { signal: followUntil })
      .then(
        () => answerAmongOrders(bus, request.data, { after: purgesEnd, followUntil }),
        () => undefined,
      )
      .then((found) => found ?? direct);
  const answer = await Promise.race([direct ?? [], indirect ?? []].flat()).finally(() => {
    clearTimeout(timeout);
    waiting.abort();
  });

  if (answer === undefined) {
    throw new ClientError(
      "unconfirmed",
      `no confirmation came within ${timeoutMs / 1000} s. The request ${requestId} is stored, and will be carried out when the purge reads it`,
    );
  }
  if (answer.outcome === "refused") throw new ClientError("invalid", answer.detail ?? "refused");
  if (answer.outcome !== "failed") return answer;
  const detail = answer.detail ?? (await failureInDetail(bus, request.data));
  const failure = `the venue did not confirm ${requestId} (${answer.cause})`;
  throw new ClientError("purge-failed", detail ? `${failure}: ${detail}` : failure);
}

function unlessRefused(error: unknown): undefined {
  if (!(error instanceof SetupError)) throw error;
}

function markIfAllowed(
  bus: Bus,
  topic: "cancellation-answers" | "orders-cancelled",
): Promise<Mark | undefined> {
  return bus.mark([topic]).catch(unlessRefused);
}

async function answerTo(
  bus: Bus,
  { isin, requestId, contracts }: CancellationRequest,
  options: ReadOptions,
  giveUpAt: number,
): Promise<Answer | undefined> {
  let scheduled: Answer | undefined;
  for await (const { data } of eventsMentioning(
    bus,
    ["cancellation-answered"],
    requestId,
    options,
  )) {
    if (data.isin !== isin || data.requestId !== requestId) continue;
    // Another sender may have used the same id at the same moment.
    const isOurs =
      data.outcome === "refused"
        ? data.contracts.join() === contracts.join()
        : contracts.every((contract) => data.contracts.includes(contract));
    if (!isOurs) continue;
    if (data.outcome !== "scheduled" || Date.parse(data.closedFrom) >= giveUpAt) return data;
    scheduled = data;
  }
  return scheduled;
}

/**
 * For a purge or a login of release 0.1.0, which had no topic of answers. A first try must not wait
 * behind months of cancelled orders, and a repeat has its answer somewhere among them.
 */
function answerAmongOrders(
  bus: Bus,
  { isin, requestId, contracts, closedFrom }: CancellationRequest,
  { after, followUntil }: ReadOptions,
): Promise<Answer | undefined> {
  async function search(options: ReadOptions): Promise<Answer | undefined> {
    const names = ["purge-confirmed", "purge-failed"] as const;
    for await (const { data } of eventsMentioning(bus, names, requestId, options)) {
      if (data.isin !== isin || data.requestId !== requestId) continue;
      if ("cause" in data) return { ...data, outcome: "failed", contracts, closedFrom };
      if (contracts.every((contract) => data.contracts.includes(contract)))
        return { ...data, outcome: "confirmed", closedFrom };
      const detail = `${requestId} was used for ${data.contracts.join(", ")}, so nothing more is cancelled: give a new id`;
      return { outcome: "refused", contracts, closedFrom, detail };
    }
    return undefined;
  }
  return Promise.race([search({ after, followUntil }), search({ followUntil })]);
}

/** The venue's own words may name an order, so only a login that may read orders gets them. */
function failureInDetail(
  bus: Bus,
  { isin, requestId }: CancellationRequest,
): Promise<string | undefined> {
  return searchFromEnd(bus, ["orders-cancelled"], async (options) => {
    let detail: string | undefined;
    for await (const { data } of eventsMentioning(bus, ["purge-failed"], requestId, options))
      if (data.isin === isin && data.requestId === requestId) detail = data.detail;
    return detail;
  }).catch(unlessRefused);
}
