import type { CalendarDay, MarketCalendar } from "@exdate/schemas";

// Closures and early closes agree with github.com/gerrymanoim/exchange_calendars for 2010 to 2030.

const WEDNESDAY_BEFORE_EASTER = "easter-4";
const MAUNDY_THURSDAY = "easter-3";
const GOOD_FRIDAY = "easter-2";
const EASTER_MONDAY = "easter+1";
const ASCENSION_DAY = "easter+39";
const WHIT_MONDAY = "easter+50";

const HOLIDAYS = ["01-01", GOOD_FRIDAY, EASTER_MONDAY, "05-01", "12-25", "12-26"];
const YEAR_END_EVES = ["12-24", "12-31"];

function orTheFridayBefore(on: string): CalendarDay {
  return { on, ifSaturday: -1, ifSunday: -2 };
}

const CONTINENT = { currency: "EUR", opens: "09:00", closes: "17:30" };
const EURONEXT = {
  ...CONTINENT,
  listsShares: true,
  holidays: HOLIDAYS,
  halfDays: { on: YEAR_END_EVES, closes: "14:05" },
};

const LONDON = {
  timeZone: "Europe/London",
  currency: "GBX",
  opens: "08:00",
  closes: "16:30",
  holidays: [
    { on: "01-01", ifSaturday: 2, ifSunday: 1 },
    GOOD_FRIDAY,
    EASTER_MONDAY,
    { on: "first monday of 05", except: [2020] },
    { on: "last monday of 05", except: [2012, 2022] },
    "last monday of 08",
    { on: "12-25", ifSaturday: 2, ifSunday: 2 },
    { on: "12-26", ifSaturday: 2, ifSunday: 2 },
    // Royal occasions, and the bank holidays that were moved.
    ...["2011-04-29", "2012-06-04", "2012-06-05", "2020-05-08"],
    ...["2022-06-02", "2022-06-03", "2022-09-19", "2023-05-08"],
  ],
  halfDays: { on: YEAR_END_EVES.map(orTheFridayBefore), closes: "12:30" },
};

export const EUROPE: readonly MarketCalendar[] = [
  { mic: "XPAR", name: "Paris", timeZone: "Europe/Paris", ...EURONEXT },
  { mic: "XAMS", name: "Amsterdam", timeZone: "Europe/Amsterdam", ...EURONEXT },
  { mic: "XBRU", name: "Brussels", timeZone: "Europe/Brussels", ...EURONEXT },
  {
    mic: "XLIS",
    name: "Lisbon",
    timeZone: "Europe/Lisbon",
    ...EURONEXT,
    opens: "08:00",
    closes: "16:30",
    halfDays: { on: YEAR_END_EVES, closes: "13:05" },
  },
  {
    mic: "XMIL",
    name: "Milan",
    timeZone: "Europe/Rome",
    ...CONTINENT,
    listsShares: true,
    holidays: [...HOLIDAYS, ...YEAR_END_EVES, "08-15"],
  },
  {
    mic: "XOSL",
    name: "Oslo",
    timeZone: "Europe/Oslo",
    currency: "NOK",
    listsShares: true,
    opens: "09:00",
    closes: "16:20",
    holidays: [...HOLIDAYS, ...YEAR_END_EVES, MAUNDY_THURSDAY, "05-17", ASCENSION_DAY, WHIT_MONDAY],
    halfDays: { on: [{ on: WEDNESDAY_BEFORE_EASTER, since: 2011 }], closes: "13:00" },
  },
  {
    // The hours are those of equity options (assumed). Other products trade until 22:00.
    mic: "XEUR",
    name: "Eurex",
    timeZone: "Europe/Berlin",
    ...CONTINENT,
    holidays: [...HOLIDAYS, ...YEAR_END_EVES],
  },
  {
    mic: "XETR",
    name: "Xetra",
    timeZone: "Europe/Berlin",
    ...CONTINENT,
    holidays: [
      ...HOLIDAYS,
      ...YEAR_END_EVES,
      { on: WHIT_MONDAY, since: 2015, until: 2021 },
      { on: "10-03", since: 2014, until: 2021 },
      "2017-10-31",
    ],
    halfDays: { on: [orTheFridayBefore("12-30")], closes: "14:00" },
  },
  { mic: "XLON", name: "London", ...LONDON },
  // Liffe's equity contracts moved to ICE in 2014. That both keep London's days is assumed.
  { mic: "IFLO", name: "ICE Futures Europe", ...LONDON },
  { mic: "XLIF", name: "Liffe", ...LONDON },
  {
    mic: "XSWX",
    name: "Zurich",
    timeZone: "Europe/Zurich",
    ...CONTINENT,
    currency: "CHF",
    holidays: [...HOLIDAYS, ...YEAR_END_EVES, "01-02", ASCENSION_DAY, WHIT_MONDAY, "08-01"],
  },
  {
    mic: "XMAD",
    name: "Madrid",
    timeZone: "Europe/Madrid",
    ...CONTINENT,
    holidays: [...HOLIDAYS, "2010-12-24", "2010-12-31", "2021-12-24", "2021-12-31"],
    halfDays: { on: YEAR_END_EVES, closes: "14:00" },
  },
];
