import { POLICIES, paymentsUnder, variationMargin, verifyFinalNotice } from "@exdate/domain";
import { type AdjustedSeries, FinalNotice, type Terms } from "@exdate/schemas";
import fc from "fast-check";
import { expect, it } from "vitest";
import { future, option, split } from "../../packages/domain/test/builders.ts";
import { decimal } from "../calculation/generators.ts";
import {
  abs,
  atMost,
  exactRatio,
  type Fraction,
  fraction as f,
  halfUnit,
  minus,
  over,
  plus,
  times,
} from "../calculation/oracle.ts";
import { delivering, noticeOf, OLD, PACKAGE, packageTerms, SPUN_OFF, THIRD } from "./builders.ts";

// A holder's value is worked out here in exact fractions, from what a contract delivers and from
// the prices that the shares should have once the event has happened.

const SEEDED = { seed: 20160502, numRuns: 150 };

const amount = (min: number, max: number, places: number) =>
  fc.integer({ min, max }).map((units) => decimal(units, places));
const count = amount(1, 20, 0);
const price = amount(1000, 9000, 2);
const small = amount(1, 400, 2);
const policy = fc.constantFrom(...Object.values(POLICIES).filter(({ method }) => !method));
const lotSize = fc.constantFrom("10", "100", "105", "1000");

const total = (parts: Fraction[]) => parts.reduce(plus, f("0"));
const product = (...factors: (string | Fraction)[]) =>
  factors.map((each) => (typeof each === "string" ? f(each) : each)).reduce(times);

function expectClose(actual: Fraction, expected: Fraction, allowed: Fraction) {
  expect(atMost(abs(minus(actual, expected)), allowed)).toBe(true);
}

function worth(terms: AdjustedSeries["after"], prices: Record<string, Fraction>): Fraction {
  const shares = (terms.deliverable ?? []).map((one) => product(one.quantity, prices[one.isin]));
  return total([...shares, f(terms.cash ?? "0")]);
}

/** It verifies after a trip through JSON, and whatever it pays, a balanced book pays nothing. */
function expectSound(notice: FinalNotice, size: number) {
  expect(verifyFinalNotice(FinalNotice.parse(JSON.parse(JSON.stringify(notice))))).toEqual([]);
  const positions = notice.series.flatMap(({ seriesId }) =>
    [size, 7, -size - 7].map((each, n) => ({ account: `A${n}`, seriesId, quantity: `${each}` })),
  );
  const next = notice.inputs.series.map((one) => ({ ...one, settlementPrice: "12.3456" }));
  for (const paid of [paymentsUnder(notice, positions), variationMargin(notice, positions, next)]) {
    expect(paid.warnings).toEqual([]);
    expect(total(paid.payments.map((one) => f(one.amount)))[0]).toBe(0n);
  }
}

const book = fc.integer({ min: 1, max: 5000 });

it("a package is worth exactly what the old shares became", () => {
  const given = fc.record({ shares: amount(1, 9_000_000, 6), cash: small, a: price, b: price });
  fc.assert(
    fc.property(given, lotSize, policy, book, ({ shares, cash, a, b }, lot, policy, size) => {
      const terms = packageTerms({ [OLD]: "1", [SPUN_OFF]: shares }, { cash });
      const series = [option("20", { lotSize: lot }), future("20", { lotSize: lot })];
      const notice = noticeOf({ terms, policy, series });
      const oldShare = total([f(a), product(shares, b), f(cash)]);
      for (const { before, after } of notice.series) {
        expectClose(
          worth(after, { [OLD]: f(a), [SPUN_OFF]: f(b) }),
          product(lot, oldShare),
          f("0"),
        );
        expect([after.strike, after.lotSize]).toEqual([before.strike, before.lotSize]);
      }
      expectSound(notice, size);
    }),
    SEEDED,
  );
});

const eventOnComponent = fc.oneof(
  fc.record({ type: fc.constant("split"), oldShares: count, newShares: count }),
  fc.record({ type: fc.constant("bonus-issue"), heldShares: count, newShares: count }),
  fc.record({ type: fc.constant("special-dividend"), special: small }),
  fc.record({ type: fc.constant("demerger"), demergedValue: small }),
  fc.record({
    type: fc.constant("capital-return"),
    cash: small,
    oldShares: count,
    newShares: count,
  }),
  fc.record({
    type: fc.constant("rights-issue"),
    newShares: count,
    heldShares: count,
    subscriptionPrice: amount(300, 2000, 2),
  }),
) as fc.Arbitrary<Terms>;

it("an event on one component keeps the package's value, but for rounding", () => {
  const given = fc.record({ terms: eventOnComponent, own: price, other: price, cash: small });
  fc.assert(
    fc.property(given, policy, book, ({ terms, own, other, cash }, policy, size) => {
      const onPackage = (one) => delivering(one, { [OLD]: "100", [SPUN_OFF]: "430" }, cash);
      const notice = noticeOf({
        isin: PACKAGE,
        component: SPUN_OFF,
        terms,
        policy,
        cumPrice: own,
        closes: { [OLD]: other },
        series: [option("200"), future("200")].map(onPackage),
      });
      const ratio = exactRatio(terms, own) as Fraction;
      const [call, forward] = notice.series;
      const before = worth(call.before, { [OLD]: f(other), [SPUN_OFF]: f(own) });
      const after = { [OLD]: f(other), [SPUN_OFF]: product(own, ratio) };
      // Each bound is twice what the roundings can move at first order.
      const ofRatio = (R: Fraction) => product("2", before, over(halfUnit(policy.ratio), R));
      const ofShares = product("2", halfUnit(4), after[SPUN_OFF]);
      expectClose(worth(call.after, after), before, total([ofRatio(ratio), ofShares]));
      const unit = over(worth(forward.after, after), f(forward.after.lotSize));
      const ofLot = forward.ratio
        ? total([ofRatio(f(forward.ratio)), product("2", halfUnit(policy.futureLot), unit)])
        : f("0");
      const ofWeight = product("2", halfUnit(6), forward.after.lotSize, after[SPUN_OFF]);
      expectClose(worth(forward.after, after), before, total([ofLot, ofWeight]));
      expectSound(notice, size);
    }),
    SEEDED,
  );
});

it("a package is worth as much once a component is removed, but for rounding", () => {
  fc.assert(
    fc.property(price, price, price, small, policy, book, (a, b, c, cash, policy, size) => {
      const closes = { [OLD]: a, [SPUN_OFF]: b, [THIRD]: c };
      const shares = { [OLD]: "100", [SPUN_OFF]: "25", [THIRD]: "50" };
      const notice = noticeOf({
        isin: PACKAGE,
        terms: { type: "component-removal", removedIsin: THIRD },
        policy,
        closes,
        series: [option("50"), future("50")].map((one) => delivering(one, shares, cash)),
      });
      const prices = { [OLD]: f(a), [SPUN_OFF]: f(b), [THIRD]: f(c) };
      for (const { before, after } of notice.series) {
        const was = worth(before, prices);
        const ratio = over(minus(was, product("50", c)), was);
        const ofRatio = product("2", was, over(halfUnit(policy.ratio), ratio));
        const ofWeights = product("100", halfUnit(6), total([f(a), f(b), f("1")]));
        expectClose(worth(after, prices), was, plus(ofRatio, ofWeights));
      }
      expectSound(notice, size);
    }),
    SEEDED,
  );
});

it("after a mixed offer, a contract's bidder shares are worth what was offered for its lot", () => {
  const offer = fc.record({ offeredShares: count, heldShares: amount(1, 4, 0), cash: small });
  fc.assert(
    fc.property(offer, price, lotSize, policy, book, (offer, bidder, lot, policy, size) => {
      const notice = noticeOf({
        terms: { type: "mixed-offer", ...offer, newIsin: THIRD },
        closes: { [THIRD]: bidder },
        policy,
        series: [option("20", { lotSize: lot }), future("20", { lotSize: lot })],
      });
      const shares = over(product(offer.offeredShares, bidder), f(offer.heldShares));
      const offered = product(lot, plus(shares, f(offer.cash)));
      const ofRatio = product("2", offered, over(halfUnit(policy.ratio), f(notice.ratio)));
      for (const { kind, after } of notice.series) {
        const ofLot = halfUnit(kind === "option" ? policy.optionLot : policy.futureLot);
        expectClose(product(after.lotSize, bidder), offered, plus(ofRatio, product(bidder, ofLot)));
      }
      expectSound(notice, size);
    }),
    SEEDED,
  );
});

it("a LEPO keeps its strike and its value, counting its equalisation", () => {
  const eurex = fc.constantFrom(POLICIES.eurex, POLICIES["eurex-pre-2025"]);
  fc.assert(
    fc.property(
      eventOnComponent,
      amount(1000, 2000, 2),
      eurex,
      book,
      (terms, close, policy, size) => {
        const premium = decimal(Number(close.replace(".", "")) - 1, 2);
        const series = [option("0.01", { settlementPrice: premium })];
        const notice = noticeOf({ terms, cumPrice: close, policy, series });
        const [{ after, equalisationPayment }] = notice.series;
        const exPremium = minus(product(close, notice.ratio), f("0.01"));
        const now = plus(product(after.lotSize, exPremium), f(equalisationPayment ?? "0"));
        const ofLot = equalisationPayment ? f("0.005") : product(halfUnit(4), exPremium);
        expect(after.strike).toBe("0.01");
        expectClose(now, product("100", premium), plus(ofLot, f("0.001")));
        expectSound(notice, size);
      },
    ),
    SEEDED,
  );
});

it("an option keeps its value to the cent, in an O-class or in a lot that rounds to nothing", () => {
  const outcomes = new Set<string>();
  const oldShares = fc.oneof(count, amount(150, 900, 0));
  fc.assert(
    fc.property(oldShares, count, small, book, (old, fresh, premium, size) => {
      const series = [option("20", { settlementPrice: premium }), future("20")];
      const notice = noticeOf({ terms: split(old, fresh), oClass: { FT1: "FTO" }, series });
      const [{ after, closed, equalisationPayment }] = notice.series;
      const lots = plus(f(after.lotSize), f(after.remainder?.lotSize ?? "0"));
      const now = plus(product(lots, premium, notice.ratio), f(equalisationPayment));
      outcomes.add(closed ? "closed" : after.remainder ? "two" : "one");
      expect(atMost(f(after.lotSize), f("100"))).toBe(true);
      expectClose(now, product("100", premium), f("0.005"));
      expectSound(notice, size);
    }),
    SEEDED,
  );
  expect([...outcomes].sort()).toEqual(["closed", "one", "two"]);
});
