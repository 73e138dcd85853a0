import { isDistribution } from "../announcement/terms.ts";
import { Exact, isZero } from "../basics/amount.ts";
import { heldSeriesIds } from "../settlement/book.ts";
import {
  type Check,
  differByFactor,
  type Finding,
  type LastCumDay,
  percentFrom,
  TOKEN_STRIKE,
} from "./check.ts";

/** Where futures vouch for the close, only a whole change of unit is worth a stop. */
const LEEWAY_WITH_FUTURES = 10;

/** Options' prices and strikes in another unit than the cum price, such as cents for euros. */
export const priceUnit: Check = {
  name: "price-unit",
  confirms: "The close, the strikes and the options' prices are in one unit",
  appliesTo: ({ notice }) => notice.series.some(({ kind }) => kind === "option"),
  remedy: "Give the close, the strikes and the settlement prices in one unit",
  threshold: { default: "4", unit: "times" },

  lastCumDay: (day, factor) => [...closeFarFromStrikes(day, factor), ...optionsPricedTooHigh(day)],
};

/** This finds a slip in the close where there are no futures, or where they have the same slip. */
function closeFarFromStrikes({ notice }: LastCumDay, limit: Exact): Finding[] {
  const { cumPrice, inputs } = notice;
  // The cum price is that of one share, and says nothing of a package.
  const series = notice.series.filter(({ before }) => before.deliverable === undefined);
  const hasFutures = series.some(({ kind, before }) => kind === "future" && before.settlementPrice);
  if (cumPrice === undefined || !(hasFutures || isDistribution(inputs.announcement.terms)))
    return [];
  const factor = hasFutures ? limit.times(LEEWAY_WITH_FUTURES) : limit;
  const close = new Exact(cumPrice);
  const strikes = [...new Set(series.flatMap(({ before }) => before.strike ?? []))]
    .map((strike) => new Exact(strike))
    .filter((strike) => strike.greaterThan(TOKEN_STRIKE));
  if (strikes.length === 0 || !strikes.every((strike) => differByFactor(strike, close, factor)))
    return [];

  // A share may really have left its strikes behind, and then the options' prices show it.
  const isBorneOut = inputs.series.some((option) => {
    const intrinsic = close.minus(option.strike ?? close).times(option.right === "put" ? -1 : 1);
    return (
      intrinsic.greaterThan(0) && percentFrom(intrinsic, option.settlementPrice ?? "0").lessThan(10)
    );
  });
  if (isBorneOut) return [];
  const nearest = strikes.reduce((a, b) =>
    a.minus(close).abs().lessThan(b.minus(close).abs()) ? a : b,
  );
  const text =
    `the cum price is ${cumPrice}, but the nearest strike is ${nearest}, and the options' ` +
    "settlement prices do not bear that close out: they may be in different units";
  return [{ text }];
}

/** A call is never worth more than the share, nor a put more than its strike. */
function optionsPricedTooHigh({ notice, positions }: LastCumDay): Finding[] {
  const held = heldSeriesIds(positions);
  const paid = new Set(
    notice.series
      .filter(
        ({ seriesId, equalisationPayment = "0" }) =>
          held.has(seriesId) && !isZero(equalisationPayment),
      )
      .map(({ seriesId }) => seriesId),
  );
  return notice.inputs.series.flatMap(({ seriesId, right, strike, settlementPrice = "0" }) => {
    const [name, most] =
      right === "put" ? ["its strike", strike] : ["the cum price", notice.cumPrice];
    // Settlement prices are fixed a little apart from the close, so a tenth more is let pass.
    if (!paid.has(seriesId) || !most || new Exact(most).times("1.1").greaterThan(settlementPrice))
      return [];
    return {
      text: `${seriesId} has the settlement price ${settlementPrice}, which is above ${name}, ${most}: it may be in another unit`,
    };
  });
}
