import type { Transaction } from "@exdate/runtime";
import type { CancellationAnswer, CancellationRequest } from "@exdate/schemas";
import { attemptOf } from "./closures.ts";
import { ANSWERS } from "./tables.ts";

type Outcome = Pick<CancellationAnswer, "outcome" | "cancelledOrders" | "cause" | "detail">;

export function answerTo(request: CancellationRequest, outcome: Outcome): CancellationAnswer {
  const { isin, requestId, contracts, closedFrom, reopensAt } = request;
  return { isin, requestId, ...outcome, contracts, closedFrom, reopensAt };
}

/** `occasion` tells this answer's id from those of the request's other answers. */
export function sendAnswer(answer: CancellationAnswer, occasion: string, tx: Transaction): void {
  tx.send("cancellation-answered", `${tx.scope}/${answer.requestId}/answer/${occasion}`, answer);
}

/** Tells the sender of a request with no action how far it has come, and keeps that for repeats. */
export function announce(request: CancellationRequest, outcome: Outcome, tx: Transaction): void {
  if (request.actionId !== undefined) return;
  const answer = answerTo(request, outcome);
  tx.put(ANSWERS, request.requestId, answer);
  sendAnswer(answer, `${outcome.outcome}/${attemptOf(request)}`, tx);
}
