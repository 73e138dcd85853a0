import { EURONEXT_RULES } from "./euronext.ts";
import type { KnownRulebook } from "./rulebook.ts";

const BROCHURE = {
  mark: "published",
  source: "ICE's brochure on the former Liffe contracts",
} as const;

export const LIFFE: readonly KnownRulebook[] = [
  {
    exchange: "ICE Futures Europe",
    name: "liffe",
    markets: ["IFLO", "XLIF"],
    rules: {
      ...EURONEXT_RULES,
      ratio: { value: 5, ...BROCHURE },
      optionLot: { value: 0, ...BROCHURE },
      futureLot: { value: 0, ...BROCHURE },
      strike: { value: 2, ...BROCHURE },
      equalisation: { value: 2, mark: "assumed" },
      fairValueAboveCashPercent: {
        value: "67",
        mark: "stated",
        source: "ICE Futures Europe's corporate actions policy",
      },
      cutOffMinutes: { value: 60, mark: "assumed" },
    },
  },
];
