import {
  type Adjusted,
  allSeriesOf,
  calculate,
  changesBetween,
  Exact,
  fingerprint,
  followOnInputs,
  Refusal,
  type RowCounts,
} from "@exdate/domain";
import { type Action, type Basis, basisIdOf, type Results } from "@exdate/domain/lifecycle";
import type { Transaction } from "@exdate/runtime";
import type {
  AdjustmentInputs,
  CompleteAnnouncement,
  FinalNotice,
  Position,
} from "@exdate/schemas";
import type { Dossier } from "./dossier.ts";
import { RESULTS, type ResultsRow, resultsKey, SNAPSHOTS } from "./tables.ts";

const ADJUSTMENTS_COMPARED = 3;

export async function resultsOf(
  actionId: string,
  { version }: Results,
  tx: Transaction,
): Promise<ResultsRow> {
  const row = await tx.get(RESULTS, resultsKey(actionId, version));
  if (row === undefined)
    throw new Error(`version ${version} of action ${actionId} is not in the store`);
  return row;
}

/** Runs the calculation, and keeps its results as the draft of the action's next version. */
export async function compute(
  action: Action,
  basis: Basis,
  dossier: Dossier,
): Promise<Action["attempt"]> {
  const { tx, settings } = dossier;
  const basisId = basisIdOf(basis);
  const version = (action.published?.version ?? 0) + 1;
  try {
    const { inputs, positions, replaced } = await load(basis, dossier);
    const { holidays, thresholds } = settings;
    const earlier = basis.follows ? [] : await adjustmentsBefore(basis.announcement, dossier);
    const { finalNotice, doubts } = calculate(
      inputs,
      { positions, replaced, earlier, holidays, thresholds },
      version,
    );
    const before = action.published && (await resultsOf(action.id, action.published, tx));
    const changes =
      before &&
      changesBetween({ ...before, notice: before.finalNotice }, { notice: finalNotice, positions });
    const formerLotSizes = before && [
      ...new Set([
        ...(before.formerLotSizes ?? []),
        ...before.finalNotice.series.map(({ after }) => after.lotSize),
      ]),
    ];
    tx.put(RESULTS, resultsKey(action.id, version), {
      finalNotice,
      positions,
      dividends: inputs.dividends,
      formerLotSizes,
    });

    const id = fingerprint([finalNotice.inputsHash, canonical(positions)]).slice(0, 16);
    const needsApproval =
      action.published === undefined ? settings.approvePublication : id !== action.published.id;
    if (needsApproval) sendResults(action, finalNotice, { approved: false }, tx);
    const futures = new Set(
      finalNotice.series.filter(({ kind }) => kind !== "option").map(({ seriesId }) => seriesId),
    );
    return {
      basisId,
      results: {
        id,
        basis,
        version,
        doubts,
        changes,
        needsMargin: positions.some(({ seriesId }) => futures.has(seriesId)),
      },
    };
  } catch (error) {
    if (error instanceof Refusal) return { basisId, refusal: error.message };
    throw error;
  }
}

async function adjustedBy(actionId: string, results: Results, tx: Transaction): Promise<Adjusted> {
  const { finalNotice, positions } = await resultsOf(actionId, results, tx);
  return { notice: finalNotice, positions };
}

/** The last few adjustments that the share's series must show by now, oldest first. */
function adjustmentsBefore(
  { market, lastCumDate }: CompleteAnnouncement,
  dossier: Dossier,
): Promise<Adjusted[]> {
  const inForce = dossier.actions().flatMap(({ id, published, dayOrder = [] }) => {
    const announcement = published?.basis.announcement;
    if (
      published === undefined ||
      announcement?.market !== market ||
      announcement.effectiveDate > lastCumDate
    )
      return [];
    return { id, published, turn: `${announcement.effectiveDate} ${dayOrder.indexOf(id) + 1}` };
  });
  const latest = inForce.sort((a, b) => (a.turn < b.turn ? -1 : 1)).slice(-ADJUSTMENTS_COMPARED);
  return Promise.all(latest.map(({ id, published }) => adjustedBy(id, published, dossier.tx)));
}

function canonical(positions: readonly Position[]): string[] {
  return positions
    .map(({ account, seriesId, quantity }) => `${account}\t${seriesId}\t${new Exact(quantity)}`)
    .sort();
}

async function load(
  basis: Basis,
  dossier: Dossier,
): Promise<{ inputs: AdjustmentInputs; positions: readonly Position[]; replaced?: RowCounts }> {
  const { announcement, policy, cumPrice, snapshot = "", follows } = basis;
  const earlier = follows && dossier.action(follows.actionId);
  if (earlier?.published !== undefined) {
    const { finalNotice, positions, dividends } = await resultsOf(
      earlier.id,
      earlier.published,
      dossier.tx,
    );
    const start = followOnInputs(finalNotice, {
      series: allSeriesOf(finalNotice.inputs),
      dividends,
    });
    const inputs = {
      announcement,
      policy,
      ...start,
      cumPrice: cumPrice ?? start.cumPrice,
      follows: finalNotice.notice,
    };
    return { inputs, positions };
  }
  const row = await dossier.tx.get(SNAPSHOTS, snapshot);
  const known = dossier.share().snapshots.find(({ id }) => id === snapshot);
  if (row === undefined || known === undefined)
    throw new Error(`snapshot ${snapshot} is not in the store`);
  const inputs = {
    announcement,
    policy,
    cumPrice,
    series: [...row.series],
    dividends: [...known.dividends],
  };
  return { inputs, positions: row.positions, replaced: known.replacedCounts };
}

export function sendResults(
  action: Action,
  finalNotice: FinalNotice,
  { approved }: { approved: boolean },
  tx: Transaction,
): void {
  const { id: actionId, isin, purge, sequence } = action;
  const step = approved ? "approved" : `draft/${sequence}/${finalNotice.inputsHash.slice(0, 8)}`;
  const data = { isin, actionId, requestId: purge?.requestId ?? actionId, finalNotice, approved };
  tx.send("adjustment-computed", `${actionId}/v${finalNotice.version}/${step}`, data);
}
