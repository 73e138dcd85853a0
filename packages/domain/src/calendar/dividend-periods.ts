import type { IsoDate, Month } from "@exdate/schemas";
import { addDays, thirdFriday, yearOf } from "./dates.ts";

/** The ex-dates that a dividend future counts. Both ends are included. */
export interface Period {
  readonly from: IsoDate;
  readonly to: IsoDate;
}

function december(year: number): Month {
  return `${String(year).padStart(4, "0")}-12`;
}

/**
 * From the day after the previous annual expiry to the maturity's own third Friday. A January
 * maturity is on the January cycle, which Euronext uses for US shares; any other is on December's.
 * The cycles are from Euronext's contract specifications, and the first day is assumed.
 */
export function periodOf(maturity: Month): Period {
  const lastDecember = december(yearOf(maturity) - 1);
  const previous = maturity.endsWith("-01") ? lastDecember.replace(/-12$/, "-01") : lastDecember;
  return { from: addDays(thirdFriday(previous), 1), to: thirdFriday(maturity) };
}

export function isWithin({ from, to }: Period, date: IsoDate): boolean {
  return from <= date && date <= to;
}

export type DividendCycle = "december" | "january";

export function cycleOf(maturity: Month): DividendCycle {
  return maturity.endsWith("-01") ? "january" : "december";
}

/** The annual maturity whose period holds `date`. */
export function currentMaturity(date: IsoDate, cycle: DividendCycle): Month {
  const maturityOf = (year: number): Month =>
    cycle === "january" ? december(year).replace(/-12$/, "-01") : december(year);
  const thisYear = maturityOf(yearOf(date));
  return date <= thirdFriday(thisYear) ? thisYear : maturityOf(yearOf(date) + 1);
}
