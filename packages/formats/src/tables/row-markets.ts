import { BUILT_IN_MARKETS, rulebooksOf } from "@exdate/domain";
import type { Isin, Market } from "@exdate/schemas";
import { Fault } from "./cells/conventions.ts";
import { readAll, sampleOf } from "./columns/candidates.ts";
import type { Column } from "./columns/column.ts";
import type { Layout } from "./columns/layout.ts";
import type { TableOptions } from "./rows/options.ts";

interface RowInContract {
  readonly isin: Isin;
  readonly contract: string | undefined;
  readonly market: Market | undefined;
}

/**
 * Gives the market of a row's contract, where the file says. A column that names no market with a
 * rulebook holds something else, such as a segment or the share's own exchange, and is passed over.
 */
export function marketReader(
  layout: Layout,
  { markets = BUILT_IN_MARKETS, listingsOf, defaults }: TableOptions,
): (row: RowInContract) => Market | undefined | Fault {
  const known = new Set(
    [...markets.calendars.keys()].filter((mic) => rulebooksOf(mic, markets).length > 0),
  );
  const named = marketsAtTheTop(layout);
  const isMeant = named.some((mic) => known.has(mic));
  const alike = new Map<Isin, ReadonlyMap<string, Fault>>();

  return ({ isin, contract = "", market }) => {
    if (market !== undefined && (isMeant || known.has(market))) return market;
    if (isMeant && named.length > 1) return new Fault("market is empty");
    if (!isMeant && defaults?.market && isin === (defaults.isin ?? isin)) return defaults.market;
    const faults = alike.get(isin) ?? faultsOfAlikeCodes(listingsOf?.(isin) ?? []);
    alike.set(isin, faults);
    return faults.get(contract) ?? (isMeant ? named[0] : undefined);
  };
}

function marketsAtTheTop({ table, header, fields, mapping }: Layout): Market[] {
  const field = fields.get("market");
  if (field === undefined) return [mapping.everyRow?.market ?? []].flat();
  const cells = sampleOf(header, field.headings[0]);
  return [...readAll(table.columns.market as Column, cells, field.codes).values].map(String);
}

function faultsOfAlikeCodes(
  listings: readonly { contract: string; market: Market }[],
): Map<string, Fault> {
  const faults = new Map<string, Fault>();
  for (const { contract, market } of listings) {
    const twin = listings.find((other) => other.contract === contract && other.market < market);
    if (twin === undefined) continue;
    const reason = `${contract} is listed on both ${twin.market} and ${market}; add a column market`;
    faults.set(contract, new Fault(reason));
  }
  return faults;
}

/** For a message: "FR0000133308 in XEUR". */
export function shareOnMarket({
  isin,
  market,
}: {
  isin: Isin;
  market?: Market | undefined;
}): string {
  return market === undefined ? isin : `${isin} in ${market}`;
}
