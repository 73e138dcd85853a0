import {
  adjust,
  computeRatio,
  equalisationPayments,
  POLICIES,
  Refusal,
  variationMargin,
} from "@exdate/domain";
import {
  type AdjustmentInputs,
  FinalNotice,
  type Policy,
  type Series,
  type Terms,
} from "@exdate/schemas";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  future,
  inputsWith,
  noticeWith,
  option,
  split,
} from "../../packages/domain/test/builders.ts";
import { anyInputs, decimal } from "./generators.ts";
import {
  abs,
  atMost,
  exactRatio,
  type Fraction,
  fraction,
  halfUnit,
  halfUp,
  isTie,
  minus,
  over,
  times,
} from "./oracle.ts";

const SEEDED = { seed: 20210615, numRuns: 400 };

const isNought = (text: string) => fraction(text)[0] === 0n;
const byValue = (text?: string) => text && halfUp(fraction(text), 18);

function expectedFigures(series: Series, R: Fraction, policy: Policy) {
  const rounded = (value: Fraction, digits: number) => halfUp(value, R[0] === R[1] ? 18 : digits);
  const [Q, price] = [fraction(series.lotSize), fraction(series.settlementPrice)];
  const lot = rounded(over(Q, R), series.strike ? policy.optionLot : policy.futureLot);
  if (series.strike === undefined) {
    const digits = series.contract === "FT8" ? policy.dividendFuturePrice : policy.futurePrice;
    return { lot, referencePrice: isNought(lot) ? undefined : rounded(times(price, R), digits) };
  }
  const lost = times(price, minus(Q, times(fraction(lot), R)));
  const places = policy.equalisation ?? (isNought(lot) ? 2 : undefined);
  const payment = places === undefined ? undefined : halfUp(lost, places);
  return { lot, strike: rounded(times(fraction(series.strike), R), policy.strike), payment };
}

/**
 * Returns whether the inputs could be adjusted. Where they cannot, the product must refuse them
 * too.
 */
function agreesWithOracle(inputs: AdjustmentInputs): boolean {
  const exact = exactRatio(inputs.announcement.terms, inputs.cumPrice ?? "1");
  const ratio = exact ? halfUp(exact, inputs.policy.ratio) : "0";
  const expected = isNought(ratio)
    ? []
    : inputs.series.map((s) => expectedFigures(s, fraction(ratio), inputs.policy));
  if (isNought(ratio) || expected.some(({ strike = "1" }) => isNought(strike))) {
    expect(() => adjust(inputs)).toThrow(Refusal);
    return false;
  }
  const notice = adjust(inputs);
  expect(notice.ratio).toBe(ratio);
  const actual = inputs.series.map(({ seriesId }) =>
    notice.series.find((series) => series.seriesId === seriesId),
  );
  expect(
    actual.map((s) => [
      ...[s?.after.lotSize, s?.after.strike, s?.after.referencePrice].map(byValue),
      s?.equalisationPayment,
    ]),
  ).toEqual(expected.map((e) => [...[e.lot, e.strike, e.referencePrice].map(byValue), e.payment]));
  return true;
}

/** Runs `check` on every input that can be adjusted; fast-check fails the test if too few can. */
function forEveryNotice(check: (notice: FinalNotice, inputs: AdjustmentInputs) => void): void {
  const property = fc.property(anyInputs, (inputs) => {
    let notice: FinalNotice;
    try {
      notice = adjust(inputs);
    } catch (error) {
      fc.pre(!(error instanceof Refusal));
      throw error;
    }
    check(notice, inputs);
  });
  fc.assert(property, { ...SEEDED, maxSkipsPerRun: 1 });
}

describe("beside exact fractions", () => {
  it("gives the same figures, and refuses the same inputs", () => {
    const outcomes: boolean[] = [];
    fc.assert(
      fc.property(anyInputs, (inputs) => void outcomes.push(agreesWithOracle(inputs))),
      { ...SEEDED, numRuns: 1500 },
    );
    expect(outcomes.filter(Boolean).length).toBeGreaterThan(1000);
    expect(outcomes).toContain(false);
  });

  it("rounds a ratio that is a tie up, and one a hair below it down, where held / new does not terminate", () => {
    const tie = fc.tuple(
      fc.integer({ min: 0, max: 999_999 }),
      fc.constantFrom(3, 7, 9, 11),
      fc.constantFrom(1, 10, 13),
    );
    const property = fc.property(tie, ([k, n, h]) => {
      // With P = n, R = (h + S) / (h + n), so S = R × (h + n) - h puts R where we want it.
      const billionths = 990_000_005n + 10n * BigInt(k);
      const S = billionths * BigInt(h + n) - BigInt(h) * 10n ** 9n;
      const rights = (subscriptionPrice: string): Terms => ({
        type: "rights-issue",
        newShares: `${n}`,
        heldShares: `${h}`,
        subscriptionPrice,
      });
      const ratioAt = (terms: Terms) =>
        computeRatio(terms, { cumPrice: `${n}`, currency: "EUR", policy: POLICIES.euronext }).ratio;
      expect(isTie(exactRatio(rights(decimal(S, 9)), `${n}`) ?? [0n, 1n], 8)).toBe(true);
      expect(ratioAt(rights(decimal(S, 9)))).toBe(decimal((billionths + 5n) / 10n, 8));
      expect(ratioAt(rights(decimal(S * 10n ** 9n - 1n, 18)))).toBe(
        decimal((billionths - 5n) / 10n, 8),
      );
    });
    fc.assert(property, SEEDED);
  });

  it("agrees on ties in strikes, reference prices, lots, and payments of either sign", () => {
    const odd = fc.integer({ min: 10, max: 50_000 }).map((n) => 2 * n + 1);
    const property = fc.property(odd, (n) => {
      const [strike, price] = [decimal(n, 2), decimal(n, 4)];
      const series = [
        option(strike),
        future(price),
        option("1.00", { seriesId: "short", lotSize: "100.4", settlementPrice: decimal(n * 5, 2) }),
      ];
      // At R = 0.5 the lot of 100.4 becomes 201, which loses -0.1 shares.
      expect(
        isTie(times(fraction(strike), [1n, 2n]), 2) && isTie(times(fraction(price), [1n, 2n]), 4),
      ).toBe(true);
      expect(isTie(times(fraction(decimal(n * 5, 2)), [-1n, 10n]), 2)).toBe(true);
      expect(agreesWithOracle(inputsWith({ terms: split("1", "2"), series }))).toBe(true);
      // At R = 2 an odd lot is a tie, and a lot of 100.1 becomes 50, which loses 0.1 shares.
      const lots = [
        option("1.00", { lotSize: `${n}` }),
        option("2.00", { lotSize: "100.1", settlementPrice: decimal(n * 5, 2) }),
      ];
      expect(agreesWithOracle(inputsWith({ terms: split("2", "1"), series: lots }))).toBe(true);
    });
    fc.assert(property, SEEDED);
  });

  it("stays exact on the longest amounts that the schemas allow", () => {
    const long = (digits: bigint) =>
      fc.bigInt({ min: 10n ** (digits - 1n), max: 10n ** digits - 1n }).map((n) => decimal(n, 18));
    const fields = {
      newShares: long(36n),
      heldShares: long(36n),
      subscriptionPrice: long(34n),
      exchangeRate: long(19n),
    };
    const property = fc.property(
      fc.record(fields),
      long(36n),
      long(34n),
      (rest, cumPrice, figure) => {
        const terms: Terms = { type: "rights-issue", currency: "USD", ...rest };
        const series = [option(figure, { lotSize: figure, settlementPrice: figure })];
        expect(agreesWithOracle(inputsWith({ terms, cumPrice, series }))).toBe(true);
      },
    );
    fc.assert(property, { ...SEEDED, numRuns: 100 });
  });
});

describe("for any terms, policy and chain", () => {
  it("keeps a position's value to within the stated rounding", () => {
    forEveryNotice((notice, { policy, series: stated }) => {
      const R = fraction(notice.ratio);
      for (const { seriesId, kind, before, after, equalisationPayment } of notice.series) {
        const price = fraction(
          stated.find((series) => series.seriesId === seriesId)?.settlementPrice ?? "",
        );
        const lost = minus(
          times(price, fraction(before.lotSize)),
          times(times(price, R), fraction(after.lotSize)),
        );
        const lotRounding = times(
          times(price, R),
          halfUnit(kind === "option" ? policy.optionLot : policy.futureLot),
        );
        const allowed = equalisationPayment ? halfUnit(policy.equalisation ?? 0) : lotRounding;
        expect(atMost(abs(minus(lost, fraction(equalisationPayment ?? "0"))), allowed)).toBe(true);
      }
    });
  });

  it("pays amounts that sum to zero on a balanced book", () => {
    forEveryNotice((notice, { series }) => {
      const positions = series.flatMap(({ seriesId }, n) =>
        [7 + n, 3 * n + 1, -(8 + 4 * n)].map((quantity, i) => ({
          account: `A${i}`,
          seriesId,
          quantity: `${quantity}`,
        })),
      );
      const sets = [
        equalisationPayments(notice, positions),
        variationMargin(notice, positions, series),
      ];
      const margined = notice.series.filter(({ kind, closed }) => kind !== "option" && !closed);
      expect(sets[1]?.payments).toHaveLength(3 * margined.length);
      for (const { payments, total, warnings } of sets) {
        expect(
          payments.reduce((left, { amount }) => minus(left, fraction(amount)), fraction("0"))[0],
        ).toBe(0n);
        expect([isNought(total), warnings]).toEqual([true, []]);
      }
    });
  });

  it("keeps strikes in their order, and flags exactly those that meet", () => {
    forEveryNotice((notice) => {
      const options = notice.series.filter(({ kind }) => kind === "option");
      for (const side of ["before", "after"] as const) {
        const strikes = options.map((series) => fraction(series[side].strike ?? ""));
        expect(strikes.every((strike, index) => atMost(strikes[index - 1] ?? strike, strike))).toBe(
          true,
        );
      }
      for (const series of options) {
        const meets = options.some(
          (other) => other !== series && other.after.strike === series.after.strike,
        );
        expect(series.strikeCollision ?? false).toBe(meets);
      }
    });
  });

  it("gives the same bytes after a schema parse, from its own inputs, and from inputs written another way", () => {
    const rewritten = (inputs: AdjustmentInputs): AdjustmentInputs =>
      JSON.parse(JSON.stringify(inputs), (_key, value) => {
        if (typeof value === "string" && /^\d+\.\d+$/.test(value))
          return value.replace(/\.?0+$/, "");
        if (typeof value === "string" && /^\d+$/.test(value)) return `0${value}.000`;
        if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
        return Object.fromEntries(Object.entries(value).reverse());
      });
    forEveryNotice((notice, inputs) => {
      const json = JSON.stringify(notice);
      expect(JSON.stringify(FinalNotice.parse(JSON.parse(json)))).toBe(json);
      expect(JSON.stringify(adjust(notice.inputs))).toBe(json);
      expect(
        JSON.stringify(adjust(rewritten({ ...inputs, series: inputs.series.toReversed() }))),
      ).toBe(json);
    });
  });
});

it("settles in cash a lot that a 1-for-1000 reverse split leaves under half a share", () => {
  for (let lot = 1; lot <= 1500; lot += 1) {
    const series = [option("0.10", { lotSize: `${lot}`, settlementPrice: "2.00" })];
    const [adjusted] = noticeWith({ terms: split("1000", "1"), series }).series;
    expect(adjusted).toMatchObject(
      lot < 500
        ? { closed: true, after: { lotSize: "0" }, equalisationPayment: `${2 * lot}.00` }
        : { after: { lotSize: lot < 1500 ? "1" : "2" } },
    );
  }
});
