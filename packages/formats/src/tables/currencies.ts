import { MARKETS } from "@exdate/domain";
import type { Currency, Isin } from "@exdate/schemas";
import { CURRENCY } from "./cells/numbers.ts";
import { currencyNamed } from "./cells/words.ts";
import type { Table } from "./columns.ts";
import { type Conventions, Fault } from "./conventions.ts";
import { type Cell, textOf } from "./grid.ts";
import { HEADING_CURRENCY, type Header } from "./header.ts";
import type { TableOptions } from "./options.ts";
import type { RowCheck } from "./row-reader.ts";

interface Context {
  readonly table: Table;
  readonly header: Header;
  readonly conventions: Conventions;
  readonly options: TableOptions;
}

const MAY_NAME_ONE = /[€a-z]/i;

/**
 * Amounts are never converted, so a currency named in a cell, its format, a heading or a column
 * must be the share's.
 */
export function currencyCheck({ table, header, conventions, options }: Context): RowCheck {
  const places = Object.entries(table.columns).flatMap(([key, { isMoney }]) =>
    isMoney ? (header.places.get(key) ?? []) : [],
  );
  const headed = places.flatMap(
    (place) =>
      currencyNamed(
        HEADING_CURRENCY.exec(textOf(header.row.cells[place] ?? ""))?.[1]?.toUpperCase() ?? "",
      ) ?? [],
  );
  const firstNamed = new Map<Isin, { readonly currency: Currency; readonly line: number }>();

  function faultOf(isin: Isin, currency: Currency, line: number): Fault | undefined {
    const market = options.marketOf?.(isin);
    const own = options.currencyOf?.(isin) ?? (market && MARKETS[market].currency);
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
      `an amount of ${isin} is in ${currency}, but one on line ${first.line} is in ${first.currency}`,
    );
  }

  return ({ isin, currency }, { cells, line }) => {
    if (typeof isin !== "string") return undefined;
    let fault = typeof currency === "string" ? faultOf(isin, currency, line) : undefined;
    for (const named of headed) fault ??= faultOf(isin, named, line);
    for (const place of places) {
      const named = currencyIn(cells[place]);
      if (named) fault ??= faultOf(isin, named, line);
    }
    return fault;
  };
}

function currencyIn(cell: Cell | undefined): Currency | undefined {
  if (typeof cell !== "string") return cell?.format?.currency;
  if (!MAY_NAME_ONE.test(cell)) return undefined;
  const sign = CURRENCY.exec(cell.replace(/[^€a-z]/gi, ""))?.[0];
  return sign === undefined ? undefined : currencyNamed(sign.toUpperCase());
}
