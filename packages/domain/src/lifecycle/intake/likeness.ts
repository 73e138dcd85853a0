import type { IsoDate, Source, Terms } from "@exdate/schemas";
import { isHalf, nameOneIssue } from "../../announcement/rights-halves.ts";
import { subjectOf } from "../../announcement/terms.ts";
import { areWithinDays } from "../../calendar/dates.ts";
import { type Action, isApproved } from "../record/action.ts";
import { messageOf } from "../record/sources.ts";

// What suggests that two sources, or two actions, speak of one event.

/**
 * Two unlinked announcements of one type within this many days may be one event with a moved date.
 */
const DUPLICATE_WITHIN_DAYS = 30;

export function areClose(a: IsoDate | undefined, b: IsoDate | undefined): boolean {
  return areWithinDays(a, b, DUPLICATE_WITHIN_DAYS);
}

type Sourced = Pick<Action, "sources">;

/** The source's own number, and that of the notice that it replaces. */
export function noticesIn(source: Source): string[] {
  return [source.notice, messageOf(source).replaces ?? source.notice];
}

export function noticesOf(action: Sourced): string[] {
  return [...new Set(action.sources.flatMap(noticesIn))];
}

/** By a notice's number, or as the two halves of one rights issue. */
export function isLinked(action: Action, source: Source): boolean {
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
export function hasLike(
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

export function areDeclaredDistinct(a: Action, b: Action): boolean {
  return isApproved(a, "release", distinctId(a, b)) || isApproved(b, "release", distinctId(b, a));
}
