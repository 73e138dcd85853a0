import { readFileSync } from "node:fs";
import {
  addDays,
  closeOf,
  expiryOfMonth,
  isTradingDay,
  marketInstant,
  previousTradingDay,
  scheduleOf,
  withHolidays,
} from "@exdate/domain";
import type { CompleteAnnouncement, Market } from "@exdate/schemas";
import { afterEach, describe, expect, it, vi } from "vitest";
import { ORANGE } from "../../packages/domain/test/builders.ts";
import { lacksShared, shared } from "../support/needs.ts";

function scheduleOn(
  market: Market,
  effectiveDate: string,
  changes: Partial<CompleteAnnouncement> = {},
) {
  const lastCumDate = previousTradingDay(market, effectiveDate);
  return scheduleOf({ ...ORANGE, market, effectiveDate, lastCumDate, ...changes });
}

describe.skipIf(lacksShared())("beside ../shared/calendars.json", () => {
  it.each(["XPAR", "XAMS", "XBRU", "XLIS", "XMIL", "XOSL"])(
    "%s has the same closures and closes on every day of 2010 to 2030",
    (market) => {
      const expected = JSON.parse(readFileSync(shared("calendars.json"), "utf8")).markets[market];
      const clock = new Intl.DateTimeFormat("en-GB", {
        timeZone: expected.timeZone,
        timeStyle: "short",
      });
      const closedWeekdays: string[] = [];
      const earlyCloses: Record<string, string> = {};
      for (let day = expected.from; day <= expected.to; day = addDays(day, 1)) {
        if ([0, 6].includes(new Date(day).getUTCDay())) continue;
        const close = clock.format(new Date(closeOf(market, day)));
        if (!isTradingDay(market, day)) closedWeekdays.push(day);
        else if (close !== expected.regularClose) earlyCloses[day] = close;
      }
      expect(closedWeekdays).toEqual(expected.closedWeekdays);
      expect(earlyCloses).toEqual(expected.earlyCloses);
    },
  );
});

describe.each(["UTC", "Pacific/Kiritimati", "America/Los_Angeles", "Asia/Kathmandu"])(
  "on a host in %s",
  (zone) => {
    afterEach(() => vi.unstubAllEnvs());

    function onHost(name: string, check: () => void): void {
      it(name, () => {
        vi.stubEnv("TZ", zone);
        expect(new Date("2026-01-15").getTimezoneOffset() === 0).toBe(zone === "UTC");
        check();
      });
    }

    onHost("the last cum date steps over weekends, holidays and a user's closures", () => {
      expect(previousTradingDay("XPAR", "2017-01-23")).toBe("2017-01-20");
      expect(previousTradingDay("XPAR", "2026-04-07")).toBe("2026-04-02");
      expect(previousTradingDay("XOSL", "2026-04-07")).toBe("2026-04-01");
      expect(previousTradingDay("XPAR", "2026-04-07", withHolidays({ XPAR: ["2026-04-02"] }))).toBe(
        "2026-04-01",
      );
      expect(previousTradingDay("XPAR", "2026-04-07", withHolidays({ XAMS: ["2026-04-02"] }))).toBe(
        "2026-04-02",
      );
      expect(isTradingDay("XPAR", "2014-11-11")).toBe(true);
      expect(addDays("2024-02-28", 2)).toBe("2024-03-01");
    });

    onHost("a month expires on its third Friday, or on the trading day before", () => {
      expect(expiryOfMonth("XPAR", "2021-12")).toBe("2021-12-17");
      expect(expiryOfMonth("XPAR", "2026-08")).toBe("2026-08-21");
      expect(expiryOfMonth("XPAR", "2025-04")).toBe("2025-04-17");
      expect(expiryOfMonth("XOSL", "2025-04")).toBe("2025-04-16");
      expect(expiryOfMonth("XMIL", "2025-08")).toBe("2025-08-14");
    });

    onHost("the cut-off follows the market's clock through its changes and half days", () => {
      expect(scheduleOn("XPAR", "2026-03-30")).toEqual({
        timeZone: "Europe/Paris",
        cutOffAt: "2026-03-27T17:30:00.000Z",
        reopensAt: "2026-03-29T22:00:00.000Z",
        tradingOpensAt: "2026-03-30T07:00:00.000Z",
      });
      expect(scheduleOn("XPAR", "2026-03-31").cutOffAt).toBe("2026-03-30T16:30:00.000Z");
      expect(scheduleOn("XPAR", "2026-10-26").cutOffAt).toBe("2026-10-23T16:30:00.000Z");
      expect(scheduleOn("XPAR", "2026-10-27").cutOffAt).toBe("2026-10-26T17:30:00.000Z");
      expect(scheduleOn("XPAR", "2026-04-07").cutOffAt).toBe("2026-04-02T16:30:00.000Z");
      expect(scheduleOn("XPAR", "2026-12-28").cutOffAt).toBe("2026-12-24T14:05:00.000Z");
      expect(scheduleOn("XLIS", "2026-01-15").cutOffAt).toBe("2026-01-14T17:30:00.000Z");
      expect(marketInstant("XPAR", "2026-03-29", "01:30")).toBe("2026-03-29T00:30:00.000Z");
    });
  },
);

describe("the schedule", () => {
  it("takes the cut-off as a setting, between the close and the effective date", () => {
    expect(scheduleOf(ORANGE, { cutOffMinutes: 0 }).cutOffAt).toBe("2021-06-14T15:30:00.000Z");
    expect(scheduleOf(ORANGE, { cutOffMinutes: 389 }).cutOffAt).toBe("2021-06-14T21:59:00.000Z");
    for (const cutOffMinutes of [-1, 390, Number.NaN]) {
      expect(() => scheduleOf(ORANGE, { cutOffMinutes })).toThrow(
        "does not fall between the close",
      );
    }
  });

  it.each([
    ["XPAR", "2014-11-11", "17:30", "CET", "2014-11-10T16:30:00.000Z"],
    ["XPAR", "2021-06-15", "17:30", "CET", "2021-06-14T15:30:00.000Z"],
    ["XLIS", "2021-06-15", "17:30", "CET", "2021-06-14T15:30:00.000Z"],
    ["XLIS", "2021-06-15", "17:30", undefined, "2021-06-14T16:30:00.000Z"],
    ["XPAR", "2021-06-15", "11:00", "America/New_York", "2021-06-14T15:00:00.000Z"],
    ["XPAR", "2016-04-22", "order-book-close", undefined, "2016-04-21T15:30:00.000Z"],
  ] as const)(
    "ends block trades on %s before %s at %s %s",
    (market, date, until, timeZone, instant) => {
      const blockTrades = { contracts: ["FT1"], until, timeZone };
      expect(scheduleOn(market, date, { blockTrades }).blockTradesCloseAt).toBe(instant);
    },
  );
});
