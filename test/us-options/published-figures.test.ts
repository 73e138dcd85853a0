import { readFileSync } from "node:fs";
import { Exact, POLICIES, pricingOf, verifyFinalNotice } from "@exdate/domain";
import { describe, expect, it } from "vitest";
import { lacksShared, shared } from "../support/needs.ts";
import { call, isinFor, memo, noticeOf, shares } from "./events.ts";

const isSkipped = lacksShared();
const EVENTS = isSkipped ? [] : JSON.parse(readFileSync(shared("figures/occ.json"), "utf8"));

const parts = (list) => list.map(({ symbol, quantity }) => shares(quantity, isinFor(symbol)));
const byValue = (amount: string) => new Exact(amount).toFixed();

function noticeFor(
  { symbol, effectiveDate = "2021-06-15", terms, given = {}, ...event },
  later = {},
) {
  const { root = symbol, multiplier, shares: held } = event.before;
  const components = terms.components?.map((each) => ({ ...each, isin: isinFor(each.symbol) }));
  const announcement = memo(
    {
      ...terms,
      ...(components && { components }),
      ...(given.newSymbol && { newIsin: isinFor(given.newSymbol) }),
    },
    {
      isin: isinFor(symbol),
      symbol,
      effectiveDate,
      contracts: { option: [root] },
      newSymbol: given.newSymbol,
      dividendMethod: given.method,
      ...later,
    },
  );
  const deliverable = held === multiplier ? undefined : [shares(held, isinFor(symbol))];
  const strikes = event.strikes?.map(([before]) => before) ?? ["50.00"];
  return noticeOf(
    announcement,
    strikes.map((strike) => call(strike, { contract: root, lotSize: multiplier, deliverable })),
  );
}

/** For each field of a published result: what we give, and what it must be. */
const COMPARISONS = {
  root: ({ after }, root) => [after.contract, root],
  contractsFactor: ({ after }, factor) => [after.contractsFactor, byValue(factor)],
  strikeDivisor: ({ before, after }, divisor) => [
    after.strike,
    new Exact(before.strike).dividedBy(divisor).toFixed(2),
  ],
  strikesUnchanged: ({ before, after }) => [after.strike, before.strike],
  multiplier: ({ after }, multiplier) => [after.lotSize, multiplier],
  deliverable: ({ after }, list) => [after.deliverable, parts(list)],
  cashInLieuOf: ({ after }, list) => [after.cashInLieuOf, parts(list)],
  cash: ({ after }, cash) => [after.cash, cash],
  acceleratedExpiry: ({ after }, expiry) => [after.expiry, expiry],
  pricing: ({ after }, { factors, cash = "0.00", wholeSharesOnly }) => [
    // The formula of 2008 listed the fraction as a term of its own.
    pricingOf(wholeSharesOnly ? { ...after, cashInLieuOf: [] } : after, POLICIES.occ),
    { factors: factors.map(({ symbol, factor }) => ({ isin: isinFor(symbol), factor })), cash },
  ],
};

function compare(series, published, skipped: string[] = []) {
  for (const [field, value] of Object.entries(published)) {
    const [ours, theirs] = COMPARISONS[field](series, value);
    if (!skipped.includes(field)) expect(ours, field).toEqual(theirs);
  }
}

describe.skipIf(isSkipped)("OCC's published figures", () => {
  it("are all there", () => expect(EVENTS.length).toBeGreaterThanOrEqual(30));

  it.for(EVENTS)("$id", (event) => {
    const notice = noticeFor(event);
    expect(verifyFinalNotice(notice)).toEqual([]);
    for (const series of notice.series) {
      compare(series, event.after ?? {}, event.notReproduced);
      if (event.firstDay)
        compare({ ...series, after: { ...series.after, ...series.firstDay } }, event.firstDay);
    }
    for (const [before, after] of event.strikes ?? []) {
      const series = notice.series.find((one) => new Exact(before).equals(one.before.strike));
      expect(byValue(series.after.strike), before).toBe(byValue(after));
    }
    if (!event.settled) return;

    const { cashInLieuPrice, feePerNewShare } = event.given;
    const { working, series } = noticeFor(event, { cashInLieuPrice, feePerNewShare });
    const cashInLieu = working.find(({ name }) => name.includes("cash in lieu")).rounded;
    expect({ cashInLieu, cash: series[0].after.cash }).toEqual(event.settled);
    expect(series[0].after).toMatchObject({ cashInLieuOf: [], contract: event.after.root });
  });
});
