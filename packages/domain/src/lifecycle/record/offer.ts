import type { IsoDate, Source, Terms } from "@exdate/schemas";
import { offerDateOf } from "../../methods/fair-value/history.ts";
import { type Action, isWithdrawn } from "./action.ts";
import { messageOf } from "./sources.ts";

/** The terms of an offer that may be settled at fair value, whether or not it has a date yet. */
export function offerTermsIn({ announcement, advice }: Source): Terms | undefined {
  const terms = announcement?.terms ?? advice?.offer?.terms;
  return terms?.type === "cash-takeover" || terms?.type === "mixed-offer" ? terms : undefined;
}

/**
 * The day of the first firm price for the share. A bid that is raised or outbid keeps that day,
 * even where the later notice does not say that it replaces the earlier one.
 */
export function offerDateIn(action: Action, others: readonly Action[] = []): IsoDate | undefined {
  const own = action.sources.filter((source) => offerTermsIn(source));
  if (own.length === 0) return undefined;
  const rivals = others
    .filter((other) => !isWithdrawn(other) && other.published === undefined)
    .flatMap(({ sources }) => sources.filter((source) => offerTermsIn(source)));
  const dated = [...rivals, ...own].map((source) => ({
    ...messageOf(source),
    offerDate: source.announcement?.offerDate ?? source.advice?.offer?.offerDate,
  }));
  return action.announcement?.offerDate ?? offerDateOf(dated);
}
