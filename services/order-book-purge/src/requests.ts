import { fingerprint } from "@exdate/domain";
import type { Received, Transaction } from "@exdate/runtime";
import {
  type CancellationAnswer,
  type CancellationRequest,
  OperatorsRequest,
} from "@exdate/schemas";
import { announce, answerTo, sendAnswer } from "./answers.ts";
import { takeRequest } from "./closures.ts";
import { keyOf } from "./keys.ts";
import { ANSWERS, CLOSURES, type ClosureRow } from "./tables.ts";
import type { Venue } from "./venue.ts";

/** Due at a request's `closedFrom`, where that lay ahead. */
export const START_TIMER = "start";

/** Refuses a request, answers it as a repeat, or has it carried out. */
export async function receiveRequest(
  { source, id, time, data: request }: Received<"cancellation-requested">,
  venue: Venue,
  tx: Transaction,
): Promise<void> {
  const known = await tx.get(CLOSURES, request.requestId);
  const occasion = fingerprint([source, id]);
  const refusal = request.actionId === undefined ? refusalOf(request, known) : undefined;
  if (refusal !== undefined) return sendAnswer(refusal, occasion, tx);

  // A sender's clock may run ahead of ours, as it does by years in a rehearsal.
  const askedAt = Math.min(Date.parse(time), tx.now);
  const closure = await takeRequest(request, Math.max(askedAt, Date.parse(request.closedFrom)), tx);
  if (closure !== undefined) return startOrSchedule(closure, venue, tx);
  if (known === undefined || request.actionId !== undefined) return;
  const answer = await latestAnswer(known, tx);
  if (answer !== undefined) sendAnswer(answer, occasion, tx);
}

export async function startScheduled(
  requestId: string,
  venue: Venue,
  tx: Transaction,
): Promise<void> {
  const closure = await tx.get(CLOSURES, requestId);
  if (closure !== undefined) await startOrSchedule(closure, venue, tx);
}

async function startOrSchedule(closure: ClosureRow, venue: Venue, tx: Transaction): Promise<void> {
  const { request } = closure;
  const closedFrom = Date.parse(request.closedFrom);
  if (closedFrom > tx.now) {
    tx.setTimer(keyOf(START_TIMER, request.requestId), closedFrom);
    return announce(request, { outcome: "scheduled" }, tx);
  }
  // While the venue is at work, a repeat waits for its outcome.
  if (request.actionId === undefined) tx.delete(ANSWERS, request.requestId);
  await venue.cancel(closure, tx);
}

function refusalOf(
  request: CancellationRequest,
  known: ClosureRow | undefined,
): CancellationAnswer | undefined {
  const refuse = (cause: CancellationAnswer["cause"], detail: string): CancellationAnswer =>
    answerTo(request, { outcome: "refused", cause, detail });
  if (known === undefined || request.contracts.length === 0) {
    const [issue] = OperatorsRequest.safeParse(request).error?.issues ?? [];
    return issue && refuse("invalid", issue.message);
  }
  const { actionId, contracts, market } = known.request;
  const isCovered =
    request.contracts.every((code) => contracts.includes(code)) &&
    (market === undefined || market === request.market);
  if (actionId === undefined && isCovered) return undefined;
  const used = `${request.requestId} was used for ${contracts.join(", ").slice(0, 2000)}${market ? ` on ${market}` : ""}`;
  return refuse("id-in-use", `${used}, so nothing more is cancelled: give a new id`);
}

/** Release 0.1.0 kept no answers, so a confirmation is read from the closure. */
async function latestAnswer(
  { request, confirmed, cancelledOrders }: ClosureRow,
  tx: Transaction,
): Promise<CancellationAnswer | undefined> {
  const kept = await tx.get(ANSWERS, request.requestId);
  if (kept !== undefined || !confirmed) return kept;
  return answerTo(request, { outcome: "confirmed", cancelledOrders });
}
