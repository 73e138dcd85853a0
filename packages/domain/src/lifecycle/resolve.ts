import {
  type Announcement,
  type CompleteAnnouncement,
  ContractKind,
  type ExtraHolidays,
  type Hold,
  type Listing,
  type Schedule,
  type Source,
} from "@exdate/schemas";
import { fieldInWords } from "@exdate/schemas/field-names";
import { completeAnnouncement } from "../announcement/complete.ts";
import { scheduleOf } from "../calendar/schedule.ts";
import { Refusal } from "../refusal.ts";
import { type Action, isBeforePurge } from "./action.ts";
import { areSameTerms, contradictionsBetween } from "./differences.ts";
import { hold } from "./hold.ts";
import { standingDeclaration, withOrdinaryInTerms } from "./ordinary-dividend.ts";
import { recalling } from "./recall.ts";
import { leadingSources } from "./sources.ts";
import type { World } from "./world.ts";

export interface Resolved {
  readonly announcement: CompleteAnnouncement;
  readonly schedule: Schedule;
  readonly sourceId: string;
  readonly authors: readonly string[];
}

interface Completion {
  readonly given: Announcement;
  readonly listings: readonly Listing[];
  readonly holidays: ExtraHolidays;
  readonly cutOffMinutes: number;
}

const completed = recalling(
  ({ given, ...options }: Completion): Pick<Resolved, "announcement" | "schedule"> | Hold => {
    try {
      const announcement = completeAnnouncement(given, options);
      return { announcement, schedule: scheduleOf(announcement, options) };
    } catch (error) {
      if (error instanceof Refusal)
        return hold("failed-checks", `${given.notice}: ${error.message}`);
      throw error;
    }
  },
);

/**
 * The one announcement that an action's sources and corrections add up to, or why they add up to
 * none.
 */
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
  const isCorrected = correction !== undefined && areSameTerms(correction.over, stated.terms);
  const given = isCorrected ? { ...stated, terms: correction.value } : stated;
  const { holidays, cutOffMinutes } = world.settings;
  const complete = completed({
    given,
    listings: listingsFor(action, world),
    holidays,
    cutOffMinutes,
  });
  if ("code" in complete) return complete;

  const declared = standingDeclaration(action, stated, world.share);
  // Terms that an operator has corrected are whole.
  const announcement = isCorrected
    ? complete.announcement
    : withOrdinaryInTerms(complete.announcement, stated, declared, world.share);
  if ("code" in announcement) return announcement;
  const revivedBy = action.revived?.sourceId === source.id ? action.revived.by : undefined;
  const authors = [source.by, revivedBy, declared?.by].filter((by) => by !== undefined);
  return { announcement, schedule: complete.schedule, sourceId: source.id, authors };
}

function conflictBetween(source: Source, stated: Announcement, other: Source): Hold | undefined {
  const names =
    source.notice === other.notice ? [source.id, other.id] : [source.notice, other.notice];
  if (other.announcement === undefined) {
    if (other.advice?.reason === "incomplete") return undefined;
    return hold(
      "conflicting-sources",
      `${names[0]} gives a ratio, but ${names[1]} says: ${other.advice?.detail}`,
    );
  }
  const differences = contradictionsBetween(stated, other.announcement);
  if (differences.length === 0) return undefined;
  const shown = differences.map(
    ({ field, was = "none", now = "none" }) => `${fieldInWords(field)} (${was} against ${now})`,
  );
  return hold("conflicting-sources", `${names.join(" and ")} differ in ${shown.join(", ")}`, {
    differences,
  });
}

/** After the purge, contracts that are listed later are no reason to change the action. */
function listingsFor(action: Action, { share }: World): readonly Listing[] {
  if (action.announcement === undefined || isBeforePurge(action)) return share.listings;
  const { market, contracts } = action.announcement;
  return ContractKind.options.flatMap((kind) =>
    (contracts[kind] ?? []).map((contract) => ({ market, contract, kind })),
  );
}
