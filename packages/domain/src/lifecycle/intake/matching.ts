import type { Market, Source, Withdrawal } from "@exdate/schemas";
import { isAboutShare } from "../../announcement/markets-concerned.ts";
import { isHalf, mayBeExerciseOf } from "../../announcement/rights-halves.ts";
import { mayBeOneMarket } from "../../market-data/markets-of-codes.ts";
import {
  type Action,
  isBeforePurge,
  isCommitted,
  isWithdrawn,
  newAction,
} from "../record/action.ts";
import { offerTermsIn } from "../record/offer.ts";
import { leadingSources, messageOf, replaces, statedBy, withSources } from "../record/sources.ts";
import { areDeclaredDistinct, hasLike, isLinked, noticesIn, noticesOf } from "./likeness.ts";

// Which action a source belongs to.

/**
 * The actions that a source joins because an exercise of rights falls in a rights issue's period.
 * An exercise that could belong to two issues joins neither.
 */
function byExercisePeriod(source: Source, open: readonly Action[], isPlaced: boolean): Action[] {
  const message = messageOf(source);
  if (!isHalf(message, "exercise")) {
    return open.filter(({ sources }) =>
      sources.every(({ advice }) => isHalf(advice, "exercise") && mayBeExerciseOf(advice, message)),
    );
  }
  const issues = open.filter(({ sources }) =>
    sources.some((known) => mayBeExerciseOf(message, messageOf(known))),
  );
  const markets = new Set(issues.map((issue) => statedBy(issue).market));
  return isPlaced || markets.size < issues.length ? [] : issues;
}

/** The action that has gone furthest takes the others in, because what it did cannot be undone. */
function byProgress(a: Action, b: Action): number {
  const progress = (action: Action): number =>
    Number(isCommitted(action)) + Number(!isBeforePurge(action));
  const firstSeen = ({ sources }: Action): number => Date.parse(sources[0]?.receivedAt ?? "");
  return progress(b) - progress(a) || firstSeen(a) - firstSeen(b);
}

/** The notices that a source mentions, if it says that there is no adjustment. */
function callsOff({ advice }: Source): readonly string[] {
  return advice?.reason === "no-adjustment" && !isHalf(advice) ? (advice.mentions ?? []) : [];
}

/** One that calls another notice off is kept as an action, in case that notice is still to come. */
function isOnlyRecorded(source: Source): boolean {
  const reason = source.advice?.reason;
  return (
    reason === "ordinary-dividend" || (reason === "no-adjustment" && callsOff(source).length === 0)
  );
}

/** The open actions that a source speaks of, the one that has gone furthest first. */
export function matchesOf(source: Source, open: readonly Action[]): Action[] {
  const linked = open.filter(
    (each) =>
      isLinked(each, source) ||
      (!isCommitted(each) && callsOff(source).some((notice) => noticesOf(each).includes(notice))),
  );
  const alike = open.filter(
    (each) =>
      hasLike(each, source, (a, b) => a === b) &&
      !linked.some((one) => areDeclaredDistinct(one, each)),
  );
  const byPeriod = byExercisePeriod(source, open, linked.length > 0);
  const byOffer = linked.length + alike.length > 0 ? [] : byOpenOffer(source, open);
  return [...new Set([...linked, ...alike, ...byPeriod, ...byOffer])].sort(byProgress);
}

/**
 * An offer gets its date late, and the notice that gives it seldom says that it replaces the first.
 * So an offer with no date is taken to be the one that is under way, and their terms are compared.
 */
function byOpenOffer(source: Source, open: readonly Action[]): Action[] {
  if (offerTermsIn(source) === undefined) return [];
  const isUndated = ({ advice }: Source): boolean => advice?.offer !== undefined;
  return open.filter(
    (action) =>
      !isCommitted(action) &&
      action.sources.some(offerTermsIn) &&
      (isUndated(source) || leadingSources(action).every(isUndated)),
  );
}

/**
 * Gives a source to the action on one market that it speaks of, or to a new one, and returns each
 * action that this changed. A source that shows two actions to be one event merges them.
 */
export function place(
  source: Source,
  actions: readonly Action[],
  withdrawals: readonly Withdrawal[],
  market: Market | undefined = messageOf(source).market,
): Action[] {
  const { isin } = messageOf(source);
  const candidates = actions.filter(
    (each) => !each.mergedInto && mayBeOneMarket(statedBy(each).market, market),
  );
  if (candidates.some(({ sources }) => sources.some(({ id }) => id === source.id))) return [];

  const open = candidates.filter((each) => !isWithdrawn(each));
  const matches = matchesOf(source, open);

  const outdatedIn = candidates.find(
    (each) => isWithdrawn(each) && each.sources.some((known) => replaces(known, source)),
  );
  if (matches.length === 0) {
    if (outdatedIn !== undefined) return [withSources(outdatedIn, [source])];
    if (isOnlyRecorded(source)) return [];
    const withdrawn = candidates.filter(isWithdrawn).map(({ id }) => id);
    const isShared = actions.some(({ sources }) => sources.some(({ id }) => id === source.id));
    matches.push(newAction(source, isin, withdrawn, isShared ? market : undefined));
  }
  const added = [source, ...(outdatedIn?.sources ?? [])];
  const overtaking = withdrawals.filter(({ notice }) => added.flatMap(noticesIn).includes(notice));
  return merge(matches).map((action) => {
    if (action.mergedInto !== undefined) return action;
    // What replaced this source, and was then withdrawn, is the last word on these actions too.
    const withdrawn = [...overtaking, ...(outdatedIn?.withdrawals ?? [])].reduce(
      withdrawnIn,
      action,
    );
    const joined = withSources(withdrawn, added);
    return { ...joined, market: marketOf(joined, market) };
  });
}

/** Where a source names contracts but no market, the listings of those contracts will decide. */
function marketOf(action: Action, placedOn: Market | undefined): Market | undefined {
  const messages = action.sources.map(messageOf);
  const isOpen = messages.some((each) => each.market === undefined && !isAboutShare(each));
  const isNamed = messages.some((each) => each.market !== undefined && !isAboutShare(each));
  return (
    (isOpen && !isNamed ? undefined : placedOn) ?? action.market ?? action.announcement?.market
  );
}

function merge(matches: readonly Action[]): Action[] {
  const survivors: Action[] = [];
  const merged: Action[] = [];
  for (const action of matches) {
    const index = survivors.findIndex((each) =>
      mayBeOneMarket(statedBy(each).market, statedBy(action).market),
    );
    const survivor = survivors[index];
    // Two actions that have both cancelled orders stay two, and are held as duplicates.
    if (survivor === undefined || !isBeforePurge(action)) {
      survivors.push(action);
      continue;
    }
    survivors[index] = withSources(
      action.withdrawals.reduce(withdrawnIn, survivor),
      action.sources,
    );
    merged.push({ ...action, mergedInto: survivor.id });
  }
  return [...merged, ...survivors];
}

export function withdrawnIn(action: Action, withdrawal: Withdrawal): Action {
  if (action.withdrawals.some(({ notice }) => notice === withdrawal.notice)) return action;
  return withSources({ ...action, withdrawals: [...action.withdrawals, withdrawal] });
}
