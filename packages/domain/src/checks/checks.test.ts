import { describe, expect, it } from "vitest";
import { completeAnnouncement } from "../announcement/complete.ts";
import { adjust } from "../calculation/adjust.ts";
import { calculate } from "../calculation/calculate.ts";
import { POLICIES } from "../rulebooks/policies.ts";
import { doubtsAbout } from "./checks.ts";

// Made-up prices. The ratio is 9.95 / 10.45 = 0.95215311, and the new lot 105.
const announcement = (changes = {}) =>
  completeAnnouncement({
    notice: "N1",
    market: "XPAR",
    isin: "FR0000133308",
    effectiveDate: "2027-06-21",
    terms: { type: "special-dividend", special: "0.50" },
    contracts: { option: ["O"], future: ["F"], "dividend-future": ["D"] },
    ...changes,
  });
const common = { expiry: "2027-12-17", lotSize: "100" };
const call = (changes = {}) => ({
  ...common,
  seriesId: "call",
  contract: "O",
  right: "call",
  strike: "10",
  settlementPrice: "0.80",
  ...changes,
});
const future = (changes = {}) => ({
  ...common,
  seriesId: "future",
  contract: "F",
  settlementPrice: "10.40",
  ...changes,
});
const dividendFuture = (settlementPrice) => ({
  ...common,
  seriesId: "div",
  contract: "D",
  settlementPrice,
});
const held = (seriesId, ...quantities) =>
  quantities.map((quantity) => ({ account: +quantity > 0 ? "long" : "short", seriesId, quantity }));
const dividend = (exDate, amount, reference) => ({ exDate, amount, reference });
const SPLIT = { terms: { type: "split", oldShares: "1", newShares: "2" } };

function calculated({
  series = [call(), future()],
  dividends = [],
  cumPrice = "10.45",
  changes,
  ...rest
}) {
  const inputs = {
    announcement: announcement(changes),
    policy: POLICIES.euronext,
    cumPrice,
    series,
    dividends,
  };
  return calculate(inputs, { positions: [], ...rest });
}

/** A bonus issue of 1 for 10 made the lot 110, and the strike of 11.00 one of 10.00. */
const earlier = (positions = []) => {
  const terms = { type: "bonus-issue", newShares: "1", heldShares: "10" };
  const inputs = {
    announcement: announcement({ effectiveDate: "2027-05-11", terms }),
    policy: POLICIES.euronext,
    dividends: [],
  };
  return [
    {
      notice: adjust({
        ...inputs,
        series: [call({ strike: "11" }), call({ seriesId: "high", strike: "22" })],
      }),
      positions,
    },
  ];
};
const standardBesideAdjusted = [
  call({ strike: "11" }),
  call({ seriesId: "high", strike: "20", lotSize: "110" }),
];

describe("on the last cum date", () => {
  it.each([
    ["close-against-futures", "a close ten times too high", { cumPrice: "104.5" }],
    [
      "close-against-futures",
      "one later future in cents",
      {
        series: [
          future(),
          future({ seriesId: "far", expiry: "2028-12-15", settlementPrice: "1010" }),
        ],
      },
    ],
    ["price-unit", "a slip in the close, with no future", { cumPrice: "104.5", series: [call()] }],
    [
      "price-unit",
      "a held option in cents",
      { series: [call({ settlementPrice: "80" }), future()], positions: held("call", "1") },
    ],
    [
      "missing-price",
      "a future at 0 that may be held",
      { series: [future({ settlementPrice: "0" })] },
    ],
    [
      "missing-price",
      "a held option with no price",
      { series: [call({ settlementPrice: undefined })], positions: held("call", "1") },
    ],
    [
      "missing-price",
      "a held call at 0, deep in the money",
      { series: [call({ strike: "6", settlementPrice: "0" })], positions: held("call", "1") },
    ],
    [
      "missing-price",
      "a dividend future at 0 after a dividend",
      {
        series: [dividendFuture("0")],
        positions: held("div", "1"),
        dividends: [dividend("2027-04-20", "0.35")],
      },
    ],
    [
      "old-terms",
      "a contract with no adjusted row",
      { series: [call({ strike: "11" })], earlier: earlier() },
    ],
    [
      "old-terms",
      "a held series on its old terms",
      { series: standardBesideAdjusted, earlier: earlier(held("call", "1")) },
    ],
    [
      "rows-lost",
      "positions that have gone",
      { replaced: { series: 2, positions: 4, dividends: 0 } },
    ],
    ["unknown-series", "a position with no series", { positions: held("other", "1") }],
    [
      "equal-positions",
      "equal rows that unbalance the book",
      { positions: held("call", "10", "10", "-10") },
    ],
    ["equal-positions", "a file sent twice", { positions: held("call", "10", "-10", "10", "-10") }],
    [
      "closed-expiry",
      "the Saturday after the last cum date",
      { series: [call({ expiry: "2027-06-19" }), future()] },
    ],
    [
      "repeated-dividend",
      "one amount on two days",
      { dividends: [dividend("2027-04-20", "0.35"), dividend("2027-04-21", "0.35")] },
    ],
    [
      "repeated-dividend",
      "two amounts on one day",
      { dividends: [dividend("2027-04-20", "0.35"), dividend("2027-04-20", "0.36")] },
    ],
    [
      "special-as-ordinary",
      "the special dividend in the list",
      { dividends: [dividend("2027-06-21", "0.50")] },
    ],
    [
      "dividend-unit",
      "one dividend in cents",
      { dividends: [dividend("2027-01-20", "0.35"), dividend("2027-04-20", "35")] },
    ],
  ])("%s doubts %s", (check, _, day) => {
    expect(calculated(day).doubts.map((doubt) => doubt.check)).toEqual([check]);
  });

  it.each([
    [
      "a future that is low for a large dividend to come",
      { series: [future({ settlementPrice: "7.50" })], dividends: [dividend("2027-09-01", "3")] },
    ],
    ["a raised threshold", { cumPrice: "14", thresholds: { "close-against-futures": "40" } }],
    [
      "a share that has left its strikes behind",
      { cumPrice: "50", series: [call({ settlementPrice: "40.10" })] },
    ],
    [
      "a worthless option at 0",
      { series: [call({ strike: "14", settlementPrice: "0" })], positions: held("call", "1") },
    ],
    [
      "the dividend future of a share that pays nothing",
      { series: [dividendFuture("0")], positions: held("div", "1") },
    ],
    [
      "an unpriced option whose lot needs no rounding",
      {
        changes: SPLIT,
        series: [call({ settlementPrice: undefined })],
        positions: held("call", "1"),
      },
    ],
    [
      "a new standard series on the terms of a delisted one",
      { series: standardBesideAdjusted, earlier: earlier() },
    ],
    ["one row taken out", { replaced: { series: 3, positions: 0, dividends: 0 } }],
    ["two equal trades that the other side holds", { positions: held("call", "10", "10", "-20") }],
    ["a Saturday expiry months away", { series: [call({ expiry: "2027-09-18" })] }],
    [
      "equal dividends a quarter apart",
      { dividends: [dividend("2027-01-20", "0.35"), dividend("2027-04-20", "0.35")] },
    ],
    [
      "an ordinary dividend as large as the special",
      {
        changes: { terms: { type: "special-dividend", special: "0.50", ordinary: "0.50" } },
        dividends: [dividend("2027-06-21", "0.50")],
      },
    ],
  ])("nothing doubts %s", (_, day) => {
    expect(calculated(day).doubts).toEqual([]);
  });

  it("a future at 0 that nobody holds is adjusted, and gets no reference price", () => {
    const { finalNotice, doubts } = calculated({
      series: [call(), future({ settlementPrice: "0" })],
      positions: held("call", "1"),
    });
    expect([doubts, finalNotice.series[0].after]).toEqual([
      [],
      { lotSize: "105", referencePrice: undefined },
    ]);
  });

  it("equal dividends of one day both count if they have ids of their own", () => {
    const { finalNotice, doubts } = calculated({
      dividends: [dividend("2027-04-20", "0.35", "A"), dividend("2027-04-20", "0.35", "B")],
    });
    expect([doubts, finalNotice.dividends.length]).toEqual([[], 2]);
  });
});

it.each([
  ["FR0000133308", "2027-12", undefined, []],
  ["FR0000133308", "2027-06", undefined, []],
  ["US0378331005", "2028-01", undefined, []],
  ["US0378331005", "2027-06", undefined, ["dividend-period"]],
  ["FR0000133308", "2027-05", undefined, ["dividend-period"]],
  ["FR0000133308", "2027-05", "2026-05-16", []],
])("the period of %s for %s, from %s, has the doubts %j", (isin, maturity, from, checks) => {
  const doubts = doubtsAbout("dividendPeriod", {
    isin,
    maturity,
    from,
    dividends: [],
    announcements: [],
  });
  expect(doubts.map(({ check }) => check)).toEqual(checks);
});
