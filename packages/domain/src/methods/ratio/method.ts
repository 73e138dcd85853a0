import { bidderToPrice } from "../../announcement/offer.ts";
import { isDistribution } from "../../announcement/terms.ts";
import { adjustDividends } from "../../market-data/dividends.ts";
import { equalisationPayments } from "../../settlement/payments.ts";
import { continuingSeries } from "../../settlement/reentry.ts";
import { adjustChain, followsNote } from "../chain.ts";
import type { Method } from "../method.ts";
import { collisionNote, flagCollisions } from "./collisions.ts";
import { ratioExplainer } from "./explain.ts";
import { ratioIn } from "./ratio.ts";
import { closedNote, ratioAdjuster } from "./series.ts";

/** Strikes and prices are multiplied by one ratio, and lots are divided by it. */
export const ratioMethod: Method = {
  name: "ratio",

  needs({ announcement: { terms } }) {
    // A share that is being taken over may no longer trade, and a new ISIN changes no figure.
    if (terms.type === "mixed-offer" || terms.type === "isin-change")
      return { cumPrice: "unused", closesOf: bidderToPrice(terms) };
    return { cumPrice: isDistribution(terms) ? "required" : "compared", closesOf: [] };
  },

  adjust(inputs) {
    const { ratio, working, note } = ratioIn(inputs);
    const chain = adjustChain(inputs, ratioAdjuster(ratio, inputs));
    const series = flagCollisions(chain.series);
    const { dividends, notes: dividendNotes } = adjustDividends(inputs, ratio);
    const notes = [
      ...(note === undefined ? [] : [note]),
      ...followsNote(inputs),
      ...closedNote(series),
      ...collisionNote(series),
      ...chain.notes,
      ...dividendNotes,
    ];
    return { ratio, working, notes, series, dividends };
  },

  payments: equalisationPayments,
  reentryTerms: continuingSeries,
  explainer: ratioExplainer,
};
