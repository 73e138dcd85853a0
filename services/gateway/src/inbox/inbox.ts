import { lstat } from "node:fs/promises";
import { utcDateOf } from "@exdate/domain";
import { withOutagesAsProblems } from "../http/outages.ts";
import { DEFAULT_SETTINGS, type GatewayHost, type GatewaySettings } from "../settings.ts";
import { ONLY, OVERVIEW, WAITING_FILES } from "../tables.ts";
import { type Arrival, Arrivals } from "./arrivals.ts";
import { watchFor } from "./dropped-files.ts";
import { type InboxSettings, noteFaults, type Work } from "./reading.ts";
import { isOverdue, surveyPositions, tablesOf } from "./snapshot-tables.ts";
import { sendSnapshots } from "./snapshots.ts";
import { orRefuse, takeFiles } from "./take-file.ts";

const HOUR_MS = 3_600_000;
/** How long a stalled upload may go on again, and still be noticed. */
const WATCHED_MS = HOUR_MS;
/** How long series and positions can still find each other. It spans a long weekend. */
const KEPT_MS = 5 * 24 * HOUR_MS;
/** With no new file, only the time and series that came another way can free a snapshot. */
const IDLE_REVIEW_MS = 5000;
const WAITING_SHOWN = 5;

/**
 * Returns one round of the inbox's work, to be called again and again by one process at a time.
 * After a round that failed, as after a restart, it goes on from what is on the disk.
 */
export async function openInbox(
  host: GatewayHost,
  settings: Partial<GatewaySettings>,
  inbox: InboxSettings,
): Promise<() => Promise<void>> {
  const context = {
    host: withOutagesAsProblems(host),
    settings: { ...DEFAULT_SETTINGS, ...settings },
    inbox,
  };
  const restedFiles = watchFor(inbox.folder, inbox.settleMs);
  let known: Arrivals | undefined = await Arrivals.open(inbox.folder);
  let nextReviewAt = 0;

  return async () => {
    const arrivals = known ?? (await Arrivals.open(inbox.folder));
    const work = { ...context, arrivals };
    known = undefined;
    const failures: unknown[] = [];
    const today = utcDateOf(host.clock.now());
    // One file that cannot be moved must not keep the others out.
    for (const file of await restedFiles())
      await arrivals.pickUp(file, today).catch((error) => failures.push(error));

    const unread = arrivals.all.filter(({ size, movedTo }) => size === undefined && !movedTo);
    if (unread.length > 0 || performance.now() >= nextReviewAt) {
      await takeBackGrown(work);
      await takeFiles(work, unread);
      await reviewPositions(
        work,
        unread.some(({ table }) => table === "series"),
      );
      await sendSnapshots(work);
      await tidy(work);
      await showWaiting(work);
      nextReviewAt = performance.now() + Math.min(IDLE_REVIEW_MS, inbox.settleMs);
    }
    known = arrivals;
    if (failures.length > 0) throw failures[0];
  };
}

/** An upload that stalled for long, unseen, goes on into the file wherever that has been moved. */
async function takeBackGrown(work: Work): Promise<void> {
  for (const arrival of work.arrivals.all) {
    const { size, takenAt, faults, name } = arrival;
    if (size === undefined || faults.length > 0 || Date.now() > takenAt + WATCHED_MS) continue;
    const stats = await lstat(work.arrivals.pathOf(arrival)).catch(() => undefined);
    if (stats === undefined || stats.size <= size) continue;
    const fault =
      `${name}: it grew after a part of it had been taken, and is now taken again. Check what ` +
      "followed from that part, and have files uploaded as .part and then renamed.";
    await noteFaults(work, arrival, [fault]);
    await work.arrivals.putBack(arrival);
  }
}

/** New series may show whose the waiting positions are. */
async function reviewPositions(work: Work, hasNewSeries: boolean): Promise<void> {
  for (const arrival of tablesOf(work, "positions")) {
    const { days, unsent, movedTo } = arrival;
    const isDue = days
      ? hasNewSeries && unsent.length === days.length
      : hasNewSeries || isOverdue(work, arrival);
    if (!isDue || movedTo !== undefined) continue;
    await orRefuse(work, arrival, async () => {
      await surveyPositions(work, arrival);
      await work.arrivals.save(arrival);
    });
  }
}

/** Moves aside the files that wait for nothing more, and forgets the old ones. */
async function tidy(work: Work): Promise<void> {
  const { arrivals } = work;
  const dividends = tablesOf(work, "dividends");
  const inForce = new Set(
    new Map(dividends.flatMap((file) => (file.shares ?? []).map((isin) => [isin, file]))).values(),
  );
  for (const arrival of arrivals.all) {
    const isOld = Date.now() > arrival.takenAt + (arrival.table ? KEPT_MS : WATCHED_MS);
    if (arrival.movedTo !== undefined) {
      if (isOld && !inForce.has(arrival)) await arrivals.forget(arrival);
    } else if (isFinished(work, arrival)) {
      await arrivals.moveAside(arrival);
    } else if (isOld && arrival.table === "positions") {
      await noteFaults(work, arrival, [`${arrival.name}: no series came for its shares and days`]);
      await arrivals.moveAside(arrival);
    }
  }
}

function isFinished(work: Work, arrival: Arrival): boolean {
  const { table, days, unsent } = arrival;
  if (table === undefined) return true;
  if (days === undefined) return false;
  if (unsent.length === 0) return true;
  // Positions may well cover more shares than the series do. The rest can still join late series.
  if (table !== "positions" || unsent.length === days.length || !isOverdue(work, arrival))
    return false;
  arrival.warnings.push(`no series have come for ${unsent.join(", ")}`);
  return true;
}

/** Otherwise the console would ask for series that are already here. */
async function showWaiting({ host, arrivals }: Work): Promise<void> {
  const waiting = arrivals.all
    .filter(({ movedTo }) => movedTo === undefined)
    .slice(0, WAITING_SHOWN)
    .map(
      ({ name, table }) => `${name} waits for its ${table === "series" ? "positions" : "series"}.`,
    );
  const shown = (await host.rows(OVERVIEW).get(WAITING_FILES, ONLY)) ?? [];
  if (waiting.join() !== shown.join())
    await host.transact(OVERVIEW, async (tx) => tx.put(WAITING_FILES, ONLY, waiting));
}
