import { addDays, utcDateOf } from "@exdate/domain";
import type { Rows } from "@exdate/runtime";
import { ActionState, type Isin } from "@exdate/schemas";
import {
  type ActionSummary,
  type ActionsQuery,
  Attention,
  type CursorQuery,
  type DeskAlert,
  type RecordedAdvice,
  type Today,
} from "@exdate/schemas/api";
import { type Caller, isStaff } from "../access/callers.ts";
import { keyOf, under } from "../keys.ts";
import { lastNumberIn } from "../projection/feed.ts";
import { folded, INDEX, NO_DATE } from "../projection/indexes.ts";
import {
  ACTIONS,
  type ActionRow,
  ADVICES,
  ALERTS,
  FEED,
  INDEXES,
  type IndexEntry,
  ONLY,
  OPEN_ALERT_COUNTS,
  OPEN_ALERTS,
  STATE_COUNTS,
} from "../tables.ts";
import { walk } from "./cursors.ts";
import { summariesOf } from "./summaries.ts";

/** Today's view shows this many actions that need nobody; the list has the rest. */
const MAX_UPCOMING = 500;

interface Page<Item> {
  readonly items: Item[];
  readonly next: string | undefined;
}

export async function listActions(
  overview: Rows,
  query: ActionsQuery,
  caller: Caller,
): Promise<Page<ActionSummary>> {
  const { q = "", state, market, isin, from, to, order } = query;
  const index = isin ? INDEX.ofShare(isin) : state ? INDEX.ofState(state) : INDEX.all;
  const words = folded(q).split(/\s+/).filter(Boolean);
  const matches = (entry: IndexEntry): boolean =>
    (state === undefined || entry.state === state) &&
    (market === undefined || entry.market === market) &&
    words.every((word) => entry.searchText.includes(word));
  const isFiltered =
    words.length > 0 || market !== undefined || (isin !== undefined && state !== undefined);

  // A date's keys lie between the date itself and the date with a mark that sorts after the
  // separator.
  const lowest = from && keyOf(index, from);
  const highest = (from ?? to) && keyOf(index, `${to ?? "9999-12-31"}~`);
  const reverse = order === "latest-first";
  const { entries, next } = await walk(overview, INDEXES, query, {
    ...under(index),
    reverse,
    after: reverse ? highest : lowest,
    matches: isFiltered ? matches : undefined,
    isBeyond: (key) =>
      (lowest !== undefined && key < lowest) || (highest !== undefined && key > highest),
  });
  const actionIds = entries.map(({ value }) => value.actionId);
  return { items: await summariesOf(overview, actionIds, caller), next };
}

export async function listAdvices(
  overview: Rows,
  query: CursorQuery & { isin?: Isin },
): Promise<Page<RecordedAdvice>> {
  const index = query.isin ? INDEX.ofShare(query.isin) : INDEX.all;
  const { entries, next } = await walk(overview, ADVICES, query, {
    ...under(index),
    reverse: true,
  });
  return { items: entries.map(({ value }) => value), next };
}

export async function listAlerts(
  overview: Rows,
  query: CursorQuery & { open?: boolean },
): Promise<Page<DeskAlert>> {
  const matches = query.open === false ? ({ open }: DeskAlert): boolean => !open : undefined;
  const { entries, next } = await (query.open
    ? walk(overview, OPEN_ALERTS, query, { reverse: true })
    : walk(overview, ALERTS, query, { reverse: true, matches }));
  const keys = entries.map(({ key }) => key);
  return {
    items: (await overview.getMany(ALERTS, keys)).filter((alert) => alert !== undefined),
    next,
  };
}

export async function actionsOfShare(overview: Rows, isin: Isin): Promise<ActionRow[]> {
  const entries = await overview.scan(INDEXES, under(INDEX.ofShare(isin)));
  const actionIds = entries.map(({ value }) => value.actionId);
  return (await overview.getMany(ACTIONS, actionIds)).filter((row) => row !== undefined);
}

/** Those of any share whose terms name this ISIN, archived ones too. It reads the whole index. */
export async function actionsNaming(overview: Rows, isin: Isin): Promise<ActionRow[]> {
  const entries = await overview.scan(INDEXES, { prefix: INDEX.ofShare("") });
  const naming = entries.filter(({ value }) => value.searchText.includes(folded(isin)));
  const actionIds = naming.map(({ value }) => value.actionId);
  return (await overview.getMany(ACTIONS, actionIds)).filter((row) => row !== undefined);
}

/**
 * Those under way, and those whose effective date is not before `daysBack` days ago. By effective
 * date.
 */
export async function currentActions(
  overview: Rows,
  now: number,
  caller: Caller,
  daysBack = 0,
): Promise<ActionSummary[]> {
  const since = addDays(utcDateOf(now), -daysBack);
  const entries = [
    ...(await overview.scan(INDEXES, under(INDEX.underWay))),
    ...(
      await overview.scan(INDEXES, { ...under(INDEX.all), after: keyOf(INDEX.all, since) })
    ).filter(({ key, value }) => value.state !== "withdrawn" || !key.includes(NO_DATE)),
  ];
  const summaries = await summariesOf(
    overview,
    [...new Set(entries.map(({ value }) => value.actionId))],
    caller,
  );
  return summaries.sort((a, b) =>
    (a.effectiveDate ?? NO_DATE).localeCompare(b.effectiveDate ?? NO_DATE),
  );
}

export async function stateCounts(overview: Rows): Promise<Today["counts"]> {
  const counts = await overview.get(STATE_COUNTS, ONLY);
  return Object.fromEntries(
    ActionState.options.map((state) => [state, counts?.[state] ?? 0]),
  ) as Today["counts"];
}

export async function today(
  overview: Rows,
  now: number,
  caller: Caller,
): Promise<Omit<Today, "hearsOfOrders" | "connections">> {
  // First, so that a stream from here repeats a change rather than misses one.
  const lastEventId = await lastNumberIn(FEED, overview);
  const current = await currentActions(overview, now, caller);
  const openAlerts = Object.values((await overview.get(OPEN_ALERT_COUNTS, ONLY)) ?? {});
  const urgency = ({ attention }: ActionSummary): number =>
    Attention.shape.kind.options.indexOf(attention?.kind ?? "waiting");
  return {
    now: new Date(now).toISOString(),
    attention: current.filter(({ attention }) => attention).sort((a, b) => urgency(a) - urgency(b)),
    upcoming: current
      .filter(({ attention, state }) => !attention && state !== "withdrawn")
      .slice(0, MAX_UPCOMING),
    counts: await stateCounts(overview),
    openAlerts: isStaff(caller) ? openAlerts.reduce((sum, count) => sum + count, 0) : 0,
    lastEventId,
  };
}
