import type { Currency, ExtraHolidays, Isin, IsoDate, Market } from "@exdate/schemas";

export interface TableOptions {
  /** Settles `1,250` where the file itself does not. */
  readonly decimal?: "point" | "comma";
  /** Settles `01/02/2021` where the file itself does not. */
  readonly dateOrder?: "dmy" | "mdy";
  /**
   * The share's market gives the day of an expiry written as a month, and the zone of a time
   * without one.
   */
  marketOf?(isin: Isin): Market | undefined;
  /** The share's currency, where it may not be its market's. */
  currencyOf?(isin: Isin): Currency | undefined;
  /** For a file that has no `isin` or no `date` column. */
  readonly defaults?: { readonly isin?: Isin; readonly date?: IsoDate };
  readonly holidays?: ExtraHolidays;
  warn?(message: string): void;
}
