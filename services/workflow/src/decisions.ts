import { fingerprint, Refusal } from "@exdate/domain";
import { decide } from "@exdate/domain/lifecycle";
import type { Received } from "@exdate/runtime";
import type { Decision, DecisionKind } from "@exdate/schemas";
import { advance, type Nudge } from "./advance.ts";
import type { Dossier } from "./dossier.ts";
import { sendCancellationRequest } from "./effects.ts";

const DONE: Record<DecisionKind, string> = {
  approve: "approved",
  reject: "the change is rejected",
  release: "released",
  "choose-source": "a source is chosen",
  order: "the day's actions are put in order",
  withdraw: "withdrawn",
  correct: "a correction is proposed",
  "declare-ordinary-dividend": "the ordinary dividend is declared",
  "retry-purge": "the cancellation is tried again",
  "confirm-purge": "the cancellation is confirmed by hand",
};

/** Every decision gets an answer, whether it is carried out or refused. */
export async function takeDecision({ source, id, data }: Received<"decided">, dossier: Dossier): Promise<void> {
  const { isin, actionId, kind, by } = data;
  const answer = (refusal?: string): void => {
    const answerId = `${actionId}/answer/${fingerprint([source, id]).slice(0, 16)}`;
    dossier.tx.send("decision-answered", answerId, { isin, actionId, decisionId: id, kind, by, refusal });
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
  if (stored === undefined) throw new Refusal(`${decision.isin} has no action ${decision.actionId}`);
  const { action, others = [], prompt } = decide(stored, decision, dossier.worldOf(stored));
  if (decision.kind === "retry-purge") sendCancellationRequest(action, dossier.tx, decision.evenAfterOpen);
  const cause = { text: `${DONE[decision.kind]}: ${decision.reason}`, by: decision.by };
  return [{ action, cause, prompt }, ...others.map((other) => ({ action: other, cause }))];
}
