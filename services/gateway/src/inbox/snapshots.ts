import { fingerprint, mayBeOneMarket } from "@exdate/domain";
import { keepingUnsent, type SeriesDay, snapshotsOf } from "@exdate/formats/tables";
import type { ActionStatus, Series, Snapshot } from "@exdate/schemas";
import { raiseKeyed, resolveKeyed } from "../projection/alerts.ts";
import { LATEST_SERIES, ONLY, OVERVIEW, SNAPSHOT_DAYS } from "../tables.ts";
import { actionsOfShare } from "../views/lists.ts";
import { eventBy } from "../writes/identity.ts";
import { numbered } from "../writes/table-files.ts";
import { catchUp } from "../writes/waiting.ts";
import type { Arrival } from "./arrivals.ts";
import { faultIn, INBOX_NAME, noteFaults, readTable, type Work } from "./reading.ts";
import {
  dayFinder,
  dayOfKey,
  dividendsIn,
  isOverdue,
  keyOfDay,
  positionsIn,
  seriesIn,
  tablesOf,
} from "./snapshot-tables.ts";

/** The latest file of each table that speaks of one share's day. */
interface Files {
  readonly series?: Arrival | undefined;
  readonly positions?: Arrival | undefined;
  readonly dividends?: Arrival | undefined;
}

interface Batch extends Files {
  /** Days that have the same files, and lack the same of them. */
  readonly keys: Set<string>;
  readonly isNew: {
    readonly series: boolean;
    readonly positions: boolean;
    readonly dividends: boolean;
  };
}

/** Sends each snapshot that has something new, and has no reason to wait. */
export async function sendSnapshots(work: Work): Promise<void> {
  for (const batch of await dueBatches(work)) {
    const { series, positions, dividends, isNew } = batch;
    try {
      await send(work, batch);
    } catch (error) {
      const culprit = (isNew.positions && positions) || (isNew.series && series) || dividends;
      if (culprit === undefined) throw error;
      await noteFaults(work, culprit, [faultIn(culprit, error)]);
      await drop(work, culprit, batch.keys);
    }
  }
}

async function dueBatches(work: Work): Promise<Batch[]> {
  const [seriesFor, positionsFor] = [latestFile(work, "series"), latestFile(work, "positions")];
  const dividendsOf = new Map(
    tablesOf(work, "dividends").flatMap((file) => (file.shares ?? []).map((isin) => [isin, file])),
  );
  const unsentIn = new Map(work.arrivals.all.map((file) => [file, dayFinder(file.unsent)]));
  const batches = new Map<string, Batch>();
  for (const key of await daysWithNews(work)) {
    const [series, positions] = [seriesFor(key, "exactly"), positionsFor(key)];
    const dividends = dividendsOf.get(dayOfKey(key).isin);
    const isNewIn = (file: Arrival | undefined): boolean =>
      Boolean(file && unsentIn.get(file)?.(key).length);
    const isNew = {
      series: isNewIn(series),
      positions: isNewIn(positions),
      dividends: isNewIn(dividends),
    };
    if (series && isNew.series && !positions && (await waitsForPositions(work, series, key)))
      continue;
    const name = JSON.stringify([series?.id, positions?.id, dividends?.id, isNew]);
    const batch = batches.get(name) ?? { series, positions, dividends, isNew, keys: new Set() };
    batches.set(name, batch);
    batch.keys.add(key);
  }
  // Of two that the engine takes for one day, the later file must have the last word.
  return [...batches.values()].sort((a, b) => (a.series?.takenAt ?? 0) - (b.series?.takenAt ?? 0));
}

function latestFile(
  work: Work,
  table: "series" | "positions",
): (key: string, how?: "exactly") => Arrival | undefined {
  const files = new Map(
    tablesOf(work, table).flatMap((file) => (file.days ?? []).map((key) => [key, file] as const)),
  );
  const alike = dayFinder(files.keys());
  return (key, how) =>
    (how ? [key] : alike(key))
      .flatMap((each) => files.get(each) ?? [])
      .sort((a, b) => a.takenAt - b.takenAt)
      .at(-1);
}

/** The days of series, in the inbox or in the engine, of which some file has something unsent. */
async function daysWithNews(work: Work): Promise<Set<string>> {
  const inInbox = dayFinder(tablesOf(work, "series").flatMap(({ days = [] }) => days));
  const keys = new Set<string>();
  for (const { table, unsent } of work.arrivals.all) {
    for (const key of unsent) {
      const found = table === "series" ? [key] : inInbox(key);
      if (found.length === 0) found.push(...dayFinder((await engineSeries(work, key)).keys())(key));
      for (const each of found) keys.add(each);
    }
  }
  return keys;
}

/**
 * Series that went alone could be published with no payments. Only a last cum date needs positions,
 * but its notice may be yet to come.
 */
async function waitsForPositions(work: Work, series: Arrival, key: string): Promise<boolean> {
  const { host, inbox } = work;
  if (inbox.positionsWaitMs === 0) return false;
  const { isin, date, market } = dayOfKey(key);
  const actions = (await actionsOfShare(host.rows(OVERVIEW), isin))
    .map(({ status }) => status)
    .filter((status) => status.state !== "withdrawn" && mayBeOneMarket(status.market, market));
  const action = actions.find((status) => needsPositionsOf(date, status));
  if (!isOverdue(work, series)) {
    const isEffectiveDate = actions.some(({ effectiveDate }) => effectiveDate === date);
    return action !== undefined || (date >= series.day && !isEffectiveDate);
  }
  if (action === undefined) return false;
  const message =
    `no positions of ${date} came after ${series.name}, so the series go on without them, and ` +
    "nobody is paid until they come. After publication they make a correction, to be approved";
  const trouble = { kind: "positions-missing", message, isin, actionId: action.actionId } as const;
  await host.transact(OVERVIEW, (tx) => raiseKeyed(`positions/${key}`, trouble, tx));
  return false;
}

function needsPositionsOf(date: string, { announcement, effectiveDate }: ActionStatus): boolean {
  // One that has not passed its checks has no last cum date yet.
  return announcement ? announcement.lastCumDate === date : date < (effectiveDate ?? "");
}

/** The latest series that the engine has of this key's share, by whichever way they came. */
async function engineSeries(
  { host }: Work,
  key: string,
): Promise<Map<string, { series: Series[]; at: number }>> {
  const { isin } = dayOfKey(key);
  const rows = await host.rows(isin).scan(LATEST_SERIES);
  return new Map(
    rows.flatMap(({ key: row, value: { day, series } }) => {
      if (day === undefined) return [];
      const market = row === ONLY ? undefined : row;
      return [[keyOfDay({ isin, date: day.date, market }), { series, at: Date.parse(day.time) }]];
    }),
  );
}

/** Late positions must not bring back series that a person has corrected meanwhile. */
async function seriesOf(work: Work, { series, isNew, keys }: Batch): Promise<SeriesDay[]> {
  const inFile = series ? (await seriesIn(work, series)).result : [];
  const days = new Map(inFile.map((day) => [keyOfDay(day), day]));
  for (const key of isNew.series ? [] : keys) {
    const latest = (await engineSeries(work, key)).get(key);
    if (latest && latest.at > (series?.sentAt ?? 0))
      days.set(key, { ...days.get(key), ...dayOfKey(key), series: latest.series });
  }
  return [...days.values()];
}

async function send(work: Work, batch: Batch): Promise<void> {
  const { host } = work;
  const { keys, isNew } = batch;
  const dueAs = dayFinder(keys);
  const series = await seriesOf(work, batch);
  // What was sent before is left as it is, since a person may have corrected it.
  const positions =
    batch.positions && isNew.positions
      ? (await positionsIn(work, batch.positions, series)).result.filter(
          (day) => dueAs(keyOfDay(day)).length > 0,
        )
      : undefined;
  const dividends =
    batch.dividends && (isNew.dividends || isNew.series)
      ? (await dividendsIn(work, batch.dividends)).result
      : undefined;
  const { result, faults } = await readTable(work, async (options) =>
    snapshotsOf(
      { series: series.filter((day) => keys.has(keyOfDay(day))), positions, dividends },
      options,
    ),
  );
  const snapshots = await numbered(
    host,
    SNAPSHOT_DAYS,
    keepingUnsent(result, { positions, dividends }),
  );

  // The id names the files, so that sending it again after a crash changes nothing.
  const files = [batch.series?.id, batch.positions?.id, batch.dividends?.id];
  const idOf = (day: Snapshot): string =>
    `inbox/${fingerprint([files, keyOfDay(day)]).slice(0, 32)}`;
  await host.publish(
    snapshots.map((day) => eventBy(host, { name: INBOX_NAME }, "snapshot-taken", idOf(day), day)),
  );
  if (batch.series && isNew.series) batch.series.sentAt = host.clock.now();
  await catchUp(work);

  const sent = new Set(snapshots.map(keyOfDay));
  if (positions !== undefined) {
    await host.transact(OVERVIEW, async (tx) => {
      for (const key of sent) await resolveKeyed(`positions/${key}`, tx);
    });
  }
  const sentAs = dayFinder(sent);
  for (const file of work.arrivals.all) {
    const unsent = file.unsent.filter((key) =>
      file.table === "series" ? !sent.has(key) : sentAs(key).length === 0,
    );
    if (unsent.length === file.unsent.length) continue;
    file.unsent = unsent;
    await work.arrivals.save(file);
  }
  // Positions in a series that is not listed are refused, and the series wait for better ones.
  if (batch.positions && faults.length > 0) {
    await noteFaults(work, batch.positions, faults);
    await drop(work, batch.positions, new Set([...keys].filter((key) => !sent.has(key))));
  }
}

async function drop({ arrivals }: Work, file: Arrival, keys: ReadonlySet<string>): Promise<void> {
  const droppedAs = dayFinder(keys);
  const stays = (key: string): boolean => droppedAs(key).length === 0;
  file.days = file.days?.filter(stays);
  file.unsent = file.unsent.filter(stays);
  await arrivals.save(file);
}
