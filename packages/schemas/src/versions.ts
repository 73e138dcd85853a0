import type { ActionStatus } from "./action.ts";
import type { Advice, Announcement, Reading } from "./announcement.ts";
import type { Decision } from "./decision.ts";
import type { EventData, EventName } from "./events.ts";
import type { AdjustedSeries, FinalNotice } from "./final-notice.ts";
import type { Series } from "./market-data.ts";
import { isOnNewMarket, NAMES_NEW_MARKET } from "./markets-named.ts";
import type { Reentry } from "./member-results.ts";
import type { Order } from "./orders.ts";
import type { Policy } from "./policy.ts";
import { type Terms, VERSION_1_TERMS } from "./terms.ts";

// An event stays in version 1 while a reader of version 1 gets it right, and such a reader ignores
// the fields that it does not know. What it would refuse or misread is sent as version 2, on the
// same topic. This file and markets-named.ts are the whole list of those cases.

/** Version 1 would take a stop order for a limit order, and a strategy for its first leg. */
export function isPlainLimitOrder({ price, triggerPrice, otherLegs }: Order): boolean {
  return price !== undefined && triggerPrice === undefined && otherLegs === undefined;
}

/** Version 1 demands a price, and would take a basket for shares. */
function isNewSeries({ settlementPrice, deliverable }: Series): boolean {
  return settlementPrice === undefined || deliverable !== undefined;
}

const OLD_TERMS = new Set<string>(VERSION_1_TERMS.map(({ shape }) => shape.type.value));

function areNewTerms({ type }: Terms): boolean {
  return !OLD_TERMS.has(type);
}

/** Version 1 would refuse the terms, or apply them to the wrong share or contracts. */
function isNewEvent(message: Announcement | Advice | undefined): boolean {
  if (message === undefined) return false;
  if (message.component !== undefined || ("offer" in message && message.offer)) return true;
  return "terms" in message && (areNewTerms(message.terms) || message.oClass !== undefined);
}

/** Version 1 would also adjust for a conditional offer at once, or in the market's currency. */
function isNewAnnouncement(announcement: Announcement): boolean {
  const { conditional, shareCurrency } = announcement;
  return conditional === true || shareCurrency !== undefined || isNewEvent(announcement);
}

function isNewReading({ kind, data }: Reading): boolean {
  if (kind === "withdrawn") return false;
  return kind === "announced" ? isNewAnnouncement(data) : isNewEvent(data);
}

function isNewDecision(decision: Decision): boolean {
  // Version 1 would release every hold, and not only those that are named.
  if (decision.kind === "release") return decision.holds !== undefined;
  if (decision.kind !== "correct") return false;
  const { details, terms } = decision;
  return details !== undefined || (terms !== undefined && areNewTerms(terms));
}

function isNewStatus({ announcement, sources }: ActionStatus): boolean {
  return (
    isNewEvent(announcement) ||
    sources.some((source) => isNewEvent(source.announcement ?? source.advice))
  );
}

const OLD_POLICY_FIELDS: ReadonlySet<string> = new Set<keyof Policy>([
  "name",
  "ratio",
  "optionLot",
  "futureLot",
  "strike",
  "strikeByCurrency",
  "futurePrice",
  "dividendFuturePrice",
  "equalisation",
]);

/** A policy is strict, so version 1 refuses one that has any other field. */
function isNewPolicy(policy: Policy): boolean {
  return Object.entries(policy).some(
    ([field, value]) => value !== undefined && !OLD_POLICY_FIELDS.has(field),
  );
}

/** Version 1 would apply the strike and the lot, and miss the rest. */
function isNewResult({ after, closed }: Pick<AdjustedSeries, "after" | "closed">): boolean {
  return closed === true || after.deliverable !== undefined || after.remainder !== undefined;
}

function isNewReentry({ order, after }: Reentry): boolean {
  return !isPlainLimitOrder(order) || (after !== undefined && isNewResult({ after }));
}

/** The lowest format whose readers get these results right. */
export function formatOf({
  ratio,
  series,
  inputs,
}: Pick<FinalNotice, "ratio" | "series" | "inputs">): FinalNotice["format"] {
  const isNew =
    ratio === undefined ||
    isNewEvent(inputs.announcement) ||
    isOnNewMarket(inputs.announcement) ||
    isNewPolicy(inputs.policy) ||
    series.some(isNewResult);
  return isNew ? 2 : 1;
}

const NEEDS_VERSION_2: { readonly [Name in EventName]?: (data: EventData<Name>) => boolean } = {
  announced: isNewAnnouncement,
  advised: isNewEvent,
  "reading-forwarded": ({ isin, reading }) =>
    // Half of a rights issue is also noted under the right's ISIN, where it starts no action.
    reading.data.isin !== isin || isNewReading(reading),
  decided: isNewDecision,
  "action-changed": ({ action }) => isNewStatus(action),
  // Version 1 would take a forecast for a dividend that has been declared.
  "snapshot-taken": ({ series, dividends }) =>
    series.some(isNewSeries) || dividends.some(({ forecast }) => forecast),
  "settlement-forwarded": ({ series }) => series.some(isNewSeries),
  "alert-raised": ({ kind }) => kind === "order-still-live",
  "orders-entered": ({ orders }) => !orders.every(isPlainLimitOrder),
  "orders-cancelled": ({ orders }) => !orders.every(isPlainLimitOrder),
  "adjustment-computed": ({ finalNotice }) => finalNotice.format !== 1,
  "adjustment-published": ({ finalNotice }) => finalNotice.format !== 1,
  "results-filed": (filing) => filing.type === "notice-published" && filing.ratio === undefined,
  "payments-computed": ({ kind }) => kind === "cash-settlement",
  "reentries-priced": ({ reentries }) => reentries.some(isNewReentry),
};

export function versionOf<Name extends EventName>(name: Name, data: EventData<Name>): 1 | 2 {
  return NEEDS_VERSION_2[name]?.(data) || NAMES_NEW_MARKET[name]?.(data) ? 2 : 1;
}

/** The versions that this release reads. At a later one, a service waits to be upgraded. */
export function versionsOf(name: EventName): (1 | 2)[] {
  return name in NEEDS_VERSION_2 || name in NAMES_NEW_MARKET ? [1, 2] : [1];
}
