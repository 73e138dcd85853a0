import type { Instant, IsoDate } from "@exdate/schemas";
import { memoise } from "../basics/memoise.ts";

/** An exchange writes "CET" for the time on its own clock, in summer too. */
const ZONES_BY_ABBREVIATION = new Map([
  ["CET", "Europe/Paris"],
  ["CEST", "Europe/Paris"],
  ["WET", "Europe/Lisbon"],
  ["WEST", "Europe/Lisbon"],
  ["UTC", "UTC"],
  ["GMT", "UTC"],
]);
const WHOLE_HOURS = /^(?:UTC|GMT)([+-])(0?\d|1[0-2])(?::?00)?$/i;

// The first formatter loads the zone data, which takes longer than a whole adjustment: none is made
// until needed.
const offsetsIn = memoise((timeZone: string) => {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  return memoise((atMs: number) => format.format(atMs));
});

/**
 * The IANA zone that a notice means, if that is certain. Intl alone would take "BST" for
 * Bangladesh.
 */
export function timeZoneNamed(name: string): string | undefined {
  const [, sign, hours] = WHOLE_HOURS.exec(name) ?? [];
  // The Etc zones count westwards: UTC+2 is Etc/GMT-2.
  if (sign) return `Etc/GMT${sign === "+" ? "-" : "+"}${Number(hours)}`;
  if (!name.includes("/")) return ZONES_BY_ABBREVIATION.get(name.toUpperCase());
  try {
    return new Intl.DateTimeFormat("en-US", { timeZone: name }).resolvedOptions().timeZone;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function offsetMs(timeZone: string, atMs: number): number {
  const [, sign, hours, minutes] = /GMT([+-])(\d\d):(\d\d)/.exec(offsetsIn(timeZone)(atMs)) ?? [];
  if (sign === undefined) return 0;
  return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}

/** The instant, in UTC, at which the zone's clocks show `time` ("HH:MM") on `date`. */
export function zonedInstant(timeZone: string, date: IsoDate, time: string): Instant {
  const clockMs = Date.parse(`${date}T${time}Z`);
  // The first offset may be from the wrong side of a clock change; it is only good for finding the
  // second.
  const nearMs = clockMs - offsetMs(timeZone, clockMs);
  return new Date(clockMs - offsetMs(timeZone, nearMs)).toISOString();
}
