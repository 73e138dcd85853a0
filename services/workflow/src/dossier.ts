import {
  type Action,
  type Share,
  UNKNOWN_SHARE,
  type WorkflowSettings,
  type World,
} from "@exdate/domain/lifecycle";
import type { Transaction } from "@exdate/runtime";
import { ACTIONS, SHARE, SHARE_KEY } from "./tables.ts";

/**
 * One share's actions and market data, open for one step. What is kept in it is written to the
 * transaction.
 */
export interface Dossier {
  readonly tx: Transaction;
  readonly settings: WorkflowSettings;
  share(): Share;
  actions(): Action[];
  action(id: string): Action | undefined;
  worldOf(action: Action): World;
  keepShare(share: Share): void;
  keep(action: Action): void;
}

export async function openDossier(tx: Transaction, settings: WorkflowSettings): Promise<Dossier> {
  const [stored, rows] = await Promise.all([tx.get(SHARE, SHARE_KEY), tx.scan(ACTIONS)]);
  const actions = new Map(rows.map(({ key, value }) => [key, value]));
  let share = stored ?? UNKNOWN_SHARE;
  return {
    tx,
    settings,
    share: () => share,
    actions: () => [...actions.values()],
    action: (id) => actions.get(id),
    worldOf: ({ id }) => ({
      now: tx.now,
      settings,
      share,
      others: [...actions.values()].filter((each) => each.id !== id),
    }),
    keepShare(next) {
      share = next;
      tx.put(SHARE, SHARE_KEY, next);
    },
    keep(action) {
      actions.set(action.id, action);
      tx.put(ACTIONS, action.id, action);
    },
  };
}
