import { type Order, Payments, type Series } from "@exdate/schemas";
import { describe, expect, it } from "vitest";
import { dividendFuture, future, noticeWith, option, split } from "../../test/builders.ts";
import { equalisationPayments, POLICIES, reentryPricer, variationMargin } from "../index.ts";

const [CALL, FUTURE, DIVIDEND] = [option("10"), future("10.1780"), dividendFuture("0.70")];
const EXPIRED = option("10", { expiry: "2021-06-14" });
const series = [CALL, FUTURE, DIVIDEND, EXPIRED];
const orange = noticeWith({ series });

const holds = (account: string, quantity: string, { seriesId }: Series) => ({
  account,
  seriesId,
  quantity,
});
const rows = ({ payments }: Payments) =>
  payments.map((p) => [p.account, p.quantity, p.perContract, p.amount]);

describe("equalisationPayments", () => {
  it("rounds per contract, nets an account's rows, and has the short pay the long", () => {
    const result = equalisationPayments(orange, [
      holds("short", "-1000", CALL),
      holds("long", "400", CALL),
      holds("long", "600.0", CALL),
      holds("flat", "0", CALL),
      holds("long", "5", FUTURE),
      holds("long", "5", EXPIRED),
    ]);
    expect(rows(Payments.parse(result))).toEqual([
      ["long", "1000", "0.02", "20.00"],
      ["short", "-1000", "0.02", "-20.00"],
    ]);
    expect(result).toMatchObject({
      kind: "equalisation",
      currency: "EUR",
      total: "0.00",
      warnings: [],
    });
  });

  it("warns of each unbalanced series even where the money happens to cancel, and of unknown series", () => {
    const put = option("10", { right: "put" });
    const positions = [holds("a", "3", CALL), holds("b", "-3", put), holds("a", "1", option("99"))];
    const { total, warnings } = equalisationPayments(
      noticeWith({ series: [CALL, put] }),
      positions,
    );
    expect(total).toBe("0.00");
    expect(warnings).toEqual([
      expect.stringMatching(/not balanced.*C-10.00 \(net 3\), .*P-10.00 \(net -3\)$/),
      expect.stringMatching(/unknown series: FT1-2021-12-17-C-99.00$/),
    ]);
  });

  it("gives a short no negative zero, and pays nothing under a policy without equalisation", () => {
    const positions = [holds("short", "-1", CALL)];
    const exact = noticeWith({ series, terms: split("1", "2") });
    expect(rows(equalisationPayments(exact, positions))).toEqual([["short", "-1", "0.00", "0.00"]]);
    expect(
      equalisationPayments(noticeWith({ series, policy: POLICIES["eurex-pre-2025"] }), positions)
        .payments,
    ).toEqual([]);
  });
});

describe("variationMargin", () => {
  const positions = [FUTURE, DIVIDEND, CALL].flatMap((one) => [
    holds("long", "10", one),
    holds("short", "-10", one),
  ]);

  it("marks futures and dividend futures from the reference price, on the new lot", () => {
    const result = variationMargin(orange, positions, [future("10.05"), dividendFuture("0.68")]);
    // (10.05 - 9.9774) × 102, and (0.68 - 0.6862) × 10201
    expect(rows(result)).toEqual([
      ["long", "10", "7.4052", "74.052"],
      ["short", "-10", "7.4052", "-74.052"],
      ["long", "10", "-63.2462", "-632.462"],
      ["short", "-10", "-63.2462", "632.462"],
    ]);
    expect(result).toMatchObject({ kind: "variation-margin", total: "0.00", warnings: [] });
  });

  it("warns of a held series with no settlement price", () => {
    const { payments, warnings } = variationMargin(orange, positions, [future("10.05")]);
    expect(payments).toHaveLength(2);
    expect(warnings).toEqual([
      expect.stringMatching(/no settlement price on 2021-06-15: FT8-2021-12-17$/),
    ]);
  });
});

describe("reentryPricer", () => {
  function after({ seriesId, contract }: Series, price: string) {
    const rest = {
      orderId: "1",
      member: "M1",
      quantity: "1",
      timeInForce: "GTC",
      enteredAt: "2021-06-14T08:00:00Z",
    };
    const order: Order = { ...rest, side: "buy", seriesId, contract, price };
    return reentryPricer(orange)(order).after;
  }

  it("gives the new terms and the limit price × the ratio", () => {
    expect(after(CALL, "2.50")).toEqual({ price: "2.4507", strike: "9.80", lotSize: "102" });
    expect(after(FUTURE, "-10.178")).toEqual({ price: "-9.9774", lotSize: "102" });
  });

  it("gives none for a series that was not adjusted", () => {
    expect(after(EXPIRED, "2.50")).toBeUndefined();
    expect(after({ ...CALL, contract: "FT3" }, "2.50")).toBeUndefined();
  });
});
