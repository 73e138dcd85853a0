import { Refusal } from "@exdate/domain";
import { isinOfAction } from "@exdate/domain/lifecycle";
import type { Host, Runtime } from "@exdate/runtime";
import { type ActionStatus, Isin } from "@exdate/schemas";
import { actionsOfNotice, listActions, workflow } from "@exdate/workflow";
import { idleLoop } from "./idle-loop.ts";

export function workflowRows(runtime: Runtime): Host {
  return idleLoop(workflow(), runtime);
}

export function storedActions(runtime: Runtime, isin?: string): Promise<ActionStatus[]> {
  return listActions(workflowRows(runtime), isin);
}

/**
 * By its id or by the number of any of its notices. Where a number fits several, one that is not
 * withdrawn wins.
 */
export async function findAction(runtime: Runtime, name: string): Promise<ActionStatus> {
  const isin = Isin.safeParse(isinOfAction(name)).data;
  const byId =
    isin && (await storedActions(runtime, isin)).find(({ actionId }) => actionId === name);
  if (byId) return byId;

  const named = await actionsOfNotice(workflowRows(runtime), runtime.store, name);
  const standing = named.filter(({ state }) => state !== "withdrawn");
  const candidates = standing.length > 0 ? standing : named;
  const [action, another] = candidates;
  if (action === undefined)
    throw new Refusal(
      `no action has the id or notice ${name}; \`exdate status\` lists them, and \`exdate archive show\` those that have left`,
    );
  if (another === undefined) return action;
  throw new Refusal(
    `${name} fits several actions; give one id: ${candidates.map(({ actionId, market }) => (market ? `${actionId} (${market})` : actionId)).join(", ")}`,
  );
}
