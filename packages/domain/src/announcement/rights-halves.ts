import type { Advice, Announcement, RightsHalf } from "@exdate/schemas";
import { Exact } from "../basics/amount.ts";
import { areWithinDays } from "../calendar/dates.ts";
import { nameOneShare } from "./share-names.ts";

// Custodians send most rights issues as two events. The distribution (RHDI) gives the ex-date and
// the rights for each share. The exercise (EXRI) gives what the rights buy, and at what price.

export type Half = Advice & { readonly rights: RightsHalf };

/** A subscription period ends within weeks of its ex-date, and a share's next issue is far off. */
const EXERCISE_WITHIN_DAYS = 90;

export function isHalf(message: object | undefined, half?: RightsHalf["half"]): message is Half {
  const rights = (message as Advice | undefined)?.rights;
  return rights !== undefined && (half === undefined || rights.half === half);
}

function nameOtherRights(a: Half, b: Half): boolean {
  const [first, second] = [a.rights.isin, b.rights.isin];
  return first !== undefined && second !== undefined && first !== second;
}

/** Whether two halves say that they belong together, by the rights' ISIN or by an event id. */
export function nameOneIssue(a: Half, b: Half): boolean {
  if (nameOtherRights(a, b)) return false;
  const mentions = (one: Half, other: Half): boolean =>
    one.mentions?.includes(other.notice) ?? false;
  const shareRights = a.rights.isin !== undefined && a.rights.isin === b.rights.isin;
  return shareRights || mentions(a, b) || mentions(b, a);
}

/** Where nothing names the link, whether an exercise falls in the period of that rights issue. */
export function mayBeExerciseOf(exercise: Half, issue: Announcement | Advice): boolean {
  const isRightsIssue = isHalf(issue, "distribution")
    ? !nameOtherRights(exercise, issue)
    : "terms" in issue && issue.terms.type === "rights-issue";
  const date = exercise.rights.exerciseDate ?? exercise.issueDate;
  return isRightsIssue && areWithinDays(date, issue.effectiveDate, EXERCISE_WITHIN_DAYS);
}

/** The announcement that two halves make, or an advice that says why they make none. */
export function joinHalves(distribution: Half, exercise: Half): Announcement | Advice {
  const { event, reason, detail, rights, dividend, ...heading } = distribution;
  const halves = [distribution, exercise];
  const advice = (why: string, kind: Advice["reason"] = "incomplete"): Advice => ({
    ...heading,
    event,
    reason: kind,
    detail: `with ${exercise.notice}, ${why}`.slice(0, 4000),
  });
  const obstacle = halves.find((half) => half.reason !== "incomplete");
  if (obstacle) return advice(obstacle.detail, "other-method");
  if (nameOtherRights(distribution, exercise))
    return advice(`the rights are given both as ${rights.isin} and as ${exercise.rights.isin}`);
  const { buys = distribution.isin } = exercise.rights;
  if (buys !== distribution.isin && !nameOneShare(distribution.company, exercise.company)) {
    const name = exercise.company === undefined ? buys : `${exercise.company} (${buys})`;
    return advice(`the rights buy another security than the share: ${name}`, "other-method");
  }

  const { effectiveDate } = distribution;
  const [perShare, perRight] = [rights.ratio, exercise.rights.ratio];
  const [price, other] = halves.flatMap((half) => half.rights.price ?? []);
  if (!effectiveDate || !perShare) return advice(distribution.detail);
  const isFree = halves.some((half) => half.rights.isFree);
  if (!perRight || (!price && !isFree)) return advice(exercise.detail);
  if (price && isFree) return advice("the new shares are given both as free and at a price");
  if (
    price &&
    other &&
    (other.currency !== price.currency || !new Exact(other.amount).eq(price.amount))
  ) {
    const prices = [price, other].map(({ currency, amount }) => `${currency} ${amount}`);
    return advice(`the subscription price is given both as ${prices.join(" and as ")}`);
  }

  const shares = {
    newShares: new Exact(perShare.received).times(perRight.received).toFixed(),
    heldShares: new Exact(perShare.held).times(perRight.held).toFixed(),
  };
  const exchangeRates = halves.flatMap((half) => half.exchangeRates ?? []);
  return {
    ...heading,
    shareCurrency: distribution.shareCurrency ?? exercise.shareCurrency,
    exchangeRates: exchangeRates.length > 0 ? exchangeRates : undefined,
    conditional: distribution.conditional || exercise.conditional,
    condition: distribution.condition ?? exercise.condition,
    warnings: halves.flatMap(({ warnings = [] }) => warnings),
    effectiveDate,
    currency: price?.currency,
    terms: price
      ? { type: "rights-issue", ...shares, subscriptionPrice: price.amount }
      : { type: "bonus-issue", ...shares },
  };
}
