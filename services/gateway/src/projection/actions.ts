import type { Received, Transaction } from "@exdate/runtime";
import type { ActionChanged, ActionState, Instant } from "@exdate/schemas";
import { keyOf } from "../keys.ts";
import { ACTIONS, HISTORY, ONLY, REVISIONS, STATE_COUNTS } from "../tables.ts";
import { reviewAlerts } from "./alerts.ts";
import { appendToFeed } from "./feed.ts";
import { reindex } from "./indexes.ts";

/** Every step enters the history. Only one that is later than all before it becomes the present. */
export async function fileChange(
  { data, time: at }: Received<"action-changed">,
  tx: Transaction,
): Promise<void> {
  const { isin, actionId, sequence, previousState, cause, by, action: status } = data;
  const { state, revision } = status;
  if (await tx.get(HISTORY, keyOf(actionId, sequence))) return;
  tx.put(HISTORY, keyOf(actionId, sequence), {
    sequence,
    at,
    state,
    previousState,
    revision,
    cause,
    by,
  });
  await fileRevision(data, at, tx);
  await appendToFeed({ type: "action-changed", at, isin, actionId, sequence, state, cause }, tx);

  const before = await tx.get(ACTIONS, actionId);
  if (before !== undefined && before.sequence > sequence) return;
  const after = { status, sequence, changedAt: at };
  tx.put(ACTIONS, actionId, after);
  reindex(before?.status, status, tx);
  await recount(before?.status.state, state, tx);
  await reviewAlerts(after, tx);
}

async function fileRevision(
  { actionId, sequence, action }: ActionChanged,
  at: Instant,
  tx: Transaction,
): Promise<void> {
  const { revision, announcement } = action;
  if (announcement === undefined || revision === 0) return;
  const known = await tx.get(REVISIONS, keyOf(actionId, revision));
  if (known !== undefined && known.sequence < sequence) return;
  tx.put(REVISIONS, keyOf(actionId, revision), { revision, sequence, at, announcement });
}

async function recount(
  from: ActionState | undefined,
  to: ActionState,
  tx: Transaction,
): Promise<void> {
  if (from === to) return;
  const counts = { ...(await tx.get(STATE_COUNTS, ONLY)) };
  if (from !== undefined) counts[from] = (counts[from] ?? 0) - 1;
  counts[to] = (counts[to] ?? 0) + 1;
  tx.put(STATE_COUNTS, ONLY, counts);
}
