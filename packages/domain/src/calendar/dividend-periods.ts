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

/** From the day after the previous December's third Friday to the maturity's own third Friday. */
export function periodOf(maturity: Month): Period {
  return {
    from: addDays(thirdFriday(december(yearOf(maturity) - 1)), 1),
    to: thirdFriday(maturity),
  };
}

export function isWithin({ from, to }: Period, date: IsoDate): boolean {
  return from <= date && date <= to;
}

/** The December maturity whose period holds `date`. */
export function currentMaturity(date: IsoDate): Month {
  const thisYear = december(yearOf(date));
  return date <= thirdFriday(thisYear) ? thisYear : december(yearOf(date) + 1);
}
