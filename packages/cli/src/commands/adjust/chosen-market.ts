import { isAboutShare, marketsConcerned, Refusal } from "@exdate/domain";
import type { Announcement, Listing, Market } from "@exdate/schemas";
import { listed } from "@exdate/schemas/words";
import { warn } from "../../terminal/output.ts";

/** A message about the share may concern several markets, and this command adjusts one. */
export function chosenMarket(
  stated: Announcement,
  listings: readonly Listing[],
  chosen: Market | undefined,
): Market | undefined {
  if (chosen !== undefined) {
    if (isAboutShare(stated) || chosen === stated.market) return chosen;
    throw new Refusal(
      stated.market === undefined
        ? "it names contracts, so give their market in it, and leave --mic out"
        : `it is for the contracts on ${stated.market}, and not for those on ${chosen}`,
    );
  }
  const markets = marketsConcerned(stated, listings);
  if (markets.length < 2) return markets[0];
  const all = `${stated.isin} has contracts on ${listed(markets)}`;
  const remedy = "choose one with --mic, or take them all through exdate run";
  if (stated.market === undefined || !markets.includes(stated.market))
    throw new Refusal(`${all}; ${remedy}`);
  warn(`${all}, and this adjusts only those on ${stated.market}; ${remedy}`);
  return stated.market;
}
