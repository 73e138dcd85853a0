import type { Announcement, CompleteAnnouncement, Hold } from "@exdate/schemas";
import { Exact } from "../amount.ts";
import { fingerprint } from "../fingerprint.ts";
import type { Action } from "./action.ts";
import { hold } from "./hold.ts";
import type { Share } from "./share.ts";

// A custodian sends the ordinary dividend apart from the special one, yet the ratio needs both.

interface Report {
  readonly notice: string;
  readonly amount: string;
  readonly currency: string;
}

function reportsOn({ effectiveDate }: Announcement, share: Share): Report[] {
  return share.ordinaryDividends
    .filter((advice) => advice.effectiveDate === effectiveDate)
    .filter(
      (advice) => !share.withdrawals.some((withdrawal) => withdrawal.notice === advice.notice),
    )
    .flatMap(({ notice, dividend }) => (dividend ? [{ notice, ...dividend }] : []));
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
  const reported = reportsOn(stated, share).map(
    ({ amount, currency }) => `${currency} ${new Exact(amount)}`,
  );
  return fingerprint([effectiveDate, source === undefined, inTerms, reported.sort()]).slice(0, 16);
}

export function standingDeclaration(
  { declaredOrdinary }: Action,
  stated: Announcement,
  share: Share,
): Action["declaredOrdinary"] {
  return declaredOrdinary && declaredOrdinary.over === saidOfOrdinaryDividend(stated, share)
    ? declaredOrdinary
    : undefined;
}

export function withOrdinaryInTerms(
  complete: CompleteAnnouncement,
  stated: Announcement,
  declared: Action["declaredOrdinary"],
  share: Share,
): CompleteAnnouncement | Hold {
  const { terms, effectiveDate, notice } = complete;
  if (terms.type !== "special-dividend") return complete;
  const having = (amount: string): CompleteAnnouncement => ({
    ...complete,
    terms: { ...terms, ordinary: new Exact(amount).isZero() ? undefined : amount },
  });
  if (declared !== undefined) return having(declared.amount);

  const currency = terms.currency ?? complete.currency;
  const reports = reportsOn(stated, share);
  // A snapshot's dividends are in the share's currency.
  const listed = share.snapshots
    .findLast(({ date }) => date < effectiveDate)
    ?.dividends.find(({ exDate }) => exDate === effectiveDate && currency === complete.currency);
  const isUnsaid = stated.source !== undefined && terms.ordinary === undefined;
  const amount = isUnsaid ? (reports[0] ?? listed)?.amount : (terms.ordinary ?? "0");
  if (amount === undefined) {
    const reason = `${notice} does not say whether an ordinary dividend also goes ex on ${effectiveDate}`;
    return hold("ordinary-dividend-unknown", reason);
  }
  const other = reports.find(
    (report) => report.currency !== currency || !new Exact(amount).equals(report.amount),
  );
  if (other === undefined) return isUnsaid ? having(amount) : complete;
  const reason =
    `${other.notice} gives the ordinary dividend as ${other.currency} ${other.amount}, ` +
    `and the terms would take ${currency} ${amount}`;
  const differences = [{ field: "terms.ordinary", was: amount, now: other.amount }];
  return hold("ordinary-dividend-unknown", reason, { differences });
}
