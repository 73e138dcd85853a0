import { fingerprint, whyInapplicable } from "@exdate/domain";
import type { ActionStatus } from "@exdate/schemas";
import type { DecisionOutcome, DecisionRequest } from "@exdate/schemas/api";
import { sentence } from "@exdate/schemas/words";
import type { FastifyRequest } from "fastify";
import { ApiProblem } from "../http/problems.ts";
import type { Context } from "../settings.ts";
import { ANSWERS, OVERVIEW, REMEMBERED, REQUESTS } from "../tables.ts";
import { consequenceOfDecision } from "../views/consequences.ts";
import { authorRefusal } from "../views/detail.ts";
import { eventBy, freshId, keyedId, REMEMBERED_MS, remember } from "./identity.ts";
import { catchUp, pollFor } from "./waiting.ts";

export async function rehearseDecision(
  context: Context,
  { caller }: FastifyRequest,
  status: ActionStatus,
  decision: DecisionRequest,
): Promise<DecisionOutcome> {
  const refusal = whyStale(decision, status) ?? authorRefusal(decision.kind, status, caller);
  if (refusal !== undefined) throw new ApiProblem("decision-refused", refusal);
  const consequence = await consequenceOfDecision(context, status, decision, caller);
  return { outcome: "dry-run", consequence, fingerprint: status.fingerprint };
}

export async function sendDecision(
  context: Context,
  request: FastifyRequest,
  status: ActionStatus,
  decision: DecisionRequest,
): Promise<DecisionOutcome> {
  const { host } = context;
  const { isin, actionId } = status;
  const decisionId =
    (await keyedId(host, request, decision)) ??
    (await unkeyedId(context, request, status, decision));
  await host.publish([
    eventBy(host, request.caller, "decided", decisionId, {
      ...decision,
      isin,
      actionId,
      by: request.caller.name,
    }),
  ]);
  const answer = await pollFor(context, () => host.rows(OVERVIEW).get(ANSWERS, decisionId));
  if (answer === undefined) return { outcome: "pending", decisionId };
  if (answer.refusal !== undefined) throw new ApiProblem("decision-refused", answer.refusal);
  await catchUp(context);
  return { outcome: "carried-out", decisionId };
}

/**
 * Without a key, a person's last decision on an action, given again word for word, is a retry while
 * it is unanswered or if it could not be carried out twice. After a refusal it is a new decision.
 */
function unkeyedId(
  { host }: Context,
  { caller }: FastifyRequest,
  status: ActionStatus,
  decision: DecisionRequest,
): Promise<string> {
  const slot = fingerprint(["decision", caller.name, status.actionId]);
  const content = fingerprint(decision);
  return host.transact(REQUESTS, async (tx) => {
    const afresh = (): string => remember(slot, { content, id: freshId() }, REMEMBERED_MS, tx).id;
    const last = await tx.get(REMEMBERED, slot);
    if (last?.content !== content) return afresh();
    const answer = await host.rows(OVERVIEW).get(ANSWERS, last.id);
    if (answer?.refusal !== undefined) return afresh();
    if (answer === undefined || whyStale(decision, status) !== undefined) return last.id;
    if (decision.fingerprint !== undefined) return afresh();
    // A retried approval of the announcement must not approve the results that followed from it.
    throw new ApiProblem(
      "decision-refused",
      "This very decision was carried out already. To give it again, send the action's fingerprint or an Idempotency-Key.",
    );
  });
}

function whyStale(decision: DecisionRequest, status: ActionStatus): string | undefined {
  if (decision.fingerprint !== undefined && decision.fingerprint !== status.fingerprint)
    return "The action has changed since you saw it: look at it again.";
  const refusal = whyInapplicable(decision, status);
  return refusal && sentence(refusal);
}
