import type { Currency, Isin } from "@exdate/schemas";
import type { Spelling } from "../grammar/words.ts";
import type { Passage, Warn } from "../text/passage.ts";

/** The parts of a notice that this folder reads. */
export interface Source {
  readonly notice: Passage;
  readonly title: string;
  /** In the notice's own words. */
  readonly details: Passage;
  /** With the company, the dates and the ISINs masked. */
  readonly body: { readonly details: Passage; readonly adjustments: Passage };
  readonly isin: Isin;
  /** The share's. */
  readonly currency: Currency;
  readonly spelling: Spelling;
  readonly warn: Warn;
}

export function foreignCurrencyOf(
  currency: Currency | undefined,
  source: Source,
): { currency?: Currency } {
  return currency === undefined || currency === source.currency ? {} : { currency };
}
