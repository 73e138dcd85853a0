import type { Amount, Awaited, CompleteAnnouncement } from "@exdate/schemas";
import { cumPriceDateOf } from "../../announcement/last-cum-date.ts";
import { Exact } from "../../basics/amount.ts";
import { fingerprint } from "../../basics/fingerprint.ts";
import { BY_CONTENT, memoise } from "../../basics/memoise.ts";
import { compareText } from "../../basics/ordering.ts";
import { needsOf } from "../../calculation/methods.ts";
import { neighboursOf } from "../intake/matching.ts";
import type { Action, Basis } from "../record/action.ts";
import type { KnownClose, KnownSnapshot } from "../record/share.ts";
import type { World } from "../record/world.ts";
import { policyOfAction } from "./policy.ts";
import { type ValuationInputs, valuationInputsOf } from "./valuation.ts";

const ADJUSTMENTS_COMPARED = 3;

export interface Inputs {
  /** Undefined while something is missing. */
  readonly basis?: Basis;
  readonly missing: readonly Awaited[];
  /** The feed's close, where it is the cum price. */
  readonly close?: KnownClose;
  readonly snapshot?: KnownSnapshot;
  /**
   * Who sent the close and the snapshot that reach this action through an earlier one's results.
   */
  readonly earlierSenders?: readonly (string | undefined)[];
  readonly valuation?: ValuationInputs;
}

/** Only the last cum date's price and snapshot count; no other day's ever stands in. */
export function inputsOf(action: Action, announcement: CompleteAnnouncement, world: World): Inputs {
  const { share, settings, others } = world;
  const policy = policyOfAction(action, announcement, settings);
  if (policy === undefined) return { missing: [] };
  const close = share.closes.find(({ date }) => date === cumPriceDateOf(announcement));
  const snapshot = share.snapshots.find(({ date }) => date === announcement.lastCumDate);
  const corrected = correctedPrice(action, announcement, close);
  const valuation = valuationInputsOf(action, announcement, world);

  const earlier = neighboursOf(action, others).before.at(-1);
  if (earlier !== undefined) {
    // Results that are in doubt, or about to be corrected, are no start for a first publication.
    const isInDoubt =
      action.published === undefined &&
      (earlier.holds.length > 0 || earlier.withPublisher !== undefined);
    if (earlier.published === undefined || isInDoubt) return { missing: ["earlier-action"] };
    const follows = { actionId: earlier.id, resultsId: earlier.published.id };
    const basis = { announcement, policy, cumPrice: corrected, follows };
    // The earlier results have dropped each series' volatility and style.
    const ofOffer = valuation && { snapshot: snapshot?.id, valuation: valuation.basis };
    const earlierSenders = [close?.by, snapshot?.by];
    return { basis: { ...basis, ...ofOffer }, missing: [], earlierSenders, valuation };
  }

  const usesClose = needsOf({ announcement, policy }).cumPrice !== "unused";
  const cumPrice = usesClose ? (corrected ?? close?.close) : undefined;
  const missing: Awaited[] = [];
  if (usesClose && cumPrice === undefined) missing.push("cum-price");
  if (snapshot === undefined) missing.push("series");
  const basis =
    missing.length === 0
      ? {
          announcement,
          policy,
          cumPrice,
          snapshot: snapshot?.id,
          earlier: adjustmentsBefore(announcement, others),
          ...(valuation && { valuation: valuation.basis }),
        }
      : undefined;
  return {
    basis,
    missing,
    snapshot,
    valuation,
    close: usesClose && corrected === undefined ? close : undefined,
  };
}

function correctedPrice(
  action: Action,
  announcement: CompleteAnnouncement,
  close?: KnownClose,
): Amount | undefined {
  const price = action.proposedCorrection?.cumPrice ?? action.correction?.cumPrice;
  if (price?.date !== cumPriceDateOf(announcement)) return undefined;
  const feedIsUnchanged =
    close === undefined ||
    (price.replacedValue !== undefined && new Exact(price.replacedValue).equals(close.close));
  return feedIsUnchanged ? price.value : undefined;
}

/**
 * The last few adjustments that the share's series must show by the last cum date, oldest first.
 */
function adjustmentsBefore(
  { market, lastCumDate }: CompleteAnnouncement,
  others: readonly Action[],
): Basis["earlier"] {
  const inForce = others.flatMap(({ id, withPublisher, published, dayOrder = [] }) => {
    const results = withPublisher ?? published;
    const announcement = results?.basis.announcement;
    if (
      results === undefined ||
      announcement?.market !== market ||
      announcement.effectiveDate > lastCumDate
    )
      return [];
    return {
      actionId: id,
      resultsId: results.id,
      turn: `${announcement.effectiveDate} ${dayOrder.indexOf(id) + 1}`,
    };
  });
  const latest = inForce.sort((a, b) => compareText(a.turn, b.turn)).slice(-ADJUSTMENTS_COMPARED);
  return latest.length === 0
    ? undefined
    : latest.map(({ actionId, resultsId }) => ({ actionId, resultsId }));
}

export const basisIdOf = memoise(
  (basis: Basis): string => fingerprint(basis).slice(0, 16),
  BY_CONTENT,
);
