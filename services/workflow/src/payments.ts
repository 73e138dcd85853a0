import { equalisationPayments, fingerprint, variationMargin } from "@exdate/domain";
import {
  type Action,
  neighboursOf,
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
  const basisId = fingerprint([published.version, days.map(({ id }) => id), adjustedLater]).slice(
    0,
    16,
  );
  if (basisId === margin?.basisId) return action;

  const { tx } = dossier;
  const { finalNotice, positions } = await resultsOf(action.id, published, tx);
  const rows = await tx.getMany(
    SNAPSHOTS,
    days.map(({ id }) => id),
  );
  const own = {
    ...finalNotice,
    series: finalNotice.series.filter(({ contract }) => !adjustedLater.includes(contract)),
  };
  const sequence = (margin?.sequence ?? 0) + 1;
  send(
    action,
    finalNotice,
    variationMargin(
      own,
      positions,
      rows.flatMap((row) => row?.series ?? []),
    ),
    sequence,
    tx,
  );
  return { ...action, margin: { basisId, sequence } };
}
