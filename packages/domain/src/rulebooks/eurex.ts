import type { Rules } from "@exdate/schemas";
import type { KnownRulebook } from "./rulebook.ts";
import { EUREX_LEPO } from "./usual-rules.ts";

const RESULTS = { mark: "published", source: "Eurex's results of 2015 to 2025" } as const;
const CIRCULAR = { mark: "published", source: "Eurex circular 101/25" } as const;

const BEFORE_NOVEMBER_2025: Rules = {
  ratio: { value: 8, ...RESULTS },
  optionLot: { value: 4, ...RESULTS },
  futureLot: { value: 4, ...RESULTS },
  strike: { value: 2, ...RESULTS },
  strikeByCurrency: { value: { GBX: 0 }, ...RESULTS },
  futurePrice: { value: 4, ...RESULTS },
  dividendFuturePrice: { value: 3, ...RESULTS },
  equalisation: { value: null, ...RESULTS },
  seriesVersions: {
    value: true,
    mark: "stated",
    source: "eurex.com/ex-en/rules-regs/corporate-actions/corporate-actions-procedures",
  },
  fairValueAboveCashPercent: {
    value: "67",
    mark: "assumed",
    source: "as at ICE; Eurex's mixed offers agree",
  },
  deliverable: { value: 4, mark: "published", source: "Fiat Chrysler, 2016" },
  basketWeight: { value: 6, mark: "published", source: "Vivendi, 2024" },
  lepo: {
    value: EUREX_LEPO,
    mark: "published",
    source: "results of 2023 to 2025; 4 places in 2020",
  },
  cutOffMinutes: { value: 60, mark: "assumed" },
};

export const EUREX: readonly KnownRulebook[] = [
  {
    exchange: "Eurex",
    name: "eurex",
    from: "2025-11-14",
    markets: ["XEUR"],
    rules: {
      ...BEFORE_NOVEMBER_2025,
      optionLot: { value: 0, ...CIRCULAR },
      lepo: { value: EUREX_LEPO, mark: "assumed", source: "as before, but in whole lots" },
      equalisation: {
        value: 2,
        mark: "assumed",
        source: "circular 101/25 says only that it is paid",
      },
    },
  },
  { exchange: "Eurex", name: "eurex-pre-2025", markets: ["XEUR"], rules: BEFORE_NOVEMBER_2025 },
];
