import { fingerprint, mayBeOneMarket, type RowCounts, rowCountsOf } from "@exdate/domain";
import {
  byRank,
  contractsOfShare,
  type KnownSnapshot,
  marketOfCodes,
  marketsWith,
  placeAnew,
  replacing,
  sameDayIn,
  statedBy,
  withClose,
  withSnapshot,
} from "@exdate/domain/lifecycle";
import type { Received } from "@exdate/runtime";
import type { Series } from "@exdate/schemas";
import { advance } from "./advance.ts";
import type { OpenShare } from "./open-share.ts";
import { passToWatchers } from "./other-closes.ts";
import { prolongPackages } from "./package-links.ts";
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
  passToWatchers(close, share);
  return advance(share);
}

export function takeListings(
  { data }: Received<"contracts-listed">,
  share: OpenShare,
): Promise<void> {
  share.keepKnown({ ...share.known(), listings: data.listings });
  const updates = placeAnew(share.actions(), share.known()).map((action) => {
    const { notice, market } = statedBy(action);
    const text = `${notice} concerns ${market} too, which now lists the share`;
    return { action, cause: share.action(action.id) ? undefined : { text } };
  });
  return advance(share, updates);
}

export async function takeSnapshot(
  event: Received<"snapshot-taken">,
  share: OpenShare,
): Promise<void> {
  const { date, number, series, unchanged = [] } = event.data;
  const day = dayOf(event, share);
  const replaced = await withRows(sameDayIn(share.known().snapshots, day), share);
  const before = unchanged.length > 0 ? await sentBefore(day, series, share) : undefined;
  const { positions } = (unchanged.includes("positions") && before) || event.data;
  const { dividends } = (unchanged.includes("dividends") && before) || event.data;
  const replacedCounts = replaced && mostRowsOf(replaced);
  const snapshot = { ...day, dividends, replacedCounts, onPackages: onPackagesAmong(series) };
  prolongPackages(date, series, share);
  await keepSnapshot("snapshots", snapshot, { series, positions }, share);
  const { links, snapshots } = share.known();
  // A snapshot that a correction has overtaken must not replace that under the old ISIN.
  const isOutdated = (sameDayIn(snapshots, day) ?? day).id !== day.id;
  for (const { oldIsin } of links.filter(
    ({ effectiveDate }) => effectiveDate === date && !isOutdated,
  )) {
    const data = { isin: oldIsin, market: day.market, date, number, series };
    share.tx.send("settlement-forwarded", `${oldIsin}/settlement/${snapshot.id}`, data);
  }
  return advance(share);
}

function onPackagesAmong(series: readonly Series[]): KnownSnapshot["onPackages"] {
  const distinct = new Map<string, Pick<Series, "contract" | "deliverable">>();
  for (const { contract, deliverable } of series) {
    if (deliverable === undefined) continue;
    distinct.set([contract, ...deliverable.map(({ isin }) => isin)].join(), {
      contract,
      deliverable,
    });
  }
  return distinct.size === 0 ? undefined : [...distinct.values()];
}

type Day = Omit<KnownSnapshot, "dividends">;

/** The day's last positions and dividends. A feed may name its market in one file and not the next. */
async function sentBefore(
  day: Day,
  series: readonly Series[],
  share: OpenShare,
): Promise<Pick<KnownSnapshot & SnapshotRow, "positions" | "dividends"> | undefined> {
  const known = contractsOfShare(share.known(), share.actions());
  const isOfOneMarket = (code: string): boolean =>
    Boolean(day.contracts?.includes(code)) && marketsWith([code], known).length < 2;
  const fitting = share
    .known()
    .snapshots.filter(({ date }) => date === day.date)
    .filter(
      ({ market, contracts = day.contracts }) =>
        market === day.market ||
        (mayBeOneMarket(market, day.market) && contracts?.some(isOfOneMarket)),
    )
    .sort(byRank);
  const latest = fitting.at(-1);
  if (latest === undefined || latest.market === day.market) return withRows(latest, share);
  const others = fitting.filter(({ market }) => market !== day.market);
  const rows = await share.tx.getMany(
    SNAPSHOTS,
    others.map(({ id }) => id),
  );
  // A snapshot that named no market may hold the positions of other markets too.
  const ids = new Set(series.map(({ seriesId }) => seriesId));
  const positions = rows
    .flatMap((row) => row?.positions ?? [])
    .filter(({ seriesId }) => ids.has(seriesId));
  return { positions, dividends: latest.dividends };
}

async function withRows(
  known: KnownSnapshot | undefined,
  share: OpenShare,
): Promise<(KnownSnapshot & SnapshotRow) | undefined> {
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
  await keepSnapshot("forwardedSnapshots", { ...dayOf(event, share), dividends: [] }, row, share);
  return advance(share);
}

function dayOf(event: Received<"snapshot-taken" | "settlement-forwarded">, share: OpenShare): Day {
  const { date, number, series } = event.data;
  const contracts = [...new Set(series.map(({ contract }) => contract))];
  const market =
    event.data.market ?? marketOfCodes(contracts, contractsOfShare(share.known(), share.actions()));
  const id = `${date}/${number}/${fingerprint([event.source, event.id]).slice(0, 8)}`;
  return { id, market, contracts, date, number, sentAt: event.time, by: event.author };
}

async function keepSnapshot(
  list: "snapshots" | "forwardedSnapshots",
  arrived: KnownSnapshot,
  row: SnapshotRow,
  share: OpenShare,
): Promise<void> {
  const facts = share.known();
  const known = sameDayIn(facts[list], arrived);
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
    const isTooOld = list === "snapshots" && !sameDayIn(kept, dropped);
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
