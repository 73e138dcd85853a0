import { fingerprint, type RowCounts, rowCountsOf } from "@exdate/domain";
import { type KnownSnapshot, replacing, withClose, withSnapshot } from "@exdate/domain/lifecycle";
import type { Received } from "@exdate/runtime";
import type { IsoDate } from "@exdate/schemas";
import { advance } from "./advance.ts";
import type { OpenShare } from "./open-share.ts";
import { keepPastPrices } from "./price-history.ts";
import { SNAPSHOTS, type SnapshotRow } from "./tables.ts";

export function takeClose(
  { data, time, author }: Received<"close-reported">,
  share: OpenShare,
): Promise<void> {
  const close = {
    date: data.date,
    close: data.close,
    number: data.number ?? 1,
    sentAt: time,
    by: author,
  };
  share.keepKnown(withClose(share.known(), close, share.actions()));
  return advance(share);
}

export function takeListings(
  { data }: Received<"contracts-listed">,
  share: OpenShare,
): Promise<void> {
  share.keepKnown({ ...share.known(), listings: data.listings });
  return advance(share);
}

export async function takeSnapshot(
  event: Received<"snapshot-taken">,
  share: OpenShare,
): Promise<void> {
  const { date, number, series, unchanged = [] } = event.data;
  const replaced = await snapshotOf(date, share);
  const { positions } = (unchanged.includes("positions") && replaced) || event.data;
  const { dividends } = (unchanged.includes("dividends") && replaced) || event.data;
  const snapshot = { ...dayOf(event), dividends, replacedCounts: replaced && mostRowsOf(replaced) };
  await keepSnapshot("snapshots", snapshot, { series, positions }, share);
  const { links, snapshots } = share.known();
  // One that has been corrected already must not reach the old ISIN as the later word.
  const isOutdated = snapshots.some((known) => known.date === date && known.id !== snapshot.id);
  for (const { oldIsin } of links.filter(
    ({ effectiveDate }) => effectiveDate === date && !isOutdated,
  )) {
    const data = { isin: oldIsin, date, number, series };
    share.tx.send("settlement-forwarded", `${oldIsin}/settlement/${snapshot.id}`, data);
  }
  return advance(share);
}

async function snapshotOf(
  date: IsoDate,
  share: OpenShare,
): Promise<(KnownSnapshot & SnapshotRow) | undefined> {
  const known = share.known().snapshots.find((each) => each.date === date);
  const row = known && (await share.tx.get(SNAPSHOTS, known.id));
  return known && row && { ...known, ...row };
}

/** Sending a short file twice must not make it the measure of what is whole. */
function mostRowsOf(snapshot: KnownSnapshot & SnapshotRow): RowCounts {
  const counts = rowCountsOf(snapshot);
  const most = (list: keyof RowCounts): number =>
    Math.max(counts[list], snapshot.replacedCounts?.[list] ?? 0);
  return { series: most("series"), positions: most("positions"), dividends: most("dividends") };
}

export async function takeForwardedSettlement(
  event: Received<"settlement-forwarded">,
  share: OpenShare,
): Promise<void> {
  const row = { series: event.data.series, positions: [] };
  await keepSnapshot("forwardedSnapshots", { ...dayOf(event), dividends: [] }, row, share);
  return advance(share);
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
  share: OpenShare,
): Promise<void> {
  const facts = share.known();
  const known = facts[list].find(({ date }) => date === arrived.date);
  const snapshot = known
    ? replacing(
        known,
        arrived,
        contentOf(known, await share.tx.get(SNAPSHOTS, known.id)),
        contentOf(arrived, row),
      )
    : arrived;
  const kept = withSnapshot(facts[list], snapshot, share.actions());
  share.keepKnown({ ...facts, [list]: kept });
  if (kept.includes(snapshot)) share.tx.put(SNAPSHOTS, snapshot.id, row);
  for (const dropped of [...facts[list], snapshot].filter((each) => !kept.includes(each))) {
    const isTooOld = list === "snapshots" && !kept.some(({ date }) => date === dropped.date);
    if (isTooOld) {
      const old = dropped === snapshot ? row : await share.tx.get(SNAPSHOTS, dropped.id);
      keepPastPrices(dropped, old?.series ?? [], share);
    }
    if (dropped !== snapshot) share.tx.delete(SNAPSHOTS, dropped.id);
  }
}

function contentOf({ dividends }: KnownSnapshot, row: SnapshotRow | undefined): string {
  return fingerprint([dividends, row]).slice(0, 16);
}
