import type {
  AdjustedSeries,
  AdjustmentInputs,
  ContractCode,
  ContractKind,
  Series,
} from "@exdate/schemas";
import { kindsOf } from "../announcement/contracts.ts";
import { listOf } from "../basics/phrases.ts";
import { Refusal } from "../basics/refusal.ts";
import { allSeriesOf } from "../market-data/canonical-inputs.ts";

export type Adjuster = (series: Series, kind: ContractKind) => AdjustedSeries;

export function refusalOf({ seriesId }: Series, fault: string): Refusal {
  return new Refusal(`series ${seriesId}: ${fault}`);
}

function checkKind(series: Series, kind: ContractKind): void {
  const { contract, right, strike } = series;
  if (kind === "option" && (right === undefined || strike === undefined)) {
    const fault = `${contract} is listed as an option, so the series needs a right and a strike`;
    throw refusalOf(series, fault);
  }
  if (kind !== "option" && (right !== undefined || strike !== undefined)) {
    const fault = `${contract} is listed as a ${kind}, so the series can have no right or strike`;
    throw refusalOf(series, fault);
  }
}

export function noteOn(lead: string, names: Iterable<string>): string[] {
  const distinct = [...new Set(names)];
  return distinct.length === 0 ? [] : [`${lead}: ${listOf(distinct)}.`];
}

/**
 * Gives each live series of the listed contracts to `adjuster`, in order, and notes what else there
 * is. `inputs` must be canonical.
 */
export function adjustChain(
  inputs: AdjustmentInputs,
  adjuster: Adjuster,
  { usesPrices = true } = {},
): { series: AdjustedSeries[]; notes: string[] } {
  const { contracts, lastCumDate } = inputs.announcement;
  const kinds = kindsOf(contracts);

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
      checkKind(series, kind);
      adjusted.push(adjuster(series, kind));
      withoutSeries.delete(series.contract);
      if (usesPrices && series.settlementPrice === undefined) unpriced.push(series.seriesId);
    }
  }

  const notes = [
    ...noteOn(
      "Series with no settlement price are adjusted, but no figure rests on their price",
      unpriced,
    ),
    ...noteOn("Contracts with no series to adjust", withoutSeries),
    ...noteOn("Series that expire on or before the last cum date are not adjusted", expired),
    ...noteOn("Series of contracts that the announcement does not list are not adjusted", unlisted),
  ];
  return { series: adjusted, notes };
}

/** Says that the inputs are another action's results, if they are. */
export function followsNote({ follows }: AdjustmentInputs): string[] {
  if (follows === undefined) return [];
  return [
    `This adjustment starts from the results of ${follows}, which takes effect on the same day.`,
  ];
}
