import {
  type Action,
  type Share,
  UNKNOWN_SHARE,
  upgradeAction,
  type WorkflowSettings,
  type World,
} from "@exdate/domain/lifecycle";
import type { Transaction } from "@exdate/runtime";
import { ACTIONS, NOTICE_NUMBERS, SHARE, SHARE_KEY } from "./tables.ts";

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
      if (action.sources !== actions.get(action.id)?.sources)
        keepNoticeNumbers(action, [...actions.values()], tx);
      actions.set(action.id, action);
      tx.put(ACTIONS, action.id, action);
    },
  };
}

function keepNoticeNumbers(action: Action, stored: readonly Action[], tx: Transaction): void {
  const numbersOf = ({ sources }: Action): string[] => sources.map(({ notice }) => notice);
  const known = stored.flatMap(numbersOf);
  const added = numbersOf(action).filter((number) => !known.includes(number));
  if (added.length === 0) return;
  for (const number of [...known, ...added]) tx.put(NOTICE_NUMBERS, number, true);
}
