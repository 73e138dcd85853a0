import type { Dividend, FinalNotice, Terms } from "@exdate/schemas";
import { describe, expect, it } from "vitest";
import { inputsWith, noticeWith, split } from "../../test/builders.ts";
import { adjust, finalSettlementPrice, followOnInputs, POLICIES } from "../index.ts";

const paid = (exDate: string, amount: string): Dividend => ({ exDate, amount });
const halving = split("1", "2");

describe("a Final Notice's dividends", () => {
  // December's third Fridays: 2020-12-18, 2021-12-17.
  const YEAR = [
    paid("2021-06-16", "8"),
    paid("2021-06-15", "4"),
    paid("2020-12-19", "2"),
    paid("2020-12-18", "1"),
  ];

  it("are those of the period that have gone ex, and the inputs keep no others", () => {
    const notice = noticeWith({ terms: halving, dividends: YEAR });
    expect(notice.dividends).toEqual([
      { exDate: "2020-12-19", before: "2.00", after: "1.00" },
      { exDate: "2021-06-15", before: "4.00", after: "2.00" },
    ]);
    expect(notice).toEqual(
      noticeWith({
        terms: halving,
        dividends: [paid("2020-12-19", "2.0"), paid("2021-06-15", "4")],
      }),
    );
  });

  it("belong to next December once this one has expired", () => {
    const dates = { lastCumDate: "2020-12-18", effectiveDate: "2020-12-21" };
    expect(noticeWith({ ...dates, terms: halving, dividends: YEAR }).dividends).toMatchObject([
      { exDate: "2020-12-19" },
    ]);
  });

  it("are none where the notice names other maturities, or lists no dividend future", () => {
    expect(
      noticeWith({
        terms: halving,
        dividends: YEAR,
        dividendFutureMaturities: ["2020-12", "2022-12"],
      }).dividends,
    ).toEqual([]);
    expect(noticeWith({ contracts: { option: ["FT1"] } }).dividends).toEqual([]);
  });

  it.each([0, 1, 2])(
    "count the terms' ordinary dividend once when the market data lists it %i times",
    (times) => {
      const { dividends } = noticeWith({ dividends: Array(times).fill(paid("2021-06-15", "0.3")) });
      expect(dividends).toEqual([{ exDate: "2021-06-15", before: "0.30", after: "0.294088671" }]);
    },
  );

  it("refuse market data that contradicts the terms, with or without dividend futures", () => {
    const dividends = [paid("2021-06-15", "0.50")];
    const message =
      "an ordinary dividend of EUR 0.30 on 2021-06-15, but the market data gives 0.50";
    expect(() => noticeWith({ dividends })).toThrow(message);
    expect(() => noticeWith({ dividends, contracts: { option: ["FT1"] } })).toThrow(message);
    const none: Terms = { type: "special-dividend", ordinary: "0", special: "0.20" };
    expect(() => noticeWith({ dividends, terms: none })).toThrow("but the market data gives 0.50");
  });

  it("note a dividend of that day which the terms do not mention", () => {
    const notice = noticeWith({
      terms: { type: "special-dividend", special: "0.20" },
      dividends: [paid("2021-06-15", "0.3")],
    });
    expect(notice.notes.at(-1)).toContain("EUR 0.30 on 2021-06-15, which the terms do not mention");
    expect(adjust(notice.inputs)).toEqual(notice);
  });

  it("accept a converted dividend that the market data has rounded", () => {
    const terms: Terms = {
      type: "special-dividend",
      ordinary: "0.3",
      special: "1",
      currency: "USD",
      exchangeRate: "0.9123",
    };
    expect(
      noticeWith({ terms, dividends: [paid("2021-06-15", "0.2737")] }).dividends[0]?.before,
    ).toBe("0.27369");
    expect(() => noticeWith({ terms, dividends: [paid("2021-06-15", "0.3")] })).toThrow(
      "the market data gives 0.30",
    );
  });
});

describe("finalSettlementPrice", () => {
  const DIVIDENDS = [
    paid("2020-12-07", "0.4"),
    paid("2021-03-01", "0.2"),
    paid("2021-09-01", "0.1"),
    paid("2021-12-17", "0.3"),
  ];
  const orange = noticeWith();
  const september = {
    notice: "N2",
    lastCumDate: "2021-08-31",
    effectiveDate: "2021-09-01",
    terms: halving,
  };
  const settle = (notices: FinalNotice[], maturity = "2021-12", dividends = DIVIDENDS) =>
    finalSettlementPrice({ maturity, dividends, notices });

  it("is the plain sum where nothing was adjusted", () => {
    expect(settle([])).toMatchObject({
      price: "0.6000",
      period: { from: "2020-12-19", to: "2021-12-17" },
      notes: [],
    });
    expect(settle([], "2021-06").price).toBe("0.2000");
    expect(settle([], "2023-12").price).toBe("0.0000");
  });

  it("multiplies each dividend by the ratio of every action on or after its ex-date", () => {
    const { price, working } = settle([noticeWith(september), orange]);
    expect(working.map(({ numbers, unrounded }) => [numbers, unrounded])).toEqual([
      ["0.20 × 0.98029557 × 0.50000000", "0.098029557"],
      ["0.30 × 0.98029557 × 0.50000000", "0.1470443355"],
      ["0.10 × 0.50000000", "0.05"],
      ["0.30", "0.30"],
      ["0.098029557 + 0.1470443355 + 0.05 + 0.30", "0.5950738925"],
    ]);
    expect(price).toBe("0.5951");
  });

  it("applies two actions of one day to that day's dividend", () => {
    const start = followOnInputs(orange, { series: [], dividends: [] });
    const second = noticeWith({ ...start, notice: "A2", terms: halving, follows: orange.notice });
    // (0.20 + 0.30) × 0.98029557 × 0.5 + 0.10 + 0.30 = 0.6450738925
    expect(
      settle([orange, second], "2021-12", [...DIVIDENDS, paid("2021-06-15", "0.30")]).price,
    ).toBe("0.6451");
  });

  it("rounds only the sum, by the last action's policy", () => {
    const small = [paid("2021-02-01", "0.001"), paid("2021-03-01", "0.001")];
    const notice = noticeWith({ terms: halving, policy: POLICIES.eurex });
    expect(settle([notice], "2021-12", small)).toMatchObject({ price: "0.001", policy: "eurex" });
  });

  it("applies an action once, however often it is given, corrected or replaced", () => {
    const corrected = adjust(inputsWith({ ...september, terms: split("1", "4") }), 2);
    expect(settle([corrected, noticeWith(september), corrected]).price).toBe("0.3750");
    const replacement = noticeWith({
      ...september,
      notice: "N3",
      replaces: "N2",
      terms: split("1", "4"),
    });
    expect(settle([replacement, noticeWith(september)]).price).toBe("0.3750");
  });

  it("leaves out an action after the expiry or for other maturities, and says so", () => {
    expect(settle([orange], "2020-12")).toMatchObject({
      price: "0.4000",
      notes: [expect.stringContaining("outside the period")],
    });
    expect(
      settle([noticeWith({ ...september, dividendFutureMaturities: ["2022-12"] })]),
    ).toMatchObject({
      price: "0.6000",
      notes: ["The ratio of N2 is not applied: it adjusts only 2022-12."],
    });
  });

  it("notes a dividend that a notice shows and the list lacks", () => {
    const { notes } = settle([noticeWith({ dividends: DIVIDENDS })], "2021-12", []);
    expect(notes).toEqual([
      expect.stringContaining("a dividend of 2021-03-01 that is not among those given"),
    ]);
  });

  it("follows a share to its new ISIN, and refuses another share or a rival notice", () => {
    const other = noticeWith({ ...september, isin: "FI0009000681" });
    const renamed = noticeWith({
      terms: { type: "split", oldShares: "2", newShares: "1", newIsin: "FI0009000681" },
    });
    expect(settle([renamed, other]).price).toBe("0.5500");
    expect(() => settle([orange, other])).toThrow(
      "of different shares: FR0000133308, FI0009000681",
    );
    expect(() => settle([orange, noticeWith({ notice: "ISO1" })])).toThrow(
      "both adjust for a special-dividend",
    );
    expect(() => settle([orange, renamed])).toThrow("both version 1 of CA210218DE");
  });
});
