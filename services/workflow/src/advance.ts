import { fingerprint, isSameData } from "@exdate/domain";
import {
  type Action,
  deadlinesOf,
  described,
  isWithdrawn,
  type LifecycleEvent,
  move,
  nextEvent,
  situationOf,
  stateOf,
  wakeTimeOf,
} from "@exdate/domain/lifecycle";
import type { Decision } from "@exdate/schemas";
import { EFFECTS } from "./effects.ts";
import { type Cause, causeOfMove, openHistory, raise, raiseAndKeep } from "./history.ts";
import { announceNewIsin } from "./isin-links.ts";
import type { OpenShare } from "./open-share.ts";
import { askForCloses } from "./other-closes.ts";

/** The longest path through the machine is far shorter. */
const MAX_MOVES = 60;

/** What an input did to one action. */
export interface Update {
  readonly action: Action;
  /** For the action's history. */
  readonly cause?: Cause;
  /** Given where the input is itself an event of the machine. */
  readonly event?: LifecycleEvent;
  readonly decision?: Decision;
  /** The action's own timer has fired, so every input up to now has been read. */
  readonly isCaughtUp?: boolean;
}

/**
 * Advances the updated actions, and then the share's others, since one action can hold or free
 * another.
 */
export async function advance(share: OpenShare, given: readonly Update[] = []): Promise<void> {
  for (const update of given) if (update.action.archived) noteOnly(update, share);
  const updates = given.filter(({ action }) => !action.archived);
  const stored = updates.map(({ action }) => share.action(action.id) ?? action);
  for (const { action } of updates) share.keep(action);
  for (const [index, update] of updates.entries())
    await advanceAction(share, update, stored[index] ?? update.action);

  // An action is at rest until another one moves.
  let atRest = new Set(updates.slice(-1).map(({ action }) => action.id));
  for (;;) {
    const action = share
      .actions()
      .find((each) => !isWithdrawn(each) && !each.archived && !atRest.has(each.id));
    if (action === undefined) return;
    if (await advanceAction(share, { action }, action)) atRest = new Set();
    atRest.add(action.id);
  }
}

/**
 * An archived action never moves. It remembers a new source, so that what replaces that source in
 * turn is recognised too, and a person is told that nothing was done.
 */
function noteOnly({ action, cause }: Update, share: OpenShare): void {
  const stored = share.action(action.id) ?? action;
  share.keep({ ...stored, sources: action.sources, dayOrder: action.dayOrder });
  if (cause === undefined || isWithdrawn(stored)) return;
  const message = `${cause.text}, but the action is archived, so nothing is changed`;
  const step = `archived/${fingerprint([message, action.sources.length]).slice(0, 16)}`;
  raise(stored, step, { kind: "held", message }, share.tx);
}

/** Gives the machine one event after another until it is at rest. True if the history grew. */
async function advanceAction(share: OpenShare, update: Update, stored: Action): Promise<boolean> {
  const history = openHistory(stored, update.cause, share.tx);
  const world = share.worldOf(update.action, update.isCaughtUp);
  let { action, event: given } = update;

  for (let moves = 0; ; moves++, given = undefined) {
    if (moves === MAX_MOVES) throw new Error(`action ${action.id} does not come to rest`);
    const situation = situationOf(action, world);
    const event = given ?? nextEvent(situation);
    const made = event && move(action.phase, event);
    if (event === undefined) {
      action = askForCloses(history.write(described(situation)), situation, share);
      break;
    }
    if (made === undefined) continue;

    if (stateOf(made) !== stateOf(action)) {
      // A change that is about to be adopted must not show as one that waits.
      const shown = situation.change?.event === event.type ? action : described(situation);
      action = history.beforeMove(shown, given ? undefined : causeOfMove(event, made, situation));
    }
    action = { ...action, phase: made.phase };
    const step = { share, situation, decision: given && update.decision };
    for (const effect of made.effects) action = await EFFECTS[effect](action, step);
  }

  announceNewIsin(action, stored, share.tx);
  action = withTimer(action, share);
  const hasNews = action.sequence !== stored.sequence;
  if (hasNews || !isSameData(action, update.action)) share.keep(action);
  return hasNews;
}

function withTimer(action: Action, share: OpenShare): Action {
  const wakeAt = wakeTimeOf(action, share.worldOf(action));
  if (wakeAt === action.wakeAt) return action;
  if (wakeAt === undefined) share.tx.clearTimer(action.id);
  else share.tx.setTimer(action.id, wakeAt);
  return { ...action, wakeAt };
}

/** An action's timer has fired, for its cut-off or for a deadline. */
export async function wake(share: OpenShare, actionId: string): Promise<void> {
  const { tx } = share;
  const stored = share.action(actionId);
  if (stored === undefined) return;
  const due = deadlinesOf(stored, share).filter(({ dueAt }) => dueAt <= tx.now);
  for (const deadline of due) await raiseAndKeep(stored, deadline.id, deadline, tx);
  const action = {
    ...stored,
    wakeAt: undefined,
    alerted: [...stored.alerted, ...due.map(({ id }) => id)],
  };
  await advance(share, [{ action, isCaughtUp: true }]);
}
