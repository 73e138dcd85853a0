import { BUILT_IN_MARKETS, Exact, rulebooksOf } from "@exdate/domain";
import type { Deliverable, Isin, Market, Series } from "@exdate/schemas";
import { Fault } from "./cells/conventions.ts";
import type { WrittenPart } from "./cells/deliverable.ts";
import { isZero } from "./cells/numbers.ts";
import type { Row } from "./columns/column.ts";
import type { SERIES } from "./columns/price-tables.ts";
import type { OpenTable } from "./rows/open-table.ts";

type Delivery = Pick<Series, "deliverable" | "cash" | "cashInLieuOf">;
type Columns = typeof SERIES.columns;

/** What a row's contract delivers, where that is more to know than its lot of the share. */
export function deliveryReader({
  layout,
  options: { markets = BUILT_IN_MARKETS, marketOf },
}: OpenTable<Columns>): (
  row: Row<Columns>,
  market: Market | undefined,
) => Delivery | Fault | undefined {
  if (!layout.fields.has("deliverable")) return () => undefined;
  const hasSymbols = layout.fields.get("strike")?.osiPart !== undefined;

  return (row, market = marketOf?.(row.isin)) => {
    const { isin, lotSize, cash = "0" } = row;
    const cashInLieuOf = partsOf(row.cashInLieuOf ?? [], isin);
    const hasMore = !isZero(cash) || cashInLieuOf.length > 0;
    if (!row.deliverable) {
      const step = "give its shares in the column deliverable too, or 0 if it has none";
      return hasMore ? new Fault(`the contract delivers cash; ${step}`) : undefined;
    }
    const deliverable = partsOf(row.deliverable, isin);
    if (new Set(deliverable.map((part) => part.isin)).size < deliverable.length)
      return new Fault("deliverable names one share twice");
    const delivery = { deliverable, cash, ...(cashInLieuOf.length > 0 && { cashInLieuOf }) };

    // Under the other methods, a deliverable makes the contract one on a package.
    const rulebooks = market === undefined ? [] : rulebooksOf(market, markets);
    if (hasSymbols || rulebooks.some(({ rules }) => rules.method)) return delivery;
    const [first, second] = deliverable;
    const isItsLot = first?.isin === isin && new Exact(first.quantity).equals(lotSize);
    if (isItsLot && second === undefined && !hasMore) return undefined;
    return row.deliverable.every((part) => part.isin) || hasMore
      ? delivery
      : new Fault(
          `deliverable differs from the lot size of ${lotSize}; if that is right, ` +
            "write each share's ISIN after its quantity",
        );
  };
}

function partsOf(written: readonly WrittenPart[], underlying: Isin): Deliverable {
  return written
    .filter(({ quantity }) => !isZero(quantity))
    .map(({ quantity, isin = underlying }) => ({ isin, quantity }));
}
