import type { ActionStatus, Decision, DecisionKind } from "@exdate/schemas";
import { Refusal } from "../refusal.ts";
import { type Action, draftOf, isCommitted } from "./action.ts";
import { approvalId } from "./assess.ts";
import { substanceId } from "./differences.ts";
import { inputsOf } from "./inputs.ts";
import { sameDayActions } from "./matching.ts";
import { saidOfOrdinaryDividend } from "./ordinary-dividend.ts";
import { leadingSources, withOnlySource, withSources } from "./sources.ts";
import { availableDecisions, statusOf } from "./status.ts";
import type { Prompt } from "./step.ts";
import type { World } from "./world.ts";

export interface Decided {
  readonly action: Action;
  /** Other actions that the decision changed. */
  readonly others?: readonly Action[];
  readonly prompt?: Prompt;
}

type Of<Kind extends DecisionKind> = Extract<Decision, { kind: Kind }>;

/** Applies an operator's decision, or throws a `Refusal` that says why it does not apply. */
export function decide(action: Action, decision: Decision, world: World): Decided {
  const status = statusOf(action);
  if (decision.fingerprint !== undefined && decision.fingerprint !== status.fingerprint) {
    throw new Refusal("the action has changed since this decision was prepared: look at it again");
  }
  if (!availableDecisions(status).includes(decision.kind))
    throw new Refusal(whyNot(decision.kind, status));

  switch (decision.kind) {
    case "approve":
      return approve(action, decision.by, world);
    case "reject":
      return { action: reject(action) };
    case "release":
      return { action: { ...action, accepted: [...action.accepted, ...action.releasable] } };
    case "choose-source":
      return { action: chooseSource(action, decision) };
    case "order":
      return order(action, decision.actions, world);
    case "withdraw":
      return { action, prompt: "withdraw" };
    case "correct":
      return { action: proposeCorrection(action, decision, world) };
    case "declare-ordinary-dividend":
      return { action: declareOrdinaryDividend(action, decision, world) };
    case "retry-purge":
    case "confirm-purge": {
      if (action.purge === undefined) throw new Refusal("no cancellation was requested");
      const { requestId, attempt } = action.purge;
      const isConfirmed = decision.kind === "confirm-purge";
      return {
        action: {
          ...action,
          purge: { requestId, isConfirmed, attempt: isConfirmed ? attempt : attempt + 1 },
        },
      };
    }
  }
}

function whyNot(kind: DecisionKind, status: ActionStatus): string {
  if (status.state === "withdrawn") return "the action is withdrawn";
  if (status.waitingFor.includes("publisher"))
    return "its Final Notice is being published; wait until it is out";
  return `"${kind}" does not apply to this action now; what does: ${availableDecisions(status).join(", ")}`;
}

/** Four eyes: nobody approves what they sent, be it terms, a price or a snapshot. */
function checkIndependent(
  approver: string,
  authors: readonly (string | undefined)[],
  what: string,
): void {
  const plain = (name: string | undefined): string | undefined => name?.trim().toLowerCase();
  if (authors.map(plain).includes(plain(approver)))
    throw new Refusal(`${approver} ${what}; someone else must approve it`);
}

function approve(action: Action, by: string, world: World): Decided {
  const { proposal, announcement } = action;
  checkIndependent(by, (proposal ?? action).authors, "is its author");
  if (proposal !== undefined) return { action, prompt: "approve" };
  if (announcement === undefined) throw new Refusal("the action has no terms to approve");
  const accepting = (id: string): Decided => ({
    action: { ...action, accepted: [...action.accepted, id] },
  });
  const draft = action.state === "adjustmentComputed" ? draftOf(action) : undefined;
  if (draft === undefined) return accepting(substanceId(announcement));

  const { close, snapshot, earlierSenders = [] } = inputsOf(action, announcement, world);
  checkIndependent(
    by,
    [close?.by, snapshot?.by, ...earlierSenders],
    "sent the market data that it rests on",
  );
  return accepting(approvalId(draft));
}

function reject(action: Action): Action {
  const { proposal, sourceId } = action;
  if (proposal?.kind === "withdrawal") return withSources({ ...action, withdrawals: [] });
  if (action.proposedCorrection !== undefined) return { ...action, proposedCorrection: undefined };
  const rejecting = {
    ...action,
    rejected: [...action.rejected, ...(proposal ? [proposal.id] : [])],
  };
  const isFromSources = leadingSources(action)[0]?.id !== sourceId;
  return isFromSources && sourceId !== undefined ? withOnlySource(rejecting, sourceId) : rejecting;
}

function chooseSource(action: Action, { source: name, by }: Of<"choose-source">): Action {
  const named = action.sources.filter(({ id, notice }) => id === name || notice === name);
  const current = named.filter(({ standing }) => standing === "current");
  const [source, another] = current.length > 0 ? current : named;
  if (source !== undefined && another === undefined) {
    const revived = source.standing === "current" ? action.revived : { sourceId: source.id, by };
    // What was once rejected is proposed again if it is chosen.
    return withOnlySource({ ...action, revived, rejected: [] }, source.id);
  }
  const fault =
    source === undefined ? "is not a source of this action" : "fits more than one source";
  throw new Refusal(
    `${name} ${fault}; choose among ${action.sources.map(({ id }) => id).join(", ")}`,
  );
}

function order(action: Action, dayOrder: readonly string[], world: World): Decided {
  const others = sameDayActions(action, world.others);
  const all = [action, ...others];
  const ids = all.map(({ id }) => id);
  if (dayOrder.length !== ids.length || !ids.every((id) => dayOrder.includes(id))) {
    throw new Refusal(`the order must name each of these actions once: ${ids.join(", ")}`);
  }
  const done = all
    .filter(isCommitted)
    .sort((a, b) => (a.dayOrder?.indexOf(a.id) ?? 0) - (a.dayOrder?.indexOf(b.id) ?? 0));
  if (done.some(({ id }, index) => dayOrder[index] !== id)) {
    throw new Refusal(
      `what is published must come first, as it was: ${done.map(({ id }) => id).join(", ")}`,
    );
  }
  return {
    action: { ...action, dayOrder },
    others: others.map((other) => ({ ...other, dayOrder })),
  };
}

function declareOrdinaryDividend(
  action: Action,
  { amount, by }: Of<"declare-ordinary-dividend">,
  { share }: World,
): Action {
  const stated = leadingSources(action)[0]?.announcement;
  if (stated === undefined) throw new Refusal("the action has no terms yet");
  return {
    ...action,
    declaredOrdinary: { amount, by, over: saidOfOrdinaryDividend(stated, share) },
  };
}

function proposeCorrection(
  action: Action,
  { by, reason, terms, cumPrice }: Of<"correct">,
  { share }: World,
): Action {
  if (terms === undefined && cumPrice === undefined)
    throw new Refusal("a correction needs terms or a cum price");
  const stated = leadingSources(action)[0]?.announcement;
  if (stated === undefined) throw new Refusal("the action has no terms to correct");
  const date = action.announcement?.lastCumDate;
  if (cumPrice !== undefined && date === undefined)
    throw new Refusal("the action has no last cum date yet");
  const over = share.closes.find((close) => close.date === date)?.close;
  return {
    ...action,
    proposedCorrection: {
      by,
      reason,
      terms: terms && { value: terms, over: stated.terms },
      cumPrice: cumPrice && date ? { value: cumPrice, date, over } : undefined,
    },
  };
}
