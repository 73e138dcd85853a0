import { doubtsAbout, equalisationPayments, fingerprint, marginOutside } from "@exdate/domain";
import {
  type Action,
  neighboursOf,
  openDoubts,
  type Results,
  settlementDaysOf,
} from "@exdate/domain/lifecycle";
import type { Transaction } from "@exdate/runtime";
import type { FinalNotice, Payments } from "@exdate/schemas";
import type { Dossier } from "./dossier.ts";
import { resultsOf } from "./results.ts";
import { SNAPSHOTS } from "./tables.ts";

function send(
  action: Action,
  { notice, version }: FinalNotice,
  payments: Payments,
  sequence: number,
  tx: Transaction,
): void {
  const data = { isin: action.isin, actionId: action.id, notice, version, sequence, ...payments };
  tx.send("payments-computed", `${action.id}/${payments.kind}/${sequence}`, data);
}

export async function sendEqualisation(
  action: Action,
  published: Results,
  tx: Transaction,
): Promise<void> {
  const { finalNotice, positions } = await resultsOf(action.id, published, tx);
  send(action, finalNotice, equalisationPayments(finalNotice, positions), published.version, tx);
}

/**
 * Sends the variation margin once the effective date's prices are in, and again if they or the
 * results change.
 */
export async function settleMargin(action: Action, dossier: Dossier): Promise<Action> {
  const { published, margin } = action;
  const days = settlementDaysOf(action, dossier.share());
  const isInDoubt = action.holds.some(({ code }) => code === "correction-undone");
  if (published === undefined || days.length === 0 || isInDoubt) return action;

  // Of several actions on one day, the last to adjust a contract gives its reference price.
  const later = neighboursOf(action, dossier.worldOf(action).others).after;
  const adjustedLater = later.flatMap(({ announcement }) =>
    Object.values(announcement?.contracts ?? {}).flat(),
  );
  const released =
    (margin?.doubts ?? []).length - openDoubts(margin?.doubts, action, dossier).length;
  const basisId = fingerprint([published.version, days.map(({ id }) => id), adjustedLater]).slice(
    0,
    16,
  );
  if (basisId === margin?.basisId && released === 0) return action;

  const { tx } = dossier;
  const { finalNotice, positions, formerLotSizes } = await resultsOf(action.id, published, tx);
  const rows = await tx.getMany(
    SNAPSHOTS,
    days.map(({ id }) => id),
  );
  const own = finalNotice.series.filter(({ contract }) => !adjustedLater.includes(contract));
  const day = {
    notice: { ...finalNotice, series: own },
    positions,
    formerLotSizes,
    series: rows.flatMap((row) => row?.series ?? []),
  };
  const doubts = openDoubts(
    doubtsAbout("effectiveDay", day, dossier.settings.thresholds),
    action,
    dossier,
  );
  // New payments replace the last ones, so doubtful prices must not wipe out what sound ones paid.
  const isPaid =
    margin !== undefined && (margin.version ?? published.version) === published.version;
  if (isPaid && doubts.length > 0) return { ...action, margin: { ...margin, basisId, doubts } };
  const sequence = (margin?.sequence ?? 0) + 1;
  send(action, finalNotice, marginOutside(doubts, day), sequence, tx);
  return { ...action, margin: { basisId, sequence, version: published.version, doubts } };
}
