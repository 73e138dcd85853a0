import {
  doubtsAbout,
  marginOutside,
  paymentsUnder,
  positionsUnder,
  utcDateOf,
  valueDateOf,
} from "@exdate/domain";
import {
  type Action,
  marginBasisOf,
  openDoubts,
  type Results,
  type World,
} from "@exdate/domain/lifecycle";
import { Payments } from "@exdate/schemas";
import type { OpenShare } from "./open-share.ts";
import { resultsOf } from "./results.ts";
import { SNAPSHOTS } from "./tables.ts";

/** Sends the whole amounts under the next sequence, so that they replace those sent before. */
function send(
  action: Action,
  { version, basis }: Results,
  payments: Payments & { reversed?: true },
  { tx, settings: { markets } }: OpenShare,
): Action {
  const today = utcDateOf(tx.now);
  const { id: actionId, isin, paymentSequences } = action;
  const sequence = (paymentSequences?.[payments.kind] ?? 0) + 1;
  const data = {
    isin,
    actionId,
    notice: basis.announcement.notice,
    version,
    sequence,
    valueDate: valueDateOf(payments.kind, basis.announcement, { markets, today }),
    ...payments,
  };
  tx.send("payments-computed", `${actionId}/${payments.kind}/${sequence}`, data);
  return { ...action, paymentSequences: { ...paymentSequences, [payments.kind]: sequence } };
}

/** Sends the accounts' new positions, and what the published results' method pays at once. */
export async function sendMemberResults(
  action: Action,
  published: Results,
  share: OpenShare,
): Promise<Action> {
  const { finalNotice, positions } = await resultsOf(action.id, published, share.tx);
  if (positions.length > 0) {
    const { notice, version } = finalNotice;
    share.tx.send("positions-adjusted", `${action.id}/v${version}/positions`, {
      isin: action.isin,
      actionId: action.id,
      notice,
      version,
      positions: positionsUnder(finalNotice, positions),
    });
  }

  const due = paymentsUnder(finalNotice, positions);
  // A correction may have changed the method, and the former one's payments must not stand.
  const former = kindsPaid(action).filter((kind) => ![due.kind, "variation-margin"].includes(kind));
  const why = `version ${published.version} uses another method, so these are to be paid back`;
  return send(
    payBack(action, published, former, { warnings: [why] }, share),
    published,
    due,
    share,
  );
}

/** Replaces all that was paid under the Final Notice with nothing. */
export function reversePayments(action: Action, published: Results, share: OpenShare): Action {
  const { notice } = published.basis.announcement;
  const warnings = [`${notice} is withdrawn, so whatever was paid under it is to be paid back`];
  const kinds = kindsPaid(action).filter((kind) => kind !== "variation-margin" || action.margin);
  return payBack(action, published, kinds, { warnings, reversed: true }, share);
}

function kindsPaid({ paymentSequences = {} }: Action): Payments["kind"][] {
  return Payments.shape.kind.options.filter((kind) => paymentSequences[kind] !== undefined);
}

function payBack(
  action: Action,
  published: Results,
  kinds: readonly Payments["kind"][],
  why: { warnings: string[]; reversed?: true },
  share: OpenShare,
): Action {
  const nothing = { currency: published.basis.announcement.currency, payments: [], total: "0.00" };
  return kinds.reduce(
    (each, kind) => send(each, published, { kind, ...nothing, ...why }, share),
    action,
  );
}

/** Sends the variation margin on the futures whose prices pass their checks. */
export async function settleMargin(
  action: Action,
  world: World,
  share: OpenShare,
): Promise<Action> {
  const { published } = action;
  const basis = marginBasisOf(action, world);
  if (published === undefined || basis === undefined) return action;

  const { finalNotice, positions, formerLotSizes } = await resultsOf(
    action.id,
    published,
    share.tx,
  );
  const own = finalNotice.series.filter(({ contract }) => !basis.adjustedLater.includes(contract));
  const series = (await share.tx.getMany(SNAPSHOTS, basis.snapshotIds)).flatMap(
    (row) => row?.series ?? [],
  );
  const day = { notice: { ...finalNotice, series: own }, positions, formerLotSizes, series };
  const doubts = openDoubts(
    doubtsAbout("effectiveDay", day, world.settings.thresholds),
    action,
    world,
  );

  // New payments replace the last ones, so doubtful prices must not wipe out what sound ones paid.
  const { version } = published;
  const isPaid = action.margin !== undefined && (action.margin.version ?? version) === version;
  const settled = { ...action, margin: { basisId: basis.id, version, doubts } };
  return isPaid && doubts.length > 0
    ? settled
    : send(settled, published, marginOutside(doubts, day), share);
}
