import type { Order, OrdersCancelled, Payments } from "@exdate/schemas";
import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { CANCELLED_ORDERS_HEADER, cancelledOrdersCsvRows, paymentsCsv } from "./csv.ts";

function paymentTo(account: string, kind: Payments["kind"] = "equalisation"): Payments {
  const payment = {
    account,
    seriesId: "S1",
    contract: "FT1",
    quantity: "-5",
    perContract: "0.02",
    amount: "-0.10",
  };
  const under = { notice: "N1", version: 2, isin: "FR0000133308", valueDate: "2021-06-15" };
  return { ...under, kind, currency: "EUR", payments: [payment], total: "-0.10", warnings: [] };
}

function accountRead(account: string) {
  return parse<{ account: string }>(paymentsCsv([paymentTo(account)]), {
    columns: true,
    bom: true,
  })[0]?.account;
}

describe("payments.csv", () => {
  it("holds both kinds, and leaves negative amounts as numbers", () => {
    expect(paymentsCsv([paymentTo("A1"), paymentTo("A2", "variation-margin")])).toBe(
      "kind,account,series_id,contract,quantity,per_contract,amount,currency,notice,version,isin,value_date\r\n" +
        "equalisation,A1,S1,FT1,-5,0.02,-0.10,EUR,N1,2,FR0000133308,2021-06-15\r\n" +
        "variation-margin,A2,S1,FT1,-5,0.02,-0.10,EUR,N1,2,FR0000133308,2021-06-15\r\n",
    );
  });

  it("has a byte order mark only when it has accents", () => {
    expect(paymentsCsv([paymentTo("Société")])).toMatch(/^\ufeffkind,/);
    expect(paymentsCsv([paymentTo("Societe")])).toMatch(/^kind,/);
  });

  it.each(['a "b", c', "Łódź; Paris", "two\r\nlines", "A-1", "a@b"])(
    "reads back %j unchanged",
    (account) => {
      expect(accountRead(account)).toBe(account);
    },
  );

  it.each([
    ["=cmd|' /C calc'!A0", "'=cmd|' /C calc'!A0"],
    ["+1+1", "'+1+1"],
    ["-2+3", "'-2+3"],
    ["@SUM(A1)", "'@SUM(A1)"],
    ["  =1", "'  =1"],
    ["＝1", "'＝1"],
    ["a;=1+1;", "a;'=1+1;"],
    ['a;"=1+1"', `a;'"=1+1"`],
    ["a\n=1", "a\n'=1"],
  ])("keeps %j from being run", (account, inert) => {
    expect(accountRead(account)).toBe(inert);
  });
});

describe("cancelled-orders.csv", () => {
  const future: Order = {
    orderId: "1",
    member: "=M",
    contract: "FT6",
    seriesId: "S6",
    side: "buy",
    price: "-0.05",
    quantity: "3",
    timeInForce: "GTC",
    enteredAt: "2021-06-14T08:00:00Z",
  };
  const call: Order = {
    ...future,
    orderId: "2",
    contract: "FT1",
    right: "call",
    strike: "10.00",
    price: "2.50",
  };
  const chunk: OrdersCancelled = {
    isin: "FR0000133308",
    requestId: "r",
    chunk: 1,
    reason: "Special dividend, notice CA210218DE",
    cancelledAt: "2021-06-14T16:30:00.000Z",
    orders: [future, call],
  };

  it("finds each order's new terms by its id", () => {
    const reentries = [{ order: call, after: { price: "2.45", strike: "9.80", lotSize: "102" } }];
    const csv = CANCELLED_ORDERS_HEADER + cancelledOrdersCsvRows(chunk, reentries);
    expect(csv).toMatch(/^order_id,/);
    expect(parse(csv, { columns: true })).toMatchObject([
      {
        order_id: "1",
        member: "'=M",
        price: "-0.05",
        strike: "",
        reason: chunk.reason,
        new_price: "",
      },
      {
        order_id: "2",
        cancelled_at: chunk.cancelledAt,
        new_price: "2.45",
        new_strike: "9.80",
        new_lot_size: "102",
      },
    ]);
  });

  it("shows no order as cancelled before it was entered", () => {
    const enteredAt = "2099-01-01T19:00:00+02:00";
    const csv =
      CANCELLED_ORDERS_HEADER +
      cancelledOrdersCsvRows({ ...chunk, orders: [{ ...call, enteredAt }] });
    expect(parse(csv, { columns: true })).toMatchObject([{ cancelled_at: enteredAt }]);
  });

  it("adds nothing for an empty chunk", () => {
    expect(cancelledOrdersCsvRows({ ...chunk, orders: [] })).toBe("");
  });
});
