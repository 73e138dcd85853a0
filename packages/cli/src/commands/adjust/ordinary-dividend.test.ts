import type { Announcement } from "@exdate/schemas";
import { expect, it } from "vitest";
import { withOrdinaryDividend } from "./ordinary-dividend.ts";

const special = { type: "special-dividend", special: "0.20" } as const;
const notice: Announcement = {
  notice: "N",
  isin: "FR0000133308",
  effectiveDate: "2021-06-15",
  terms: special,
};
const message: Announcement = { ...notice, source: "iso-20022" };
const sameDay = [{ exDate: "2021-06-15", amount: "0.30" }];

it("leaves an exchange's notice as it is, whatever the table lists", () => {
  expect(withOrdinaryDividend(notice, { dividends: sameDay })).toEqual(special);
});

it("takes a flag and a table that agree in value", () => {
  expect(withOrdinaryDividend(message, { declared: "0.3", dividends: sameDay })).toEqual({
    ...special,
    ordinary: "0.3",
  });
});

it.each<[string, Announcement, Parameters<typeof withOrdinaryDividend>[1], string]>([
  [
    "another day's dividend",
    message,
    { dividends: [{ exDate: "2021-06-14", amount: "0.30" }] },
    "does not say",
  ],
  [
    "a flag against the table",
    message,
    { declared: "0", dividends: sameDay },
    "the dividends file has 0.30",
  ],
  [
    "a flag against the terms",
    { ...notice, terms: { ...special, ordinary: "0.30" } },
    { declared: "0.31", dividends: [] },
    "the announcement says 0.30",
  ],
  [
    "a table in another currency than the terms",
    { ...message, terms: { ...special, currency: "USD", exchangeRate: "0.9" } },
    { dividends: sameDay },
    "does not say",
  ],
  [
    "the flag on a split",
    { ...notice, terms: { type: "split", oldShares: "1", newShares: "2" } },
    { declared: "0.30", dividends: [] },
    "this is a split",
  ],
])("refuses %s", (_case, announcement, given, cause) => {
  expect(() => withOrdinaryDividend(announcement, given)).toThrow(cause);
});
