import type { ActionState } from "@exdate/schemas";
import { type Action, type Basis, draftOf, isBeforePurge, isCommitted } from "./action.ts";
import { approvalId, assess, type Unsettled } from "./assess.ts";
import { type Change, changeOf, withCorrectionApproved, withInForce } from "./change.ts";
import { substanceId } from "./differences.ts";
import { type Effect, type Facts, type Move, move } from "./machine.ts";
import { resolve } from "./resolve.ts";
import type { World } from "./world.ts";

/** What prompts a step. `approve` and `withdraw` are an operator's. */
export type Prompt = "review" | "cutOff" | "published" | "approve" | "withdraw";

export interface Step {
  /** The action with its holds and waits as they stand, before any move. */
  readonly assessed: Action;
  /** Undefined once the action is at rest. */
  readonly next?: {
    readonly action: Action;
    readonly effects: readonly Effect[];
    /** What `compute` starts from. */
    readonly basis?: Basis;
    /** For the history, where the move has a cause of its own. */
    readonly cause?: string;
  };
}

const ENTERED: Partial<Record<ActionState, string>> = {
  effectiveDatePending: "the announcement is accepted",
  orderCancellation: "the cut-off has come, and cancellation is requested",
  adjustmentComputed: "the adjustment is computed",
};

/** Puts one event to the machine. Call it again, with `review`, until nothing is next. */
export function step(action: Action, prompt: Prompt, world: World): Step {
  if (action.state === "withdrawn") return { assessed: action };
  const unsettled = unsettledIn(action, world);
  const { change } = unsettled;
  const assessment = assess(action, unsettled, world);
  const { facts, basis } = assessment;

  if (prompt === "withdraw") {
    const withdrawn = move(action.state, facts, { type: "withdraw", byOperator: true });
    return {
      assessed: assessment.action,
      next: withdrawn && { ...withdrawn, action: moved(action, withdrawn) },
    };
  }
  if (prompt === "approve" && action.published !== undefined)
    return { assessed: action, next: correct(action, change) };
  const changed = change && takeChange(action, change, facts, prompt === "approve");
  if (changed !== undefined) return { assessed: action, next: changed };

  const made = move(action.state, facts, { type: prompt === "approve" ? "review" : prompt });
  if (made === undefined) return { assessed: assessment.action };
  const isStale = action.state === "adjustmentComputed" && made.state === "orderCancellation";
  const cause =
    made.state === action.state
      ? undefined
      : isStale
        ? "an input has changed"
        : ENTERED[made.state];
  return {
    assessed: assessment.action,
    next: { action: moved(assessment.action, made), effects: made.effects, basis, cause },
  };
}

function unsettledIn(action: Action, world: World): Unsettled {
  const resolved = resolve(action, world);
  if ("code" in resolved) return { obstacle: resolved, change: changeOf(action, undefined) };
  const change = changeOf(action, resolved);
  // Once results are out, another wording of the same terms is only recorded.
  return { change: change?.needs === "nobody" && isCommitted(action) ? undefined : change };
}

function moved(action: Action, { state }: Move): Action {
  if (state !== "withdrawn") return { ...action, state };
  return {
    ...action,
    state,
    holds: [],
    releasable: [],
    waitingFor: [],
    proposal: undefined,
    preview: undefined,
  };
}

/** Undefined if the change must wait for an operator. */
function takeChange(
  action: Action,
  change: Change,
  facts: Facts,
  isApproved: boolean,
): Step["next"] {
  if (change.needs === "operator" && !isApproved) return undefined;
  const made = move(action.state, facts, {
    type: change.type,
    byOperator: isApproved || change.needs === "nobody",
  });
  if (made === undefined) return undefined;

  const { effects } = made;
  if (change.type === "withdraw")
    return { action: moved(action, made), effects, cause: change.proposal.reason };
  const revised = withInForce(withCorrectionApproved(action), change.resolved);
  if (!isApproved || revised.announcement === undefined)
    return { action: moved(revised, made), effects };
  // The approval of a change is also the approval of the announcement that it makes. If the day has
  // not moved, it is no more late than the purge that was done for it.
  const isSameCutOff =
    !isBeforePurge(action) && revised.schedule?.cutOffAt === action.schedule?.cutOffAt;
  const accepted = [...revised.accepted, substanceId(revised.announcement)];
  return {
    action: moved(
      { ...revised, accepted, ...(isSameCutOff && { readyFor: action.schedule?.cutOffAt }) },
      made,
    ),
    effects,
  };
}

/** An approved correction of published results. The machine releases it at the next review. */
function correct(action: Action, change: Change | undefined): Step["next"] {
  const draft = draftOf(action);
  if (draft === undefined) return undefined;
  const revised = withInForce(withCorrectionApproved(action), change?.resolved);
  return {
    action: { ...revised, accepted: [...revised.accepted, approvalId(draft)] },
    effects: [],
  };
}
