import type { Amount, CompleteAnnouncement, ContractCode, IsoDate, Policy } from "@exdate/schemas";
import { Exact } from "../basics/amount.ts";
import { Refusal } from "../basics/refusal.ts";
import { showQuotient } from "../basics/working.ts";
import { addDays, thirdFriday } from "../calendar/dates.ts";
import type { Calendars } from "../calendar/markets.ts";
import { expiryOfMonth, isTradingDay } from "../calendar/trading-days.ts";
import { deliveryRulesOf } from "../rulebooks/delivery-rules.ts";
import { kindsOf } from "./contracts.ts";
import { proceedsOf, type Receipt } from "./proceeds.ts";
import { checkRootsKnown, isAdjustedRoot } from "./roots.ts";

/** What the deliverable method refuses whatever the series, so that it is said before any purge. */
export function checkDeliverable(announcement: CompleteAnnouncement): void {
  const futures = [...kindsOf(announcement.contracts)].filter(([, kind]) => kind !== "option");
  if (futures.length > 0) {
    throw new Refusal(
      "this market's rulebook adjusts only options: " +
        `leave ${futures.map(([contract]) => contract).join(", ")} out of the contracts`,
    );
  }
  const { kind } = proceedsOf(announcement);
  if (announcement.dividendMethod !== undefined && kind !== "distribution")
    throw new Refusal("dividendMethod is only for cash paid on a share that stays as it is");
  checkRootsKnown(announcement);
}

/**
 * Checks an announcement for the deliverable method, and gives it the day on which contracts expire
 * if no share is left. That needs a calendar, which a Final Notice's inputs do not carry.
 */
export function completeForDelivery(
  announcement: CompleteAnnouncement,
  policy: Policy,
  calendars?: Calendars,
): CompleteAnnouncement {
  checkDeliverable(announcement);
  const { market, effectiveDate, acceleratedExpiry: given } = announcement;
  if (given !== undefined && (given < effectiveDate || !isTradingDay(market, given, calendars)))
    throw new Refusal(`acceleratedExpiry ${given} is not a trading day from ${effectiveDate} on`);

  const { earlyExpiryDays: days, standardLot } = deliveryRulesOf(policy);
  const { kind, shares } = proceedsOf(announcement);
  // A standard root's lot is known before its series are, so this too is said before the purge.
  const standard = announcement.contracts.option?.find((root) => !isAdjustedRoot(root));
  if (kind === "split" && standard && shares[0]) lotAfterSplit(standard, standardLot, shares[0]);

  if (given !== undefined || days === null || shares.length > 0) return announcement;
  const month = monthOfNextThirdFriday(addDays(effectiveDate, days));
  return { ...announcement, acceleratedExpiry: expiryOfMonth(market, month, calendars) };
}

function monthOfNextThirdFriday(from: IsoDate): string {
  const month = from.slice(0, 7);
  return from <= thirdFriday(month) ? month : addDays(`${month}-28`, 4).slice(0, 7);
}

/** A distribution that is too small for a standard contract is too small for every contract. */
export function isTooSmall(announcement: CompleteAnnouncement, policy: Policy): boolean {
  const { kind, cash } = proceedsOf(announcement);
  const { standardLot, smallestDistribution } = deliveryRulesOf(policy);
  const isByRule = kind === "distribution" && announcement.dividendMethod === undefined;
  return isByRule && cash.times(standardLot).lessThan(smallestDistribution);
}

/** Refuses a split that would leave a fraction of a share in the lot. */
export function lotAfterSplit(
  root: ContractCode,
  lot: Amount,
  { received, held }: Receipt,
): Amount {
  const all = new Exact(lot).times(received);
  const quantity = showQuotient(all, new Exact(held));
  if (all.modulo(held).isZero()) return quantity;
  throw new Refusal(
    `${root} would deliver ${quantity} shares, and no rule is known for a multiplier with a ` +
      'fraction. If the memo keeps strikes and multiplier, give terms of the type "package", ' +
      "with the share as its one component; if not, adjust these contracts by hand",
  );
}
