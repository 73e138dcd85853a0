import {
  closeOf,
  cumPriceDateOf,
  needsOf,
  policyFor,
  previousTradingDay,
  Refusal,
  utcDateOf,
} from "@exdate/domain";
import type { ActionStatus, CompleteAnnouncement, Isin, IsoDate } from "@exdate/schemas";
import type { MarketDataStatus, MarketInput } from "@exdate/schemas/api";
import type { Caller } from "../access/callers.ts";
import { under } from "../keys.ts";
import type { ArrivingList } from "../projection/arrivals.ts";
import type { Context } from "../settings.ts";
import { ACTIONS, ARRIVALS, type ArrivalRow, OVERVIEW } from "../tables.ts";
import { currentActions } from "./lists.ts";

/** The effective date's prices come that evening, so yesterday's actions are still of interest. */
const DAYS_BACK = 5;

export async function marketDataStatus(
  context: Context,
  caller: Caller,
): Promise<MarketDataStatus> {
  const { host } = context;
  const overview = host.rows(OVERVIEW);
  const now = host.clock.now();
  const today = utcDateOf(now);
  const coming = (await currentActions(overview, now, caller, DAYS_BACK)).filter(
    ({ state, effectiveDate = today, waitingFor, attention }) =>
      state !== "withdrawn" && (effectiveDate >= today || waitingFor.length > 0 || attention),
  );
  const items = coming.map(async (action) => {
    const status = (await overview.get(ACTIONS, action.actionId))?.status;
    const inputs = status?.announcement ? await inputsOf(context, status, status.announcement) : [];
    return { action, inputs };
  });
  return { items: await Promise.all(items) };
}

interface Wanted extends Pick<MarketInput, "input" | "date"> {
  readonly list: ArrivingList;
  /** Where to look, if not under the action's own share. */
  readonly shares?: readonly Isin[];
  readonly isOptional?: boolean;
}

async function inputsOf(
  { host, settings }: Context,
  status: ActionStatus,
  announcement: CompleteAnnouncement,
): Promise<MarketInput[]> {
  const { market, homeMarket = market } = announcement;
  const inputs = wantedBy(status, announcement, settings).map(async (wanted) => {
    const { input, date, list, shares = [status.isin], isOptional } = wanted;
    const about = { input, date, isin: input === "other-close" ? shares[0] : undefined };
    // A history is of many days before the offer, so its latest day stands for it.
    const range = list === "history" ? under(list) : under(list, date);
    const found = await Promise.all(shares.map((share) => host.rows(share).scan(ARRIVALS, range)));
    const [arrival] = found
      .flatMap((entries) => entries.map(({ value }) => value))
      .filter((row) => isFor(announcement, row))
      .sort(latestFirst);
    // The workflow has the last word: it may not be able to tell whose the series are.
    const isAwaited = status.waitingFor.some((awaited) => awaited === input);
    if (arrival && !isAwaited) return { ...about, ...arrival, state: "arrived" as const };
    const closesAt = closeOf(list === "close" ? homeMarket : market, date, settings.markets);
    if (host.clock.now() < Date.parse(closesAt)) return { ...about, state: "not-due" as const };
    return { ...about, state: isOptional ? ("optional" as const) : ("missing" as const) };
  });
  return Promise.all(inputs);
}

function latestFirst(a: ArrivalRow, b: ArrivalRow): number {
  return b.date.localeCompare(a.date) || b.number - a.number || Date.parse(b.at) - Date.parse(a.at);
}

function isFor(announcement: CompleteAnnouncement, { market, contracts }: ArrivalRow): boolean {
  if (market !== undefined) return market === announcement.market;
  const own = [
    ...Object.values(announcement.contracts).flat(),
    ...Object.values(announcement.newContracts ?? {}),
  ];
  return contracts?.some((contract) => own.includes(contract)) ?? true;
}

/** What the action's method needs, and what makes its checks and payments whole. */
function wantedBy(
  { isin, method, state, waitingFor }: ActionStatus,
  announcement: CompleteAnnouncement,
  settings: Context["settings"],
): Wanted[] {
  const { market, homeMarket = market, component = isin, terms, contracts } = announcement;
  const { lastCumDate, effectiveDate } = announcement;
  const { cumPrice, closesOf } = needsUnder(announcement, settings);
  const priceDate = cumPriceDateOf(announcement);
  const close = (input: Wanted["input"], date: IsoDate, share = component): Wanted => ({
    ...{ input, date, list: "close", shares: [share] },
    isOptional: input === "previous-close",
  });
  const ofLastCumDate = (list: ArrivingList, isOptional = false): Wanted => ({
    ...{ input: list, list, date: lastCumDate, isOptional },
  });
  const dayBefore = previousTradingDay(homeMarket, priceDate, settings.markets);
  const hasFutures = [contracts.future, contracts["dividend-future"]].some(
    (codes) => codes?.length,
  );
  const newIsin = "newIsin" in terms ? terms.newIsin : undefined;
  const settlement: Wanted = {
    ...{ input: "settlement-prices", list: "series", date: effectiveDate },
    shares: newIsin ? [newIsin, isin] : [isin],
    isOptional: state === "finalNoticePublished" && !waitingFor.includes("settlement-prices"),
  };
  return [
    ...(cumPrice === "unused"
      ? []
      : [close("previous-close", dayBefore), close("close", priceDate)]),
    ...closesOf.map((share) => close("other-close", lastCumDate, share)),
    ofLastCumDate("series"),
    ofLastCumDate("positions"),
    ofLastCumDate("dividends", !contracts["dividend-future"]?.length && method !== "fair-value"),
    ...(method === "fair-value" ? [ofLastCumDate("rates"), ofLastCumDate("history", true)] : []),
    ...(hasFutures && method !== "fair-value" ? [settlement] : []),
  ];
}

/** Rules that the gateway lacks must not hide the other actions, so it then assumes the usual. */
function needsUnder(
  announcement: CompleteAnnouncement,
  settings: Context["settings"],
): ReturnType<typeof needsOf> {
  try {
    return needsOf({ announcement, policy: policyFor(announcement, settings) });
  } catch (error) {
    if (error instanceof Refusal) return { cumPrice: "required", closesOf: [] };
    throw error;
  }
}
