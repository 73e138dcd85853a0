import { type Change, changeOf } from "./changes/change.ts";
import { correctionOf } from "./changes/correction.ts";
import type { Finding } from "./holds/finding.ts";
import { findingsOn, type HoldSubject } from "./holds/holds.ts";
import { resolve } from "./intake/resolve.ts";
import { basisIdOf, inputsOf } from "./market/inputs.ts";
import { onOwnMarket } from "./market/own-market.ts";
import { notesOn, type PhaseNotes } from "./phase.ts";
import { type Action, draftOf } from "./record/action.ts";
import type { World } from "./record/world.ts";

/** An action beside all that is now known of its share. It is worked out afresh for each move. */
export interface Situation extends HoldSubject {
  readonly notes: PhaseNotes;
  /** How its sources, or an operator, would have it differ from what is in force. */
  readonly change?: Change;
  readonly findings: readonly Finding[];
}

export function situationOf(action: Action, ofShare: World): Situation {
  const world = onOwnMarket(action, ofShare);
  const notes = notesOn(action.phase);
  const resolved = notes.stage && resolve(action, world);
  const obstacle = resolved && "code" in resolved ? resolved : undefined;
  const change =
    notes.stage &&
    changeOf(action, resolved && "code" in resolved ? undefined : resolved, notes.stage);

  // A correction is computed before it is approved, so that its approver sees the figures.
  const corrects =
    action.published !== undefined && change?.event === "termsChanged" ? change : undefined;
  const announcement = corrects?.resolved?.announcement ?? action.announcement;
  const proposed = action.published && action.proposedCorrection;
  const inputs = announcement
    ? inputsOf({ ...action, proposedCorrection: proposed }, announcement, world)
    : { missing: [] };
  const isCurrent =
    inputs.basis !== undefined && action.attempt?.basisId === basisIdOf(inputs.basis);
  const attempt = isCurrent ? action.attempt : undefined;
  const draft = attempt && draftOf(action);

  const waiting = change?.event === "reworded" || corrects ? undefined : change?.proposal;
  const proposal =
    waiting ?? (attempt && correctionOf(action, attempt, corrects?.proposal, inputs));
  const subject = { action, world, obstacle, inputs, attempt, draft, proposal };
  return { ...subject, notes, change, findings: findingsOn(subject, notes.holds) };
}
