import type { Market, Source } from "@exdate/schemas";
import { isAboutShare, marketsListing } from "../../announcement/markets-concerned.ts";
import { type Action, isBeforePurge, isWithdrawn } from "../record/action.ts";
import type { Share } from "../record/share.ts";
import { messageOf, statedBy } from "../record/sources.ts";
import { matchesOf, place } from "./matching.ts";

// A message about a share is a source of one action on each market that lists the share. From then
// on each of those goes its own way, with its own rulebook, cut-off, holds and decisions.

type Known = Pick<Share, "listings" | "withdrawals">;

/** Places a source on every market that it concerns, and returns each action that this changed. */
export function placeOnEachMarket(
  source: Source,
  actions: readonly Action[],
  known: Known,
): Action[] {
  if (!isAboutShare(messageOf(source))) return place(source, actions, known.withdrawals);
  // An exchange's own notice shows that it lists the share, even without reference data.
  const open = actions.filter((action) => !action.mergedInto && !isWithdrawn(action));
  const noticed = open.filter((action) => matchesOf(source, [action]).length > 0);
  const markets = new Set([
    ...marketsListing(known.listings),
    ...noticed.flatMap((action) => statedBy(action).market ?? []),
  ]);
  if (markets.size === 0) return place(source, actions, known.withdrawals);
  return inTurn([...markets], actions, (market, all) =>
    place(source, all, known.withdrawals, market),
  );
}

/**
 * The actions that new listings move to another market, or start on one. An action that is past
 * its purge starts none, since contracts that are listed so late are on the new terms already.
 */
export function placeAnew(actions: readonly Action[], known: Known): Action[] {
  const waiting = actions.filter(
    (each) => !each.mergedInto && !isWithdrawn(each) && isBeforePurge(each),
  );
  const listed = marketsListing(known.listings);
  const moved = inTurn(waiting, actions, (action, all) => {
    const market = listedMarketFor(action, all, listed);
    return market === action.market ? [] : [{ ...action, market }];
  });
  const sources = waiting
    .flatMap((action) => action.sources)
    .filter((source) => source.standing !== "set-aside" && isAboutShare(messageOf(source)));
  const started = inTurn(sources, withChanges(actions, moved), (source, all) =>
    placeOnEachMarket({ ...source, standing: "current" }, all, known),
  );
  return withChanges(moved, started);
}

/** An action that began before the listings came may be on no market, or on the share's own. */
function listedMarketFor(
  action: Action,
  all: readonly Action[],
  listed: readonly Market[],
): Market | undefined {
  const { market } = statedBy(action);
  const isFree = action.sources.every((source) => isAboutShare(messageOf(source)));
  if (!isFree || (market !== undefined && listed.includes(market))) return market;
  const taken = all
    .filter(({ sources }) => sources.some(({ id }) => id === action.sources[0]?.id))
    .map((each) => statedBy(each).market);
  return listed.find((each) => !taken.includes(each)) ?? market;
}

/** Each step sees what the earlier ones changed. Returns all that they changed. */
function inTurn<Step>(
  steps: readonly Step[],
  actions: readonly Action[],
  changesOf: (step: Step, actions: readonly Action[]) => Action[],
): Action[] {
  return steps.reduce<Action[]>(
    (changed, step) => withChanges(changed, changesOf(step, withChanges(actions, changed))),
    [],
  );
}

function withChanges(actions: readonly Action[], changed: readonly Action[]): Action[] {
  return [...new Map([...actions, ...changed].map((action) => [action.id, action])).values()];
}
