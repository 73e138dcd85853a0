import { isHalf, Refusal } from "@exdate/domain";
import { Currency, type Reading } from "@exdate/schemas";
import type { CurrencyFlags } from "../options/inputs.ts";
import { flagValue } from "./flag-values.ts";

export function currencyFlag({ currency }: CurrencyFlags): Currency | undefined {
  return currency === undefined
    ? undefined
    : flagValue("--currency", currency === "GBp" ? "GBX" : currency.toUpperCase(), Currency);
}

/** The readings of one share, marked with the currency in which the user says that it is quoted. */
export function quotedIn(currency: Currency | undefined, readings: readonly Reading[]): Reading[] {
  if (currency === undefined) return [...readings];
  const shares = new Set(
    readings.flatMap(({ kind, data }) =>
      kind === "announced" || isHalf(data, "distribution") ? data.isin : [],
    ),
  );
  if (shares.size > 1) {
    throw new Refusal(
      `--currency is for one share, and the announcements are about ${[...shares].join(", ")}; ` +
        "give each share's currency in the currency column of its contracts",
    );
  }
  return readings.map((reading) =>
    reading.kind === "withdrawn"
      ? reading
      : ({ ...reading, data: { ...reading.data, shareCurrency: currency } } as Reading),
  );
}
