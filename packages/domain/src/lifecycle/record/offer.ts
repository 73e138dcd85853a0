import type { IsoDate, Source, Terms } from "@exdate/schemas";
import { isOffer } from "../../announcement/terms.ts";
import { addDays, utcDateOf } from "../../calendar/dates.ts";
import { offerDateOf } from "../../methods/fair-value/history.ts";
import { type Action, isWithdrawn } from "./action.ts";
import { messageOf } from "./sources.ts";

/** The longest history that the model allows, 30 trading days, fits in this many days. */
const LONGEST_HISTORY_DAYS = 50;

/** The terms of an offer that may be settled at fair value, whether or not it has a date yet. */
export function offerTermsIn({ announcement, advice }: Source): Terms | undefined {
  const terms = announcement?.terms ?? advice?.offer?.terms;
  return terms && isOffer(terms) ? terms : undefined;
}

function offersIn({ sources }: Action): Source[] {
  return sources.filter((source) => offerTermsIn(source));
}

/**
 * The day of the first firm price for the share. A bid that is raised or outbid keeps that day,
 * even where the later notice does not say that it replaces the earlier one. A bid that had lapsed
 * before this one came has no bearing.
 */
export function offerDateIn(action: Action, others: readonly Action[] = []): IsoDate | undefined {
  const own = offersIn(action);
  if (own.length === 0) return undefined;
  const rivals = others
    .filter(({ id, published }) => published === undefined && !action.comesAfter.includes(id))
    .flatMap(offersIn);
  const dated = [...rivals, ...own].map((source) => ({
    ...messageOf(source),
    offerDate: source.announcement?.offerDate ?? source.advice?.offer?.offerDate,
  }));
  return action.announcement?.offerDate ?? offerDateOf(dated);
}

/**
 * The days that the share's offers may need as history, `to` excluded. They reach up to the day on
 * which each was first heard of, since an offer's own day may be missing, or be corrected later.
 */
export function historySpansOf(actions: readonly Action[]): { from: IsoDate; to: IsoDate }[] {
  return actions.flatMap((action) => {
    const [first] = offersIn(action);
    if (first === undefined || isWithdrawn(action) || action.archived?.digest) return [];
    const heardOn = utcDateOf(Date.parse(first.receivedAt));
    const others = actions.filter((other) => other !== action);
    const ends = [heardOn, offerDateIn(action, others) ?? heardOn];
    return ends.map((to) => ({ from: addDays(to, -LONGEST_HISTORY_DAYS), to }));
  });
}
