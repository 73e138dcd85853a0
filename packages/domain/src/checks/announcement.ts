import type { Advice, Announcement, Listing, Market } from "@exdate/schemas";
import { kindsOf } from "../announcement/contracts.ts";
import { marketInWords } from "../calendar/markets.ts";
import type { Doubt } from "./checks.ts";

// Why an announcement with sound terms must still wait. An operator may release each of these.

export const ANNOUNCEMENT_CHECKS = ["conditional", "other-markets"] as const;

export function unmetCondition({ notice, condition }: Announcement | Advice): Doubt {
  const named = condition === undefined ? "" : ` (${condition.replace(/\.$/, "")})`;
  return {
    id: `conditional:${notice}:${condition ?? ""}`,
    check: "conditional",
    reason: `${notice} is conditional${named}, and nothing says that the condition is met`,
    remedy: "Send the announcement that confirms it",
    seriesIds: [],
  };
}

/**
 * A custodian names the share's place of listing, but its event concerns the contracts of every
 * market. `covered` are those that have an action of their own.
 */
export function marketsLeftOut(
  { notice, source, market, contracts = {} }: Announcement,
  listings: readonly Listing[],
  covered: readonly (Market | undefined)[] = [],
): Doubt | undefined {
  if (source === undefined || market === undefined || kindsOf(contracts).size > 0) return undefined;
  const left = [...new Set(listings.map((listing) => listing.market))]
    .filter((each) => each !== market && !covered.includes(each))
    .sort();
  if (left.length === 0) return undefined;
  const named = (each: Market): string => marketInWords(each);
  return {
    id: `other-markets:${left.join()}`,
    check: "other-markets",
    reason:
      `${notice} names only ${named(market)}, as the place of listing, so the share's contracts ` +
      `in ${left.map(named).join(" and ")} would be left without a Final Notice`,
    remedy: "Send an announcement for each market",
    seriesIds: [],
  };
}
