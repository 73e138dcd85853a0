import { BUILT_IN_MARKETS, calendarOf, zonedInstant } from "@exdate/domain";
import type { Instant, Isin, IsoDate, Market } from "@exdate/schemas";
import { Fault } from "./cells/conventions.ts";
import type { WrittenTime } from "./cells/dates.ts";
import type { TableOptions } from "./rows/options.ts";

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;

/** Gives times in UTC. One that names no zone is on the clock of its own market, or the share's. */
export function instantReader({
  marketOf,
  markets = BUILT_IN_MARKETS,
}: TableOptions): (isin: Isin, time: WrittenTime, own?: Market) => Instant | Fault {
  // Parsing and printing dates would be a quarter of the time that a large file takes, so each hour
  // is done once.
  const starts = new Map<string, number>();
  const prefixes = new Map<number, string>();
  /** `zone` is an IANA name, or an offset in minutes. */
  function startOf(date: IsoDate, hour: number, zone: string | number): number {
    const key = `${date} ${hour} ${zone}`;
    let start = starts.get(key);
    if (start !== undefined) return start;
    if (typeof zone === "number") start = Date.parse(date) + hour * HOUR_MS - zone * MINUTE_MS;
    else start = Date.parse(zonedInstant(zone, date, `${padded(hour, 2)}:00`));
    starts.set(key, start);
    return start;
  }
  function print(moment: number): Instant {
    const hours = Math.floor(moment / HOUR_MS);
    const rest = moment - hours * HOUR_MS;
    let prefix = prefixes.get(hours);
    if (prefix === undefined) {
      prefix = new Date(moment).toISOString().slice(0, "2021-06-14T07:".length);
      prefixes.set(hours, prefix);
    }
    const [minutes, seconds] = [Math.floor(rest / MINUTE_MS), Math.floor(rest / 1000) % 60];
    return `${prefix}${padded(minutes, 2)}:${padded(seconds, 2)}.${padded(rest % 1000, 3)}Z`;
  }

  function zoneOfMarket(isin: Isin, own: Market | undefined): string | undefined {
    const market = own && markets.calendars.has(own) ? own : marketOf?.(isin);
    return market && calendarOf(market, markets).timeZone;
  }

  return (isin, { date, milliseconds, offsetMinutes, timeZone }, own) => {
    const zone = offsetMinutes ?? timeZone ?? zoneOfMarket(isin, own);
    if (zone !== undefined)
      return print(
        startOf(date, Math.floor(milliseconds / HOUR_MS), zone) + (milliseconds % HOUR_MS),
      );
    const remedy =
      "add the offset, as in 2021-06-14T09:00:00+02:00, or list the share in contracts.csv";
    return new Fault(
      `entered_at has no time zone, and the market of ${isin} is not known; ${remedy}`,
    );
  };
}

function padded(value: number, digits: number): string {
  return String(value).padStart(digits, "0");
}
