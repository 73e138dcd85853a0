import { type Action, deadlinesOf, type Prompt, step, wakeTimeOf } from "@exdate/domain/lifecycle";
import type { Dossier } from "./dossier.ts";
import { carryOut } from "./effects.ts";
import { type Cause, raise, tell } from "./history.ts";
import { announceNewIsin } from "./isin-links.ts";
import { settleMargin } from "./payments.ts";

/** The longest path through the machine is far shorter. */
const MAX_MOVES = 30;

/** What an input did to one action. */
export interface Nudge {
  readonly action: Action;
  readonly cause?: Cause;
  readonly prompt?: Prompt;
}

/**
 * Moves the nudged actions as far as the machine lets them, then the share's other actions, since
 * one action can hold or free another.
 */
export async function advance(dossier: Dossier, nudges: readonly Nudge[] = []): Promise<void> {
  const told = new Map(
    nudges.map(({ action }) => [action.id, dossier.action(action.id) ?? action]),
  );
  for (const { action } of nudges) dossier.keep(action);
  for (const nudge of nudges)
    await drive(dossier, nudge, told.get(nudge.action.id) ?? nudge.action);

  // An action is at rest until another one moves.
  let atRest = new Set(nudges.slice(-1).map(({ action }) => action.id));
  for (;;) {
    const action = dossier
      .actions()
      .find(({ id, state }) => state !== "withdrawn" && !atRest.has(id));
    if (action === undefined) return;
    if (await drive(dossier, { action }, action)) atRest = new Set();
    atRest.add(action.id);
  }
}

/** Whether it added to the action's history. `told` is the action as its history last showed it. */
async function drive(dossier: Dossier, nudge: Nudge, told: Action): Promise<boolean> {
  const { tx } = dossier;
  const before = told;
  let { action, cause, prompt = "review" } = nudge;

  for (let moves = 0; ; moves++) {
    if (moves === MAX_MOVES) throw new Error(`action ${action.id} does not come to rest`);
    const { assessed, next } = step(action, prompt, dossier.worldOf(action));
    // A state gets its line before it is left; so does the input that made the machine leave it by
    // itself.
    const leaves = next !== undefined && next.action.state !== action.state;
    if (next === undefined || (leaves && (action.state !== told.state || (cause && next.cause)))) {
      told = tell(assessed, told, cause, tx);
      cause = undefined;
    }
    if (next === undefined) break;
    action = { ...next.action, sequence: told.sequence };
    for (const effect of next.effects) action = await carryOut(effect, action, next.basis, dossier);
    if (next.cause !== undefined) cause = { text: next.cause };
    prompt = "review";
  }

  action = await settleMargin(told, dossier);
  if (action.margin !== told.margin) {
    const { assessed } = step(action, "review", dossier.worldOf(action));
    action = tell(assessed, told, { text: "variation margin is computed" }, tx);
  }
  announceNewIsin(action, before, tx);
  action = withTimer(action, dossier);
  const isNews = action.sequence !== before.sequence;
  if (isNews || differs(action, nudge.action)) dossier.keep(action);
  return isNews;
}

/** Most fields are the very same objects, and only the others need to be read. */
function differs(a: Action, b: Action): boolean {
  const fields = Object.keys({ ...a, ...b }) as (keyof Action)[];
  return fields.some(
    (field) => a[field] !== b[field] && JSON.stringify(a[field]) !== JSON.stringify(b[field]),
  );
}

function withTimer(action: Action, dossier: Dossier): Action {
  const wakeAt = wakeTimeOf(action, dossier.worldOf(action));
  if (wakeAt === action.wakeAt) return action;
  if (wakeAt === undefined) dossier.tx.clearTimer(action.id);
  else dossier.tx.setTimer(action.id, wakeAt);
  return { ...action, wakeAt };
}

/**
 * An action's timer: for its cut-off or for a deadline. Timers fire only once the inputs are caught
 * up with.
 */
export async function wake(dossier: Dossier, actionId: string): Promise<void> {
  const { tx } = dossier;
  const stored = dossier.action(actionId);
  if (stored === undefined) return;
  const due = deadlinesOf(stored, dossier).filter(({ dueAt }) => dueAt <= tx.now);
  for (const deadline of due) raise(stored, deadline.id, deadline, tx);
  const action = {
    ...stored,
    wakeAt: undefined,
    alerted: [...stored.alerted, ...due.map(({ id }) => id)],
  };
  const isCutOff =
    stored.waitingFor.includes("cut-off") && tx.now >= Date.parse(stored.schedule?.cutOffAt ?? "");
  await advance(dossier, [{ action, prompt: isCutOff ? "cutOff" : "review" }]);
}
