import { readFileSync } from "node:fs";
import type { Terms } from "@exdate/schemas";
import { describe, expect, it } from "vitest";
import { adjust, POLICIES } from "../../packages/domain/src/public.ts";
import { dividendFuture, future, inputsWith, option } from "../../packages/domain/test/builders.ts";
import { lacksShared, shared } from "../support/needs.ts";
import { fraction, halfUp } from "./oracle.ts";

type Pairs = [before: string, after: string][];

interface Published {
  id: string;
  policy: keyof typeof POLICIES;
  terms: Terms;
  cumPrice?: string;
  ratio: string;
  /** Set for shares quoted in pence. */
  strikeDecimals?: 0;
  lots?: Pairs;
  strikes?: Pairs;
  futures?: Pairs;
  dividendFutures?: Pairs;
}

/** Checks one event by value, and returns how many pairs it has. */
function reproduce(event: Published): number {
  const { terms, cumPrice, lots = [], strikes = [], futures = [], dividendFutures = [] } = event;
  const rows = [
    ...lots.map(([lotSize, after]) => ({
      series: option("1000", { lotSize }),
      figure: "lotSize" as const,
      after,
    })),
    ...strikes.map(([strike, after]) => ({
      series: option(strike),
      figure: "strike" as const,
      after,
    })),
    ...futures.map(([price, after]) => ({
      series: future(price),
      figure: "referencePrice" as const,
      after,
    })),
    ...dividendFutures.map(([price, after]) => ({
      series: dividendFuture(price),
      figure: "referencePrice" as const,
      after,
    })),
  ];
  const series = rows.map((row, index) => ({ ...row.series, seriesId: `${index}` }));
  const currency = event.strikeDecimals === 0 ? "GBX" : "EUR";
  const notice = adjust(
    inputsWith({ terms, cumPrice, currency, series, policy: POLICIES[event.policy] }),
  );

  const afterById = new Map(notice.series.map(({ seriesId, after }) => [seriesId, after]));
  const computed = [
    notice.ratio,
    ...rows.map(({ figure }, index) => afterById.get(`${index}`)?.[figure]),
  ];
  const byValue = (text?: string) => text && halfUp(fraction(text), 12);
  expect(computed.map(byValue), event.id).toEqual(
    [event.ratio, ...rows.map(({ after }) => after)].map(byValue),
  );
  return rows.length;
}

// From Eurex's corporate action information on each event, under
// https://www.eurex.com/ex-en/rules-regs/corporate-actions/corporate-action-information/
const EUREX: Published[] = [
  {
    id: "Orange-SA-Special-Dividend-2451960",
    policy: "eurex-pre-2025",
    terms: { type: "special-dividend", ordinary: "0.30", special: "0.20" },
    cumPrice: "10.45",
    ratio: "0.98029557",
    lots: [["1000", "1020.1005"]],
    strikes: [["10.00", "9.80"]],
    futures: [["10.1780", "9.9774"]],
    dividendFutures: [["0.660", "0.647"]],
  },
  {
    id: "Societe-Television-Francaise-1-Special-Dividend-196582",
    policy: "eurex-pre-2025",
    terms: { type: "special-dividend", ordinary: "0.28", special: "0.52" },
    cumPrice: "11.92",
    ratio: "0.95532646",
    strikes: [["8.16", "7.80"]],
  },
  {
    id: "Veolia's rights issue, 2021",
    policy: "eurex-pre-2025",
    terms: { type: "rights-issue", newShares: "4", heldShares: "21", subscriptionPrice: "22.70" },
    cumPrice: "29.25",
    ratio: "0.96417094",
    futures: [["29.2496", "28.2016"]],
  },
  {
    id: "Compass Group's capital return and consolidation, 2017, in pence",
    policy: "eurex-pre-2025",
    strikeDecimals: 0,
    terms: { type: "capital-return", cash: "61", oldShares: "26", newShares: "25" },
    cumPrice: "1674",
    ratio: "1.00210275",
    strikes: [["720", "722"]],
  },
];

it.each(EUREX)("reproduces what Eurex published: $id", (event) => {
  expect(reproduce(event)).toBeGreaterThan(0);
});

describe.skipIf(lacksShared())("every figure in ../shared/figures", () => {
  it.each([
    ["eurex.json", 32, 1078],
    ["euronext-second-hand.json", 3, 6],
  ])("%s: %i ratios and %i pairs", (file, ratios, pairs) => {
    const events: Published[] = JSON.parse(readFileSync(shared(`figures/${file}`), "utf8"));
    expect([events.length, events.reduce((count, event) => count + reproduce(event), 0)]).toEqual([
      ratios,
      pairs,
    ]);
  });
});
