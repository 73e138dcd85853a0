import { expect, it } from "vitest";
import { announcementOf, valuesOf } from "./form-values.ts";

const read = {
  notice: "N1",
  isin: "FR0000133308",
  source: "iso-15022",
  effectiveDate: "2021-06-15",
  terms: { type: "special-dividend", ordinary: "0.30", special: "0.20" },
  contracts: { option: ["FT1"], future: [] },
  cancelOrdersIn: [],
  blockTrades: { contracts: ["FT1"], until: "order-book-close" },
  warnings: ["garbled"],
};

it("changes only the corrected field, and leaves word of it", () => {
  const values = { ...valuesOf(read), terms: { ...read.terms, special: "0.25" } };
  expect(announcementOf(read, values)).toEqual({
    ...read,
    terms: { type: "special-dividend", ordinary: "0.30", special: "0.25" },
    warnings: [
      "garbled",
      "corrected by hand: the special dividend was read as 0.20, and is now 0.25",
    ],
  });
});

it("gives nothing to submit while an amount is not one", () => {
  expect(
    announcementOf(read, { ...valuesOf(read), terms: { ...read.terms, ordinary: "0,30" } }),
  ).toBeUndefined();
});
