import type { Received, Transaction } from "@exdate/runtime";
import {
  CLOSES,
  DAYS_KEPT,
  type DayMark,
  HISTORY_DAYS,
  LATEST_SERIES,
  LISTINGS,
  ONLY,
  PACKAGES,
  RATE_DAYS,
  SNAPSHOT_DAYS,
} from "../tables.ts";

export async function fileClose(
  { data, time }: Received<"close-reported">,
  tx: Transaction,
): Promise<void> {
  tx.put(CLOSES, ONLY, withDay((await tx.get(CLOSES, ONLY)) ?? [], { ...data, time }));
}

const PACKAGES_KEPT = 100;

export async function filePackage(
  { data }: Received<"package-linked">,
  tx: Transaction,
): Promise<void> {
  const known = (await tx.get(PACKAGES, ONLY)) ?? [];
  const others = known.filter(({ formedBy }) => formedBy !== data.package.formedBy);
  tx.put(PACKAGES, ONLY, [...others, data.package].slice(-PACKAGES_KEPT));
}

export async function fileSnapshot(
  { data, time }: Received<"snapshot-taken">,
  tx: Transaction,
): Promise<void> {
  const { market, date, number, series, dividends } = data;
  const day = { date, number, time };
  // A table that is uploaded later takes the highest number of its day, on whichever market.
  const days = (await tx.get(SNAPSHOT_DAYS, ONLY)) ?? [];
  const hasPositions =
    data.positions.length > 0 ||
    days.some((known) => known.date === date && known.hasPositions !== false);
  tx.put(SNAPSHOT_DAYS, ONLY, withDay(days, { ...day, hasPositions }));

  const known = await tx.get(LATEST_SERIES, market ?? ONLY);
  // Format 1 kept the series' day only in the list of days.
  const latest = known && (known.day ?? days[0]);
  if (withDay(latest ? [latest] : [], day)[0] !== day) return;
  const kept = data.unchanged?.includes("dividends") ? known?.dividends : undefined;
  tx.put(LATEST_SERIES, market ?? ONLY, { series, dividends: kept ?? dividends, day });
}

export async function fileRates(
  { data: { date, number, curve }, time }: Received<"rates-reported">,
  tx: Transaction,
): Promise<void> {
  const day = { date, number, time, curve };
  tx.put(RATE_DAYS, ONLY, withDay((await tx.get(RATE_DAYS, ONLY)) ?? [], day));
}

/** Only the day's number is kept, so that a table that is uploaded later can outrank it. */
export async function fileHistoryDay(
  { data: { date, number }, time }: Received<"history-reported">,
  tx: Transaction,
): Promise<void> {
  const day = { date, number, time };
  tx.put(HISTORY_DAYS, ONLY, withDay((await tx.get(HISTORY_DAYS, ONLY)) ?? [], day));
}

export async function fileListings(
  { data, time }: Received<"contracts-listed">,
  tx: Transaction,
): Promise<void> {
  const known = await tx.get(LISTINGS, ONLY);
  if (known !== undefined && Date.parse(known.time) > Date.parse(time)) return;
  tx.put(LISTINGS, ONLY, { listings: data.listings, time });
}

function withDay<Day extends DayMark>(days: readonly Day[], day: Day): readonly Day[] {
  const known = days.find(({ date }) => date === day.date);
  const lead = known
    ? (day.number ?? 1) - (known.number ?? 1) || Date.parse(day.time) - Date.parse(known.time)
    : 0;
  if (lead < 0) return days;
  const others = days.filter((each) => each !== known);
  return [day, ...others].sort((a, b) => b.date.localeCompare(a.date)).slice(0, DAYS_KEPT);
}
