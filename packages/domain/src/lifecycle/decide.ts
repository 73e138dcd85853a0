import type { ActionStatus, Decision, DecisionKind } from "@exdate/schemas";
import { holdsReleased, releasableNames } from "@exdate/schemas/holds";
import { Refusal } from "../basics/refusal.ts";
import {
  chooseSource,
  declareOrdinaryDividend,
  proposeCorrection,
  putInOrder,
  reject,
} from "./changes/by-operator.ts";
import { barredApproversOf, whyBarred } from "./four-eyes.ts";
import { substanceId } from "./intake/differences.ts";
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
  const refusal = whyInapplicable(decision, status);
  if (refusal !== undefined) throw new Refusal(refusal);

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
        releases: decision.kind === "release" ? idsReleased(action, decision.holds, world) : [],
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

/** Why a decision does not fit the action as it stands. Undefined if it does. */
export function whyInapplicable(
  { kind, holds = [] }: { readonly kind: DecisionKind; readonly holds?: readonly string[] },
  status: ActionStatus,
): string | undefined {
  const available = availableDecisions(status);
  if (available.includes(kind)) {
    const names = releasableNames(status.holds);
    const unknown = holds.find((name) => !names.includes(name));
    return unknown && `it has no hold "${unknown}" to release; it has: ${names.join(", ")}`;
  }
  if (status.waitingFor.includes("publisher"))
    return "its Final Notice is being published; wait until it is out";
  if (available.length === 0) return `the action is ${status.state}, and takes no decision now`;
  return `"${kind}" does not apply to this action now; what does: ${available.join(", ")}`;
}

/** The facts that a release accepts. They are never more than the action's holds have shown. */
function idsReleased(
  action: Action,
  names: readonly string[] | undefined,
  world: World,
): readonly string[] {
  if (names === undefined) return action.releasable;
  return situationOf(action, world)
    .findings.filter(({ hold }) => holdsReleased([hold], names).length > 0)
    .flatMap(({ releasedBy = [] }) => releasedBy)
    .filter((id) => action.releasable.includes(id));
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

/** Approves what waits: a decision, else a change, else the results, else the announcement. */
function approve(action: Action, by: string, world: World): Decided {
  const { proposal, proposedDecision, announcement } = action;
  const situation = situationOf(action, world);
  const barred = whyBarred(by, barredApproversOf(situation, proposal));
  if (barred !== undefined) throw new Refusal(barred);
  if (proposedDecision !== undefined)
    return carryOut({ ...action, proposedDecision: undefined }, proposedDecision);

  const { change, draft, notes } = situation;
  const isOfResults = proposal ? proposal.id === draft?.id : notes.events.has("resultsApproved");
  if (isOfResults && draft !== undefined) {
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
