import { type Column, mentions } from "../columns/column.ts";
import { saysAny, wordsOf } from "../columns/heading.ts";
import type { Field } from "../columns/layout.ts";
import { quote } from "../files/grid.ts";
import { type Doubt, explainsNumbers, type Unread } from "./unread.ts";

const NOT_A_COUNT = wordsOf("price settlement strike amount size multiplier close shares lot");
const A_COUNT = wordsOf("quantity position lots long short net remaining order");
const THE_DAYS_TRADING = wordsOf("buy sell trade filled volume");

/** A factor, a number of implied decimals or a rate of exchange changes every amount. */
export function hiddenScale(column: Unread): Doubt | undefined {
  const { heading, profile, layout } = column;
  if (layout.table.name === "contracts" || !profile.areNumbers || profile.areZero) return undefined;
  const texts = profile.texts.map((text) => text.replace(/[.,]0+$/, ""));
  if (
    texts.every((text) => text === "1") ||
    saysAny(heading, ["statistic", "volatility"]) ||
    isTheLot(column)
  )
    return undefined;

  const hasCounts = "quantity" in layout.table.columns;
  const isUnexplained =
    !heading.isUnderstood && !explainsNumbers(heading) && !saysAny(heading, ["id", "volume"]);
  const arePowersOfTen = texts.every((text) => /^(?:10*|0[.,]0*1)$/.test(text));
  const mayScale =
    saysAny(heading, ["scale", "multiplier", "unit"]) ||
    (arePowersOfTen && isUnexplained && !hasCounts);
  return mayScale ? { reason: `has ${profile.listed()}, and may scale the figures` } : undefined;
}

function isTheLot({ heading, profile, layout }: Unread): boolean {
  if (saysAny(heading, ["scale"])) return false;
  if (layout.fields.has("lotSize")) return !profile.differsFrom.has("lotSize");
  return saysAny(heading, ["size", "multiplier", "lot", "trade"]);
}

/** What was bought and sold is the position only if there was none before. */
export function openingPosition({ heading, profile, layout }: Unread): Doubt | undefined {
  const isFromTrades = Boolean(layout.fields.get("long")?.rank);
  const areCounts = profile.areNumbers && profile.areWhole && !profile.areZero;
  if (!isFromTrades || !areCounts || !saysAny(heading, ["previous", "open", "original"]))
    return undefined;
  return { reason: "may be a position to which the day's purchases and sales are added" };
}

/** Another price, lot or quantity may be the one that counts. */
export function secondFigure(unread: Unread): Doubt | undefined {
  const { heading, profile, layout } = unread;
  const isAnId = saysAny(heading, ["id"]) && !saysAny(heading, ["lots"]);
  if (!profile.areNumbers || profile.areZero || profile.hasDays) return undefined;
  if (isAnId || explainsNumbers(heading) || saysAny(heading, ["last", "original"]))
    return undefined;
  if (profile.isACopy) return undefined;

  for (const [key, field] of layout.fields) {
    const column = layout.table.columns[key];
    if (!column || !mayStandFor(unread, key, column, field)) continue;
    return {
      reason: `differs from ${quote(field.headings[0].text)}, and may be the figure that counts`,
    };
  }
  return undefined;
}

function mayStandFor(unread: Unread, key: string, column: Column, { rank }: Field): boolean {
  const { heading, profile } = unread;
  // "Maturity day", beside a month.
  if (key === "expiry") return saysAny(heading, ["expiry", "maturity"]);
  if (!profile.differsFrom.has(key)) return false;
  if (column.measure === "count") return profile.areWhole && mayBeAQuantity(unread, key);
  if (isNeverWanted(unread)) return false;
  if (mentions(column, heading)) return !heading.isUnderstood || saysAny(heading, ["adjusted"]);
  // Beside a heading as plain as "Price" or "Amount", so may any figure of the same size.
  const isPlainlyHeaded = Boolean(rank) && column.measure === "money";
  return isPlainlyHeaded && !heading.isUnderstood && !profile.farFrom.has(key) && !profile.areWhole;
}

function mayBeAQuantity({ heading, profile, layout, hasShorts }: Unread, key: string): boolean {
  if (saysAny(heading, NOT_A_COUNT) && !saysAny(heading, A_COUNT)) return false;
  if (layout.table.name === "orders") {
    const isRestKnown = layout.fields.has("remaining") || layout.fields.has("filled");
    // Only what is no more than an order can be its filled or its resting part.
    return key === "quantity" && !isRestKnown && !profile.outside.has(key);
  }
  // Where no position is short, any whole numbers may be the short ones.
  return !hasShorts || (saysAny(heading, A_COUNT) && !saysAny(heading, THE_DAYS_TRADING));
}

/** Such as a dividend after tax, or a close that a vendor has adjusted for later events. */
function isNeverWanted({ heading, layout }: Unread): boolean {
  const isAdjustedClose = layout.table.name === "prices" && /^adj/i.test(heading.text);
  return isAdjustedClose || saysAny(heading, ["volume", "open", "net", "filled"]);
}
