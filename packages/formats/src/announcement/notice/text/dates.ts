import { IsoDate, type Month } from "@exdate/schemas";
import { lineAt, type Passage, pattern, quote, refuse, rewrite, slice } from "./passage.ts";

export type DateOrder = "day-first" | "month-first";

export interface DateMention {
  readonly date: IsoDate;
  readonly at: number;
  readonly end: number;
}

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const WEEKDAYS = "sun mon tue wed thu fri sat".split(" ");
export const MONTH =
  "jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?";
const WEEKDAY = "(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?";
const DAY = String.raw`(\d{1,2})(?: ?(?:st|nd|rd|th|er))?`;
const SPELLINGS = [
  String.raw`${DAY}(?: of)?[-./]? ?(${MONTH})(?:[.,]{0,2} ?(\d{4})|[-/] ?(\d{4}|\d\d)| (\d\d)(?![:.h]\d))`,
  String.raw`(${MONTH})\.? (?:the )?${DAY},? (\d{4})`,
  String.raw`(\d{4})[-/.] ?(\d{1,2})[-/.] ?(\d{1,2})`,
  String.raw`(\d{1,2})[-/.] ?(\d{1,2})[-/.] ?(\d{4})|(\d\d)/(\d\d)/(\d\d)`,
];
const DATE = pattern(
  String.raw`(?<![a-z\d/])(?:(${WEEKDAY})[.,]{0,2} (?:the )?)?(?:${SPELLINGS.join("|")})(?!\d)`,
  "g",
);
const MATURITY = pattern(
  String.raw`\b(?:(${MONTH})[-.']? ?'?(\d{4}|\d\d)|(20\d\d)-(0[1-9]|1[0-2]))\b`,
  "g",
);

export function datesIn(passage: Passage, order: DateOrder): DateMention[] {
  return [...passage.text.matchAll(DATE)].map((match) => {
    const [spelling, weekday] = match;
    const date = dateOf(partsOf(match), order);
    const line = lineAt(passage, match.index);
    if (!IsoDate.safeParse(date).success || !/^(19|20)/.test(date))
      refuse(`${quote(spelling)} is not a date`, line);
    if (weekday && WEEKDAYS[new Date(date).getUTCDay()] !== weekday.slice(0, 3).toLowerCase()) {
      refuse(`${quote(spelling)} disagrees with itself: ${date} is not a ${weekday}`, line);
    }
    return { date, at: match.index, end: match.index + spelling.length };
  });
}

/** The dates that come right after the words of a cue, which must end in `$`. */
export function datesAfter(passage: Passage, cue: RegExp): Passage[] {
  return [...passage.text.matchAll(DATE)]
    .filter(({ index }) => cue.test(passage.text.slice(Math.max(0, index - 100), index)))
    .map(({ 0: spelling, index }) => slice(passage, index, index + spelling.length));
}

/** What follows the date that opens a row of a timetable. */
export function afterOpeningDate(text: string): string | undefined {
  const [first] = text.replace(/^[- ]{1,3}/, "").matchAll(DATE);
  return first?.index === 0 ? first.input.slice(first[0].length) : undefined;
}

const DAY_OF_MONTH = pattern(
  String.raw`(?<![a-z\d.,])${DAY}(?: of)? (${MONTH})\b|\b(${MONTH}) ${DAY}\b(?![.,]\d)`,
  "g",
);
const HALF_A_YEAR_MS = 183 * 86_400_000;

/** Dates such as "23 June", each given the year that puts it nearest to another date. */
export function yearlessDatesIn(text: string, near: IsoDate): DateMention[] {
  return [...text.matchAll(DAY_OF_MONTH)].flatMap((match) => {
    const [day = "", month = ""] = [match[1] ?? match[4], match[2] ?? match[3]];
    const date = [0, 1, -1]
      .map((years) => dateOf([day, month, String(Number(near.slice(0, 4)) + years)], "day-first"))
      .find((each) => Math.abs(Date.parse(each) - Date.parse(near)) <= HALF_A_YEAR_MS);
    return date ? { date, at: match.index, end: match.index + match[0].length } : [];
  });
}

/** With "@" for each date, so that its digits are not taken for amounts. */
export function withoutDates(passage: Passage): Passage {
  return rewrite(passage, DATE, "@");
}

/**
 * The orders of day and month under which all the dates in figures exist. Both, if that leaves it
 * open.
 */
export function possibleDateOrders(notice: Passage): readonly DateOrder[] {
  const inFigures = [...notice.text.matchAll(DATE)].map(partsOf).filter(isInFigures);
  if (inFigures.length === 0 || inFigures.some(([first]) => Number(first) > 12))
    return ["day-first"];
  return inFigures.some(([, second]) => Number(second) > 12)
    ? ["month-first"]
    : ["day-first", "month-first"];
}

/** Months such as "Dec21", in a passage whose full dates have been taken out. */
export function monthsIn(passage: Passage): { month: Month; at: number; end: number }[] {
  return [...passage.text.matchAll(MATURITY)].map(
    ({ 0: spelling, 1: name, 2: year, 3: isoYear, 4: month, index }) => ({
      month: `${fullYear(year ?? isoYear ?? "")}-${month ?? monthNumber(name ?? "")}`,
      at: index,
      end: index + spelling.length,
    }),
  );
}

function partsOf(match: RegExpExecArray): string[] {
  return match.slice(2).filter((part) => part !== undefined);
}

function isInFigures(parts: readonly string[]): boolean {
  return parts.slice(0, 2).every((part) => /^\d\d?$/.test(part));
}

function dateOf(parts: readonly string[], order: DateOrder): string {
  const [first = "", second = "", third = ""] = parts;
  const isMonthFirst = /^\D/.test(first) || (isInFigures(parts) && order === "month-first");
  const [year, month, day] = /^\d{4}/.test(first)
    ? [first, second, third]
    : isMonthFirst
      ? [third, first, second]
      : [third, second, first];
  return `${fullYear(year)}-${monthNumber(month)}-${day.padStart(2, "0")}`;
}

export function monthNumber(month: string): string {
  return (
    /^\d/.test(month) ? month : String(MONTHS.indexOf(month.slice(0, 3).toLowerCase()) + 1)
  ).padStart(2, "0");
}

function fullYear(year: string): string {
  return year.length === 2 ? `20${year}` : year;
}
