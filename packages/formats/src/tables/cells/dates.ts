import type { IsoDate, Month } from "@exdate/schemas";
import { type Cell, type SheetNumber, textOf } from "../files/grid.ts";
import { momentOf } from "../files/number-format.ts";
import { type Conventions, conventionsFor, Fault } from "./conventions.ts";
import type { CellReader } from "./reader.ts";
import { plain } from "./words.ts";

/** A moment as it was written. With neither an offset nor a zone, it is on some market's clock. */
export interface WrittenTime {
  readonly date: IsoDate;
  readonly milliseconds: number;
  readonly offsetMinutes?: number | undefined;
  /** An IANA name. */
  readonly timeZone?: string | undefined;
}

/** People write "CET" all the year round, so it is a zone with summer time, and no fixed offset. */
export const CENTRAL_EUROPE = "Europe/Paris";

const NOT_A_DATE = new Fault("is not a date; write it as 2021-06-14");
const NOT_A_TIME = new Fault("is not a time of day");
const DAY_MS = 86_400_000;
const LONGEST = 64;

/** In English, French, Dutch, Italian, German, Norwegian and Portuguese. */
const MONTH_NAMES = [
  "january jan janvier janv januari gennaio gen januar janeiro",
  "february feb fevrier fevr fev februari febbraio februar fevereiro",
  "march mar mars maart mrt marzo marz mrz marco",
  "april apr avril avr aprile abril abr",
  "may mai mei maggio mag maio",
  "june jun juin juni giugno giu junho",
  "july jul juillet juil juli luglio lug julho",
  "august aug aout augustus agosto ago",
  "september sep sept septembre settembre set setembro",
  "october oct octobre oktober okt ottobre ott outubro out",
  "november nov novembre novembro",
  "december dec decembre dicembre dic dezember dez desember des dezembro",
];
/** The futures markets' letters for January to December, as in Z21. */
const MONTH_LETTERS = "fghjkmnquvxz";
const MONTHS = new Map(
  MONTH_NAMES.flatMap((names, index) => names.split(" ").map((name) => [name, index + 1])),
);

const WEEKDAY =
  /^(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?|(?:lun|mar|mercre|jeu|vendre|same)di|dimanche),? /;
const YEAR_FIRST = /^(\d{4})([-/.]?)(\d\d)\2(\d\d)$|^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|er)?[-/. ]{0,2}([a-z]{3,9})[-/., ]{0,2}(\d{4}|\d\d)$/;
const NAME_THEN_DAY = /^([a-z]{3,9})[-/. ]{0,2}(\d\d?)(?:st|nd|rd|th)?[-/, ]{1,2}(\d{4})$/;
const CLOCK =
  /(?:t|,? |-)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?(am|pm)? ?(z|utc|gmt|ces?t|[+-]\d\d(?::?\d\d)?)?$/;
/** FIX's UTCTimestamp. */
export const FIX_TIME = /^\d{8}-\d\d:\d\d:\d\d(?:\.\d+)?$/;
/**
 * Seconds since 1970, from 2001 to 2033, and perhaps their thousandths, millionths or billionths.
 */
const UNIX_TIME = /^1\d{9}(?:\d{3}){0,3}$/;

export const time: CellReader<WrittenTime> = (cell, conventions, line) => {
  if (typeof cell !== "string" && !/^\d{8}$/.test(cell.stored)) return serialTime(cell);
  const written = typeof cell === "string" ? cell : cell.stored;
  if (written.length > LONGEST) return NOT_A_DATE;
  if (/^\d{5}([.,]\d+)?$/.test(written)) {
    return new Fault(
      "looks like a spreadsheet's count of days; format the column as dates and save it again",
    );
  }
  const text = plain(written) + (FIX_TIME.test(written) ? "z" : "");
  const clock = CLOCK.exec(text);
  const day = dayOf(clock ? text.slice(0, clock.index) : text, conventions, line);
  if (day instanceof Fault) return day;
  const ofDay = clock ? clockOf(clock) : { milliseconds: 0 };
  return ofDay instanceof Fault ? ofDay : { date: day, ...ofDay };
};

/** A time that a machine took, which may be a count of seconds. */
export const timestamp: CellReader<WrittenTime> = (cell, conventions, line) => {
  const digits = textOf(cell);
  if (!UNIX_TIME.test(digits)) return time(cell, conventions, line);
  return { ...timeAt(Number(digits.padEnd(13, "0").slice(0, 13))), offsetMinutes: 0 };
};

export const timeOfDay: CellReader<Omit<WrittenTime, "date">> = (cell) => {
  const clock = CLOCK.exec(` ${plain(textOf(cell))}`);
  return clock?.index === 0 ? clockOf(clock) : NOT_A_TIME;
};

/** The days that a text may name: two if its day and month could be either way round. */
export function possibleDays(text: string): IsoDate[] {
  const readings = (["dmy", "mdy"] as const).map((dateOrder) =>
    time(text, conventionsFor({ dateOrder }), 0),
  );
  return [...new Set(readings.flatMap((each) => (each instanceof Fault ? [] : each.date)))];
}

export const date: CellReader<IsoDate> = (cell, conventions, line) => {
  const written = time(cell, conventions, line);
  if (written instanceof Fault) return written;
  // Midnight in Paris is 22:00 or 23:00 UTC on the day before.
  if (written.offsetMinutes === 0 && written.milliseconds >= 22 * 3_600_000) {
    return new Fault(
      "is a moment that falls on another day in the market's time zone; give the date alone",
    );
  }
  return written.date;
};

/** A full date, or only a month. */
export const expiry: CellReader<IsoDate | Month> = (cell, conventions, line) => {
  const month = monthOf(cell);
  if (month) return month;
  const day = date(cell, conventions, line);
  if (day !== NOT_A_DATE) return day;
  return new Fault("is not an expiry; write it as 2021-12-17, 2021-12 or Dec21");
};

function monthOf(cell: Cell): Month | undefined {
  const written = typeof cell === "string" ? cell : cell.stored;
  if (written.length > LONGEST) return undefined;
  const text = plain(written);
  const yearFirst = /^(\d{4})[-/ ]?(\d\d)$/.exec(text);
  const yearLast =
    /^([a-z]{1,9})[-/.' ]{0,2}(\d{4}|\d\d)$/.exec(text) ?? /^(\d\d?)[-/. ](\d{4})$/.exec(text);
  const [year, month = ""] = yearFirst
    ? [yearFirst[1], yearFirst[2]]
    : [yearLast?.[2], yearLast?.[1]];
  const byLetter = /^[a-z]$/.test(month) ? MONTH_LETTERS.indexOf(month) + 1 : undefined;
  const first = calendarDay(year, MONTHS.get(month) ?? byLetter ?? month, "1");
  return first instanceof Fault ? undefined : first.slice(0, 7);
}

function dayOf(written: string, { dateOrder }: Conventions, line: number): IsoDate | Fault {
  const iso = YEAR_FIRST.exec(written);
  if (iso) return calendarDay(iso[1] ?? iso[5], iso[3] ?? iso[6], iso[4] ?? iso[7]);
  const text = written.replace(WEEKDAY, "");
  const dayFirst = DAY_THEN_NAME.exec(text);
  if (dayFirst) return calendarDay(dayFirst[3], MONTHS.get(dayFirst[2] ?? ""), dayFirst[1]);
  const nameFirst = NAME_THEN_DAY.exec(text);
  if (nameFirst) return calendarDay(nameFirst[3], MONTHS.get(nameFirst[1] ?? ""), nameFirst[2]);

  const [, first, , second, year] = YEAR_LAST.exec(text) ?? [];
  const readings = { dmy: calendarDay(year, second, first), mdy: calendarDay(year, first, second) };
  if (readings.dmy === readings.mdy) return readings.dmy;
  if (readings.mdy instanceof Fault) return dateOrder.prove("dmy", text, line) ?? readings.dmy;
  if (readings.dmy instanceof Fault) return dateOrder.prove("mdy", text, line) ?? readings.mdy;
  return readings[dateOrder.resolve(text, line)];
}

function calendarDay(
  yearText?: string,
  monthText?: string | number,
  dayText?: string,
): IsoDate | Fault {
  const year = Number(yearText) + (yearText?.length === 2 ? 2000 : 0);
  const [month, day] = [Number(monthText), Number(dayText)];
  const isReal =
    month >= 1 &&
    month <= 12 &&
    day >= 1 &&
    Date.UTC(year, month - 1, day) < Date.UTC(year, month, 1);
  if (!isReal || year < 1970 || year > 2199) return NOT_A_DATE;
  return `${year}-${month < 10 ? "0" : ""}${month}-${day < 10 ? "0" : ""}${day}`;
}

function clockOf(clock: RegExpExecArray): Omit<WrittenTime, "date"> | Fault {
  const [, hourText, minutes, seconds = "0", fraction = "", half, named] = clock;
  const zone = named === "cest" ? "+02" : named === "cet" ? undefined : named;
  const hours = half ? (Number(hourText) % 12) + (half === "pm" ? 12 : 0) : Number(hourText);
  const offset = zone && /^[+-]/.test(zone) ? zone.replace(":", "").padEnd(5, "0") : "+0000";
  const [offsetHours, offsetMinutes] = [Number(offset.slice(1, 3)), Number(offset.slice(3))];
  const isReal =
    Number(hourText) <= (half ? 12 : 23) && Number(minutes) < 60 && Number(seconds) < 60;
  if (!isReal || offsetHours > 14 || offsetMinutes >= 60) return NOT_A_TIME;
  return {
    milliseconds:
      ((hours * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000 +
      Number(fraction.padEnd(3, "0").slice(0, 3)),
    offsetMinutes: zone
      ? (offset.startsWith("-") ? -1 : 1) * (offsetHours * 60 + offsetMinutes)
      : undefined,
    ...(named === "cet" && { timeZone: CENTRAL_EUROPE }),
  };
}

function serialTime(days: SheetNumber): WrittenTime | Fault {
  const moment = momentOf(days);
  if (!(moment >= 0 && moment < Date.UTC(2200, 0, 1))) return NOT_A_DATE;
  return timeAt(moment);
}

function timeAt(moment: number): WrittenTime {
  return { date: new Date(moment).toISOString().slice(0, 10), milliseconds: moment % DAY_MS };
}

const DAYS_IN = { d: 1, w: 7, m: 365 / 12, y: 365 };
const TENOR = /^(\d{1,5})\s*(?:([dwmy])(?:ays?|eeks?|onths?|ears?)?)?$/i;

/** How long money is lent for: a number of days, or a tenor such as ON, 2W, 3M or 1Y. */
export const term: CellReader<string> = (cell) => {
  const text = textOf(cell).replace(/^(?:o\/?n|overnight)$/i, "1");
  const [, count, unit = "d"] = TENOR.exec(text) ?? [];
  const days = Math.round(Number(count) * DAYS_IN[unit.toLowerCase() as keyof typeof DAYS_IN]);
  // Above this, a number is more likely a spreadsheet's date.
  return days <= 40_000 ? `${days}` : new Fault("is not a number of days, nor a tenor such as 3M");
};
