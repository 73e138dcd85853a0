import type { ActionStatus, Decision, DecisionKind } from "@exdate/schemas";
import { Refusal } from "../basics/refusal.ts";
import {
  chooseSource,
  declareOrdinaryDividend,
  proposeCorrection,
  putInOrder,
  reject,
} from "./changes/by-operator.ts";
import { substanceId } from "./intake/differences.ts";
import { valuationDaysOf } from "./market/valuation.ts";
import { notesOn } from "./phase.ts";
import {
  type Action,
  type ProposedDecision,
  resultsApprovalId,
  withApproval,
} from "./record/action.ts";
import type { World } from "./record/world.ts";
import { situationOf } from "./situation.ts";
import { availableDecisions, statusOf } from "./status.ts";
import type { LifecycleEvent } from "./vocabulary.ts";

export interface Decided {
  readonly action: Action;
  /** Other actions that the decision changed. */
  readonly others?: readonly Action[];
  /** Most decisions only record a fact, and the machine's events follow from that. */
  readonly event?: LifecycleEvent;
}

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
    case "choose-source":
      return { action: chooseSource(action, decision) };
    case "order":
      return putInOrder(action, decision.actions, world);
    case "correct":
      return { action: proposeCorrection(action, decision, world) };
    case "declare-ordinary-dividend":
      return { action: declareOrdinaryDividend(action, decision, world) };
    case "retry-purge":
      return { action, event: { type: "purgeRetried" } };
    case "release":
    case "withdraw":
    case "confirm-purge": {
      const { kind, by, reason } = decision;
      const proposedDecision = {
        kind,
        by,
        reason,
        releases: action.releasable,
        sourceCount: action.sources.length,
      };
      const needsSecondPerson =
        world.settings.approveDecisions || notesOn(action.phase).needsSecondPerson.includes(kind);
      return needsSecondPerson
        ? { action: { ...action, proposedDecision } }
        : carryOut(action, proposedDecision);
    }
  }
}

function whyNot(kind: DecisionKind, status: ActionStatus): string {
  if (status.waitingFor.includes("publisher"))
    return "its Final Notice is being published; wait until it is out";
  const available = availableDecisions(status);
  if (available.length === 0) return `the action is ${status.state}, and takes no decision now`;
  return `"${kind}" does not apply to this action now; what does: ${available.join(", ")}`;
}

function carryOut(action: Action, { kind, by, releases }: ProposedDecision): Decided {
  switch (kind) {
    case "release":
      return { action: withApproval(action, ...releases.map((id) => ({ kind, id, by }))) };
    case "withdraw":
      return { action, event: { type: "calledOff", isApproved: true } };
    case "confirm-purge":
      return { action, event: { type: "purgeConfirmed" } };
  }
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

/** Approves what waits: a decision, else a change, else the results, else the announcement. */
function approve(action: Action, by: string, world: World): Decided {
  const { proposal, proposedDecision, announcement } = action;
  checkIndependent(by, (proposal ?? action).authors, "is its author");
  if (proposedDecision !== undefined)
    return carryOut({ ...action, proposedDecision: undefined }, proposedDecision);

  const { change, draft, inputs, notes } = situationOf(action, world);
  const isOfResults = proposal ? proposal.id === draft?.id : notes.events.has("resultsApproved");
  if (isOfResults && draft !== undefined) {
    const senders = proposal
      ? []
      : [
          inputs.close?.by,
          inputs.snapshot?.by,
          ...(inputs.earlierSenders ?? []),
          ...valuationDaysOf(inputs.valuation, draft).map((day) => day.by),
        ];
    checkIndependent(by, senders, "sent the market data that it rests on");
    return { action: withApproval(action, { kind: "results", id: resultsApprovalId(draft), by }) };
  }
  if (proposal !== undefined && change?.proposal.id === proposal.id)
    return { action, event: { type: change.event, isApproved: true } };
  if (proposal !== undefined || isOfResults || announcement === undefined) {
    throw new Refusal("what waited for approval has changed: look at the action again");
  }
  return {
    action: withApproval(action, { kind: "announcement", id: substanceId(announcement), by }),
  };
}
