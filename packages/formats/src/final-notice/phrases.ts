import type { IsoDate } from "@exdate/schemas";

const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );

export function listed(names: readonly string[]): string {
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
}

/** Written out here, since `Intl` words dates differently from one version of Node to the next. */
export function longDate(date: IsoDate): string {
  const day = new Date(date);
  return `${day.getUTCDate()} ${MONTHS[day.getUTCMonth()]} ${day.getUTCFullYear()}`;
}

export function weekdayAndDate(date: IsoDate): string {
  return `${WEEKDAYS[new Date(date).getUTCDay()]} ${longDate(date)}`;
}
