import type { IsoDate, Terms } from "@exdate/schemas";

const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
export const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );

/** Written out here, since `Intl` words dates differently from one version of Node to the next. */
export function longDate(date: IsoDate): string {
  const day = new Date(date);
  return `${day.getUTCDate()} ${MONTHS[day.getUTCMonth()]} ${day.getUTCFullYear()}`;
}

export function weekdayAndDate(date: IsoDate): string {
  return `${WEEKDAYS[new Date(date).getUTCDay()]} ${longDate(date)}`;
}

/** Breaks lines at spaces only, so that no figure is ever split. */
export function wrapped(text: string, width: number): string {
  const fullLine = new RegExp(`(?=.{${width + 1}})(.{1,${width}}|\\S+) +`, "gy");
  return text.replace(/.+/g, (line) => line.replace(fullLine, "$1\n"));
}

export const EVENT_NAMES: Record<Terms["type"], string> = {
  "rights-issue": "Rights issue",
  "special-dividend": "Special dividend",
  "bonus-issue": "Bonus issue",
  split: "Share split",
  "capital-return": "Return of capital",
  "share-merger": "Share merger",
  demerger: "Demerger",
  "mixed-offer": "Takeover for shares and cash",
  package: "Demerger into a package",
  "component-removal": "Removal from a package",
  "cash-takeover": "Takeover for cash",
  "isin-change": "Change of ISIN",
};
