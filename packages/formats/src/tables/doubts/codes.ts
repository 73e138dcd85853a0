import * as codes from "../cells/codes.ts";
import { tryToRead } from "../cells/reader.ts";
import { saysAny } from "../columns/heading.ts";
import { MOST_CODES, type Profile } from "./profile.ts";
import { type Doubt, explainsCodes, PARTIES, type Unread } from "./unread.ts";

const HARMLESS_WORDS = [
  codes.contractKind,
  codes.right,
  codes.market,
  codes.orderType,
  codes.rowStatus,
];
/** "Record type", "Position type", "Price type". */
const KIND_OF_ROW = /\b(?:rec|row|line|pos|price|snap)/i;

/** Beside quantities that have no sign, a code with two values may say which are short. */
export function hiddenSide(column: Unread): Doubt | undefined {
  const { heading, profile, layout, hasShorts } = column;
  if (layout.table.name !== "positions" || hasShorts || layout.fields.has("side")) return undefined;
  const saysShort =
    profile.areAll(codes.positionSide) &&
    profile.texts.some((text) => tryToRead(codes.positionSide, text) === "short");
  if (!saysShort && !saysAny(heading, ["side"]) && !isTwoValued(column)) return undefined;
  const reason = `has ${profile.listed()} beside quantities that have no sign, and may say which are short`;
  return { reason, codesOf: "side" };
}

function isTwoValued(column: Unread): boolean {
  const { heading, profile } = column;
  if (!areCodes(profile) || explainsCodes(column)) return false;
  const isAFigure =
    profile.areNumbers &&
    (saysAny(heading, ["price", "settlement"]) || !profile.differsFrom.has("quantity"));
  // A third short code may stand for a flat position.
  const most = profile.texts.every((text) => text.length <= 3) ? 3 : 2;
  return !isAFigure && profile.variety <= most;
}

/** A code may mark a dead order, a special dividend, or the row of another snapshot. */
export function hiddenKindOfRow(column: Unread): Doubt | undefined {
  const { heading, profile, layout } = column;
  // OrdStatus says all that ExecType does.
  const isExecType = /exec_?type/i.test(heading.text) && layout.fields.has("status");
  if (!areCodes(profile) || isExecType) return undefined;
  const has = `has ${profile.listed()}, and may say which`;
  const isAStatus =
    saysAny(heading, ["status", "active"]) ||
    (saysAny(heading, ["type"]) && KIND_OF_ROW.test(heading.text));
  if (
    (isAStatus && !saysAny(heading, [...PARTIES, "market", "statistic"])) ||
    mayMarkDeadOrders(column)
  )
    return { reason: `${has} rows do not count`, codesOf: "status" };
  return mayMarkSpecialDividends(column)
    ? { reason: `${has} dividends are special`, codesOf: "type" }
    : undefined;
}

/** Longer words are judged row by row, by what they say. */
function mayMarkDeadOrders(column: Unread): boolean {
  const { heading, profile, layout } = column;
  if (layout.table.name !== "orders" || layout.fields.has("status") || explainsCodes(column))
    return false;
  const isAFigure =
    profile.areNumbers && (heading.isUnderstood || !profile.differsFrom.has("quantity"));
  return !isAFigure && profile.texts.every((text) => text.length <= 4);
}

function mayMarkSpecialDividends(column: Unread): boolean {
  const { heading, profile, layout } = column;
  if (layout.table.name !== "dividends" || explainsCodes(column)) return false;
  const isAnAmount = profile.areNumbers && saysAny(heading, ["special", "net"]);
  return !isAnAmount && !profile.areAll(codes.dividendKind);
}

/**
 * A few different values that are no dates, figures, references or words that we know as harmless.
 */
function areCodes(profile: Profile): boolean {
  const { texts, variety } = profile;
  if (variety < 2 || texts.length > MOST_CODES || profile.hasDays) return false;
  if (profile.areNumbers) return profile.areWhole && texts.every((text) => text.length <= 3);
  if (texts.every((text) => /\d.*\d.*\d/.test(text))) return false;
  return !(
    texts.every((text) => text.length > 2) && HARMLESS_WORDS.some((read) => profile.areAll(read))
  );
}
