import { seriesIdOf } from "@exdate/domain";
import type { Isin, Series } from "@exdate/schemas";
import { Fault } from "./cells/conventions.ts";
import type { Listed } from "./rows/options.ts";
import type { SeriesDay } from "./series.ts";
import { describeSeries, type SeriesReference } from "./series-terms.ts";

/** Finds the id of the series that a reference means, if it is among these. */
export type SeriesFinder = (reference: SeriesReference) => string | Fault | undefined;

/** One file may have a series_id column that another lacks; the terms then join them. */
export function seriesFinder({ series: all, aliases }: SeriesDay): SeriesFinder {
  const termsById = new Map<string, string>();
  const byTerms = new Map<string, Series[]>();
  for (const series of all) {
    const terms = describeSeries(series);
    termsById.set(series.seriesId, terms);
    if (byTerms.get(terms)?.push(series) === undefined) byTerms.set(terms, [series]);
  }

  return ({ seriesId, terms }) => {
    if (!terms && !termsById.has(seriesId)) return aliases?.get(seriesId);
    const wanted = terms && describeSeries(terms);
    const listed = seriesId === undefined ? undefined : termsById.get(seriesId);
    if (listed !== undefined) {
      if (wanted === undefined || wanted === listed) return seriesId;
      return new Fault(`series_id ${seriesId} is ${wanted} here, but ${listed} among the series`);
    }
    const [match, twin] = wanted === undefined ? [] : (byTerms.get(wanted) ?? []);
    // Where both files have ids and they differ, equal terms prove nothing: strikes may have
    // collided.
    if (!match || (seriesId !== undefined && match.seriesId !== seriesIdOf(match)))
      return undefined;
    if (!twin) return match.seriesId;
    return new Fault(
      `${wanted} is both the series ${match.seriesId} and ${twin.seriesId}; add a series_id column`,
    );
  };
}

/** Which share each contract and series belongs to. */
export function listedIn(days: readonly SeriesDay[]): Listed {
  const shares = new Set(days.map(({ isin }) => isin));
  const contracts = ownersBy(days, ({ series }) => series.map(({ contract }) => contract));
  const names = ownersBy(days, ({ series, aliases = new Map() }) => [
    ...series.map(({ seriesId }) => seriesId),
    ...aliases.keys(),
  ]);
  return {
    hasShare: (isin) => shares.has(isin),
    shareOfContract: (contract) => contracts().get(contract),
    shareOfSeries: (name) => names().get(name),
  };
}

/** Built when it is first asked for, as most files name their shares themselves. */
function ownersBy(
  days: readonly SeriesDay[],
  namesOn: (day: SeriesDay) => string[],
): () => ReadonlyMap<string, Isin | undefined> {
  let owners: Map<string, Isin | undefined> | undefined;
  return () => {
    if (owners) return owners;
    owners = new Map();
    for (const day of days)
      for (const name of namesOn(day))
        owners.set(name, !owners.has(name) || owners.get(name) === day.isin ? day.isin : undefined);
    return owners;
  };
}
