import { BUILT_IN_MARKETS, calendarOf, expiryOfMonth, seriesIdOf } from "@exdate/domain";
import type { Amount, Isin, IsoDate, Market, Month, Right, Series } from "@exdate/schemas";
import { Fault } from "./cells/conventions.ts";
import { byValue, isZero } from "./cells/numbers.ts";
import type { TableOptions } from "./rows/options.ts";

/** What describes a series, apart from its id. */
export type SeriesTerms = Pick<Series, "contract" | "expiry" | "right" | "strike">;

/** How a position or an order names its series: by id, by terms, or both. */
export type SeriesReference =
  | { readonly seriesId: string; readonly terms: undefined }
  | { readonly seriesId: string | undefined; readonly terms: SeriesTerms };

interface TermsRow {
  readonly isin: Isin;
  readonly market?: Market | undefined;
  readonly date?: IsoDate;
  readonly contract: string;
  readonly expiry: IsoDate | Month;
  readonly right: Right | "future" | undefined;
  readonly strike: Amount | undefined;
}

export function termsReader(options: TableOptions): (row: TermsRow) => SeriesTerms | Fault {
  const expiries = new Map<string, IsoDate | Fault>();
  function expiryOf({ isin, market, date, expiry: written }: TermsRow): IsoDate | Fault {
    if (written.length > "YYYY-MM".length) return written;
    if (date?.startsWith(written)) {
      return new Fault(
        `expiry ${written} is the month of the row's date, so its day matters; give the full date`,
      );
    }
    const key = isin + market + written;
    const expiry = expiries.get(key) ?? dayOfExpiry(isin, market, written, options);
    expiries.set(key, expiry);
    return expiry;
  }

  return (row) => {
    const { contract } = row;
    const expiry = expiryOf(row);
    if (expiry instanceof Fault) return expiry;
    // Many systems give a future a strike of zero.
    const strike = row.strike !== undefined && !isZero(row.strike) ? row.strike : undefined;
    const right = row.right === "future" ? undefined : row.right;
    if (right && strike) return { contract, expiry, right, strike };
    if (right) return new Fault(`a ${right} needs a strike above zero`);
    return strike
      ? new Fault(`strike ${strike} needs a right, call or put; a future has neither`)
      : { contract, expiry };
  };
}

function dayOfExpiry(
  isin: Isin,
  written: Market | undefined,
  month: Month,
  { marketOf, markets = BUILT_IN_MARKETS }: TableOptions,
): IsoDate | Fault {
  const known = written && markets.calendars.has(written) ? written : marketOf?.(isin);
  const [day, other] = new Set(
    (known ? [known] : likelyMarketsOf(isin, markets)).map((market) =>
      expiryOfMonth(market, month, markets),
    ),
  );
  if (day !== undefined && other === undefined) return day;
  return new Fault(
    `expiry ${month} is ${day} or ${other}, depending on the market of ${isin}; give the full date`,
  );
}

/** The US keeps other holidays, which are no reason to doubt a European share's expiry. */
function likelyMarketsOf(isin: Isin, known = BUILT_IN_MARKETS): Market[] {
  return known.rulebooks
    .flatMap(({ markets }) => markets)
    .filter((mic) => isin.startsWith("US") || calendarOf(mic, known).currency !== "USD");
}

type ReferenceRow = Omit<TermsRow, "contract" | "expiry"> & {
  readonly [Key in "seriesId" | "contract" | "expiry"]: string | undefined;
};

export function referenceReader(
  options: TableOptions,
): (row: ReferenceRow) => SeriesReference | Fault {
  const termsOf = termsReader(options);
  const hasTerms = (row: ReferenceRow): row is ReferenceRow & TermsRow =>
    !!row.contract && !!row.expiry;
  return (row) => {
    const { seriesId } = row;
    if (!hasTerms(row)) {
      if (seriesId !== undefined) return { seriesId, terms: undefined };
      return new Fault(
        `${row.contract ? "expiry" : "contract"} is missing, and there is no series_id instead`,
      );
    }
    const terms = termsOf(row);
    return terms instanceof Fault ? terms : { seriesId, terms };
  };
}

/** "FT1 2021-12-17 call 10": one text for one set of terms. */
export function describeSeries({ contract, expiry, right, strike }: SeriesTerms): string {
  return strike === undefined
    ? `${contract} ${expiry}`
    : `${contract} ${expiry} ${right} ${byValue(strike)}`;
}

/** Its own id or, where the row gives none, the one that its terms make. */
export function idOfReference({ seriesId, terms }: SeriesReference): string {
  return terms === undefined ? seriesId : (seriesId ?? seriesIdOf(terms));
}

export function describeReference(reference: SeriesReference): string {
  return reference.terms === undefined
    ? reference.seriesId
    : (reference.seriesId ?? describeSeries(reference.terms));
}
