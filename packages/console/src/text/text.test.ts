import { expect, it } from "vitest";
import { amountFault, figure } from "./figures.ts";
import { instantOf, moment } from "./time.ts";

it.each([
  ["123456789012345678.123456789012345678", "123,456,789,012,345,678.123456789012345678"],
  ["-1204.50", "−1,204.50"],
  ["0.98029557", "0.98029557"],
  ["100", "100"],
])("shows every digit of %s", (amount, shown) => {
  expect(figure(amount)).toBe(shown);
});

it.each(["1,250", "1e3", "-1", "10.", "", "0.00"])("refuses %j as a price", (typed) => {
  expect(amountFault(typed)).toBeDefined();
});

it("tells the time on the market's clock, with its zone", () => {
  expect(moment("2021-06-14T22:05:00Z", "Europe/Paris")).toBe("Tue 15 Jun 2021, 00:05 CEST");
  expect(moment("2021-12-14T17:30:00Z", "Europe/Lisbon")).toBe("Tue 14 Dec 2021, 17:30 WET");
});

it.each([
  ["2021-06-14T12:00", "2021-06-14T10:00:00.000Z"],
  ["2021-12-14T00:30", "2021-12-13T23:30:00.000Z"],
  ["2021-03-28T02:30", undefined],
  ["2021-10-31T02:30", undefined],
])("reads %s in Paris as %s", (local, instant) => {
  expect(instantOf(local, "Europe/Paris")).toBe(instant);
});
