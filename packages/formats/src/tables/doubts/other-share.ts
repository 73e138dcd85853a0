import { isin } from "../cells/words.ts";
import { saysAny, wordsOf } from "../columns/heading.ts";
import { quote } from "../files/grid.ts";
import type { Doubt, Unread } from "./unread.ts";

const NAMING_A_SHARE = wordsOf("symbol underlying share instrument");
const NOT_THE_SHARE = wordsOf("series option contract product instrument adjusted previous");

/**
 * Prices or dividends with no ISIN are all taken for one share's, but a ticker may say otherwise.
 */
export function severalShares({
  heading,
  profile,
  layout,
  isShareAssumed,
}: Unread): Doubt | undefined {
  if (!isShareAssumed || "contract" in layout.table.columns || profile.texts.length < 2)
    return undefined;
  const namesShares =
    saysAny(heading, NAMING_A_SHARE) || /compan|issuer|soci[eé]t|^name$/i.test(heading.text);
  return namesShares ? { reason: "names several shares, but no column gives an ISIN" } : undefined;
}

/** Of two columns of ISINs, we may have chosen the wrong one. */
export function secondIsin({ heading, profile, layout, isShareKnown }: Unread): Doubt | undefined {
  const { rank, headings: [chosen] = [] } = layout.fields.get("isin") ?? {};
  const isChoiceSure = !chosen || !rank || isShareKnown || saysAny(chosen, ["underlying", "share"]);
  if (isChoiceSure || saysAny(heading, NOT_THE_SHARE) || !profile.areAll(isin)) return undefined;
  return { reason: `holds ISINs too, and may be the share's in place of ${quote(chosen.text)}` };
}
