import { readSeries } from "@exdate/formats/tables";
import { expect, it } from "vitest";
import { file, ORANGE, refusalOf, VINCI } from "./support.ts";

const HEADER = "contract,expiry,right,strike,lot_size,settlement_price";
const ROW = "FT1,2027-06-18,call,10,100,1";

async function deliveryIn(market: string, headings: string, cells: string) {
  const source = file("series.csv", `${HEADER},${headings}`, `${ROW},${cells}`);
  const defaults = { isin: ORANGE, date: "2027-03-09" };
  const [{ series }] = await readSeries(source, { defaults, marketOf: () => market });
  const { deliverable, cash, cashInLieuOf } = series[0];
  return { deliverable, cash, cashInLieuOf };
}

const of = (quantity: string, isin = ORANGE) => ({ isin, quantity });

it.each([
  [
    "XPAR",
    "deliverable,cash",
    `100 @ + 4.5 ${VINCI},12.50`,
    { deliverable: [of("100"), of("4.5", VINCI)], cash: "12.50" },
  ],
  ["XPAR", "Deliverable", "100 shares", {}],
  ["XPAR", "Deliverable", "Physical", {}],
  ["XPAR", "deliverable,cash", "100 @,0.00", {}],
  ["XCBO", "deliverable", "100", { deliverable: [of("100")], cash: "0" }],
  ["XCBO", "deliverable,cash", ",", {}],
  [
    "XCBO",
    "Deliverable shares,Deliverable cash",
    "0,1310.00",
    { deliverable: [], cash: "1310.00" },
  ],
  [
    "XCBO",
    "deliverable,cash_in_lieu_of",
    "12,0.5 @",
    { deliverable: [of("12")], cash: "0", cashInLieuOf: [of("0.5")] },
  ],
])("on %s, reads %s of %s", async (market, headings, cells, expected) => {
  expect(await deliveryIn(market, headings, cells)).toEqual(expected);
});

it.each([
  ["XPAR", "deliverable", "102", "differs from the lot size of 100"],
  ["XCBO", "deliverable,cash", ",850", "or 0 if it has none"],
  ["XCBO", "deliverable", "100 ABC + 10 XYZ", "is not a list of shares"],
  ["XCBO", "deliverable", "100 FR0000133309", "check digit is wrong"],
  ["XCBO", "deliverable", "100 + 10", "one share twice"],
])("on %s, stops at %s of %s", async (market, headings, cells, message) => {
  expect(await refusalOf(deliveryIn(market, headings, cells))).toContain(message);
});
