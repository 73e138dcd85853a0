import {
  type Adjusted,
  allSeriesOf,
  calculateInSteps,
  changesBetween,
  Exact,
  fingerprint,
  followOnAnnouncement,
  followOnCloses,
  followOnInputs,
  followOnPositions,
  hasMargin,
  leavesFraction,
  MissingInput,
  Refusal,
  type RowCounts,
  withBaskets,
} from "@exdate/domain";
import {
  type Action,
  type Basis,
  basisIdOf,
  groundsOf,
  type Results,
  type Situation,
} from "@exdate/domain/lifecycle";
import { inSlices, type Transaction } from "@exdate/runtime";
import type { AdjustmentInputs, FinalNotice, Grounds, Position } from "@exdate/schemas";
import type { OpenShare } from "./open-share.ts";
import { RESULTS, type ResultsRow, resultsKey, SNAPSHOTS } from "./tables.ts";
import { withValuation } from "./valuation.ts";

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
  share: OpenShare,
  situation: Situation,
): Promise<Action["attempt"]> {
  const { tx, settings } = share;
  const basisId = basisIdOf(basis);
  const version = (action.published?.version ?? action.withdrawnVersion ?? 0) + 1;
  try {
    const { inputs: common, positions, replaced } = await load(basis, share);
    const ofTheYear = await adjustmentsAmong(basis.valuation?.adjustments, share);
    const inputs = await withValuation(common, basis, ofTheYear, tx);
    const { markets, thresholds } = settings;
    const earlier = await adjustmentsAmong(basis.earlier, share);
    const { finalNotice, doubts } = await inSlices(
      calculateInSteps(inputs, { positions, replaced, earlier, markets, thresholds }, version),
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
    if (needsApproval) {
      const calculated = { notice: finalNotice, positions, earlier, replaced };
      const grounds = groundsOf(calculated, doubts, situation);
      sendResults(action, finalNotice, { approved: false, grounds }, tx);
    }
    const futures = new Set(finalNotice.series.filter(hasMargin).map(({ seriesId }) => seriesId));
    return {
      basisId,
      results: {
        id,
        basis,
        version,
        method: finalNotice.method,
        doubts,
        changes,
        needsMargin: positions.some(({ seriesId }) => futures.has(seriesId)),
        ...(finalNotice.series.some(leavesFraction) && { awaitsCashInLieu: true }),
        ...(finalNotice.inputs.valuation?.history && { usesHistory: true }),
      },
    };
  } catch (error) {
    if (error instanceof MissingInput) {
      const { reason, check, remedy } = error;
      return { basisId, refusal: reason, missing: { check, remedy } };
    }
    if (error instanceof Refusal) return { basisId, refusal: error.message };
    throw error;
  }
}

async function adjustmentsAmong(
  references: Basis["earlier"],
  share: OpenShare,
): Promise<Adjusted[]> {
  const rows = (references ?? []).flatMap(({ actionId }) => {
    const { withPublisher, published } = share.action(actionId) ?? {};
    const results = withPublisher ?? published;
    return results === undefined ? [] : resultsOf(actionId, results, share.tx);
  });
  return (await Promise.all(rows)).map(({ finalNotice, positions }) => ({
    notice: finalNotice,
    positions,
  }));
}

function canonical(positions: readonly Position[]): string[] {
  return positions
    .map(({ account, seriesId, quantity }) => `${account}\t${seriesId}\t${new Exact(quantity)}`)
    .sort();
}

async function load(
  basis: Basis,
  share: OpenShare,
): Promise<{ inputs: AdjustmentInputs; positions: readonly Position[]; replaced?: RowCounts }> {
  const { announcement, policy, cumPrice, otherCloses, baskets, snapshot = "", follows } = basis;
  const earlier = follows && share.action(follows.actionId);
  if (earlier?.archived) throw new Refusal(`it follows action ${earlier.id}, which is archived`);
  if (earlier?.published !== undefined) {
    const { finalNotice, positions, dividends } = await resultsOf(
      earlier.id,
      earlier.published,
      share.tx,
    );
    const start = followOnInputs(finalNotice, {
      series: allSeriesOf(finalNotice.inputs),
      dividends,
    });
    const inputs = {
      announcement: followOnAnnouncement(finalNotice, announcement),
      policy,
      ...start,
      ...followOnCloses(finalNotice, announcement, otherCloses),
      ...(cumPrice && { cumPrice }),
      follows: finalNotice.notice,
    };
    return { inputs, positions: followOnPositions(finalNotice, positions) };
  }
  const row = await share.tx.get(SNAPSHOTS, snapshot);
  const known = share.known().snapshots.find(({ id }) => id === snapshot);
  if (row === undefined || known === undefined)
    throw new Error(`snapshot ${snapshot} is not in the store`);
  const inputs = {
    announcement,
    policy,
    cumPrice,
    otherCloses,
    series: withBaskets(row.series, baskets),
    dividends: [...known.dividends],
  };
  return { inputs, positions: row.positions, replaced: known.replacedCounts };
}

export function sendResults(
  action: Action,
  finalNotice: FinalNotice,
  { approved, grounds }: { approved: boolean; grounds?: Grounds },
  tx: Transaction,
): void {
  const { id: actionId, isin, purge, sequence } = action;
  const step = approved ? "approved" : `draft/${sequence}/${finalNotice.inputsHash.slice(0, 8)}`;
  const data = {
    isin,
    actionId,
    requestId: purge?.requestId ?? actionId,
    earlierRequestIds: purge?.earlierRequestIds?.slice(),
    finalNotice,
    approved,
    grounds,
  };
  tx.send("adjustment-computed", `${actionId}/v${finalNotice.version}/${step}`, data);
}
