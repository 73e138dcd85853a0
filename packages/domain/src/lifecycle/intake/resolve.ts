import {
  type Announcement,
  type CompleteAnnouncement,
  ContractKind,
  type Difference,
  type Hold,
  type Listing,
  type Market,
  type Schedule,
  type Source,
  Terms,
} from "@exdate/schemas";
import { fieldInWords } from "@exdate/schemas/field-names";
import { completeAnnouncement } from "../../announcement/complete.ts";
import { isHalf } from "../../announcement/rights-halves.ts";
import { newIsinOf } from "../../announcement/terms.ts";
import { Exact } from "../../basics/amount.ts";
import { memoiseLatest } from "../../basics/memoise.ts";
import { Refusal } from "../../basics/refusal.ts";
import { scheduleOf } from "../../calendar/schedule.ts";
import {
  cutOffMinutesFor,
  policyFor,
  type RuleSettings,
  rulebookFor,
} from "../../rulebooks/markets.ts";
import { type Action, type Correction, isBeforePurge } from "../record/action.ts";
import { hold } from "../record/hold.ts";
import { isLater, type LeadingSource, leadingSources, messageOf } from "../record/sources.ts";
import type { World } from "../record/world.ts";
import { areSameTerms, contradictionsBetween } from "./differences.ts";
import { standingDetails } from "./memo-details.ts";
import { standingDeclaration, withOrdinaryInTerms } from "./ordinary-dividend.ts";
import { withContractsMoved } from "./packages.ts";

export interface Resolved {
  readonly announcement: CompleteAnnouncement;
  readonly schedule: Schedule;
  readonly sourceId: string;
  readonly authors: readonly string[];
}

interface Completion extends RuleSettings {
  readonly given: Announcement;
  readonly market: Market | undefined;
  readonly listings: readonly Listing[];
}

const completed = memoiseLatest(
  ({ given, market }: Completion) => given.isin + market + given.notice,
  ({ given, ...options }: Completion): Pick<Resolved, "announcement" | "schedule"> | Hold => {
    try {
      const announcement = completeAnnouncement(given, options);
      // A market that has no rules for that day must show now, and not after the purge.
      policyFor(announcement, options);
      const cutOffMinutes = cutOffMinutesFor(announcement, options);
      return { announcement, schedule: scheduleOf(announcement, { ...options, cutOffMinutes }) };
    } catch (error) {
      if (error instanceof Refusal)
        return hold("failed-checks", `${given.notice}: ${error.message}`);
      throw error;
    }
  },
);

/**
 * What an action's sources say between them, and the weightiest of them, or why they say nothing.
 */
export function statedIn(
  action: Action,
): { readonly source: LeadingSource; readonly announcement: Announcement } | Hold {
  const leading = leadingSources(action);
  const [source, ...others] = leading;
  if (source === undefined) return hold("conflicting-sources", "its notices replace each other");
  const stated = source.announcement;
  if (stated === undefined) {
    const blocking = leading.find(({ advice }) => advice?.reason !== "incomplete") ?? source;
    const code = blocking.advice?.reason === "incomplete" ? "incomplete" : "other-method";
    const nextStep = code === "incomplete" ? stepThatCompletes(blocking) : undefined;
    return hold(
      code,
      `${blocking.notice}: ${blocking.advice?.detail}`,
      nextStep ? { nextStep } : {},
    );
  }
  const dispute = others.map((other) => conflictBetween(source, stated, other)).find(Boolean);
  if (dispute !== undefined) return dispute;
  // A message that was held may be sent again, with the share's currency added.
  const shareCurrency = leading.map((each) => messageOf(each).shareCurrency).find(Boolean);
  const whole = withNewIsinOf(others, stated);
  return { source, announcement: shareCurrency ? { ...whole, shareCurrency } : whole };
}

function stepThatCompletes({ advice }: Source): string | undefined {
  if (advice?.offer !== undefined)
    return "Send the notice that gives its effective date, or withdraw it if the offer has lapsed.";
  if (isHalf(advice)) return "Send the other half of the rights issue, or the exchange's notice.";
  return undefined;
}

/**
 * Silence on a new ISIN contradicts nothing, so a notice that adds only that one joins the action
 * as a source that agrees. Its ISIN counts, unless it comes from a custodian and the leader does not.
 */
function withNewIsinOf(others: readonly Source[], stated: Announcement): Announcement {
  if (newIsinOf(stated.terms) !== undefined) return stated;
  const newIsin = others
    .flatMap(({ announcement }) => announcement ?? [])
    .filter(({ source }) => source === undefined || stated.source !== undefined)
    .map(({ terms }) => newIsinOf(terms))
    .find(Boolean);
  const terms = newIsin && Terms.safeParse({ ...stated.terms, newIsin }).data;
  return terms ? { ...stated, terms } : stated;
}

/**
 * The one announcement that an action's sources and corrections add up to, or why they add up to
 * none.
 */
export function resolve(action: Action, world: World): Resolved | Hold {
  const said = statedIn(action);
  if ("code" in said) return said;
  const { source, announcement: stated } = said;

  const correction = action.proposedCorrection?.terms ?? action.correction?.terms;
  const isCorrected =
    correction !== undefined && areSameTerms(correction.replacedValue, stated.terms);
  const details = action.proposedCorrection?.details ?? action.correction?.details;
  const given = {
    ...stated,
    ...standingDetails(details, stated),
    terms: isCorrected ? correctedTerms(correction, stated.terms) : stated.terms,
  };
  const { markets, cutOffMinutes } = world.settings;
  const policy = action.published?.basis.policy ?? world.settings.policy;
  const complete = completed({
    ...withContractsMoved(given, listingsFor(action, stated, world), world.share),
    market: action.market ?? action.announcement?.market ?? given.market,
    markets,
    policy,
    cutOffMinutes,
  });
  if ("code" in complete) return complete;

  const declared = standingDeclaration(action, stated, world.share);
  // Terms that an operator has corrected are whole, and only a ratio needs the ordinary dividend.
  const ownMethod = rulebookFor(complete.announcement, world.settings.markets)?.rules.method;
  const announcement =
    isCorrected || ownMethod
      ? complete.announcement
      : withOrdinaryInTerms(complete.announcement, stated, declared, world.share);
  if ("code" in announcement) return announcement;
  const { revived } = action;
  const senders = (source.halves ?? [source]).flatMap(({ id, by }) =>
    revived?.sourceId === id ? [by, revived.by] : [by],
  );
  const authors = [...senders, declared?.by].filter((by) => by !== undefined);
  return { announcement, schedule: complete.schedule, sourceId: source.id, authors };
}

/** An operator's terms keep the sources' new ISIN, unless the operator corrected that very ISIN. */
function correctedTerms(
  { value, replacedValue }: NonNullable<Correction["terms"]>,
  stated: Terms,
): Terms {
  const isOverruled =
    newIsinOf(value) !== undefined && newIsinOf(replacedValue) === newIsinOf(stated);
  const newIsin = isOverruled ? undefined : newIsinOf(stated);
  // The corrected terms may be of a type that has no new ISIN.
  return (newIsin && Terms.safeParse({ ...value, newIsin }).data) || value;
}

function conflictBetween(source: Source, stated: Announcement, other: Source): Hold | undefined {
  const names =
    source.notice === other.notice ? [source.id, other.id] : [source.notice, other.notice];
  if (other.announcement === undefined) {
    if (other.advice?.reason === "incomplete")
      return priceConflict(stated, other) ?? offerConflict(source, stated, other);
    return hold(
      "conflicting-sources",
      `${names[0]} gives a ratio, but ${names[1]} says: ${other.advice?.detail}`,
    );
  }
  const differences = contradictionsBetween(stated, other.announcement);
  return differences.length === 0 ? undefined : conflict(names, differences);
}

function conflict(names: readonly string[], differences: Difference[]): Hold {
  const shown = differences.map(
    ({ field, was = "none", now = "none" }) => `${fieldInWords(field)} (${was} against ${now})`,
  );
  return hold("conflicting-sources", `${names.join(" and ")} differ in ${shown.join(", ")}`, {
    differences,
  });
}

/** Half of a rights issue gives no terms to compare, but it may give the price. */
function priceConflict({ notice, terms, currency }: Announcement, other: Source): Hold | undefined {
  const price = other.advice?.rights?.price;
  if (terms.type !== "rights-issue" || price === undefined) return undefined;
  const { subscriptionPrice: was } = terms;
  if (price.currency !== (terms.currency ?? currency) || new Exact(was).equals(price.amount))
    return undefined;
  const reason = `${notice} and ${other.notice} differ in the subscription price (${was} against ${price.amount})`;
  const differences = [{ field: "terms.subscriptionPrice", was, now: price.amount }];
  return hold("conflicting-sources", reason, { differences });
}

/** An offer with no date is overtaken by a later notice. If it is itself later, it may be a raise. */
function offerConflict(source: Source, stated: Announcement, other: Source): Hold | undefined {
  const { advice } = other;
  if (advice?.offer === undefined || isLater(source, other)) return undefined;
  const differences = contradictionsBetween(stated, { ...stated, terms: advice.offer.terms });
  return differences.length === 0
    ? undefined
    : conflict([source.notice, other.notice], differences);
}

/** After the purge, contracts that are listed later are no reason to change the action. */
function listingsFor(action: Action, stated: Announcement, { share }: World): readonly Listing[] {
  if (action.announcement === undefined || isBeforePurge(action)) return share.listings;
  const { market, homeMarket = market, contracts } = action.announcement;
  const currency = stated.shareCurrency ?? action.announcement.currency;
  return ContractKind.options.flatMap((kind) =>
    (contracts[kind] ?? []).map((contract) => ({ market, contract, kind, currency, homeMarket })),
  );
}
