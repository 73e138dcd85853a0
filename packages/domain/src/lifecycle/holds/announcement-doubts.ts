import { unmetCondition } from "../../checks/announcement.ts";
import type { Doubt } from "../../checks/checks.ts";
import type { Action } from "../record/action.ts";
import { openConditionOf } from "../record/sources.ts";

/** What keeps an action whose terms are sound from its purge. */
export function doubtsAboutAnnouncement(action: Action): Doubt[] {
  // An offer with no date is held as incomplete. Its condition is asked about once it has a date.
  const conditional = action.announcement && openConditionOf(action);
  return conditional ? [unmetCondition(conditional)] : [];
}
