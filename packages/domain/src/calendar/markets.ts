import type { Currency, Market } from "@exdate/schemas";

/** A day that comes every year: "MM-DD", or a number of days from Easter Sunday. */
export type YearlyDay = string | number;

/** A share market's hours, on its own clock, and its holidays. */
export interface MarketRules {
  readonly name: string;
  readonly timeZone: string;
  readonly currency: Currency;
  readonly opens: string;
  readonly closes: string;
  readonly holidays: readonly YearlyDay[];
  readonly halfDays?: {
    readonly on: readonly YearlyDay[];
    readonly closes: string;
    readonly sinceYear?: number;
  };
}

const WEDNESDAY_BEFORE_EASTER = -4;
const MAUNDY_THURSDAY = -3;
const GOOD_FRIDAY = -2;
const EASTER_MONDAY = 1;
const ASCENSION_DAY = 39;
const WHIT_MONDAY = 50;

const HOLIDAYS = ["01-01", GOOD_FRIDAY, EASTER_MONDAY, "05-01", "12-25", "12-26"];
const YEAR_END_EVES = ["12-24", "12-31"];

const EURONEXT = {
  currency: "EUR",
  opens: "09:00",
  closes: "17:30",
  holidays: HOLIDAYS,
  halfDays: { on: YEAR_END_EVES, closes: "14:05" },
};

/** Closes and holidays agree with github.com/gerrymanoim/exchange_calendars for 2010 to 2030. */
export const MARKETS: Readonly<Record<Market, MarketRules>> = {
  XPAR: { name: "Paris", timeZone: "Europe/Paris", ...EURONEXT },
  XAMS: { name: "Amsterdam", timeZone: "Europe/Amsterdam", ...EURONEXT },
  XBRU: { name: "Brussels", timeZone: "Europe/Brussels", ...EURONEXT },
  XLIS: {
    name: "Lisbon",
    timeZone: "Europe/Lisbon",
    ...EURONEXT,
    opens: "08:00",
    closes: "16:30",
    halfDays: { on: YEAR_END_EVES, closes: "13:05" },
  },
  XMIL: {
    name: "Milan",
    timeZone: "Europe/Rome",
    currency: "EUR",
    opens: "09:00",
    closes: "17:30",
    holidays: [...HOLIDAYS, ...YEAR_END_EVES, "08-15"],
  },
  XOSL: {
    name: "Oslo",
    timeZone: "Europe/Oslo",
    currency: "NOK",
    opens: "09:00",
    closes: "16:20",
    holidays: [...HOLIDAYS, ...YEAR_END_EVES, MAUNDY_THURSDAY, "05-17", ASCENSION_DAY, WHIT_MONDAY],
    halfDays: { on: [WEDNESDAY_BEFORE_EASTER], closes: "13:00", sinceYear: 2011 },
  },
};
