import {
  type Action,
  type Share,
  UNKNOWN_SHARE,
  upgradeAction,
  type WorkflowSettings,
  type World,
} from "@exdate/domain/lifecycle";
import type { Transaction } from "@exdate/runtime";
import { ACTIONS, SHARE, SHARE_KEY } from "./tables.ts";

/** One share's rows, open for one step. What is kept in it is written to the transaction. */
export interface OpenShare {
  readonly tx: Transaction;
  readonly settings: WorkflowSettings;
  /** What is known of the share besides its actions. */
  known(): Share;
  actions(): Action[];
  action(id: string): Action | undefined;
  worldOf(action: Action, isCaughtUp?: boolean): World;
  keepKnown(known: Share): void;
  keep(action: Action): void;
}

export async function openShare(tx: Transaction, settings: WorkflowSettings): Promise<OpenShare> {
  const [stored, rows] = await Promise.all([tx.get(SHARE, SHARE_KEY), tx.scan(ACTIONS)]);
  const actions = new Map(rows.map(({ key, value }) => [key, upgradeAction(value)]));
  let known = stored ?? UNKNOWN_SHARE;
  return {
    tx,
    settings,
    known: () => known,
    actions: () => [...actions.values()],
    action: (id) => actions.get(id),
    worldOf: ({ id }, isCaughtUp = false) => ({
      now: tx.now,
      isCaughtUp,
      settings,
      share: known,
      others: [...actions.values()].filter((each) => each.id !== id),
    }),
    keepKnown(next) {
      known = next;
      tx.put(SHARE, SHARE_KEY, next);
    },
    keep(action) {
      actions.set(action.id, action);
      tx.put(ACTIONS, action.id, action);
    },
  };
}
