import type { Rules } from "@exdate/schemas";
import type { KnownRulebook } from "./rulebook.ts";

const REPORTS = "second-hand reports of Euronext's results";

/** Euronext's Corporate Actions Policy itself could not be had, so much of this is assumed. */
export const EURONEXT_RULES: Rules = {
  ratio: { value: 8, mark: "stated", source: REPORTS },
  optionLot: { value: 0, mark: "stated", source: `the notices, and ${REPORTS}` },
  futureLot: { value: 0, mark: "stated", source: `the notices, and ${REPORTS}` },
  strike: { value: 2, mark: "assumed" },
  futurePrice: { value: 4, mark: "assumed" },
  dividendFuturePrice: { value: 4, mark: "assumed" },
  equalisation: { value: 2, mark: "assumed", source: "the notices say only that it is paid" },
  fairValueAboveCashPercent: { value: "67", mark: "assumed", source: "as at ICE" },
  cutOffMinutes: { value: 60, mark: "assumed", source: "block trading ends at 18:30 CET" },
};

const MILAN_TERMS = "lawinsider.com/it/contracts/izkPo4ETOFZ";

export const EURONEXT: readonly KnownRulebook[] = [
  {
    exchange: "Euronext",
    name: "euronext",
    markets: ["XPAR", "XAMS", "XBRU", "XLIS", "XOSL"],
    rules: EURONEXT_RULES,
  },
  {
    exchange: "Euronext",
    name: "euronext-milan",
    markets: ["XMIL"],
    rules: {
      ...EURONEXT_RULES,
      ratio: {
        value: 6,
        mark: "stated",
        source: "borsaitaliana.it/derivati/corporateactions/aumentopagamento2006.htm",
      },
      optionLot: { value: 0, mark: "assumed", source: "stated for Turquoise, a sister market" },
      futureLot: { value: 0, mark: "assumed", source: "stated for Turquoise, a sister market" },
      strike: { value: 4, mark: "stated", source: MILAN_TERMS },
      futurePrice: { value: 4, mark: "stated", source: MILAN_TERMS },
      equalisation: { value: 2, mark: "assumed", source: "as on Euronext's other markets" },
    },
    practices: [
      {
        rule: "Adjusted series",
        value: "the exchange gives each a new ISIN and an X suffix; exdate keeps their ids",
        mark: "stated",
        source: MILAN_TERMS,
      },
    ],
  },
];
