import type { AdjustedSeries, AdjustmentInputs, Amount, ContractCode } from "@exdate/schemas";
import { kindsOf } from "../../announcement/contracts.ts";
import { listOf } from "../../basics/phrases.ts";
import { allSeriesOf } from "../../market-data/canonical-inputs.ts";
import { seriesAdjusters } from "./series.ts";

function collide(a: AdjustedSeries, b: AdjustedSeries): boolean {
  return (
    a.kind === "option" &&
    a.after.strike === b.after.strike &&
    a.right === b.right &&
    a.expiry === b.expiry &&
    a.contract === b.contract
  );
}

/** A ratio keeps strikes in their order, so in a sorted chain those that collide are neighbours. */
function flagCollisions(sorted: readonly AdjustedSeries[]): AdjustedSeries[] {
  return sorted.map((series, index) => {
    const [previous, next] = [sorted[index - 1], sorted[index + 1]];
    const collides = (previous && collide(series, previous)) || (next && collide(series, next));
    return collides ? { ...series, strikeCollision: true } : series;
  });
}

function noteOn(lead: string, names: Iterable<string>): string[] {
  const distinct = [...new Set(names)];
  return distinct.length === 0 ? [] : [`${lead}: ${listOf(distinct)}.`];
}

/**
 * Adjusts the live series of the listed contracts, and notes what else there is. `inputs` must be
 * canonical.
 */
export function adjustChain(
  inputs: AdjustmentInputs,
  ratio: Amount,
): { series: AdjustedSeries[]; notes: string[] } {
  const { contracts, currency, lastCumDate } = inputs.announcement;
  const kinds = kindsOf(contracts);
  const adjusters = seriesAdjusters(ratio, inputs.policy, currency);

  const adjusted: AdjustedSeries[] = [];
  const expired = new Set<string>();
  const unpriced: string[] = [];
  const unlisted = new Set<ContractCode>();
  const withoutSeries = new Set(kinds.keys());
  for (const series of allSeriesOf(inputs)) {
    const kind = kinds.get(series.contract);
    if (kind === undefined) unlisted.add(series.contract);
    else if (series.expiry <= lastCumDate) expired.add(`${series.contract} ${series.expiry}`);
    else {
      adjusted.push(adjusters[kind](series));
      withoutSeries.delete(series.contract);
      if (series.settlementPrice === undefined) unpriced.push(series.seriesId);
    }
  }

  const series = flagCollisions(adjusted);
  const collisions = series
    .filter(({ strikeCollision }) => strikeCollision)
    .map(({ contract, expiry, right, after }) => `${contract} ${expiry} ${right} ${after.strike}`);
  const notes = [
    ...noteOn(
      "Series that share an adjusted strike stay separate, and only their ids tell them apart",
      collisions,
    ),
    ...noteOn(
      "Series with no settlement price are adjusted, but no figure rests on their price",
      unpriced,
    ),
    ...noteOn("Contracts with no series to adjust", withoutSeries),
    ...noteOn("Series that expire on or before the last cum date are not adjusted", expired),
    ...noteOn("Series of contracts that the announcement does not list are not adjusted", unlisted),
  ];
  return { series, notes };
}
