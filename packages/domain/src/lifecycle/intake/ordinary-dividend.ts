import type { Advice, Announcement, CompleteAnnouncement, Hold } from "@exdate/schemas";
import { ordinaryDividendBeside } from "../../announcement/ordinary-dividend.ts";
import { subjectOf } from "../../announcement/terms.ts";
import { Exact } from "../../basics/amount.ts";
import { fingerprint } from "../../basics/fingerprint.ts";
import { dividendsOn } from "../../market-data/dividends.ts";
import type { Action } from "../record/action.ts";
import { hold } from "../record/hold.ts";
import type { Share } from "../record/share.ts";

// A custodian sends the ordinary dividend apart from the special one, yet the ratio needs both.

/** The ordinary dividends that custodians say go ex on that day, and have not withdrawn. */
export function ordinaryAdvicesOn(
  event: Pick<Announcement, "effectiveDate" | "isin" | "component">,
  share: Share,
): Advice[] {
  const ofOwnShare = subjectOf(event) === event.isin;
  return share.ordinaryDividends
    .filter(({ effectiveDate }) => effectiveDate === event.effectiveDate)
    .filter(({ component }) => (ofOwnShare ? !component : component === event.component))
    .filter(({ notice }) => !share.withdrawals.some((withdrawal) => withdrawal.notice === notice));
}

/**
 * All that has been said of that day's ordinary dividend. An operator's declaration stands until
 * this changes.
 */
export function saidOfOrdinaryDividend(stated: Announcement, share: Share): string {
  const { effectiveDate, source, terms } = stated;
  const inTerms =
    "ordinary" in terms && terms.ordinary !== undefined
      ? `${new Exact(terms.ordinary)}`
      : undefined;
  const reported = ordinaryAdvicesOn(stated, share).flatMap(({ dividend }) =>
    dividend ? `${dividend.currency} ${new Exact(dividend.amount)}` : [],
  );
  return fingerprint([effectiveDate, source === undefined, inTerms, reported.sort()]).slice(0, 16);
}

export function standingDeclaration(
  { declaredOrdinary }: Action,
  stated: Announcement,
  share: Share,
): Action["declaredOrdinary"] {
  return declaredOrdinary && declaredOrdinary.said === saidOfOrdinaryDividend(stated, share)
    ? declaredOrdinary
    : undefined;
}

export function withOrdinaryInTerms(
  complete: CompleteAnnouncement,
  stated: Announcement,
  declared: Action["declaredOrdinary"],
  share: Share,
): CompleteAnnouncement | Hold {
  const { terms, effectiveDate } = complete;
  if (terms.type !== "special-dividend") return complete;
  const having = (amount: string): CompleteAnnouncement => ({
    ...complete,
    terms: { ...terms, ordinary: new Exact(amount).isZero() ? undefined : amount },
  });
  if (declared !== undefined) return having(declared.amount);

  const snapshot = share.snapshots.findLast(({ date }) => date < effectiveDate);
  const ordinary = ordinaryDividendBeside(
    { ...complete, terms, source: stated.source },
    ordinaryAdvicesOn(complete, share),
    dividendsOn(
      effectiveDate,
      (subjectOf(complete) === complete.isin && snapshot?.dividends) || [],
    ),
  );
  if ("amount" in ordinary)
    return terms.ordinary === undefined ? having(ordinary.amount) : complete;
  const { doubt, inTerms: was, reported: now } = ordinary;
  const differences = now === undefined ? undefined : [{ field: "terms.ordinary", was, now }];
  return hold("ordinary-dividend-unknown", doubt, differences && { differences });
}
