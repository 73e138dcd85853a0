import type { BlockTrades, Contracts } from "@exdate/schemas";
import { allCodes, codesNamedIn, codesOfKindsIn } from "./contracts.ts";
import { CONTRAST } from "./exceptions.ts";
import {
  lineAt,
  type Passage,
  pattern,
  quote,
  refuse,
  rewrite,
  slice,
  type Warn,
} from "./text/passage.ts";
import { withoutZones, zoneOf } from "./zones.ts";

const TIME =
  /(?<!(?:UTC|GMT) ?[+-] ?)\b(\d{1,2})(?:[:.h](\d\d)(?::00)?(?: ?([ap])\.?m\b\.?)?| ?([ap])\.?m\b\.?)(?: ?(?:hrs|hours|h)\b)?(?!\d)/gi;
const OPENING = pattern(
  `\\b(?:from|between) ${TIME.source}(?= (?:[a-z]{3,4} )?(?:until|till|to|and) \\d)`,
  "g",
);
const BOOK_CLOSE =
  /\b(?:end|close|closing) of [^.]{0,40}?(?:order ?book|COB|trading)|\border ?book closes/i;
const STOPPING = /\b(?:no|not|cannot|rejected|refused|suspended|closed)\b/i;

export function blockTradesOf(
  paragraph: Passage,
  contracts: Contracts,
  warn: Warn,
): BlockTrades | undefined {
  const section = rewrite(paragraph, OPENING, "");
  const [time, secondTime] = section.text.matchAll(TIME);
  // "Until 17:30" and "not after 17:30" are cut-offs; "after 17:30" and "not until 17:30" are not.
  const isStart =
    time !== undefined &&
    /\b(?:from|after|later than|beyond) $/i.test(section.text.slice(0, time.index));
  const isCutOff = time ? isStart === STOPPING.test(section.text) : BOOK_CLOSE.test(section.text);
  if (secondTime || !isCutOff || CONTRAST.test(section.text)) {
    warn(`no single cut-off for block trades could be read from ${quote(paragraph)}`);
    return undefined;
  }
  const until = time ? clockTimeOf(time, lineAt(section, time.index)) : "order-book-close";
  const timeZone = time && zoneOf(section, slice(section, time.index + time[0].length));

  const all = allCodes(contracts);
  const named = codesNamedIn(
    rewrite(withoutZones(section), TIME, " "),
    new Set(all),
    "the paragraph on block trades",
  );
  const codes =
    [named, codesOfKindsIn(section.text, contracts)].find((list) => list.length > 0) ?? all;
  return { contracts: codes, until, ...(timeZone && { timeZone }) };
}

function clockTimeOf(time: RegExpExecArray, line: number | undefined): string {
  const [spelling, hours, minutes = "00"] = time;
  const half = (time[3] ?? time[4])?.toLowerCase();
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  if (hour > 23 || Number(minutes) > 59) refuse(`${quote(spelling)} is not a time of day`, line);
  return `${String(hour).padStart(2, "0")}:${minutes}`;
}
