import type { Leaving, Received, Transaction } from "@exdate/runtime";
import type { ActionChanged, ActionState, Instant } from "@exdate/schemas";
import { keyOf } from "../keys.ts";
import { ACTIONS, HISTORY, ONLY, REVISIONS, STATE_COUNTS } from "../tables.ts";
import { reviewAlerts, reviewApproval } from "./alerts.ts";
import { appendToFeed } from "./feed.ts";
import { INDEX, reindex } from "./indexes.ts";

/** Every step enters the history. Only one that is later than all before it becomes the present. */
export async function fileChange(
  { data, time: at }: Received<"action-changed">,
  tx: Transaction,
): Promise<void> {
  const { isin, actionId, sequence, previousState, cause, by, action: status } = data;
  const { state, revision } = status;
  const [before, known] = await Promise.all([
    tx.get(ACTIONS, actionId),
    tx.get(HISTORY, keyOf(actionId, sequence)),
  ]);
  if (known !== undefined || before?.archived) return;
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

  if (before !== undefined && before.sequence > sequence) return;
  const after = { status, sequence, changedAt: at };
  tx.put(ACTIONS, actionId, after);
  reindex(before?.status, status, tx);
  await recount(before?.status.state, state, tx);
  await reviewAlerts(after, tx);
  await reviewApproval(before?.status, status, tx);
}

/** The action leaves every list and count. It is filed even if none of its steps was. */
export async function fileArchived({ status, sequence }: Leaving, tx: Transaction): Promise<void> {
  const before = await tx.get(ACTIONS, status.actionId);
  if (before?.archived) return;
  const changedAt = before?.changedAt ?? new Date(tx.now).toISOString();
  tx.put(ACTIONS, status.actionId, { status, sequence, changedAt, archived: true });
  reindex(before?.status, status, tx, [INDEX.ofShare(status.isin)]);
  await recount(before?.status.state, undefined, tx);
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
  to: ActionState | undefined,
  tx: Transaction,
): Promise<void> {
  if (from === to) return;
  const counts = { ...(await tx.get(STATE_COUNTS, ONLY)) };
  if (from !== undefined) counts[from] = (counts[from] ?? 0) - 1;
  if (to !== undefined) counts[to] = (counts[to] ?? 0) + 1;
  tx.put(STATE_COUNTS, ONLY, counts);
}
