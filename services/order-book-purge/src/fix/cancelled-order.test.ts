import { expect, it } from "vitest";
import { cancelledOrderOf } from "./cancelled-order.ts";

const REPORT = {
  OrderID: "7",
  Side: "5",
  Price: "2.",
  OrderQty: "10",
  CumQty: "4",
  TransactTime: "20210614-16:30:01",
};
const read = (fields = {}) =>
  cancelledOrderOf({ ...REPORT, ...fields }, { contract: "FT1", member: "US" });

it("reads the unfilled part of a day order", () => {
  expect(read()).toEqual({
    ...{
      orderId: "7",
      member: "US",
      contract: "FT1",
      seriesId: "FT1",
      side: "sell",
      price: "2",
      quantity: "6",
    },
    ...{ timeInForce: "DAY", enteredAt: "2021-06-14T16:30:01.000Z" },
  });
});

it.each([
  [{ MaturityDate: "20211217", CFICode: "OPASPS", StrikePrice: "9.5" }, "FT1-2021-12-17-P-9.50"],
  [{ MaturityMonthYear: "20211217", PutOrCall: "1", StrikePrice: ".5" }, "FT1-2021-12-17-C-0.50"],
  [{ MaturityDate: "20211217", StrikePrice: "0" }, "FT1-2021-12-17"],
  [{ MaturityMonthYear: "202112", SecurityID: "S-77" }, "S-77"],
  [{ MaturityDate: "20211217", StrikePrice: "9.5" }, "FT1"],
])("names the series of %j as %s, and never guesses at one", (fields, seriesId) => {
  expect(read(fields)).toMatchObject({ seriesId });
});

it.each([
  [{ Price: "1e3" }, "price"],
  [{ CumQty: "10" }, "quantity"],
  [{ Side: "8" }, "side"],
  [{ TransactTime: "soon" }, "enteredAt"],
])("says what is wrong with %j", (fields, field) => {
  expect(read(fields)).toBe(`the report of order "7" in FT1 gives no usable ${field}`);
});
