import type { CompleteAnnouncement, Policy } from "@exdate/schemas";
import { policyFor, rulebookFor } from "../../rulebooks/markets.ts";
import type { Action } from "../record/action.ts";
import type { WorkflowSettings } from "../record/settings.ts";

/**
 * A correction keeps the rules of the first version, whatever the rulebooks have become. There are
 * none if the engine was started again without the market's file, and the action is then held.
 */
export function policyOfAction(
  { published }: Action,
  announcement: CompleteAnnouncement,
  settings: WorkflowSettings,
): Policy | undefined {
  if (published !== undefined) return published.basis.policy;
  const hasRules = settings.policy ?? rulebookFor(announcement, settings.markets);
  return hasRules && policyFor(announcement, settings);
}
