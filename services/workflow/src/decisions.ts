import { fingerprint, Refusal } from "@exdate/domain";
import { type Action, decide } from "@exdate/domain/lifecycle";
import type { Received } from "@exdate/runtime";
import type { Decision } from "@exdate/schemas";
import { holdsReleased, releasableNames } from "@exdate/schemas/holds";
import { listed } from "@exdate/schemas/words";
import { advance, type Update } from "./advance.ts";
import type { OpenShare } from "./open-share.ts";
import { keepRemark } from "./steps.ts";

function inWords(decision: Decision, before: Action, after: Action): string {
  if (after.proposedDecision?.kind === decision.kind) return `"${decision.kind}" is proposed`;
  const { proposal } = before;
  const ofHolds = proposal?.holds === undefined ? "" : ` of ${listed(proposal.holds)}`;
  const proposed =
    proposal?.decision === undefined ? proposal?.kind : `decision "${proposal.decision}"${ofHolds}`;
  switch (decision.kind) {
    case "approve":
      if (proposed !== undefined) return `the ${proposed} is approved`;
      return after.approvals.at(-1)?.kind === "results"
        ? "the results are approved"
        : "the announcement is approved";
    case "reject":
      return `the ${proposed} is rejected`;
    case "release":
      return `released from ${listed(releasableNames(holdsReleased(before.holds, decision.holds)))}`;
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

/** A correction may be rejected, and the audit trail must still say what was proposed. */
function particularsOf(decision: Decision): string {
  if (decision.kind !== "correct") return "";
  const { cumPrice, terms } = decision;
  const figures = [cumPrice && `cum price ${cumPrice}`, terms && `terms ${JSON.stringify(terms)}`];
  return ` (${figures.filter(Boolean).join(", ")})`;
}

/** Every decision gets an answer, whether it is carried out or refused. */
export async function takeDecision(
  { source, id, data }: Received<"decided">,
  share: OpenShare,
): Promise<void> {
  const { isin, actionId, kind, by } = data;
  const answer = (inWords: string, refusal?: string): void => {
    const answerId = `${actionId}/answer/${fingerprint([source, id]).slice(0, 16)}`;
    share.tx.send("decision-answered", answerId, {
      isin,
      actionId,
      decisionId: id,
      kind,
      by,
      inWords: `${inWords}${particularsOf(data)}`,
      refusal,
    });
  };
  let updates: Update[];
  try {
    updates = updatesOf(data, share);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const [action, cause] = [share.action(actionId), `${kind} is refused: ${error.message}`];
    if (action !== undefined) await keepRemark(action, { cause, by }, share.tx);
    return answer(`${kind}: ${data.reason}`, error.message);
  }
  await advance(share, updates);
  answer(updates[0]?.cause?.text ?? kind);
}

function updatesOf(decision: Decision, share: OpenShare): Update[] {
  const stored = share.action(decision.actionId);
  if (stored === undefined)
    throw new Refusal(`${decision.isin} has no action ${decision.actionId}`);
  if (stored.archived) throw new Refusal("the action is archived, and takes no decision");
  const { action, others = [], event } = decide(stored, decision, share.worldOf(stored));

  const cause = {
    text: `${inWords(decision, stored, action)}: ${decision.reason}`,
    by: decision.by,
  };
  return [{ action, cause, event, decision }, ...others.map((other) => ({ action: other, cause }))];
}
