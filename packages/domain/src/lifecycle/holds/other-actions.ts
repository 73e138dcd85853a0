import { areLinked, distinctId, mentionBetween } from "../intake/likeness.ts";
import { possibleDuplicates, sameDayActions } from "../intake/rivals.ts";
import { type Action, isCommitted, isWithdrawn } from "../record/action.ts";
import { hold } from "../record/hold.ts";
import { statedBy } from "../record/sources.ts";
import type { World } from "../record/world.ts";
import type { Finding } from "./finding.ts";

function named(actions: readonly Action[]): string {
  const names = actions.map((action) => {
    const { notice, effectiveDate = "no date" } = statedBy(action);
    return `${notice} (${effectiveDate}${isWithdrawn(action) ? ", withdrawn" : ""})`;
  });
  return names.join(", ");
}

export function possibleDuplicate(action: Action, others: readonly Action[]): Finding[] {
  const twins = possibleDuplicates(action, others);
  if (twins.length === 0) return [];
  const otherActions = twins.map(({ id }) => id);
  const [mentioned] = twins.flatMap((twin) => mentionBetween(action, twin) ?? []);
  const link = mentioned === undefined ? "" : `, as a notice mentions ${mentioned}`;
  const reason = `it may be the same event as ${named(twins)}${link}`;
  return [
    {
      hold: hold("possible-duplicate", reason, { otherActions }),
      releasedBy: twins.map((twin) => distinctId(action, twin)),
    },
  ];
}

/**
 * A notice that links two published actions has come too late to stop either, but must not pass in
 * silence.
 */
export function publishedTwice(action: Action, world: World): Finding[] {
  const others = world.others.filter(
    (other) => other.published !== undefined && areLinked(action, other),
  );

  const nextStep =
    "Both are published. Release it if they are separate events; if not, withdraw one of them.";
  return possibleDuplicate(action, others).map((finding) => ({
    ...finding,
    hold: { ...finding.hold, nextStep },
  }));
}

export function unordered(action: Action, { others }: World): Finding[] {
  const sameDay = sameDayActions(action, others);
  const order = action.dayOrder ?? [];
  // An action that was postponed may come back with an old order, or find that another has gone
  // ahead of its turn.
  const agrees = (other: Action): boolean =>
    order.includes(other.id) &&
    `${other.dayOrder}` === `${order}` &&
    !(isCommitted(other) && order.indexOf(other.id) > order.indexOf(action.id));
  if (sameDay.every(agrees)) return [];
  const otherActions = sameDay.map(({ id }) => id);
  return [
    {
      hold: hold("same-day", `it takes effect on the same day as ${named(sameDay)}`, {
        otherActions,
      }),
    },
  ];
}
