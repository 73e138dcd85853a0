import type { DecisionKind, Hold } from "@exdate/schemas";
import type { Doubt } from "../../checks/checks.ts";
import { type Action, isApproved } from "../record/action.ts";
import type { World } from "../record/world.ts";

/** A hold, with the ids of what an operator accepts by releasing it. */
export interface Finding {
  readonly hold: Hold;
  readonly releasedBy?: readonly string[];
  readonly group?: string;
}

/** The doubts that no operator has released. */
export function openDoubts(
  doubts: readonly Doubt[],
  action: Action,
  { settings }: Pick<World, "settings">,
): Doubt[] {
  return doubts.filter(
    ({ id, check }) =>
      !isApproved(action, "release", id) && !settings.releasedChecks.includes(check),
  );
}

export function findingsOf(
  doubts: readonly Doubt[] | undefined,
  action: Action,
  world: World,
): Finding[] {
  return openDoubts(doubts ?? [], action, world).map(({ id, check, reason, remedy }) => {
    const nextStep = `${remedy}, or release the action if this is right.`;
    // Released readers know a closed list of codes, so newer checks share one, and give their name.
    const code = check === "price-jump" ? check : "failed-checks";
    const decisions: DecisionKind[] = ["release", "correct"];
    return { hold: { code, check, reason, nextStep, decisions }, releasedBy: [id] };
  });
}
