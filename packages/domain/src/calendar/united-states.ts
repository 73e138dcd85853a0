import type { CalendarDay, MarketCalendar } from "@exdate/schemas";

// Closures and early closes agree with the NYSE's in github.com/gerrymanoim/exchange_calendars for
// 2010 to 2030. That the other exchanges keep the same days and hours is assumed.

const NEAREST_WEEKDAY = { ifSaturday: -1, ifSunday: 1 };

const HOLIDAYS: CalendarDay[] = [
  // The last day of a year stays open, so a Saturday's New Year is not moved.
  { on: "01-01", ifSunday: 1 },
  { on: "third monday of 01", since: 1998 },
  "third monday of 02",
  "easter-2",
  "last monday of 05",
  { on: "06-19", since: 2022, ...NEAREST_WEEKDAY },
  { on: "07-04", ...NEAREST_WEEKDAY },
  "first monday of 09",
  "fourth thursday of 11",
  { on: "12-25", ...NEAREST_WEEKDAY },
  // Hurricane Sandy, and two days of mourning.
  ...["2012-10-29", "2012-10-30", "2018-12-05", "2025-01-09"],
];

const NEW_YORK = {
  timeZone: "America/New_York",
  currency: "USD",
  opens: "09:30",
  closes: "16:00",
  holidays: HOLIDAYS,
  halfDays: { on: ["07-03", "fourth thursday of 11+1", "12-24"], closes: "13:00" },
};

function calendarsOf(names: Readonly<Record<string, string>>): MarketCalendar[] {
  return Object.entries(names).map(([mic, name]) => ({ mic, name, ...NEW_YORK }));
}

export const US_SHARE_MARKETS = calendarsOf({
  XNYS: "NYSE",
  XNAS: "Nasdaq",
  XNGS: "Nasdaq Global Select",
  XASE: "NYSE American",
  ARCX: "NYSE Arca",
});

export const US_OPTIONS_MARKETS = calendarsOf({
  XCBO: "Cboe Options",
  C2OX: "Cboe C2 Options",
  BATO: "Cboe BZX Options",
  EDGO: "Cboe EDGX Options",
  XISX: "Nasdaq ISE",
  XPHL: "Nasdaq PHLX",
  XNDQ: "Nasdaq Options",
  AMXO: "NYSE American Options",
  ARCO: "NYSE Arca Options",
  XMIO: "MIAX Options",
  XBOX: "BOX Options",
});
