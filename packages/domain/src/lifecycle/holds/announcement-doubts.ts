import { marketsLeftOut, unmetCondition } from "../../checks/announcement.ts";
import type { Doubt } from "../../checks/checks.ts";
import { marketsCoveredBy } from "../intake/matching.ts";
import { type Action, isBeforePurge } from "../record/action.ts";
import { leadingSources, openConditionOf } from "../record/sources.ts";
import type { World } from "../record/world.ts";

/** What keeps an action whose terms are sound from its purge. */
export function doubtsAboutAnnouncement(
  action: Action,
  { share, others }: Pick<World, "share" | "others">,
): Doubt[] {
  const conditional = openConditionOf(action);
  const stated = leadingSources(action)[0]?.announcement;
  // After the purge, a market that is listed later is no reason to stop.
  const leftOut =
    stated?.source !== undefined && isBeforePurge(action)
      ? marketsLeftOut(stated, share.listings, marketsCoveredBy(others, action))
      : undefined;
  return [conditional && unmetCondition(conditional), leftOut].filter((each) => each !== undefined);
}
