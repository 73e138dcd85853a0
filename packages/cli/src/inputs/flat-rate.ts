import { Refusal } from "@exdate/domain";
import type { MarketTables } from "@exdate/formats/tables";
import { type RateCurve, SignedAmount } from "@exdate/schemas";
import type { RateFlags } from "../options/model.ts";
import { amountFlag } from "./flag-values.ts";

export function flatRate(flags: RateFlags): RateCurve | undefined {
  const rate = amountFlag("--rate", flags.rate?.replace(/%$/, ""), SignedAmount);
  return rate === undefined ? undefined : [{ days: 0, rate }];
}

/** `--rate` stands for a table of rates with one row, for any share and any day. */
export function withFlatRate(tables: MarketTables, flags: RateFlags): MarketTables {
  const curve = flatRate(flags);
  if (curve === undefined) return tables;
  if (tables.rates !== undefined) throw new Refusal("give --rate or a table of rates, not both");
  return {
    ...tables,
    rates: {
      shares: [],
      of(isin, days) {
        if (days.length > 0) return days.map((date) => ({ isin, date, curve }));
        throw new Refusal("--rate is for the day of the series that come with it; add --series");
      },
    },
  };
}
