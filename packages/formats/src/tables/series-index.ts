import { seriesIdOf } from "@exdate/domain";
import type { Series } from "@exdate/schemas";
import { Fault } from "./conventions.ts";
import { describeSeries, type SeriesReference } from "./series-terms.ts";

/** Finds the id of the series that a reference means, if it is among these. */
export type SeriesFinder = (reference: SeriesReference) => string | Fault | undefined;

/** One file may have a series_id column that another lacks; the terms then join them. */
export function seriesFinder(all: readonly Series[]): SeriesFinder {
  const termsById = new Map<string, string>();
  const byTerms = new Map<string, Series[]>();
  for (const series of all) {
    const terms = describeSeries(series);
    termsById.set(series.seriesId, terms);
    if (byTerms.get(terms)?.push(series) === undefined) byTerms.set(terms, [series]);
  }

  return ({ seriesId, terms }) => {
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
