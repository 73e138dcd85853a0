import { calendarOf, currencyOfRates, Refusal } from "@exdate/domain";
import type { Currency, Isin, IsoDate, RateCurve, Rates } from "@exdate/schemas";
import { byValue } from "./cells/numbers.ts";
import { RATES } from "./columns/price-tables.ts";
import type { TableSource } from "./files/source.ts";
import { openTable } from "./rows/open-table.ts";
import type { TableOptions } from "./rows/options.ts";
import { groupBy, readRecords } from "./rows/records.ts";

interface Curve {
  /** Empty if the curve is for any share. */
  readonly isin: string;
  readonly date: IsoDate | undefined;
  readonly currency: Currency | undefined;
  readonly curve: RateCurve;
}

/** Rates are seldom one share's, so a table of them need name no share, nor even a day. */
export interface RateTable {
  /** One share's curves. A curve that has no date is taken for each of `days`. */
  of(isin: Isin, days: readonly IsoDate[]): Rates[];
  /** The shares that its rows name. */
  readonly shares: readonly Isin[];
}

export async function readRates(
  source: TableSource,
  options: TableOptions = {},
): Promise<RateTable> {
  // A bad row may be any share's, so it stops the file.
  const forAnyShare = { ...options, shares: undefined, listed: undefined };
  const rows = await readRecords(
    await openTable(source, RATES, forAnyShare),
    ({ isin = "", date, quotedIn: currency, term, rate }) => ({
      record: { isin, date, currency, point: { days: Number(term), rate } },
      subject: [`the rate for ${term} days`, currency, isin, date].filter(Boolean).join(", "),
      facts: { rate: byValue(rate) },
    }),
  );
  const curves = groupBy(rows, ({ date, isin, currency }) => `${date} ${isin} ${currency}`).map(
    (points): Curve => ({
      ...points[0],
      curve: points.map(({ point }) => point).sort((a, b) => a.days - b.days),
    }),
  );

  function ratesOf(isin: Isin, days: readonly IsoDate[]): Rates[] {
    const market = options.marketOf?.(isin);
    const quoted =
      options.currencyOf?.(isin) ?? (market && calendarOf(market, options.markets).currency);
    const fitting = curves.filter(
      ({ currency }) => !currency || !quoted || currency === currencyOfRates(quoted),
    );
    const own = fitting.filter((each) => each.isin === isin);
    const dated = (own.length > 0 ? own : fitting.filter((each) => each.isin === "")).flatMap(
      ({ date, currency, curve }) => {
        if (date === undefined && days.length === 0)
          throw refusal("it does not say of which day the rates are; add a column date");
        return (date ? [date] : days).map((day) => ({ isin, date: day, currency, curve }));
      },
    );
    const [twice] = groupBy(dated, ({ date }) => date).find((day) => day.length > 1) ?? [];
    if (twice)
      throw refusal(`more than one curve of ${twice.date} may be that of ${isin}; keep one`);
    return dated;
  }
  const refusal = (message: string): Refusal => new Refusal({ file: source.file, message });
  return { of: ratesOf, shares: [...new Set(curves.flatMap(({ isin }) => isin || []))] };
}
