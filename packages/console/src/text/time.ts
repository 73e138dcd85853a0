import type { Instant, IsoDate, Market } from "@exdate/schemas";
import { marketNamed } from "./markets.ts";

/** For what belongs to no market. Most of the built-in European markets keep this time. */
export const CLOCK_ZONE = "Europe/Paris";

const DAY_MS = 86_400_000;
/** From Lisbon in winter to Paris in summer. */
const HOURS_AHEAD_OF_UTC = [0, 1, 2];
export const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

export function zoneOf(market: Market | undefined): string {
  return marketNamed(market)?.timeZone ?? CLOCK_ZONE;
}

const formats = new Map<string, Intl.DateTimeFormat>();

function partsOf(at: Instant | number, timeZone: string): Record<string, string> {
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat("en-GB", {
      ...{
        year: "numeric",
        month: "2-digit",
        day: "2-digit",
        hour: "2-digit",
        minute: "2-digit",
        second: "2-digit",
      },
      hourCycle: "h23",
      timeZoneName: "short",
      timeZone,
    });
  formats.set(timeZone, format);
  return Object.fromEntries(
    format.formatToParts(new Date(at)).map(({ type, value }) => [type, value]),
  );
}

export function dateIn(at: Instant | number, zone: string): IsoDate {
  const { year, month, day } = partsOf(at, zone);
  return `${year}-${month}-${day}`;
}

/** "18:30 CET", on the market's clock and never the browser's. */
export function clockTime(at: Instant | number, zone: string, { seconds = false } = {}): string {
  const { hour, minute, second, timeZoneName } = partsOf(at, zone);
  return `${hour}:${minute}${seconds ? `:${second}` : ""} ${timeZoneName}`;
}

/** "Mon 14 Jun". */
export function shortDay(date: IsoDate): string {
  const midnight = new Date(date);
  return `${WEEKDAYS[midnight.getUTCDay()]} ${midnight.getUTCDate()} ${MONTHS[midnight.getUTCMonth()]}`;
}

/** "Mon 14 Jun 2021". */
export function day(date: IsoDate): string {
  return `${shortDay(date)} ${date.slice(0, 4)}`;
}

export function moment(at: Instant | number, zone: string, options?: { seconds: boolean }): string {
  return `${day(dateIn(at, zone))}, ${clockTime(at, zone, options)}`;
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/**
 * "in 2 h 10 min", "3 days ago". Rounded down, so that nobody is told of time that they do not
 * have.
 */
export function distance(at: Instant, now: number): string {
  const ahead = Date.parse(at) - now;
  const minutes = Math.floor(Math.abs(ahead) / 60_000);
  const hours = Math.floor(minutes / 60);
  let span = `${Math.floor(hours / 24).toLocaleString("en-GB")} days`;
  if (hours < 48) span = `${hours} h ${minutes % 60} min`;
  if (hours === 0) span = minutes === 0 ? "under a minute" : `${minutes} min`;
  return ahead >= 0 ? `in ${span}` : `${span} ago`;
}

/**
 * The instant at which a market's clock shows "YYYY-MM-DDTHH:MM". None if it skips that time, or
 * shows it twice.
 */
export function instantOf(local: string, zone: string): Instant | undefined {
  const asUtc = Date.parse(`${local}Z`);
  if (Number.isNaN(asUtc)) return undefined;
  const [only, another] = HOURS_AHEAD_OF_UTC.map((hours) => asUtc - hours * 3_600_000).filter(
    (at) => `${dateIn(at, zone)}T${clockTime(at, zone)}`.startsWith(local),
  );
  return only === undefined || another !== undefined ? undefined : new Date(only).toISOString();
}
