import { calculate, finalSettlementPrice, packageOf, withBaskets } from "@exdate/domain";
import { describe, expect, it } from "vitest";
import { dividendFuture, future, option, split } from "../../packages/domain/test/builders.ts";
import { inputsOf, noticeOf, OLD, PACKAGE, packageTerms, SPUN_OFF } from "./builders.ts";

const doubtsOf = (changes: Parameters<typeof inputsOf>[0]) =>
  calculate(inputsOf(changes), { positions: [] }).doubts.map(({ check }) => check);

it("adjusts the dividends of a January maturity's own period", () => {
  // The period of January 2022 starts on 16 January 2021, and December's on 19 December 2020.
  const dividends = ["2021-01-08", "2021-02-05"].map((exDate) => ({ exDate, amount: "0.24" }));
  const series = [dividendFuture("1", { expiry: "2022-01-21" })];
  expect(noticeOf({ terms: split("1", "2"), series, dividends }).dividends).toEqual([
    { exDate: "2021-02-05", before: "0.24", after: "0.12" },
  ]);

  const turnOfYear = { lastCumDate: "2022-01-03", effectiveDate: "2022-01-04" };
  const late = noticeOf({ terms: split("1", "2"), series, dividends, ...turnOfYear });
  expect(late.dividends.map(({ exDate }) => exDate)).toEqual(["2021-02-05"]);
});

describe("after a split, a maturity that the notice does not name", () => {
  const named = { terms: split("1", "2"), dividendFutureMaturities: ["2021-12"] };
  const paid = (exDate: string) => [{ exDate, amount: "0.30" }];
  const expiring = (expiry: string) => [dividendFuture("0.30", { expiry })];

  it.each([
    ["is held if it has counted a dividend", "2021-09-17", paid("2021-03-01"), true],
    ["is held if no dividends are given", "2021-09-17", [], true],
    ["goes on if its dividends are all to come", "2021-09-17", paid("2021-08-02"), false],
    ["goes on if its period has not begun", "2022-12-16", paid("2021-03-01"), false],
  ])("%s", (_, expiry, dividends, isHeld) => {
    const doubts = doubtsOf({ ...named, series: expiring(expiry), dividends });
    expect(doubts).toEqual(isHeld ? ["unnamed-maturity"] : []);
  });
});

it("holds a call at 0.01 under a rulebook that has no rule for it", () => {
  const series = [option("0.01"), option("10")];
  expect(doubtsOf({ terms: split("5", "1"), cumPrice: "10", series })).toEqual(["low-strike"]);
});

it("counts each component's dividends once the contracts are on a package", () => {
  const series = [dividendFuture("1"), future("10")];
  const terms = packageTerms({ [OLD]: "1", [SPUN_OFF]: "0.25" }, { packageIsin: PACKAGE });
  const formed = noticeOf({ terms, series });
  const later = noticeOf({
    ...{ notice: "L1", isin: PACKAGE, component: SPUN_OFF, terms: split("1", "2") },
    ...{ lastCumDate: "2021-09-14", effectiveDate: "2021-09-15" },
    series: withBaskets(series, packageOf(formed).baskets),
  });
  const of = (...pairs: string[][]) => pairs.map(([exDate, amount]) => ({ exDate, amount }));
  const own = of(["2021-03-01", "0.30"], ["2021-12-01", "0.20"]);
  const spunOff = of(["2021-03-01", "9"], ["2021-08-02", "0.40"], ["2021-11-02", "0.10"]);
  const inputs = { maturity: "2021-12", dividends: own, notices: [later, formed] };
  const components = [
    { isin: OLD, dividends: own },
    { isin: SPUN_OFF, dividends: spunOff },
  ];
  // 0.30 + 1 × 0.20 + 0.25 × 0.40 + 0.5 × 0.10
  expect(finalSettlementPrice({ ...inputs, components }).price).toBe("0.6500");
  expect(() => finalSettlementPrice(inputs)).toThrow("dividends of its components");
});
