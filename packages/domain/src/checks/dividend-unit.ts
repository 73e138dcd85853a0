import type { Amount, Dividend } from "@exdate/schemas";
import { Exact, isZero } from "../basics/amount.ts";
import type { Check, Finding } from "./check.ts";

/** A dividend in cents among others in euros, or one that is out of all proportion to the share. */
export const dividendUnit: Check = {
  name: "dividend-unit",
  confirms: "The dividends are in the unit of the price",
  appliesTo: ({ notice }) => notice.dividends.length > 0,
  remedy: "Give every dividend in the share's currency, and in the unit of its price",
  threshold: { default: "25", unit: "times" },

  lastCumDay({ notice }, factor) {
    const counted = notice.dividends.map(({ exDate, before }) => ({ exDate, amount: before }));
    return [...gapsAmong(counted, factor), ...aboveThePrice(counted, notice.cumPrice)];
  },

  dividendPeriod: ({ dividends }, factor) => gapsAmong(dividends, factor),
};

function gapsAmong(dividends: readonly Dividend[], factor: Exact): Finding[] {
  const rising = dividends
    .filter(({ amount }) => !isZero(amount))
    .sort((a, b) => new Exact(a.amount).comparedTo(b.amount));
  return rising.flatMap((larger, index) => {
    const smaller = rising[index - 1];
    if (smaller === undefined || factor.times(smaller.amount).greaterThan(larger.amount)) return [];
    const text =
      `the dividend of ${larger.amount} on ${larger.exDate} is over ${factor} times that of ` +
      `${smaller.amount} on ${smaller.exDate}: they may be in different units`;
    return { text };
  });
}

function aboveThePrice(dividends: readonly Dividend[], cumPrice: Amount | undefined): Finding[] {
  return dividends
    .filter(({ amount }) => cumPrice !== undefined && new Exact(amount).greaterThan(cumPrice))
    .map(({ amount, exDate }) => ({
      text: `the dividend of ${amount} on ${exDate} is above the cum price, ${cumPrice}: it may be in another unit`,
    }));
}
