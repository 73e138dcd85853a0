import type { Markets, Refusal } from "@exdate/domain";
import type { ColumnMapping, Currency, Isin, IsoDate, Listing, Market } from "@exdate/schemas";
import type { Habits } from "../cells/conventions.ts";

/** Stands for the ISIN of a share that no input names. */
export const UNNAMED_SHARE = "the share";

export interface TableOptions extends Habits {
  readonly columns?: ColumnMapping | undefined;
  /**
   * The share's market gives the day of an expiry written as a month, and the zone of a time
   * without one.
   */
  marketOf?(isin: Isin): Market | undefined;
  /** A custodian's word on where the share is listed. */
  placeOfListing?(isin: Isin): Market | undefined;
  /** The share's contracts, which show where one code is on two markets. */
  listingsOf?(isin: Isin): readonly Listing[] | undefined;
  /** The share's currency, where it may not be its market's. */
  currencyOf?(isin: Isin): Currency | undefined;
  /** For a file that has no `isin`, `date` or `market` column. The market is that share's only. */
  readonly defaults?: { readonly isin?: Isin; readonly date?: IsoDate; readonly market?: Market };
  /** With no `isin` column and no default, the rows are those of `UNNAMED_SHARE`. */
  readonly isOfOneShare?: boolean;
  readonly markets?: Markets;
  /** The shares that matter. Another share that has a bad row is left out, with a warning. */
  readonly shares?: ReadonlySet<Isin>;
  /** With this, any share that has a bad row is left out, and the file is not refused. */
  readonly withhold?: ((shares: ReadonlySet<Isin>, why: Refusal) => void) | undefined;
  /** The contracts that the announcements name. */
  readonly contracts?: readonly string[];
  /** What the series table lists, against which positions and orders are checked. */
  readonly listed?: Listed | undefined;
  /** The caller keeps all the orders that are streamed to it, so they must fit in memory too. */
  readonly holdsOrders?: boolean;
  warn?(message: string): void;
}

export interface Listed {
  hasShare(isin: Isin): boolean;
  /** Undefined if no share has it, or several do. */
  shareOfContract(contract: string): Isin | undefined;
  /** By a series' id, or another name that its row gives it. */
  shareOfSeries(name: string): Isin | undefined;
}

/** Whether some other input names this ISIN as a share's. */
export function isKnownShare(isin: Isin, { defaults, shares, listed }: TableOptions): boolean {
  return isin === defaults?.isin || Boolean(shares?.has(isin) || listed?.hasShare(isin));
}
