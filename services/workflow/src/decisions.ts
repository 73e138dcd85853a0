import { fingerprint, Refusal } from "@exdate/domain";
import { type Action, decide } from "@exdate/domain/lifecycle";
import type { Received } from "@exdate/runtime";
import type { Decision } from "@exdate/schemas";
import { advance, type Nudge } from "./advance.ts";
import type { Dossier } from "./dossier.ts";
import { sendCancellationRequest } from "./effects.ts";

function inWords(decision: Decision, { proposal, state }: Action): string {
  switch (decision.kind) {
    case "approve":
      if (proposal !== undefined) return `the ${proposal.kind} is approved`;
      return state === "adjustmentComputed"
        ? "the results are approved"
        : "the announcement is approved";
    case "reject":
      return `the ${proposal?.kind} is rejected`;
    case "release":
      return "released";
    case "choose-source":
      return `${decision.source} is chosen as the source`;
    case "order":
      return `the day's actions are put in the order ${decision.actions.join(", ")}`;
    case "withdraw":
      return "withdrawn";
    case "correct":
      return "a correction is proposed";
    case "declare-ordinary-dividend":
      return `the ordinary dividend is declared to be ${decision.amount}`;
    case "retry-purge":
      return "the cancellation is tried again";
    case "confirm-purge":
      return "the cancellation is confirmed by hand";
  }
}

/** Every decision gets an answer, whether it is carried out or refused. */
export async function takeDecision(
  { source, id, data }: Received<"decided">,
  dossier: Dossier,
): Promise<void> {
  const { isin, actionId, kind, by } = data;
  const answer = (refusal?: string): void => {
    const answerId = `${actionId}/answer/${fingerprint([source, id]).slice(0, 16)}`;
    dossier.tx.send("decision-answered", answerId, {
      isin,
      actionId,
      decisionId: id,
      kind,
      by,
      refusal,
    });
  };
  let nudges: Nudge[];
  try {
    nudges = nudgesOf(data, dossier);
  } catch (error) {
    if (error instanceof Refusal) return answer(error.message);
    throw error;
  }
  await advance(dossier, nudges);
  answer();
}

function nudgesOf(decision: Decision, dossier: Dossier): Nudge[] {
  const stored = dossier.action(decision.actionId);
  if (stored === undefined)
    throw new Refusal(`${decision.isin} has no action ${decision.actionId}`);
  const { action, others = [], prompt } = decide(stored, decision, dossier.worldOf(stored));
  if (decision.kind === "retry-purge")
    sendCancellationRequest(action, dossier.tx, decision.evenAfterOpen);
  const cause = { text: `${inWords(decision, stored)}: ${decision.reason}`, by: decision.by };
  return [{ action, cause, prompt }, ...others.map((other) => ({ action: other, cause }))];
}
