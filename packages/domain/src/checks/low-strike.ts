import { Exact } from "../basics/amount.ts";
import { rulesOf } from "../rulebooks/usual-rules.ts";
import type { Check } from "./check.ts";
import { TOKEN_STRIKE } from "./check.ts";

/**
 * A low exercise price option keeps its strike, and its lot has a formula of its own. A rulebook
 * that does not say whether it lists any would adjust one as an ordinary call.
 */
export const lowStrike: Check = {
  name: "low-strike",
  confirms: "No token strike is adjusted as an ordinary one",
  appliesTo: ({ notice }) => notice.series.some(({ kind }) => kind === "option"),
  remedy: 'Use the rulebook of its market, or give your own a "lepo" rule',
  threshold: { default: "10", unit: "times" },

  lastCumDay({ notice: { series, inputs, ratio = "1", cumPrice } }, factor) {
    const { policy } = inputs;
    if (policy.lepo === null || rulesOf(policy).lepo !== null || new Exact(ratio).equals(1))
      return [];
    const strikes = [...new Set(series.flatMap(({ before }) => before.strike ?? []))];
    const [tokens, others] = [true, false].map((isToken) =>
      strikes.filter((strike) => new Exact(strike).equals(TOKEN_STRIKE) === isToken),
    ) as [string[], string[]];
    // A penny share's ordinary strikes may well begin at a cent.
    const prices = cumPrice === undefined ? others : [cumPrice];
    if (prices.some((price) => factor.times(TOKEN_STRIKE).greaterThan(price))) return [];
    return series
      .filter(({ right, before }) => right === "call" && tokens.includes(before.strike ?? ""))
      .map(({ seriesId }) => ({
        text:
          `${seriesId} looks like a low exercise price option, and the rulebook ${policy.name} ` +
          "has no rule for one",
      }));
  },
};
