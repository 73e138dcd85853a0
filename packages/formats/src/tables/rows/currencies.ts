import { calendarOf } from "@exdate/domain";
import type { Currency, Isin } from "@exdate/schemas";
import { Fault } from "../cells/conventions.ts";
import { currencyOfAmount } from "../cells/currency.ts";
import type { Columns } from "../columns/column.ts";
import { captionsOf } from "../doubts/title.ts";
import type { OpenTable } from "./open-table.ts";
import type { RowCheck } from "./row-reader.ts";

/**
 * Amounts are never converted, so a currency named in a cell, its format, a heading, a title or a
 * column must be the share's.
 */
export function currencyCheck({
  table,
  layout,
  conventions,
  options,
}: OpenTable<Columns>): RowCheck {
  const headings = [...layout.fields].flatMap(([key, field]) =>
    table.columns[key]?.measure === "money" && !field.times ? field.headings[0] : [],
  );
  const places = headings.map(({ place }) => place);
  // Positions have no prices, so a currency in their title is that of their value.
  const title =
    layout.fields.has("currency") || table.name === "positions" ? [] : captionsOf(layout);
  const headed = [...headings, ...title].flatMap(({ currency }) => currency ?? []);
  const firstNamed = new Map<Isin, { readonly currency: Currency; readonly line: number }>();

  function faultOf(isin: Isin, currency: Currency, line: number): Fault | undefined {
    const market = options.marketOf?.(isin);
    const own =
      options.currencyOf?.(isin) ?? (market && calendarOf(market, options.markets).currency);
    if (own === currency) return undefined;
    if (own)
      return new Fault(
        `an amount is in ${currency}, but ${isin} is quoted in ${own}; give it in ${own}`,
      );
    const first = firstNamed.get(isin) ?? { currency, line };
    firstNamed.set(isin, first);
    if (currency !== (isin.startsWith("NO") ? "NOK" : "EUR"))
      conventions.uncheckedCurrency ??= { text: currency, line };
    if (first.currency === currency) return undefined;
    return new Fault(
      `an amount of ${isin} is in ${currency}, but one on line ${first.line} is in ` +
        `${first.currency}`,
    );
  }

  return ({ isin, currency }, { cells, line }) => {
    if (typeof isin !== "string") return undefined;
    let fault = typeof currency === "string" ? faultOf(isin, currency, line) : undefined;
    for (const named of headed) fault ??= faultOf(isin, named, line);
    for (const place of places) {
      const named = currencyOfAmount(cells[place]);
      if (named) fault ??= faultOf(isin, named, line);
    }
    return fault;
  };
}
