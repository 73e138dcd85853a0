import { closesContracts, heldSeriesIds } from "@exdate/domain";
import {
  type Action,
  type Archival,
  archiveDateOf,
  DEFAULT_SETTINGS,
  remnantOf,
  statusOf,
  upgradeAction,
  whyUnfinished,
  withoutSnapshotsOf,
} from "@exdate/domain/lifecycle";
import type { Archivist, Holding, Host, Leaving, Transaction } from "@exdate/runtime";
import type { IsoDate } from "@exdate/schemas";
import { type OpenShare, openShare } from "./open-share.ts";
import { dropSpareHistory } from "./price-history.ts";
import { ACTIONS, RESULTS, type ResultsRow, resultsKey, SNAPSHOTS, STEPS } from "./tables.ts";

export interface Candidate extends Leaving {
  readonly date: IsoDate;
  readonly unfinished: string | undefined;
  /** Given where an earlier command began to archive it. */
  readonly archival: Archival | undefined;
}

/** One share's actions that are dated before `before`, or that were left half archived. */
export async function candidatesOf(
  host: Host,
  isin: string,
  before: IsoDate,
): Promise<Candidate[]> {
  const actions = (await host.rows(isin).scan(ACTIONS)).map(({ value }) => upgradeAction(value));
  return actions
    .filter((action) =>
      action.archived ? action.archived.stage !== "moved" : archiveDateOf(action) < before,
    )
    .map((action) => ({
      status: statusOf(action),
      sequence: action.sequence,
      date: archiveDateOf(action),
      unfinished: whyUnfinished(action),
      archival: action.archived,
    }));
}

/**
 * Takes the action from one stage of its archiving to another. False if it has changed since it was
 * read, be it by a message or by another command.
 */
export function recordArchival(
  host: Host,
  { status, sequence, archival }: Candidate,
  next: Archival,
): Promise<boolean> {
  return host.transact(status.isin, async (tx) => {
    const share = await openShare(tx, DEFAULT_SETTINGS);
    const action = share.action(status.actionId);
    if (action?.sequence !== sequence) return false;
    if (action.archived?.id !== archival?.id || action.archived?.stage !== archival?.stage)
      return false;
    share.keep({ ...action, archived: next });
    return true;
  });
}

export const workflowArchivist: Archivist = {
  async holdings(actions) {
    return actions.flatMap(({ status }): Holding[] => {
      const { isin: scope, actionId, announcement } = status;
      const days = announcement ? [announcement.lastCumDate, announcement.effectiveDate] : [];
      const own = { scope, ownerOf: () => actionId, stays: true };
      return [
        { ...own, table: ACTIONS, prefix: actionId },
        { ...own, table: RESULTS, prefix: `${actionId}/` },
        { ...own, table: STEPS, prefix: `${actionId}/`, stays: false },
        ...days.map((date) => ({ ...own, table: SNAPSHOTS, prefix: `${date}/` })),
      ];
    });
  },

  close: ({ status }, host) =>
    host.transact(status.isin, async (tx) => {
      const share = await openShare(tx, DEFAULT_SETTINGS);
      const action = share.action(status.actionId);
      if (action === undefined) return;
      share.keep(remnantOf(action));
      await cutDownResults(action, tx);
      dropSnapshots(action, share);
      if (action.published && closesContracts(action.published)) dropSpareHistory(share);
    }),
};

/** The published terms stay, so that a later snapshot can be checked against them. */
async function cutDownResults({ id, published }: Action, tx: Transaction): Promise<void> {
  for (const { key, value } of await tx.scan(RESULTS, { prefix: `${id}/` })) {
    if (published !== undefined && key === resultsKey(id, published.version))
      tx.put(RESULTS, key, termsOnly(value));
    else tx.delete(RESULTS, key);
  }
}

function termsOnly({ finalNotice, positions }: ResultsRow): ResultsRow {
  const inputs = { ...finalNotice.inputs, series: [], dividends: [], valuation: undefined };
  // The check asks only whether a series was held, and not by whom or how much of it.
  const held = [...heldSeriesIds(positions)].map((seriesId) => ({
    account: "archived",
    seriesId,
    quantity: "1",
  }));
  return { finalNotice: { ...finalNotice, inputs }, positions: held, dividends: [] };
}

function dropSnapshots({ announcement }: Action, share: OpenShare): void {
  if (announcement === undefined) return;
  const before = share.known();
  const days = [announcement.lastCumDate, announcement.effectiveDate];
  const after = withoutSnapshotsOf(before, days, share.actions());
  const kept = [...after.snapshots, ...after.forwardedSnapshots];
  for (const snapshot of [...before.snapshots, ...before.forwardedSnapshots])
    if (!kept.includes(snapshot)) share.tx.delete(SNAPSHOTS, snapshot.id);
  share.keepKnown(after);
}
