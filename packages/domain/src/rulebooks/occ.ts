import { US_OPTIONS_MARKETS } from "../calendar/united-states.ts";
import type { KnownRulebook } from "./rulebook.ts";

// OCC decides case by case, so a memo overrides these rules. Its By-Laws could not be had, and its
// memos were read as copies on other sites.

function published(source: string): { mark: "published"; source: string } {
  return { mark: "published", source };
}

const NO_FUTURES = { mark: "assumed", source: "not used: only options are adjusted" } as const;

export const OCC: readonly KnownRulebook[] = [
  {
    exchange: "OCC",
    name: "occ",
    markets: US_OPTIONS_MARKETS.map(({ mic }) => mic),
    rules: {
      method: { value: "deliverable", ...published("copies of OCC's memos, 2015 to 2024") },
      wholeSplit: { value: "contracts", ...published("memos 48649 and 53923") },
      strike: { value: 2, ...published("memos 36527 and 40989; that halves round up is assumed") },
      optionLot: { value: 0, ...published("memo 36527") },
      smallestDistribution: {
        value: "12.50",
        mark: "stated",
        source: "OCC's supplement of November 2012; for smaller contracts, memo 54262",
      },
      fraction: { value: 4, ...published("memos 45165 and 49258") },
      priceFactor: { value: 6, ...published("memo 45165") },
      rootLetters: { value: 4, mark: "assumed", source: "as in memo 37934" },
      earlyExpiryDays: { value: 3, mark: "stated", source: "ibkr.info/article/639" },
      osiSymbols: { value: true, mark: "stated", source: "the Options Symbology Initiative" },
      equalisation: { value: null, mark: "assumed", source: "no lot is rounded" },
      cutOffMinutes: {
        value: 60,
        mark: "assumed",
        source: "MIAX cancels resting orders after the previous close",
      },
      ratio: { value: 8, mark: "assumed", source: "not used: this method has no ratio" },
      futureLot: { value: 0, ...NO_FUTURES },
      futurePrice: { value: 4, mark: "assumed", source: "only for the prices of cancelled orders" },
      dividendFuturePrice: { value: 4, ...NO_FUTURES },
    },
    practices: [
      {
        rule: "Odd split, stock dividend",
        value: "the deliverable and the multiplier rise, and the strike falls",
        ...published("memo 36527"),
      },
      {
        rule: "Reverse split, spin-off, merger",
        value: "the contract delivers what its shares became; strike and multiplier stay",
        ...published("memos 39333, 39629, 45165 and 49441"),
      },
      {
        rule: "Special dividend",
        value: "it comes off the strike, unless the memo puts it in the deliverable",
        ...published("memos 40989 and 54634"),
      },
      {
        rule: "Cash in lieu",
        value: "the fraction × a price announced later, less a depositary's fees",
        ...published("memos 49502 and 49608"),
      },
      {
        rule: "New root",
        value: "the surviving symbol and the lowest free digit; an adjusted root keeps its digit",
        mark: "assumed",
        source: "memos 37934 and 49441 show all but the choice of digit",
      },
      {
        rule: "A contract that was adjusted before",
        value:
          "a dividend lowers its strike by its own shares' part; with cash or a second share in it, a split changes only its deliverable",
        mark: "assumed",
      },
    ],
  },
];
