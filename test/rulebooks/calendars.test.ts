import { readFileSync } from "node:fs";
import { addDays, closeOf, isTradingDay } from "@exdate/domain";
import { expect, it } from "vitest";

const LIST = JSON.parse(readFileSync(new URL("calendars.json", import.meta.url), "utf8"));

it.each([
  ...Object.keys(LIST.markets).map((mic) => [mic, mic]),
  ["XCBO", "XNYS"],
  ["IFLO", "XLON"],
])("%s keeps the days of %s in exchange_calendars, from 2010 to 2030", (market, listed) => {
  const expected = LIST.markets[listed];
  // That list gives the close of Eurex's last product, and we keep that of its equity options.
  const regularClose = market === "XEUR" ? "17:30" : expected.regularClose;
  const { timeZone } = expected;
  const clock = new Intl.DateTimeFormat("en-GB", { timeZone, timeStyle: "short" });
  const [closed, early] = [[], []];
  for (let day = LIST.from; day <= LIST.to; day = addDays(day, 1)) {
    if ([0, 6].includes(new Date(day).getUTCDay())) continue;
    const close = clock.format(new Date(closeOf(market, day)));
    if (!isTradingDay(market, day)) closed.push(day);
    else if (close !== regularClose) early.push(`${day}T${close}`);
  }
  expect(closed).toEqual(expected.closedWeekdays.split(" "));
  expect(early.join(" ")).toBe(expected.earlyCloses);
});
