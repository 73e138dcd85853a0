import {
  type Announcement,
  type CompleteAnnouncement,
  ContractKind,
  type Hold,
  type Listing,
  type Schedule,
  type Source,
} from "@exdate/schemas";
import { Exact } from "../amount.ts";
import { completeAnnouncement } from "../announcement/complete.ts";
import { MARKETS } from "../calendar/markets.ts";
import { scheduleOf } from "../calendar/schedule.ts";
import { fingerprint } from "../fingerprint.ts";
import { Refusal } from "../refusal.ts";
import { type Action, isBeforePurge } from "./action.ts";
import { contradictionsBetween } from "./differences.ts";
import { hold } from "./hold.ts";
import { leadingSources } from "./sources.ts";
import type { World } from "./world.ts";

export interface Resolved {
  readonly announcement: CompleteAnnouncement;
  readonly schedule: Schedule;
  readonly sourceId: string;
  readonly authors: readonly string[];
}

/** The one announcement that an action's sources and corrections add up to, or why they add up to none. */
export function resolve(action: Action, world: World): Resolved | Hold {
  const leading = leadingSources(action);
  const [source, ...others] = leading;
  if (source === undefined) return hold("conflicting-sources", "its notices replace each other");
  const stated = source.announcement;
  if (stated === undefined) {
    const blocking = leading.find(({ advice }) => advice?.reason !== "incomplete") ?? source;
    const code = blocking.advice?.reason === "incomplete" ? "incomplete" : "other-method";
    return hold(code, `${blocking.notice}: ${blocking.advice?.detail}`);
  }
  const conflict = others.map((other) => conflictBetween(source, stated, other)).find(Boolean);
  if (conflict !== undefined) return conflict;

  const correction = action.proposedCorrection?.terms ?? action.correction?.terms;
  const isCorrected = correction !== undefined && fingerprint(correction.over) === fingerprint(stated.terms);
  const authors = [source.by, action.declaredOrdinary?.by].filter((by) => by !== undefined);
  try {
    const { holidays, cutOffMinutes } = world.settings;
    const given = isCorrected ? { ...stated, terms: correction.value } : stated;
    const complete = completeAnnouncement(given, { listings: listingsFor(action, world), holidays });
    // Terms that an operator has corrected are whole.
    const announcement = isCorrected ? complete : withOrdinaryDividend(complete, stated, action, world);
    if ("code" in announcement) return announcement;
    return { announcement, schedule: scheduleOf(announcement, { cutOffMinutes }), sourceId: source.id, authors };
  } catch (error) {
    if (error instanceof Refusal) return hold("failed-checks", `${source.notice}: ${error.message}`);
    throw error;
  }
}

function conflictBetween(source: Source, stated: Announcement, other: Source): Hold | undefined {
  const names = source.notice === other.notice ? [source.id, other.id] : [source.notice, other.notice];
  if (other.announcement === undefined) {
    if (other.advice?.reason === "incomplete") return undefined;
    return hold("conflicting-sources", `${names[0]} gives a ratio, but ${names[1]} says: ${other.advice?.detail}`);
  }
  const differences = contradictionsBetween(stated, other.announcement);
  if (differences.length === 0) return undefined;
  const shown = differences.map(({ field, was = "none", now = "none" }) => `${field} (${was} against ${now})`);
  return hold("conflicting-sources", `${names.join(" and ")} differ in ${shown.join(", ")}`, { differences });
}

/** After the purge, contracts that are listed later are no reason to change the action. */
function listingsFor(action: Action, { share }: World): readonly Listing[] {
  if (action.announcement === undefined || isBeforePurge(action)) return share.listings;
  const { market, contracts } = action.announcement;
  return ContractKind.options.flatMap((kind) =>
    (contracts[kind] ?? []).map((contract) => ({ market, contract, kind })),
  );
}

/** A custodian sends the ordinary dividend apart from the special one, yet the ratio needs both. */
function withOrdinaryDividend(
  complete: CompleteAnnouncement,
  { source, notice }: Announcement,
  { declaredOrdinary }: Action,
  { share }: World,
): CompleteAnnouncement | Hold {
  const { terms, effectiveDate } = complete;
  if (terms.type !== "special-dividend") return complete;
  const having = (amount: string): CompleteAnnouncement => ({
    ...complete,
    terms: { ...terms, ordinary: new Exact(amount).isZero() ? undefined : amount },
  });
  if (declaredOrdinary !== undefined) return having(declaredOrdinary.amount);

  const currency = terms.currency ?? complete.currency;
  const reports = share.ordinaryDividends
    .filter((advice) => advice.effectiveDate === effectiveDate)
    .filter((advice) => !share.withdrawals.some((withdrawal) => withdrawal.notice === advice.notice))
    .flatMap(({ notice: by, dividend }) => (dividend ? [{ by, ...dividend }] : []));

  const isFromCustodian = source !== undefined && terms.ordinary === undefined;
  const listed = share.snapshots
    .findLast(({ date }) => date < effectiveDate)
    ?.dividends.find(({ exDate }) => exDate === effectiveDate && currency === MARKETS[complete.market].currency);
  const amount = isFromCustodian ? (reports[0] ?? listed)?.amount : (terms.ordinary ?? "0");
  if (amount === undefined) {
    const reason = `${notice} does not say whether an ordinary dividend also goes ex on ${effectiveDate}`;
    return hold("ordinary-dividend-unknown", reason);
  }
  const other = reports.find((report) => report.currency !== currency || !new Exact(amount).equals(report.amount));
  if (other === undefined) return isFromCustodian ? having(amount) : complete;
  const reason = `${other.by} gives the ordinary dividend as ${other.currency} ${other.amount}, and the terms would take ${currency} ${amount}`;
  const differences = [{ field: "terms.ordinary", was: amount, now: other.amount }];
  return hold("ordinary-dividend-unknown", reason, { differences });
}
