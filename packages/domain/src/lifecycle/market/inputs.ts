import type { Amount, Awaited, CompleteAnnouncement, Isin, IsoDate } from "@exdate/schemas";
import { cumPriceDateOf } from "../../announcement/last-cum-date.ts";
import { isDistribution, subjectOf } from "../../announcement/terms.ts";
import { Exact } from "../../basics/amount.ts";
import { fingerprint } from "../../basics/fingerprint.ts";
import { memoiseLatest } from "../../basics/memoise.ts";
import { compareText } from "../../basics/ordering.ts";
import { methodNameOf, needsOf } from "../../calculation/methods.ts";
import { basketsOn } from "../../methods/package/known-packages.ts";
import { neighboursOf } from "../intake/rivals.ts";
import type { Action, Basis } from "../record/action.ts";
import type { KnownClose, KnownSnapshot } from "../record/share.ts";
import type { World } from "../record/world.ts";
import { closesOf, outlookOf } from "./other-shares.ts";
import { policyOfAction } from "./policy.ts";
import { type ValuationInputs, valuationInputsOf } from "./valuation.ts";

const ADJUSTMENTS_COMPARED = 3;

export interface Inputs {
  /** Undefined while something is missing. */
  readonly basis?: Basis;
  readonly missing: readonly Awaited[];
  /** The feed's close, where it is the cum price. */
  readonly close?: KnownClose;
  /** Each other share whose close is needed, with that close if it has come. */
  readonly otherCloses?: readonly { readonly isin: Isin; readonly close?: KnownClose }[];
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
  const closeOf = (isin: Isin, day: IsoDate): KnownClose | undefined =>
    closesOf(isin, announcement, share).find(({ date }) => date === day);
  const subject = subjectOf(announcement);
  const close = closeOf(subject, cumPriceDateOf(announcement));
  const needs = needsOf(outlookOf(announcement, policy, share));
  const otherCloses = needs.closesOf.map((isin) => ({
    isin,
    close: closeOf(isin, announcement.lastCumDate),
  }));
  const lacksOthers = otherCloses.some((other) => other.close === undefined);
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
    // The earlier results give the price of their own share, and of no other.
    const isOfAnother = subjectOf(earlier.published.basis.announcement) !== subject;
    const isOnPackage = methodNameOf(earlier.published) === "package";
    const needsOwn = needs.cumPrice === "required" && (isOfAnother || isOnPackage);
    const needed = [...(needsOwn && !corrected ? [{ isin: subject, close }] : []), ...otherCloses];
    if (needed.some((each) => !each.close)) return { missing: ["cum-price"], otherCloses: needed };
    const basis = { announcement, policy, cumPrice: corrected, follows, ...valuesOf(needed) };
    // The earlier results have dropped each series' volatility and style.
    const ofOffer = valuation && { snapshot: snapshot?.id, valuation: valuation.basis };
    const known = { earlierSenders: [close?.by, snapshot?.by], otherCloses: needed, valuation };
    return { basis: { ...basis, ...ofOffer }, missing: [], ...known };
  }

  const usesClose = needs.cumPrice !== "unused";
  const cumPrice = usesClose ? (corrected ?? close?.close) : undefined;
  const missing: Awaited[] = [];
  if ((usesClose && cumPrice === undefined) || lacksOthers) missing.push("cum-price");
  if (snapshot === undefined) missing.push("series");
  const baskets = basketsOn(announcement, share.packages);
  const basis =
    missing.length === 0
      ? {
          announcement,
          policy,
          cumPrice,
          ...valuesOf(otherCloses),
          ...(baskets.length > 0 && { baskets }),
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
    otherCloses,
    close: usesClose && corrected === undefined ? close : undefined,
  };
}

function valuesOf(closes: NonNullable<Inputs["otherCloses"]>): Pick<Basis, "otherCloses"> {
  const otherCloses = closes.flatMap(({ isin, close }) =>
    close ? { isin, close: close.close } : [],
  );
  return otherCloses.length > 0 ? { otherCloses } : {};
}

/** The shares whose closes are missing, unless that is only the announcement's own. */
export function awaitedClosesOf(
  { missing, close, basis, otherCloses = [] }: Inputs,
  announcement: CompleteAnnouncement | undefined,
): Isin[] | undefined {
  if (announcement === undefined || basis || !missing.includes("cum-price")) return undefined;
  const others = otherCloses.flatMap((other) => (other.close ? [] : other.isin));
  const lacksOwn = close === undefined && isDistribution(announcement.terms);
  const all = [...new Set([...(lacksOwn ? [subjectOf(announcement)] : []), ...others])];
  return all.some((isin) => isin !== announcement.isin) ? all : undefined;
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

export const basisIdOf = memoiseLatest(
  ({ announcement: { isin, market, notice } }: Basis) => isin + market + notice,
  (basis: Basis): string => fingerprint(basis).slice(0, 16),
);
