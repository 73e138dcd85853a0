import { Refusal, reentryPricer, reentryTermsOf, verifyFinalNotice } from "@exdate/domain";
import fc from "fast-check";
import { expect, it } from "vitest";
import { abs, atMost, fraction, minus, over, plus, times } from "../calculation/oracle.ts";
import { ABC, call, dividend, isinFor, memo, noticeOf, shares, split, XYZ } from "./events.ts";

// Value is reckoned here in exact fractions, from prices at which no holder gains or loses.

const KID = isinFor("KID");
const count = (max: number) => fc.integer({ min: 1, max });
const cents = (max: number) => count(max * 100).map((n) => (n / 100).toFixed(2));
const of = (value: string | number) => fraction(`${value}`);

/** Terms, and the price of ABC before them as it follows from the prices after them. */
const events = fc.oneof(
  fc.tuple(count(40), count(40)).map(([newShares, oldShares]) => ({
    terms: split(newShares, oldShares),
    cum: (prices) => over(times(prices[ABC], of(newShares)), of(oldShares)),
  })),
  fc
    .tuple(count(8000), fc.constantFrom("strike", "cash-in-deliverable", "cash-for-one-day"))
    .map(([thousandths, dividendMethod]) => ({
      terms: dividend((13 + thousandths / 1000).toFixed(3)),
      details: { dividendMethod },
      cum: (prices, terms) => plus(prices[ABC], of(terms.special)),
    })),
  fc.tuple(count(3000), cents(30), fc.boolean()).map(([thousandths, cash, isKept]) => {
    const received = { isin: XYZ, shares: (thousandths / 1000).toFixed(3), symbol: "XYZ" };
    const components = isKept ? [{ isin: ABC, shares: "1" }, received] : [received];
    return {
      terms: { type: "package", components, cash },
      cum: (prices) =>
        components.reduce((sum, it) => plus(sum, times(prices[it.isin], of(it.shares))), of(cash)),
    };
  }),
  cents(200).map((offerPrice) => ({
    terms: { type: "cash-takeover", offerPrice },
    cum: () => of(offerPrice),
  })),
);

const contracts = fc.oneof(
  fc.constant({}),
  fc.constant({ contract: "ABC1", lotSize: "150" }),
  count(99).map((held) => ({ contract: "ABC1", deliverable: [shares(`${held}`)] })),
  fc.tuple(count(300), count(50), cents(900)).map(([held, other, cash]) => ({
    contract: "ABC1",
    deliverable: [shares(`${held}`), shares(`${other}`, KID)],
    cash,
  })),
);

const cases = fc.record({
  event: events,
  contract: contracts,
  strike: cents(500),
  prices: fc.record({ [ABC]: cents(300), [XYZ]: cents(300), [KID]: cents(300) }),
});

/** What exercising a call gains: all that it delivers, less the strike × the multiplier. */
function gainOf({ deliverable, cashInLieuOf, cash, strike, lotSize }, prices) {
  const delivered = [...deliverable, ...cashInLieuOf].reduce(
    (sum, { isin, quantity }) => plus(sum, times(prices[isin], of(quantity))),
    of(cash),
  );
  return minus(delivered, times(of(strike), of(lotSize)));
}

function forEachCase(check) {
  let adjusted = 0;
  for (const { event, contract, strike, prices } of fc.sample(cases, { seed: 15, numRuns: 200 })) {
    const series = call(strike, contract);
    const changes = { ...event.details, contracts: { option: [series.contract] } };
    const noticeWith = (more = {}) =>
      noticeOf(memo(event.terms, { ...changes, ...more }), [series]);
    let notice: ReturnType<typeof noticeOf>;
    try {
      notice = noticeWith();
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
      expect(error.message).toMatch(/multiplier with a fraction|would become/);
      continue;
    }
    const ex = Object.fromEntries(Object.entries(prices).map(([isin, it]) => [isin, of(it)]));
    check({ notice, noticeWith, prices, ex, cum: { ...ex, [ABC]: event.cum(ex, event.terms) } });
    adjusted++;
  }
  expect(adjusted).toBeGreaterThan(150);
}

it("keeps what a position gains on exercise, but for the rounding of strike, fraction and cash", () => {
  forEachCase(({ notice, ex, cum }) => {
    const [{ before, after, firstDay }] = notice.series;
    const factor = of(after.contractsFactor);
    const halfCent = of("0.005");
    const ofStrike =
      after.strike === before.strike && notice.inputs.announcement.terms.type !== "split"
        ? halfCent
        : times(halfCent, times(of(after.lotSize), factor));
    const room = plus(ofStrike, plus(halfCent, times(ex[ABC], of("0.00005"))));
    for (const terms of [after, { ...after, ...firstDay }]) {
      const change = minus(times(gainOf(terms, ex), factor), gainOf(before, cum));
      expect(atMost(abs(change), room), JSON.stringify({ before, terms })).toBe(true);
    }
    expect(after.deliverable.every(({ quantity }) => /^\d+$/.test(quantity))).toBe(true);
    expect(verifyFinalNotice(notice)).toEqual([]);
  });
});

it("moves at most half a cent when cash in lieu is fixed at the market's price", () => {
  forEachCase(({ notice, noticeWith, prices, ex }) => {
    const [{ after }] = notice.series;
    if (after.cashInLieuOf.length === 0) return;
    const [fixed] = noticeWith({ cashInLieuPrice: prices, acceleratedExpiry: "2027-04-16" }).series;
    expect(fixed.after).toMatchObject({ contract: after.contract, cashInLieuOf: [] });
    expect(atMost(abs(minus(gainOf(fixed.after, ex), gainOf(after, ex))), of("0.005"))).toBe(true);
  });
});

it("keeps the premium of an order that is entered again", () => {
  forEachCase(({ notice }) => {
    const [{ seriesId, contract, before }] = notice.series;
    const order = { seriesId, contract, price: "3.17", quantity: "7" };
    const { after } = reentryPricer(reentryTermsOf(notice))(order);
    const units = times(of(after.quantity), of(after.lotSize));
    const premium = times(of("22.19"), of(before.lotSize));
    const change = minus(times(of(after.price), units), premium);
    expect(atMost(abs(change), times(units, of("0.00005")))).toBe(true);
  });
});
