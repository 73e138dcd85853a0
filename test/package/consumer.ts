// Compiled and run against the installed package by .ci/package, so it keeps its types.
import assert from "node:assert/strict";
import * as client from "exdate/client";
import { computeRatio, v2 as domain, POLICIES } from "exdate/domain";
import { Terms, v2 } from "exdate/schemas";

const terms: Terms = Terms.parse({ type: "special-dividend", ordinary: "0.30", special: "0.20" });
const options = { cumPrice: "10.45", currency: "EUR", policy: POLICIES.euronext };
const ratio: string = computeRatio(terms, options).ratio;
assert.equal(ratio, "0.98029557");
assert.ok(Object.keys(client).length > 0);

const spinOff = v2.Announcement.parse({
  notice: "CA/2019/545/Lo",
  market: "XPAR",
  isin: "FI0009007835",
  effectiveDate: "2020-07-01",
  terms: { type: "package", components: [{ isin: "FI0009014575", shares: "4.3" }] },
  contracts: { future: ["MEO"] },
});
const announcement = domain.completeAnnouncement(spinOff);
const notice: v2.FinalNotice = domain.adjust({
  ...options,
  announcement,
  series: [],
  dividends: [],
});
assert.deepEqual([notice.format, notice.method, notice.ratio], [2, "package", undefined]);

export const follow = (engine: client.Client) =>
  engine.subscribe("adjustment-published", { group: "books", version: 2 }, ({ data }) => {
    // @ts-expect-error A subscriber to version 2 must allow for a Final Notice with no ratio.
    assert.ok(data.finalNotice.ratio.length > 0);
  });

// @ts-expect-error An amount is never a number. Were the imports untyped, this line would fail the compilation.
export const untyped = () => computeRatio(terms, { ...options, cumPrice: 10.45 });
