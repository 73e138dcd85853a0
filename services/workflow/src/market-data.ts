import { fingerprint, type RowCounts } from "@exdate/domain";
import { type KnownSnapshot, succeeding, withClose, withSnapshot } from "@exdate/domain/lifecycle";
import type { Received } from "@exdate/runtime";
import type { IsoDate } from "@exdate/schemas";
import { advance } from "./advance.ts";
import type { Dossier } from "./dossier.ts";
import { SNAPSHOTS, type SnapshotRow } from "./tables.ts";

export function takeClose(
  { data, time, author }: Received<"close-reported">,
  dossier: Dossier,
): Promise<void> {
  const close = {
    date: data.date,
    close: data.close,
    number: data.number ?? 1,
    sentAt: time,
    by: author,
  };
  dossier.keepShare(withClose(dossier.share(), close, dossier.actions()));
  return advance(dossier);
}

export function takeListings(
  { data }: Received<"contracts-listed">,
  dossier: Dossier,
): Promise<void> {
  dossier.keepShare({ ...dossier.share(), listings: data.listings });
  return advance(dossier);
}

export async function takeSnapshot(
  event: Received<"snapshot-taken">,
  dossier: Dossier,
): Promise<void> {
  const { date, number, series, unchanged = [] } = event.data;
  const replaced = await snapshotOf(date, dossier);
  const { positions } = (unchanged.includes("positions") && replaced) || event.data;
  const { dividends } = (unchanged.includes("dividends") && replaced) || event.data;
  const snapshot = { ...dayOf(event), dividends, replacedCounts: replaced && mostRowsOf(replaced) };
  await keepSnapshot("snapshots", snapshot, { series, positions }, dossier);
  const { links, snapshots } = dossier.share();
  // One that has been corrected already must not reach the old ISIN as the later word.
  const isOutdated = snapshots.some((known) => known.date === date && known.id !== snapshot.id);
  for (const { oldIsin } of links.filter(
    ({ effectiveDate }) => effectiveDate === date && !isOutdated,
  )) {
    const data = { isin: oldIsin, date, number, series };
    dossier.tx.send("settlement-forwarded", `${oldIsin}/settlement/${snapshot.id}`, data);
  }
  return advance(dossier);
}

async function snapshotOf(
  date: IsoDate,
  dossier: Dossier,
): Promise<(KnownSnapshot & SnapshotRow) | undefined> {
  const known = dossier.share().snapshots.find((each) => each.date === date);
  const row = known && (await dossier.tx.get(SNAPSHOTS, known.id));
  return known && row && { ...known, ...row };
}

/** Sending a short file twice must not make it the measure of what is whole. */
function mostRowsOf(snapshot: KnownSnapshot & SnapshotRow): RowCounts {
  const most = (list: keyof RowCounts): number =>
    Math.max(snapshot[list].length, snapshot.replacedCounts?.[list] ?? 0);
  return { series: most("series"), positions: most("positions"), dividends: most("dividends") };
}

export async function takeForwardedSettlement(
  event: Received<"settlement-forwarded">,
  dossier: Dossier,
): Promise<void> {
  const row = { series: event.data.series, positions: [] };
  await keepSnapshot("forwardedSnapshots", { ...dayOf(event), dividends: [] }, row, dossier);
  return advance(dossier);
}

function dayOf(
  event: Received<"snapshot-taken" | "settlement-forwarded">,
): Omit<KnownSnapshot, "dividends"> {
  const { date, number } = event.data;
  const id = `${date}/${number}/${fingerprint([event.source, event.id]).slice(0, 8)}`;
  return { id, date, number, sentAt: event.time, by: event.author };
}

async function keepSnapshot(
  list: "snapshots" | "forwardedSnapshots",
  arrived: KnownSnapshot,
  row: SnapshotRow,
  dossier: Dossier,
): Promise<void> {
  const share = dossier.share();
  const known = share[list].find(({ date }) => date === arrived.date);
  const snapshot = known
    ? succeeding(
        known,
        arrived,
        contentOf(known, await dossier.tx.get(SNAPSHOTS, known.id)),
        contentOf(arrived, row),
      )
    : arrived;
  const kept = withSnapshot(share[list], snapshot, dossier.actions());
  for (const dropped of share[list].filter((each) => !kept.includes(each)))
    dossier.tx.delete(SNAPSHOTS, dropped.id);
  if (kept.includes(snapshot)) dossier.tx.put(SNAPSHOTS, snapshot.id, row);
  dossier.keepShare({ ...share, [list]: kept });
}

function contentOf({ dividends }: KnownSnapshot, row: SnapshotRow | undefined): string {
  return fingerprint([dividends, row]).slice(0, 16);
}
