import type { Amount, FairValueModel } from "@exdate/schemas";
import { Exact, round, roundQuotient, sum } from "../../../basics/amount.ts";
import type { Option, Tree } from "./tree.ts";

// A volatility is counted here in ticks, the last decimal place that the model keeps. A tree's
// value never falls as volatility rises, so the answer is one particular tick, however it is found.

/** A first guess, as a fraction. It changes how long the search takes, and nothing else. */
const USUAL_VOLATILITY = 0.3;
/** Values that differ by less than this are the same but for floating point's noise. */
const NOISE = 1e-9;
/** After this many tries, the search halves what is left, which always comes to an end. */
const MOST_GUESSES = 12;

export type Fit =
  /** In percent. */
  | { readonly volatility: Amount }
  /**
   * The price is no more than the option's value at the lowest volatility, or it is more than that
   * at the highest. `bound` is that value.
   */
  | { readonly miss: "too-low" | "too-high"; readonly bound: number };

interface Trial {
  readonly ticks: number;
  /** The tree's value less the price. */
  readonly excess: number;
}

/**
 * Finds one option's volatility from one price after another. Each search starts where the last one
 * ended, since one day's volatility is close to the next's.
 */
export function volatilityFinder(
  model: FairValueModel,
): (option: Option) => (tree: Tree, price: number) => Fit {
  const ticksInOne = new Exact(`1e${model.volatilityPlaces + 2}`).toNumber();
  const inTicks = (percent: Amount): number =>
    new Exact(percent).times(ticksInOne).dividedBy(100).ceil().toNumber();
  const [lowest, highest] = [inTicks(model.lowestVolatility), inTicks(model.highestVolatility)];
  const inPercent = (ticks: number): Amount =>
    round(new Exact(`${ticks}e-${model.volatilityPlaces}`), model.volatilityPlaces);

  return (option) => {
    let start = Math.round(USUAL_VOLATILITY * ticksInOne);
    return (tree, price) => {
      // A hundredth above the least keeps both kinds of probability between 0 and 1.
      const least = Math.max(lowest, Math.floor(tree.leastVolatility * 1.01 * ticksInOne) + 1);
      const trial = (ticks: number): Trial => ({
        ticks,
        excess: tree.price(option, ticks / ticksInOne) - price,
      });
      const { below, above } = bracket(trial, start, least, Math.max(least, highest));
      if (below === undefined) return { miss: "too-low", bound: price + (above?.excess ?? 0) };
      if (above === undefined) return { miss: "too-high", bound: price + below.excess };
      start = -below.excess < above.excess ? below.ticks : above.ticks;
      return { volatility: inPercent(start) };
    };
  };
}

/**
 * The last tick whose value is below the price, and the next. One of them is missing if the price
 * lies beyond `least` or `most`. It is the secant method, kept within what is known.
 */
function bracket(
  trial: (ticks: number) => Trial,
  start: number,
  least: number,
  most: number,
): { below?: Trial; above?: Trial } {
  let below: Trial | undefined;
  let above: Trial | undefined;
  let previous: Trial | undefined;
  let guess = start;
  for (let tries = 1; ; tries++) {
    const from = below ? below.ticks + 1 : least;
    const to = above ? above.ticks - 1 : most;
    if (from > to) return { below, above };
    const isLost = Number.isNaN(guess) || tries > MOST_GUESSES;
    const isOutside =
      below !== undefined && above !== undefined && (guess < from - 1 || guess > to + 1);
    const ticks = isLost || isOutside ? Math.floor((from + to) / 2) : Math.round(guess);
    const latest = trial(Math.min(to, Math.max(from, ticks)));
    if (latest.excess < -NOISE) below = latest;
    else above = latest;
    guess = previous ? secant(previous, latest) : latest.ticks * (latest === below ? 1.02 : 0.98);
    previous = latest;
  }
}

/** Where the line through two trials meets the price. A level line points far away. */
function secant(a: Trial, b: Trial): number {
  const rise = b.excess - a.excess;
  if (Math.abs(rise) < NOISE) return b.excess < -NOISE ? 2 * b.ticks : 0;
  return b.ticks - (b.excess * (b.ticks - a.ticks)) / rise;
}

/** The days' volatilities that count: all but the extremes, as long as one is left. */
export function withoutExtremes(volatilities: readonly Amount[], model: FairValueModel): Amount[] {
  const dropped = Math.min(model.extremesDropped, Math.floor((volatilities.length - 1) / 2));
  const sorted = [...volatilities].sort((a, b) => Number(a) - Number(b));
  return sorted.slice(dropped, sorted.length - dropped);
}

export function meanVolatility(volatilities: readonly Amount[], model: FairValueModel): Amount {
  const counted = withoutExtremes(volatilities, model);
  return roundQuotient(sum(counted), new Exact(counted.length), model.volatilityPlaces);
}
