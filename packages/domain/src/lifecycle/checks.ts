import type { DecisionKind, Hold } from "@exdate/schemas";
import { Exact } from "../amount.ts";
import { type Doubt, doubtsAbout } from "../checks/checks.ts";
import { type Action, isBeforePurge, isCommitted } from "./action.ts";
import { doubtsAboutAnnouncement } from "./announcement-doubts.ts";
import { hold } from "./hold.ts";
import type { Inputs } from "./inputs.ts";
import {
  areLinked,
  distinctId,
  mentionBetween,
  possibleDuplicates,
  sameDayActions,
} from "./matching.ts";
import { type Daily, type KnownClose, settlementDaysOf } from "./share.ts";
import { statedBy } from "./sources.ts";
import type { World } from "./world.ts";

/** A hold, with the ids of what an operator accepts by releasing it. */
export interface Finding {
  readonly hold: Hold;
  readonly releasedBy?: readonly string[];
}

/** What stands in the way of an action that is not yet published, besides its sources. */
export function findingsOn(action: Action, inputs: Inputs, world: World): Finding[] {
  return [
    ...openDoubts(doubtsAboutAnnouncement(action, world), action, world).map(findingOf),
    late(action, world),
    possibleDuplicate(action, world),
    unordered(action, world),
    ...doubtsAboutClose(action, inputs.close, world),
    correctionUndone(action, inputs, world),
    action.purge?.failure && { hold: hold("purge-failed", action.purge.failure.detail) },
  ].filter((finding) => finding !== undefined);
}

function named(actions: readonly Action[]): string {
  const names = actions.map((action) => {
    const { notice, effectiveDate = "no date" } = statedBy(action);
    return `${notice} (${effectiveDate}${action.state === "withdrawn" ? ", withdrawn" : ""})`;
  });
  return names.join(", ");
}

export function lateId(cutOffAt: string): string {
  return `late:${cutOffAt}`;
}

/**
 * Last year's notice must not cancel today's orders. An action that stood ready while the engine
 * was down is not late.
 */
function late(action: Action, { now }: World): Finding | undefined {
  const cutOffAt = action.schedule?.cutOffAt;
  if (cutOffAt === undefined || !isBeforePurge(action) || now < Date.parse(cutOffAt))
    return undefined;
  if (action.readyFor === cutOffAt || action.accepted.includes(lateId(cutOffAt))) return undefined;
  const reason = `its cut-off, on ${action.announcement?.lastCumDate}, has passed`;
  return { hold: hold("late", reason), releasedBy: [lateId(cutOffAt)] };
}

function possibleDuplicate(action: Action, { others }: World): Finding | undefined {
  const twins = possibleDuplicates(action, others);
  if (twins.length === 0) return undefined;
  const otherActions = twins.map(({ id }) => id);
  const [mentioned] = twins.flatMap((twin) => mentionBetween(action, twin) ?? []);
  const link = mentioned === undefined ? "" : `, as a notice mentions ${mentioned}`;
  const reason = `it may be the same event as ${named(twins)}${link}`;
  return {
    hold: hold("possible-duplicate", reason, { otherActions }),
    releasedBy: twins.map((twin) => distinctId(action, twin)),
  };
}

/**
 * A notice that links two published actions has come too late to stop either, but must not pass in
 * silence.
 */
export function publishedTwice(action: Action, world: World): Finding | undefined {
  const others = world.others.filter(
    (other) => other.published !== undefined && areLinked(action, other),
  );
  const finding = possibleDuplicate(action, { ...world, others });
  const nextStep =
    "Both are published. If they are one event, put that right outside exdate; then release it.";
  return finding && { ...finding, hold: { ...finding.hold, nextStep, decisions: ["release"] } };
}

function unordered(action: Action, { others }: World): Finding | undefined {
  const sameDay = sameDayActions(action, others);
  const order = action.dayOrder ?? [];
  // An action that was postponed may come back with an old order, or find that another has gone
  // ahead of its turn.
  const agrees = (other: Action): boolean =>
    order.includes(other.id) &&
    `${other.dayOrder}` === `${order}` &&
    !(isCommitted(other) && order.indexOf(other.id) > order.indexOf(action.id));
  if (sameDay.every(agrees)) return undefined;
  const otherActions = sameDay.map(({ id }) => id);
  return {
    hold: hold("same-day", `it takes effect on the same day as ${named(sameDay)}`, {
      otherActions,
    }),
  };
}

/** The doubts that no operator has released. */
export function openDoubts(
  doubts: readonly Doubt[] = [],
  action: Action,
  { settings }: Pick<World, "settings">,
): Doubt[] {
  return doubts.filter(
    ({ id, check }) => !action.accepted.includes(id) && !settings.releasedChecks.includes(check),
  );
}

export function findingOf({ id, check, reason, remedy }: Doubt): Finding {
  const nextStep = `${remedy}, or release the action if this is right.`;
  const code = check === "price-jump" ? check : "failed-checks";
  const decisions: DecisionKind[] = ["release", "correct"];
  return { hold: { code, check, reason, nextStep, decisions }, releasedBy: [id] };
}

function doubtsAboutClose(action: Action, close: KnownClose | undefined, world: World): Finding[] {
  const previous = world.share.closes.findLast(({ date }) => date < (close?.date ?? ""));
  // The price cannot change which orders go, so it never delays the purge.
  if (close === undefined || previous === undefined || isBeforePurge(action)) return [];
  if (action.accepted.includes(`close:${close.date}:${new Exact(close.close)}`)) return [];
  return openDoubts(
    doubtsAbout("closes", { close, previous }, world.settings.thresholds),
    action,
    world,
  ).map(findingOf);
}

/**
 * Nothing tells an old file that was sent again from a correction of the correction, so a person
 * must.
 */
export function correctionUndone(
  action: Action,
  { close, snapshot }: Inputs,
  { share }: World,
): Finding | undefined {
  if (isBeforePurge(action)) return undefined;
  const days: [Daily | undefined, string][] = [
    [close, `the close of ${close?.date} went back to ${close?.close}`],
    ...[snapshot, ...settlementDaysOf(action, share)].map((day): [Daily | undefined, string] => [
      day,
      `the snapshot of ${day?.date} went back to an earlier one`,
    ]),
  ];
  const undone = days.flatMap(([day, what]) => {
    const id = `restored:${what}:${day?.restoredAt}`;
    return day?.restoredAt === undefined || action.accepted.includes(id) ? [] : { id, what };
  });
  if (undone.length === 0) return undefined;
  const reason = `${undone.map(({ what }) => what).join(", and ")}, which had been corrected`;
  return { hold: hold("correction-undone", reason), releasedBy: undone.map(({ id }) => id) };
}
