import { adjustDividends } from "../../market-data/dividends.ts";
import type { Method } from "../method.ts";
import { adjustChain } from "./chain.ts";
import { computeRatio } from "./ratio.ts";

/** Strikes and prices are multiplied by one ratio, and lots are divided by it. */
export const ratioMethod: Method = {
  name: "ratio",

  adjust(inputs) {
    const {
      announcement: { terms, currency },
      policy,
      cumPrice,
      follows,
    } = inputs;
    const { ratio, working, note } = computeRatio(terms, { cumPrice, currency, policy });
    const chain = adjustChain(inputs, ratio);
    const { dividends, notes: dividendNotes } = adjustDividends(inputs, ratio);
    const notes = [
      note,
      follows &&
        `This adjustment starts from the results of ${follows}, which takes effect on the same day.`,
      ...chain.notes,
      ...dividendNotes,
    ].filter((text) => text !== undefined);
    return { ratio, working, notes, series: chain.series, dividends };
  },
};
