import { saysAny, wordsOf } from "../columns/heading.ts";
import { quote } from "../files/grid.ts";
import type { Example } from "./profile.ts";
import type { Doubt, Unread } from "./unread.ts";

const OTHER_EVENTS = wordsOf(
  `milestone expiry maturity delivery validity previous ex dividend name remark id account entry
  open style`,
);
const OF_A_PRICE = wordsOf("price settlement close");
const NOT_A_DAY = wordsOf("statistic volatility volume price quantity unit type");

/** A column of dates may show that the rows are not of the day that they are taken for. */
export function otherDay(column: Unread): Doubt | undefined {
  const { heading, profile, layout, assumedDay } = column;
  const isLastTrade = saysAny(heading, ["last"]) && !saysAny(heading, ["stamp", ...OF_A_PRICE]);
  if (!("date" in layout.table.columns) || isLastTrade || saysAny(heading, OTHER_EVENTS))
    return undefined;

  const takenFor = `would be taken for ${assumedDay ?? "the day in the column date"}`;
  const example = dayAgainst(column);
  if (example)
    return { line: example.line, reason: `has ${quote(example.text)}, but the row ${takenFor}` };
  const isHeadedAsADay = saysAny(heading, ["date", "business"]) && !saysAny(heading, NOT_A_DAY);
  if (assumedDay && isHeadedAsADay && !profile.hasDays)
    return { reason: `may date the rows, which ${takenFor}` };
  return undefined;
}

function dayAgainst({ heading, profile, layout, assumedDay }: Unread): Example | undefined {
  const hasPrices = layout.table.name !== "positions";
  const isDaySure = assumedDay === undefined && !layout.fields.get("date")?.rank;
  if (isDaySure) return hasPrices && saysAny(heading, OF_A_PRICE) ? profile.earlierDay : undefined;
  if (!saysAny(heading, ["stamp", "created"])) return profile.otherDay;
  // A file may be written after its day, but not before. One position may stay untouched for weeks.
  return hasPrices || !profile.reachesTheDay ? profile.earlierDay : undefined;
}
