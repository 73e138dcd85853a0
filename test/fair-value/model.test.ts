import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { memoise } from "../../packages/domain/src/basics/memoise.ts";
import {
  exponential,
  inDecimals,
} from "../../packages/domain/src/methods/fair-value/model/floating-point.ts";
import {
  meanVolatility,
  volatilityFinder,
} from "../../packages/domain/src/methods/fair-value/model/implied-volatility.ts";
import {
  forwardPrice,
  outlooksFrom,
  rateFor,
} from "../../packages/domain/src/methods/fair-value/model/outlook.ts";
import { DEFAULT_MODEL } from "../../packages/domain/src/methods/fair-value/model/settings.ts";
import { treeFor } from "../../packages/domain/src/methods/fair-value/model/tree.ts";
import { ROOT } from "../support/needs.ts";
import { textbookValue } from "./textbook.ts";

const grid = JSON.parse(readFileSync(join(import.meta.dirname, "quantlib-grid.json"), "utf8"));

/** Discounting in decimals costs more than a tree, so each case is discounted once. */
const outlookOf = memoise((text: string) => {
  const { one, model } = JSON.parse(text);
  return outlooksFrom({ date: grid.date, ...one }, model)(one.expiry);
});

function setUp(one, settings = {}) {
  const model = { ...DEFAULT_MODEL, ...settings };
  const { sharePrice, rates, dividends, expiry } = one;
  const { daysInYear, interpolation } = model;
  const outlook = outlookOf(
    JSON.stringify({
      one: { sharePrice, rates, dividends, expiry },
      model: { daysInYear, interpolation },
    }),
  );
  const option = {
    right: one.right,
    strike: Number(one.strike),
    isAmerican: one.style === "american",
  };
  return { model, outlook, option, tree: treeFor(outlook, model) };
}

function priceOf(one, settings = {}) {
  const { tree, option } = setUp(one, settings);
  return tree.price(option, one.volatility / 100);
}

const worstOf = (cases, gap) => Math.max(...cases.map((one) => Math.abs(gap(one))));

const PUT = {
  style: "american",
  right: "put",
  sharePrice: "50",
  strike: "50",
  volatility: "40",
  expiry: "2025-09-09",
  rates: [{ days: 0, rate: "10" }],
  dividends: [],
};

describe("the tree", () => {
  it("agrees with QuantLib's on 500 options, at equal settings", () => {
    expect(grid.tree).toHaveLength(500);
    const gap = (one) => priceOf(one, { steps: one.steps, upProbability: "log-drift" }) - one.value;
    expect(worstOf(grid.tree, gap)).toBeLessThan(0.000001);
  });

  it("comes within a cent of QuantLib's finite differences on American options with dividends", () => {
    expect(grid.finiteDifferences).toHaveLength(100);
    const gap = (one) => priceOf(one, { steps: 2000 }) - one.value;
    expect(worstOf(grid.finiteDifferences, gap)).toBeLessThan(0.01);
  });

  it("agrees with a plain textbook tree at the default settings", () => {
    const flat = [...grid.tree, ...grid.finiteDifferences].filter(
      ({ rates }) => rates.length === 1,
    );
    const gap = (one) =>
      priceOf(one) - textbookValue({ ...one, date: grid.date, rate: one.rates[0].rate });
    expect(worstOf(flat, gap)).toBeLessThan(1e-9);
  });

  it("keeps put-call parity against the future of the same expiry, however dividends are taken", () => {
    for (const dividends of ["present-value", "proportional"]) {
      const gap = (one) => {
        const { outlook, model, tree, option } = setUp(one, { dividends });
        const [call, put] = ["call", "put"].map((right) =>
          tree.price({ ...option, right }, one.volatility / 100),
        );
        const discount = Math.exp(-outlook.rate.times(outlook.years).toNumber());
        return call - put - (forwardPrice(outlook, model).toNumber() - one.strike) * discount;
      };
      expect(worstOf(grid.tree.slice(250), gap)).toBeLessThan(1e-9);
    }
  });

  it("exercises a deep call before a large dividend, however dividends are taken", () => {
    const call = {
      ...PUT,
      right: "call",
      strike: "20",
      dividends: [{ exDate: "2025-04-11", amount: "5" }],
    };
    expect(priceOf(call)).toBeCloseTo(30, 9);
    expect(priceOf(call, { dividends: "proportional" })).toBeCloseTo(30, 9);
    expect(priceOf({ ...call, style: "european" })).toBeLessThan(26);
  });

  it("counts a dividend on the expiry, and none on the day itself or after the expiry", () => {
    const withDividendOn = (exDate) => priceOf({ ...PUT, dividends: [{ exDate, amount: "2" }] });
    expect(withDividendOn(grid.date)).toBe(priceOf(PUT));
    expect(withDividendOn("2025-09-10")).toBe(priceOf(PUT));
    expect(withDividendOn(PUT.expiry)).toBeGreaterThan(priceOf(PUT));
  });

  it("gives what exercise gives on the day of expiry", () => {
    expect(priceOf({ ...PUT, expiry: grid.date, strike: "52.5" })).toBe(2.5);
    expect(priceOf({ ...PUT, expiry: grid.date, strike: "52.5", right: "call" })).toBe(0);
  });

  it("refuses dividends that are worth more than the share", () => {
    const dividends = [{ exDate: "2025-05-02", amount: "120" }];
    expect(() => priceOf({ ...PUT, dividends })).toThrow(/worth more than the share, at 50/);
  });
});

describe("rates and futures", () => {
  const curve = [
    { days: 100, rate: "2" },
    { days: 300, rate: "4" },
  ];

  it.each([
    [10, "linear-rate", "2"],
    [100, "flat-forward", "2"],
    [200, "linear-rate", "3"],
    // (200 + 1200) / 2 / 200
    [200, "flat-forward", "3.5"],
    [900, "linear-rate", "4"],
  ])("at %i days by %s, the rate is %s", (days, interpolation, rate) => {
    expect(`${rateFor(days, curve, { ...DEFAULT_MODEL, interpolation })}`).toBe(rate);
  });

  it.each([
    [{}, (50 - 2 * Math.exp((-0.1 * 30) / 365)) * Math.exp((0.1 * 152) / 365)],
    [
      { carry: "simple", daysInYear: 360 },
      (50 - 2 * Math.exp((-0.1 * 30) / 360)) * (1 + (0.1 * 152) / 360),
    ],
  ])("carries a future with %o", (settings, expected) => {
    const dividends = [{ exDate: "2025-05-10", amount: "2" }];
    const { outlook, model } = setUp({ ...PUT, dividends }, settings);
    expect(forwardPrice(outlook, model).toNumber()).toBeCloseTo(expected, 11);
  });
});

describe("an implied volatility", () => {
  function fitOf(one, price, settings = {}) {
    const { tree, option, model } = setUp(one, settings);
    return volatilityFinder(model)(option)(tree, price);
  }

  it("gives its price back, on every option of the grid whose price says anything", () => {
    let fitted = 0;
    for (const one of [...grid.tree, ...grid.finiteDifferences]) {
      const price = Number(priceOf(one).toFixed(2));
      const fit = fitOf(one, price);
      if ("miss" in fit) expect(Math.abs(fit.bound - price)).toBeLessThanOrEqual(0.005);
      else {
        expect(Math.abs(priceOf({ ...one, ...fit }) - price)).toBeLessThan(0.0002);
        fitted++;
      }
    }
    expect(fitted).toBeGreaterThan(500);
  });

  it("is the volatility that made the price, wherever the search starts", () => {
    const { tree, option, model } = setUp(PUT);
    const find = volatilityFinder(model)(option);
    const ticks = fc.integer({ min: 50_000, max: 4_990_000 });
    fc.assert(
      fc.property(ticks, (each) => {
        expect(find(tree, tree.price(option, each / 1e6))).toEqual({
          volatility: (each / 1e4).toFixed(4),
        });
      }),
      { seed: 1979, numRuns: 300 },
    );
  });

  it("is none for a price at or below what exercise gives, or above all that the tree can give", () => {
    const deep = { ...PUT, strike: "90" };
    expect(fitOf(deep, 40)).toEqual({ miss: "too-low", bound: expect.closeTo(40, 9) });
    expect(fitOf(deep, 31)).toEqual({ miss: "too-low", bound: expect.closeTo(40, 9) });
    expect(fitOf({ ...PUT, strike: "20" }, 0)).toMatchObject({ miss: "too-low" });
    expect(fitOf(PUT, 51)).toMatchObject({ miss: "too-high" });
    expect(fitOf(PUT, 10, { highestVolatility: "60" })).toMatchObject({ miss: "too-high" });
  });

  it.each([
    [["30", "9", "31", "100", "32"], {}, "31.0000"],
    [["30", "9", "31", "100", "32"], { extremesDropped: 0 }, "40.4000"],
    [["30", "30.01"], { volatilityPlaces: 2 }, "30.01"],
    [["30"], {}, "30.0000"],
  ])("of the days %j with %o is %s", (days, settings, mean) => {
    expect(meanVolatility(days, { ...DEFAULT_MODEL, ...settings })).toBe(mean);
  });
});

describe("the same value on every machine", () => {
  const FIXED_BY_IEEE_754 = ["abs", "sqrt", "min", "max", "floor", "ceil", "round"];

  function looseArithmeticIn(source) {
    const code = source.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, "");
    const allowed = new Set(FIXED_BY_IEEE_754.map((name) => `Math.${name}`));
    return (code.match(/\bMath\b(\.\w+)?|\*\*/g) ?? []).filter((use) => !allowed.has(use));
  }

  it("uses no function whose last bit a library may choose", () => {
    const folder = join(ROOT, "packages/domain/src/methods/fair-value");
    const files = readdirSync(folder, { recursive: true }).filter((name) =>
      /(?<!test)\.ts$/.test(name),
    );
    expect(files).toContain(join("model", "tree.ts"));
    for (const name of files)
      expect(looseArithmeticIn(readFileSync(join(folder, name), "utf8")), name).toEqual([]);
    expect(
      looseArithmeticIn("/** ok */ Math.exp(Math.sqrt(x ** 2)); const { log } = Math;"),
    ).toEqual(["Math.exp", "**", "Math"]);
  });

  it("has an exponential of its own that is as good as the library's", () => {
    fc.assert(
      fc.property(fc.double({ min: -8, max: 8, noNaN: true }), (x) => {
        expect(Math.abs(exponential(x) / Math.exp(x) - 1)).toBeLessThan(3e-14);
      }),
      { seed: 1979, numRuns: 1000 },
    );
  });

  it("leaves floating point's noise out of a published figure", () => {
    expect(inDecimals(0.3 - 0.205)).toBe("0.095000000");
  });
});
