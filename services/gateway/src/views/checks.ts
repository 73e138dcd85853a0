import {
  completeAnnouncement,
  cutOffMinutesFor,
  describeTerms,
  isHalf,
  marketsConcerned,
  mayBeExerciseOf,
  mayBeOneMarket,
  nameOneIssue,
  needsPerson,
  policyFor,
  Refusal,
  type SoleAnnouncement,
  scheduleOf,
  soleAnnouncement,
  unmetCondition,
} from "@exdate/domain";
import { mentionBetween, sourceOf } from "@exdate/domain/lifecycle";
import type {
  ActionStatus,
  Advice,
  Announcement,
  Isin,
  Listing,
  Market,
  Reading,
} from "@exdate/schemas";
import type { AnnouncementReceipt } from "@exdate/schemas/api";
import type { Context } from "../settings.ts";
import { LISTINGS, ONLY, OVERVIEW } from "../tables.ts";
import { actionsOfShare } from "./lists.ts";

type Checked = Pick<
  AnnouncementReceipt,
  "complete" | "markets" | "schedule" | "termsInWords" | "concerns"
>;

/**
 * What the workflow will make of a document's messages, as far as they, the reference data and the
 * share's actions tell.
 */
export async function checkReadings(
  context: Context,
  readings: readonly Reading[],
): Promise<Checked> {
  const others = await Promise.all(readings.map((reading) => otherHalvesOf(context, reading)));
  const event = oneEventIn([...readings, ...others.flat()]);
  if (event !== undefined) {
    const checked = await checkAnnouncement(context, event.announcement);
    const doubts = await doubtsAbout(context, event);
    return { ...checked, concerns: [...checked.concerns, ...doubts] };
  }
  const concerns = readings.map(async (reading) => {
    if (reading.kind === "announced") return (await checkReadings(context, [reading])).concerns;
    return reading.kind === "advised" && needsPerson(reading) ? [reading.data.detail] : [];
  });
  return { concerns: (await Promise.all(concerns)).flat() };
}

function oneEventIn(readings: readonly Reading[]): SoleAnnouncement | undefined {
  const [only, another] = readings;
  if (only?.kind === "announced" && another === undefined) {
    const conditional = only.data.conditional ? only.data : undefined;
    return { announcement: only.data, conditional, ordinaryDividends: [] };
  }
  try {
    return soleAnnouncement(readings);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

async function openActions({ host }: Context, isin: Isin): Promise<ActionStatus[]> {
  const rows = await actionsOfShare(host.rows(OVERVIEW), isin);
  return rows.map(({ status }) => status).filter(({ state }) => state !== "withdrawn");
}

/** For half of a rights issue, the other half, if it has come already. */
async function otherHalvesOf(context: Context, { data }: Reading): Promise<Reading[]> {
  if (!isHalf(data)) return [];
  const fits = (other: Advice | undefined): other is Advice =>
    isHalf(other) &&
    other.rights.half !== data.rights.half &&
    (nameOneIssue(data, other) || mayBeExerciseOf(data, other) || mayBeExerciseOf(other, data));
  return (await openActions(context, data.isin))
    .flatMap(({ sources }) => sources)
    .flatMap(({ standing, advice }) =>
      standing === "current" && fits(advice) ? [{ kind: "advised" as const, data: advice }] : [],
    );
}

async function doubtsAbout(
  context: Context,
  { announcement, conditional }: SoleAnnouncement,
): Promise<string[]> {
  const { isin, notice, replaces, effectiveDate } = announcement;
  const actions = await openActions(context, isin);
  const sameDay = actions.filter((action) => action.effectiveDate === effectiveDate);

  const itself = { sources: [sourceOf(announcement, new Date(0).toISOString())] };
  const twins = actions
    .filter((action) => !sameDay.includes(action) && mentionBetween(itself, action))
    .filter(({ market }) => mayBeOneMarket(market, announcement.market))
    .filter(({ sources }) => sources.every((each) => ![notice, replaces].includes(each.notice)));
  return [
    ...(conditional ? [unmetCondition(conditional).reason] : []),
    ...twins.map((twin) => `it may be the same event as ${twin.notice}, as one mentions the other`),
  ];
}

/** On one market, or on each that it concerns. The rest of the answer is then of the first. */
export async function checkAnnouncement(
  context: Context,
  announcement: Announcement,
  market?: Market,
): Promise<Checked> {
  const listings = (await context.host.rows(announcement.isin).get(LISTINGS, ONLY))?.listings ?? [];
  const markets = market ? [market] : marketsConcerned(announcement, listings);
  const first = checkOnMarket(context, announcement, listings, markets[0]);
  if (markets.length < 2) return first;
  const concerns = markets.flatMap((each) =>
    checkOnMarket(context, announcement, listings, each).concerns.map(
      (text) => `on ${each}, ${text}`,
    ),
  );
  return { ...first, markets, concerns };
}

function checkOnMarket(
  { host, settings }: Context,
  announcement: Announcement,
  listings: readonly Listing[],
  market: Market | undefined,
): Checked {
  const { markets } = settings;
  try {
    const complete = completeAnnouncement(announcement, { listings, markets, market });
    policyFor(complete, settings);
    const cutOffMinutes = cutOffMinutesFor(complete, settings);
    const schedule = scheduleOf(complete, { cutOffMinutes, markets });
    const isLate = Date.parse(schedule.cutOffAt) <= host.clock.now();
    const concerns = isLate ? [`its cut-off, on ${complete.lastCumDate}, has passed`] : [];
    return {
      complete,
      schedule,
      termsInWords: describeTerms(complete.terms, complete.currency),
      concerns,
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { terms, currency } = announcement;
    const concerns = error.problems.map(({ message }) => message);
    return { termsInWords: currency && describeTerms(terms, currency), concerns };
  }
}
