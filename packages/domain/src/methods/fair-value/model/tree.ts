import type { FairValueModel, Right } from "@exdate/schemas";
import { exponential } from "./floating-point.ts";
import type { Outlook } from "./outlook.ts";

// Cox, Ross and Rubinstein, "Option pricing: a simplified approach" (1979). The tree is grown from
// the share's price net of dividends. Where exercise is weighed, the dividends still to come are
// put back, as in Hull's "Options, Futures, and Other Derivatives".

export interface Option {
  readonly right: Right;
  readonly strike: number;
  readonly isAmerican: boolean;
}

/** Values any option of one expiry, on one day. Volatilities are fractions: 0.3 for 30%. */
export interface Tree {
  /** At or below this, interest outruns an up move, and the tree has no probabilities. */
  readonly leastVolatility: number;
  /** Not a number where the tree has no probabilities. */
  price(option: Option, volatility: number): number;
}

/** At each step, the share's price is the net price × `factors[step]` + `sums[step]`. */
interface DividendsToCome {
  readonly factors: Float64Array;
  readonly sums: Float64Array;
}

/** With room to work in, which every option of the expiry uses in turn. */
interface Lattice extends DividendsToCome {
  readonly prices: Float64Array;
  readonly values: Float64Array;
}

function dividendsToCome(outlook: Outlook, model: FairValueModel): DividendsToCome {
  const { steps, daysInYear } = model;
  const factors = new Float64Array(steps + 1).fill(1);
  const sums = new Float64Array(steps + 1);
  let priceBefore = Number(outlook.sharePrice);
  for (const dividend of outlook.dividends) {
    const [amount, rate] = [Number(dividend.amount), dividend.rate.toNumber()];
    const priceAfter = priceBefore - dividend.presentValue.toNumber();
    // Whole numbers decide whether a step comes before the ex-date, so that no rounding can.
    for (let step = 0; step * outlook.days < dividend.days * steps; step++) {
      const yearsLeft = (dividend.days - (step * outlook.days) / steps) / daysInYear;
      if (model.dividends === "proportional")
        factors[step] = ((factors[step] as number) * priceBefore) / priceAfter;
      else sums[step] = (sums[step] as number) + amount * exponential(-rate * yearsLeft);
    }
    priceBefore = priceAfter;
  }
  return { factors, sums };
}

// A step's nodes are numbered from the one that is deepest in the money: the highest price for a
// call, and the lowest for a put. So the nodes that are worth nothing come last, and are skipped.

/** Every net price in the tree, in that order. A step's node is at steps - step + 2 × node. */
function fillPrices(prices: Float64Array, netPrice: number, outwardMove: number): void {
  const middle = (prices.length - 1) / 2;
  let [outer, inner] = [netPrice, netPrice];
  for (let moves = 0; moves <= middle; moves++, outer *= outwardMove, inner /= outwardMove) {
    prices[middle + moves] = outer;
    prices[middle - moves] = inner;
  }
}

/**
 * Works back from the expiry to today. `inward` and `outward` are the discounted probabilities of a
 * move into the money and out of it. Nearly all of a valuation's time is spent here.
 */
function rollBack(
  { prices, values, factors, sums }: Lattice,
  { right, strike, isAmerican }: Option,
  inward: number,
  outward: number,
): number {
  const steps = values.length - 2;
  const sign = right === "call" ? 1 : -1;
  let nodesWithValue = 0;
  values.fill(0);
  for (let step = steps; step >= 0; step--) {
    let node = 0;
    let inner = values[0] as number;
    if (isAmerican || step === steps) {
      const factor = sign * (factors[step] as number);
      const rest = sign * ((sums[step] as number) - strike);
      for (let at = steps - step; node <= step; node++, at += 2) {
        const exercised = factor * (prices[at] as number) + rest;
        if (exercised <= 0) break;
        const outer = values[node + 1] as number;
        const held = inward * inner + outward * outer;
        // biome-ignore lint/complexity/useMathMinMax: its care for NaN and -0 is slow in this loop
        values[node] = exercised > held ? exercised : held;
        inner = outer;
      }
    }
    nodesWithValue = Math.min(step + 1, Math.max(nodesWithValue, node));
    for (; node < nodesWithValue; node++) {
      const outer = values[node + 1] as number;
      values[node] = inward * inner + outward * outer;
      inner = outer;
    }
  }
  return values[0] as number;
}

export function treeFor(outlook: Outlook, model: FairValueModel): Tree {
  const { steps } = model;
  const [netPrice, rate] = [outlook.netPrice.toNumber(), outlook.rate.toNumber()];
  const stepYears = outlook.days / model.daysInYear / steps;
  const growth = exponential(rate * stepYears);
  const lattice = {
    ...dividendsToCome(outlook, model),
    prices: new Float64Array(2 * steps + 1),
    values: new Float64Array(steps + 2),
  };

  return {
    leastVolatility: Math.abs(rate) * Math.sqrt(stepYears),
    price(option, volatility) {
      const isCall = option.right === "call";
      if (outlook.days === 0)
        return Math.max(0, isCall ? netPrice - option.strike : option.strike - netPrice);
      const move = volatility * Math.sqrt(stepYears);
      const up = exponential(move);
      const upProbability =
        model.upProbability === "exact"
          ? (growth - 1 / up) / (up - 1 / up)
          : 0.5 + (0.5 * (rate - (volatility * volatility) / 2) * stepYears) / move;
      if (!(upProbability >= 0 && upProbability <= 1)) return Number.NaN;
      const inward = isCall ? upProbability : 1 - upProbability;
      fillPrices(lattice.prices, netPrice, isCall ? 1 / up : up);
      return rollBack(lattice, option, inward / growth, (1 - inward) / growth);
    },
  };
}
