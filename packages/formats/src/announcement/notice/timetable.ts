import { calendarOf, isTradingDay, type Markets, previousTradingDay } from "@exdate/domain";
import type { IsoDate, Market } from "@exdate/schemas";
import type { Sections } from "./sections.ts";
import { type DateOrder, datesIn } from "./text/dates.ts";
import { lineAt, type Passage, pattern, quote, refuse, type Warn } from "./text/passage.ts";

type Role = "last cum date" | "effective date" | "other";

interface Context {
  readonly market: Market;
  readonly effectiveDate: IsoDate;
  readonly order: DateOrder;
  readonly markets: Markets | undefined;
  readonly warn: Warn;
}

const LAST_CUM =
  "after (?:the )?(?:close|end)|closing price|cum[- ]?event price|settlement prices?|end of (?:the )?(?:trading|session)|cancel|last (?:cum|trading) da";
const EFFECTIVE = String.raw`variation margin|new orders|effective(?: date)?|\bex[- ]?(?:date|dividend|rights?)|resume|reopen|again|re-?enter`;
const OTHER =
  "issue date|press release|record date|pay(?:ment|able)|paid|publish|final notice|expir|meeting|subscription period|announce(?:d|ment)";
/** These count only where nothing above does: margin too is called at a close. */
const EVENING = /\b(?:evening|close[sd]?|session|end of|after trading)\b/i;
const MORNING =
  /\b(?:(?<!prices? )from|before (?:the )?(?:open|start|trading|market)[a-z ]{0,25}|(?:start|opening) of [a-z ]{1,20}) (?:the )?$/i;
const CUES = pattern(`(${LAST_CUM})|(${EFFECTIVE})|${OTHER}`, "g");

/**
 * The last cum date, once every date in the notice's body agrees with the effective date and the
 * calendar.
 */
export function lastCumDateOf(sections: Sections, context: Context): IsoDate {
  const { market, effectiveDate, order, markets, warn } = context;
  const lastCumDate = previousTradingDay(market, effectiveDate, markets);
  const mentions = (["lastCumDate", "adjustments", "orders", "blockTrades"] as const).flatMap(
    (name) => {
      const section = sections[name];
      return section ? mentionsIn(section, order, name) : [];
    },
  );

  for (const { date, role, words, line } of mentions) {
    if (role === "effective date" && date !== effectiveDate) {
      refuse(`${quote(words)} disagrees with the effective date, ${effectiveDate}`, line);
    }
    if (role === "last cum date" && date !== lastCumDate) {
      const calendar = `the last ${calendarOf(market).name} trading day before it is ${lastCumDate}, not ${date}`;
      refuse(
        `${quote(words)} disagrees with the effective date, ${effectiveDate}: ${calendar}`,
        line,
      );
    }
    if (role === undefined && date !== lastCumDate && date !== effectiveDate) {
      warn(
        `the date in ${quote(words)} is neither the last cum date nor the effective date, and was not used`,
      );
    }
  }
  if (!mentions.some(({ date }) => date === lastCumDate)) {
    warn(`the notice does not give its last cum date; ${lastCumDate} is the calendar's`);
  }
  if (!isTradingDay(market, effectiveDate, markets)) {
    warn(
      `the effective date, ${effectiveDate}, is not a trading day in ${calendarOf(market).name}`,
    );
  }
  return lastCumDate;
}

function mentionsIn(
  section: Passage,
  order: DateOrder,
  name: keyof Sections,
): { date: IsoDate; role: Role | undefined; words: string; line: number | undefined }[] {
  const dates = datesIn(section, order);
  return dates.map(({ date, at, end }, index) => {
    const before =
      section.text
        .slice(dates[index - 1]?.end ?? 0, at)
        .split(". ")
        .at(-1) ?? "";
    // In a timetable, the words after a date say what it is.
    const row = /^ ?[:-] ([^.;,]{1,60})/.exec(section.text.slice(end, end + 70))?.[1];
    if (row && section.lines[at] !== section.lines[at - 2])
      return {
        date,
        role: roleInRow(row),
        words: section.text.slice(at, end),
        line: lineAt(section, at),
      };
    const words = before.split(" ").slice(-8).join(" ") + section.text.slice(at, end);
    return { date, role: roleAfter(before, name), words, line: lineAt(section, at) };
  });
}

function roleInRow(words: string): Role {
  if (/^(?:the )?last (?:cum|(?:trading )?day cum)/i.test(words)) return "last cum date";
  return /^(?:the )?effective date/i.test(words) ? "effective date" : "other";
}

/** The cue nearest to a date says which date it is. */
function roleAfter(before: string, name: keyof Sections): Role | undefined {
  const cue = [...before.matchAll(CUES)].at(-1);
  const isOfEvening = name === "blockTrades" || name === "lastCumDate" || EVENING.test(before);
  if (!cue) return isOfEvening ? "last cum date" : undefined;
  if (cue[1] && MORNING.test(before)) return "effective date";
  return cue[1] ? "last cum date" : cue[2] ? "effective date" : "other";
}
