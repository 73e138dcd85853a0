import type {
  ActionStatus,
  Amount,
  Awaited,
  CompleteAnnouncement,
  Currency,
  Policy,
  Terms,
} from "@exdate/schemas";
import { computeRatio } from "../adjustment/ratio.ts";
import { Exact } from "../amount.ts";
import { needsCumPrice } from "../announcement/terms.ts";
import { Refusal } from "../refusal.ts";
import type { Action, Basis } from "./action.ts";
import { neighboursOf } from "./matching.ts";
import { recalling } from "./recall.ts";
import type { KnownClose, KnownSnapshot } from "./share.ts";
import type { World } from "./world.ts";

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
}

/** Only the last cum date's price and snapshot count; no other day's ever stands in. */
export function inputsOf(action: Action, announcement: CompleteAnnouncement, world: World): Inputs {
  const { share, settings, others } = world;
  // A correction rounds as the first version did, whatever the setting has become.
  const policy = action.published?.basis.policy ?? settings.policy;
  const close = share.closes.find(({ date }) => date === announcement.lastCumDate);
  const snapshot = share.snapshots.find(({ date }) => date === announcement.lastCumDate);
  const corrected = correctedPrice(action, announcement, close);

  const earlier = neighboursOf(action, others).before.at(-1);
  if (earlier !== undefined) {
    // Results that are in doubt, or about to be corrected, are no start for a first publication.
    const isInDoubt =
      action.published === undefined &&
      (earlier.holds.length > 0 || earlier.withPublisher !== undefined);
    if (earlier.published === undefined || isInDoubt) return { missing: ["earlier-action"] };
    const follows = { actionId: earlier.id, resultsId: earlier.published.id };
    const basis = { announcement, policy, cumPrice: corrected, follows };
    return { basis, missing: [], earlierSenders: [close?.by, snapshot?.by] };
  }

  const cumPrice = corrected ?? close?.close;
  const missing: Awaited[] = [];
  if (cumPrice === undefined) missing.push("cum-price");
  if (snapshot === undefined) missing.push("series");
  const basis =
    missing.length === 0 ? { announcement, policy, cumPrice, snapshot: snapshot?.id } : undefined;
  return { basis, missing, snapshot, close: corrected === undefined ? close : undefined };
}

function correctedPrice(
  action: Action,
  { lastCumDate }: CompleteAnnouncement,
  close?: KnownClose,
): Amount | undefined {
  const price = action.proposedCorrection?.cumPrice ?? action.correction?.cumPrice;
  if (price?.date !== lastCumDate) return undefined;
  const feedIsUnchanged =
    close === undefined || (price.over !== undefined && new Exact(price.over).equals(close.close));
  return feedIsUnchanged ? price.value : undefined;
}

const ratioIfAny = recalling(
  ({
    terms,
    ...options
  }: {
    terms: Terms;
    cumPrice?: Amount;
    currency: Currency;
    policy: Policy;
  }): Amount | undefined => {
    try {
      return computeRatio(terms, options).ratio;
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  },
);

/**
 * The ratio at the latest known close, if that gives one. A ratio that needs no price names none.
 */
export function previewOf(
  { terms, currency, lastCumDate }: CompleteAnnouncement,
  { share, settings }: World,
): ActionStatus["preview"] {
  const latest = needsCumPrice(terms)
    ? share.closes.findLast(({ date }) => date <= lastCumDate)
    : undefined;
  const ratio = ratioIfAny({ terms, cumPrice: latest?.close, currency, policy: settings.policy });
  return ratio === undefined ? undefined : { date: latest?.date, close: latest?.close, ratio };
}
