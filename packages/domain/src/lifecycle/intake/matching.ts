import type { IsoDate, Market, Source, Terms, Withdrawal } from "@exdate/schemas";
import { isAboutShare } from "../../announcement/markets-concerned.ts";
import { isHalf, mayBeExerciseOf, nameOneIssue } from "../../announcement/rights-halves.ts";
import { subjectOf } from "../../announcement/terms.ts";
import { mayBeOneMarket } from "../../market-data/markets-of-codes.ts";
import {
  type Action,
  isApproved,
  isBeforePurge,
  isCommitted,
  isWithdrawn,
  newAction,
} from "../record/action.ts";
import { offerTermsIn } from "../record/offer.ts";
import { leadingSources, messageOf, replaces, statedBy, withSources } from "../record/sources.ts";

/**
 * Two unlinked announcements of one type within this many days may be one event with a moved date.
 */
const DUPLICATE_WITHIN_DAYS = 30;

export function areClose(a: IsoDate | undefined, b: IsoDate | undefined): boolean {
  return Math.abs(Date.parse(a ?? "") - Date.parse(b ?? "")) <= DUPLICATE_WITHIN_DAYS * 86_400_000;
}

type Sourced = Pick<Action, "sources">;

function noticesIn(source: Source): string[] {
  return [source.notice, messageOf(source).replaces ?? source.notice];
}

export function noticesOf(action: Sourced): string[] {
  return [...new Set(action.sources.flatMap(noticesIn))];
}

/** By a notice's number, or as the two halves of one rights issue. */
function isLinked(action: Action, source: Source): boolean {
  const notices = noticesOf(action);
  const { advice } = source;
  return (
    noticesIn(source).some((notice) => notices.includes(notice)) ||
    (isHalf(advice) &&
      action.sources.some((known) => isHalf(known.advice) && nameOneIssue(known.advice, advice)))
  );
}

/** The type of terms that a source has, or that it will have once it is complete. */
function typeOf({ announcement, advice }: Source): Terms["type"] | undefined {
  // Two sources of one demerger may call for different methods.
  if (announcement?.terms.type === "package") return "demerger";
  if (!isHalf(advice)) return announcement?.terms.type;
  return advice.rights.isFree ? "bonus-issue" : "rights-issue";
}

/**
 * Whether a source of the action has the type of this one, and a date that `fits`. Replaced sources
 * count too: a second source that still has the old date is the same event, and must be compared.
 */
function hasLike(
  action: Action,
  source: Source,
  fits: (a: IsoDate | undefined, b: IsoDate | undefined) => boolean,
): boolean {
  const type = typeOf(source);
  const { effectiveDate } = messageOf(source);
  return (
    type !== undefined &&
    effectiveDate !== undefined &&
    action.sources.some(
      (known) =>
        typeOf(known) === type &&
        subjectOf(messageOf(known)) === subjectOf(messageOf(source)) &&
        fits(messageOf(known).effectiveDate, effectiveDate),
    )
  );
}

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

/** What an event does to a holding. Two notices of one event may call it by different names. */
function effectsOf(terms: Terms): string[] {
  switch (terms.type) {
    case "special-dividend":
    case "capital-return":
      return terms.oldShares === undefined ? ["payout"] : ["payout", "share count"];
    case "split":
    case "bonus-issue":
      return ["share count"];
    case "share-merger":
    case "mixed-offer":
    case "cash-takeover":
      return ["takeover"];
    case "demerger":
    case "package":
      return ["demerger"];
    case "rights-issue":
    case "component-removal":
    case "isin-change":
      return [terms.type];
  }
}

/** A source that has no terms may be about anything. */
function arePlainlyDifferent(a: Sourced, b: Sourced): boolean {
  const [first = [], second = []] = [a, b].map(({ sources }) =>
    sources.flatMap(({ announcement, advice }) => {
      if (announcement !== undefined) return effectsOf(announcement.terms);
      return isHalf(advice) ? ["rights-issue"] : [];
    }),
  );
  return first.length > 0 && second.length > 0 && !first.some((each) => second.includes(each));
}

function mentionsOf({ sources }: Sourced): string[] {
  return sources.flatMap((source) => messageOf(source).mentions ?? []);
}

/**
 * A notice by which one action refers to the other, or both to a third, if they may be one event.
 */
export function mentionBetween(a: Sourced, b: Sourced): string | undefined {
  const [byA, byB] = [mentionsOf(a), mentionsOf(b)];
  const notice =
    byA.find((each) => noticesOf(b).includes(each) || byB.includes(each)) ??
    byB.find((each) => noticesOf(a).includes(each));
  return notice === undefined || arePlainlyDifferent(a, b) ? undefined : notice;
}

export function areLinked(a: Action, b: Action): boolean {
  return a.sources.some((source) => isLinked(b, source)) || mentionBetween(a, b) !== undefined;
}

/**
 * What an operator accepts by calling two actions distinct. A notice that links them later opens
 * the question again.
 */
export function distinctId(action: Action, other: Action): string {
  return `distinct-from:${other.id}${areLinked(action, other) ? ":linked" : ""}`;
}

function areDeclaredDistinct(a: Action, b: Action): boolean {
  return isApproved(a, "release", distinctId(a, b)) || isApproved(b, "release", distinctId(b, a));
}

/** The action that has gone furthest takes the others in, because what it did cannot be undone. */
function byProgress(a: Action, b: Action): number {
  const progress = (action: Action): number =>
    Number(isCommitted(action)) + Number(!isBeforePurge(action));
  const firstSeen = ({ sources }: Action): number => Date.parse(sources[0]?.receivedAt ?? "");
  return progress(b) - progress(a) || firstSeen(a) - firstSeen(b);
}

/** Word that there is no adjustment, about a notice that it mentions but does not replace. */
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

function rivalsOf(action: Action, others: readonly Action[]): Action[] {
  const { market } = statedBy(action);
  return others.filter(
    (other) => !other.mergedInto && mayBeOneMarket(statedBy(other).market, market),
  );
}

/** A share is taken over only once, so two bids that stand are rivals however far apart. */
function areRivalBids(a: Action, b: Action): boolean {
  return [a, b].every((action) => !isWithdrawn(action) && action.sources.some(offerTermsIn));
}

function mayBeOneEvent(a: Action, b: Action): boolean {
  return (
    a.sources.some((source) => hasLike(b, source, areClose)) ||
    areLinked(a, b) ||
    areRivalBids(a, b)
  );
}

/** Other actions that may be this very event, and that no operator has declared distinct. */
export function possibleDuplicates(action: Action, others: readonly Action[]): Action[] {
  const rivals = rivalsOf(action, others).filter(
    (other) => !isWithdrawn(other) || action.comesAfter.includes(other.id),
  );
  // One that was withdrawn as a duplicate may be back with a date further off, so its twins are
  // this action's too.
  const selves = new Set([action]);
  for (const self of selves) {
    for (const rival of rivals)
      if (isWithdrawn(rival) && mayBeOneEvent(self, rival)) selves.add(rival);
  }
  return rivals.filter(
    (other) =>
      [...selves].some((self) => mayBeOneEvent(self, other)) && !areDeclaredDistinct(action, other),
  );
}

/** The other actions that take effect on the same share, market and day. */
export function sameDayActions(action: Action, others: readonly Action[]): Action[] {
  const { effectiveDate } = statedBy(action);
  if (effectiveDate === undefined) return [];
  // A message without terms is most likely this same event, still incomplete.
  const isSketch = (other: Action): boolean =>
    [...other.sources, ...leadingSources(other)].every(
      ({ advice }) => advice?.reason === "incomplete",
    );
  return rivalsOf(action, others).filter(
    (other) =>
      !isWithdrawn(other) && statedBy(other).effectiveDate === effectiveDate && !isSketch(other),
  );
}

/** The actions of that day that an operator has put before, and after, this one. */
export function neighboursOf(
  action: Action,
  others: readonly Action[],
): { before: Action[]; after: Action[] } {
  const order = action.dayOrder ?? [];
  const sameDay = sameDayActions(action, others);
  const among = (ids: readonly string[]): Action[] =>
    ids.flatMap((id) => sameDay.find((each) => each.id === id) ?? []);
  const own = order.indexOf(action.id);
  return { before: among(order.slice(0, own)), after: among(order.slice(own + 1)) };
}
