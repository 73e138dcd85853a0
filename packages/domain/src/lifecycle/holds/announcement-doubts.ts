import { unmetCondition } from "../../checks/announcement.ts";
import type { Doubt } from "../../checks/checks.ts";
import type { Action } from "../record/action.ts";
import { openConditionOf } from "../record/sources.ts";

/** What keeps an action whose terms are sound from its purge. */
export function doubtsAboutAnnouncement(action: Action): Doubt[] {
  // An offer with no date is held for that already, and a release of its condition would be early.
  const conditional = action.announcement && openConditionOf(action);
  return conditional ? [unmetCondition(conditional)] : [];
}
