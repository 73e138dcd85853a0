import type { CompleteAnnouncement, Difference } from "@exdate/schemas";

/** How far an action has gone, as far as a change to its announcement is concerned. */
export type Stage = "beforePurge" | "afterPurge" | "published";

/** The machine's events for a change, the weightiest first. */
const CHANGE_EVENTS = ["calledOff", "purgeMoved", "termsChanged", "reworded"] as const;
export type ChangeEvent = (typeof CHANGE_EVENTS)[number];

type Row = Readonly<Record<Stage, ChangeEvent>>;

/** It changes no figure and no order. */
const WORDING: Row = { beforePurge: "reworded", afterPurge: "reworded", published: "reworded" };

/** The results are computed again. After publication they are a correction. */
const FIGURES: Row = {
  beforePurge: "termsChanged",
  afterPurge: "termsChanged",
  published: "termsChanged",
};

/** The purge was for another day, so the contracts reopen, and any Final Notice is withdrawn. */
const DAY: Row = { beforePurge: "termsChanged", afterPurge: "purgeMoved", published: "purgeMoved" };

/**
 * Before publication the purge is done again. After it, a correction purges the contracts that it
 * adds.
 */
const ORDERS: Row = {
  beforePurge: "termsChanged",
  afterPurge: "purgeMoved",
  published: "termsChanged",
};

/**
 * What a change of each field does at each stage. A new field does not compile until it has a row.
 */
const FIELD_CHANGES: Readonly<Record<keyof CompleteAnnouncement, Row>> = {
  notice: WORDING,
  replaces: WORDING,
  company: WORDING,
  isin: WORDING,
  issueDate: WORDING,
  market: DAY,
  homeMarket: FIGURES,
  currency: FIGURES,
  effectiveDate: DAY,
  lastCumDate: DAY,
  cumPriceDate: FIGURES,
  terms: FIGURES,
  contracts: FIGURES,
  blockTrades: FIGURES,
  dividendFutureMaturities: FIGURES,
  offerDate: FIGURES,
  component: FIGURES,
  oClass: FIGURES,
  symbol: FIGURES,
  newSymbol: FIGURES,
  newContracts: FIGURES,
  dividendMethod: FIGURES,
  fractions: FIGURES,
  cashInLieuPrice: FIGURES,
  feePerNewShare: FIGURES,
  acceleratedExpiry: FIGURES,
  cancelOrdersIn: ORDERS,
};

/** The fields that can change a figure or a cancelled order. */
export const FIELDS_OF_SUBSTANCE = (
  Object.keys(FIELD_CHANGES) as (keyof CompleteAnnouncement)[]
).filter((field) => FIELD_CHANGES[field] !== WORDING);

/**
 * The weightiest event that any of the differences calls for. A field such as `terms.cash` goes by
 * `terms`.
 */
export function eventFor(differences: readonly Difference[], stage: Stage): ChangeEvent {
  const events = differences.map(
    ({ field }) =>
      FIELD_CHANGES[field.split(".")[0] as keyof CompleteAnnouncement]?.[stage] ?? "termsChanged",
  );
  return CHANGE_EVENTS.find((event) => events.includes(event)) ?? "reworded";
}
