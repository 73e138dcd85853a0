import type { Action } from "@exdate/domain/lifecycle";
import type { Host, Transaction } from "@exdate/runtime";
import type { ActionStatus } from "@exdate/schemas";
import { STEPS, type Step, type StepRow } from "./tables.ts";

// The lifecycle topic holds every action's events together. These rows are the few words of each
// that `exdate status` shows, so that it reads nothing of any other action.

/** Keys sort as text, so numbers are padded. */
function keyOf(actionId: string, ...numbers: readonly number[]): string {
  return [actionId, ...numbers.map((number) => String(number).padStart(6, "0"))].join("/");
}

/** The line that has the action's `sequence` as its number. */
export function keepLine(action: Action, line: Omit<StepRow, "at">, tx: Transaction): void {
  tx.put(STEPS, keyOf(action.id, action.sequence), { at: tx.now, ...line });
}

/** An alert or a refused decision. It follows the action's latest line and any earlier remarks. */
export async function keepRemark(
  { id, sequence, archived }: Action,
  remark: Pick<StepRow, "cause" | "by">,
  tx: Transaction,
): Promise<void> {
  if (archived) return;
  const prefix = `${keyOf(id, sequence)}/`;
  const [last] = await tx.scan(STEPS, { prefix, reverse: true, limit: 1 });
  const number = Number(last?.key.slice(prefix.length) ?? 0) + 1;
  tx.put(STEPS, keyOf(id, sequence, number), { at: tx.now, ...remark });
}

/** Oldest first. Undefined for an action that began under release 0.1.0, which kept no such rows. */
export async function stepsOf(
  host: Pick<Host, "rows">,
  { isin, actionId }: ActionStatus,
): Promise<Step[] | undefined> {
  const rows = await host.rows(isin).scan(STEPS, { prefix: `${actionId}/` });
  if (!rows.some(({ key }) => key === keyOf(actionId, 1))) return undefined;
  return rows.map(({ value: { at, ...step } }) => ({ time: new Date(at).toISOString(), ...step }));
}
