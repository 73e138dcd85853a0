import {
  adjust,
  calculate,
  DEFAULT_MODEL,
  Exact,
  paymentsUnder,
  reentryTermsOf,
  seriesExplainer,
  verifyFinalNotice,
} from "@exdate/domain";
import { FinalNotice } from "@exdate/schemas";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as orange from "../../packages/domain/test/builders.ts";
import {
  DIVIDEND_FUTURE,
  DIVIDENDS,
  EFFECTIVE,
  FUTURE,
  historyOf,
  inputsWith,
  MEAN_VOLATILITY,
  noticeWith,
  option,
  RATE,
  worthOf,
} from "./takeover.ts";
import { textbookFuture } from "./textbook.ts";

const TERMS = { type: "cash-takeover", offerPrice: "13.00" };
const CALL = option("call", "11.00");
const PUT = option("put", "10.00");
const GIVEN = [
  { ...CALL, volatility: "30" },
  option("put", "14.00", { volatility: "28" }),
  option("put", "15.00", { volatility: "28", style: "european" }),
];

const resultOf = (notice, { seriesId }) => notice.series.find((one) => one.seriesId === seriesId);
const fairValueOf = (notice, one) => resultOf(notice, one).after.fairValue;

describe("a takeover for cash", () => {
  const notice = noticeWith({ series: [...GIVEN, FUTURE, DIVIDEND_FUTURE] });

  it("values each series as the textbook does, and closes it", () => {
    for (const one of GIVEN) expect(fairValueOf(notice, one)).toBe(worthOf(one).toFixed(4));
    const carried = {
      ...FUTURE,
      date: EFFECTIVE,
      sharePrice: 13,
      rate: RATE,
      dividends: DIVIDENDS,
    };
    expect(fairValueOf(notice, FUTURE)).toBe(textbookFuture(carried).toFixed(4));
    expect(fairValueOf(notice, DIVIDEND_FUTURE)).toBe("0.7500");
    expect(notice).toMatchObject({ format: 2, method: "fair-value" });
    expect(notice.ratio).toBeUndefined();
    expect(reentryTermsOf(notice).series).toEqual([]);
  });

  it("pays an option its value, and a future what margin has not paid", () => {
    const positions = [CALL, DIVIDEND_FUTURE].flatMap(({ seriesId }) => [
      { account: "A", seriesId, quantity: "3" },
      { account: "B", seriesId, quantity: "-3" },
    ]);
    const { kind, payments, total } = paymentsUnder(notice, positions);
    const call = (300 * worthOf(GIVEN[0]).toFixed(4)).toFixed(2);
    expect(payments.map(({ amount }) => amount)).toEqual([call, `-${call}`, "1500.00", "-1500.00"]);
    expect([kind, total]).toEqual(["cash-settlement", "0.00"]);
  });

  it("shows its working", () => {
    const steps = seriesExplainer(notice)(resultOf(notice, FUTURE));
    expect(steps.map(({ name }) => name)).toEqual([
      "Net price",
      "Fair value",
      "Cash for one contract",
    ]);
    expect(steps[1].numbers).toMatch(/^12\.55166\d+ × e\^\(2\.50% × 253 \/ 365\)$/);
  });

  it("converts an offer in another currency", () => {
    const terms = { ...TERMS, offerPrice: "16.25", currency: "USD", exchangeRate: "0.8" };
    expect(noticeWith({ series: GIVEN, terms }).series).toEqual(
      noticeWith({ series: GIVEN }).series,
    );
  });

  it("values a mixed offer that is mostly cash at its shares and cash together", () => {
    const shares = {
      offeredShares: "1",
      heldShares: "10",
      bidderPrice: "30",
      newIsin: "FR0000125486",
    };
    const mixed = noticeWith({
      series: GIVEN,
      terms: { type: "mixed-offer", cash: "10", ...shares },
    });
    expect(fairValueOf(mixed, CALL)).toBe(fairValueOf(notice, CALL));
    expect(mixed.notes[0]).toContain("76.92% of the offer, which is above 67%");
    expect(mixed.newIsin).toBeUndefined();
  });

  it("gives a series that expires on the day what exercise gives, with no volatility", () => {
    const last = option("call", "12.50", { expiry: EFFECTIVE });
    expect(fairValueOf(noticeWith({ series: [last] }), last)).toBe("0.5000");
  });

  it("counts an earlier ratio in the dividends that a dividend future has had", () => {
    const earlierRatios = [{ notice: "S", effectiveDate: "2025-03-20", ratio: "0.5" }];
    const split = noticeWith({ series: [DIVIDEND_FUTURE], valuation: { earlierRatios } });
    expect(fairValueOf(split, DIVIDEND_FUTURE)).toBe("0.6000");
  });

  it.each([
    [{ series: GIVEN, valuation: { rates: undefined } }, "Send the rates of 2025-04-09"],
    [{ series: [PUT] }, "no volatility for FT1-2025-12-19-P-10.00"],
    [{ series: [{ ...GIVEN[0], unreadable: 'style "e" is odd' }] }, 'style "e" is odd'],
  ])("says what is missing", (changes, message) => {
    expect(() => noticeWith(changes)).toThrow(message);
  });
});

describe("implied volatilities", () => {
  const series = [CALL, PUT];
  const history = historyOf(series);
  const notice = noticeWith({ series, valuation: { history } });

  it("are the mean of ten days, without the highest and the lowest", () => {
    for (const one of series) {
      expect(resultOf(notice, one).valuation.volatility).toBe("25.0000");
      const expected = worthOf(one, { volatility: MEAN_VOLATILITY });
      expect(fairValueOf(notice, one)).toBe(expected.toFixed(4));
    }
  });

  it("leave out a day that none fits, and say so", () => {
    const stray = structuredClone(history);
    stray[0].prices[0].settlementPrice = "50";
    const { series: results, notes } = noticeWith({ series, valuation: { history: stray } });
    // 26, 26, 25, 25, 25, 25 and 24 are left.
    expect(results[0].valuation.volatility).toBe("25.1429");
    expect(results[0].valuation.daily[0]).toBe("too-high");
    expect(notes.join()).toContain(`its day is left out: ${CALL.seriesId}`);
  });

  it("come from the nearest series for one that was listed later, unless the model says stop", () => {
    const later = option("call", "13.00");
    const all = [...series, later];
    expect(resultOf(noticeWith({ series: all, valuation: { history } }), later)).toMatchObject({
      valuation: { volatility: "25.0000", borrowedFrom: CALL.seriesId },
    });
    const model = { ...DEFAULT_MODEL, withoutVolatility: "stop" };
    expect(() => noticeWith({ series: all, valuation: { history, model } })).toThrow(
      later.seriesId,
    );
  });

  it("find a series by its terms where the history has other ids", () => {
    const named = history.map((day) => ({
      ...day,
      prices: day.prices.map((price, index) => ({
        ...series[index],
        ...price,
        seriesId: `x${index}`,
      })),
    }));
    expect(noticeWith({ series, valuation: { history: named } })).toEqual(notice);
  });

  it("are computed again by verify, from the notice alone", () => {
    const read = FinalNotice.parse(JSON.parse(JSON.stringify(notice)));
    expect(verifyFinalNotice(read)).toEqual([]);
    read.series[0].after.fairValue = "9.9999";
    expect(verifyFinalNotice(read)).toMatchObject([{ stated: "9.9999" }]);
  });

  it("leave the notice as it is where every volatility is given", () => {
    const withHistory = noticeWith({ series: GIVEN, valuation: { history } });
    expect(withHistory).toEqual(noticeWith({ series: GIVEN }));
  });
});

describe("the checks", () => {
  const series = [CALL, PUT];
  const history = historyOf(series);
  const eachDay = (change) => ({ history: history.map((day) => ({ ...day, ...change(day) })) });
  const inCents = ({ prices }) => ({
    prices: prices.map((price) => ({
      ...price,
      settlementPrice: `${price.settlementPrice * 100}`,
    })),
  });
  const doubtsAbout = (changes) =>
    calculate(inputsWith(changes), { positions: [] }).doubts.map(
      ({ check, reason }) => `${check}: ${reason}`,
    );

  it.for([
    ["2025-03-03", [expect.stringMatching(/SPLIT adjusted .* is on other terms/)]],
    ["2025-01-06", []],
  ])("weigh a history against a split of %s", ([effectiveDate, expected]) => {
    const terms = { type: "split", oldShares: "1", newShares: "2" };
    const split = orange.noticeWith({ notice: "SPLIT", effectiveDate, terms });
    const inputs = inputsWith({ series, valuation: { history } });
    const { doubts } = calculate(inputs, {
      positions: [],
      earlier: [{ notice: split, positions: [] }],
    });
    expect(doubts.map(({ reason }) => reason)).toEqual(expected);
  });

  it("pass sound inputs", () => {
    const all = [...series, FUTURE, DIVIDEND_FUTURE];
    expect(doubtsAbout({ series: all, valuation: { history } })).toEqual([]);
  });

  it.each([
    [
      /^offer-price: .* settled at 12.7/,
      { series: [FUTURE], terms: { ...TERMS, offerPrice: "130" } },
    ],
    [/^offer-price: .* no strike/, { series: GIVEN, terms: { ...TERMS, offerPrice: "1300" } }],
    [/^valuation-unit: .* 0.9%/, { series: [{ ...CALL, volatility: "0.9" }] }],
    [
      /^valuation-unit: .* 250%/,
      { series: GIVEN, valuation: { rates: [{ days: 0, rate: "250" }] } },
    ],
    [/^missing-dividends: .* no dividend/, { series: [DIVIDEND_FUTURE], dividends: [] }],
    [/^price-history: .* lacks 2025-02-03$/, { series, valuation: { history: history.slice(1) } }],
    [
      /^price-history: no volatility fits 10 of the 20/,
      {
        series,
        valuation: eachDay((day) => ({ prices: [day.prices[0], inCents(day).prices[1]] })),
      },
    ],
    [
      /^price-history: .* may have been known/,
      {
        series,
        terms: { ...TERMS, offerPrice: "10.00" },
        valuation: eachDay(() => ({ close: "9.95" })),
      },
    ],
    [
      /^repeated-dividend/,
      { series: GIVEN, dividends: [...DIVIDENDS, { exDate: "2025-06-05", amount: "0.47" }] },
    ],
  ])("find %s", (doubt, changes) => {
    expect(doubtsAbout(changes)).toEqual([expect.stringMatching(doubt)]);
  });
});

describe("any chain", () => {
  const cents = (min, max) => fc.integer({ min, max }).map((count) => (count / 100).toFixed(2));
  const cases = fc.record({
    offerPrice: cents(500, 3000),
    strike: cents(500, 3000),
    volatility: cents(500, 9000),
    rate: cents(-100, 800),
    lotSize: fc.constantFrom("100", "102", "101.0571"),
    expiry: fc.constantFrom("2025-04-17", "2025-09-19", "2028-12-15"),
    quantities: fc.array(fc.integer({ min: -500, max: 500 }), { minLength: 1, maxLength: 4 }),
  });

  it("gives a holder the textbook's value within its rounding, and a balanced book nothing", () => {
    const property = fc.property(cases, ({ offerPrice, strike, rate, quantities, ...terms }) => {
      const series = [
        ...["call", "put"].map((right) => option(right, strike, terms)),
        { ...FUTURE, lotSize: terms.lotSize, expiry: terms.expiry },
      ];
      const valuation = { rates: [{ days: 0, rate }] };
      const notice = noticeWith({ series, valuation, terms: { ...TERMS, offerPrice } });
      const book = [...quantities, -quantities.reduce((a, b) => a + b)];
      const positions = series.flatMap(({ seriesId }) =>
        book.map((quantity, index) => ({
          account: `A${index}`,
          seriesId,
          quantity: `${quantity}`,
        })),
      );
      const { payments, total } = paymentsUnder(notice, positions);
      expect(new Exact(total).isZero()).toBe(true);

      const market = { date: EFFECTIVE, sharePrice: offerPrice, rate, dividends: DIVIDENDS };
      for (const { seriesId, quantity, amount } of payments) {
        const one = series.find((each) => each.seriesId === seriesId);
        const worth = one.right
          ? worthOf(one, market)
          : textbookFuture({ ...one, ...market }) - one.settlementPrice;
        expect(Math.abs(amount / quantity / one.lotSize - worth)).toBeLessThan(0.0000501);
      }
      expect(adjust({ ...notice.inputs, series: notice.inputs.series.toReversed() })).toEqual(
        notice,
      );
    });
    fc.assert(property, { seed: 14, numRuns: 30 });
  });
});
