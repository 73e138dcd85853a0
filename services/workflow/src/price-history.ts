import { fingerprint, pastPricesOf } from "@exdate/domain";
import {
  type KnownHistoryDay,
  type KnownPrices,
  replacing,
  sameDayIn,
  withHistoryDay,
  withoutSpareHistory,
  withPastPrices,
  withRates,
} from "@exdate/domain/lifecycle";
import type { Received, Transaction } from "@exdate/runtime";
import type { PastPrice, Series } from "@exdate/schemas";
import type { OpenShare } from "./open-share.ts";
import { PAST_PRICES } from "./tables.ts";

// What a share keeps for an offer's fair values: interest rates, and its options' past prices.

export function keepRates(
  { data, time, author }: Received<"rates-reported">,
  share: OpenShare,
): void {
  const { date, number = 1, curve, currency } = data;
  const rates = { date, number, sentAt: time, by: author, curve, currency };
  share.keepKnown(withRates(share.known(), rates, share.actions()));
}

export async function keepHistoryDay(
  { data, time, author, source, id: eventId }: Received<"history-reported">,
  share: OpenShare,
): Promise<void> {
  const { market, date, number = 1, close, prices } = data;
  const id = `${date}/${number}/${fingerprint([source, eventId]).slice(0, 8)}`;
  const arrived = { id, market, date, number, sentAt: time, by: author, close };
  const { history = [] } = share.known();
  const known = sameDayIn(history, arrived);
  const day = known
    ? replacing<KnownHistoryDay>(
        known,
        arrived,
        contentOf(known, await share.tx.get(PAST_PRICES, known.id)),
        contentOf(arrived, prices),
      )
    : arrived;
  const kept = withHistoryDay(history, day, share.actions());
  deleteDropped(history, kept, share.tx);
  if (kept.includes(day)) share.tx.put(PAST_PRICES, id, prices);
  share.keepKnown({ ...share.known(), history: kept });
}

function contentOf({ close }: KnownHistoryDay, prices: readonly PastPrice[] | undefined): string {
  return fingerprint([close, prices]).slice(0, 16);
}

/** Keeps the options' prices of a snapshot that the share no longer keeps whole. */
export function keepPastPrices(
  { id, market, contracts, date, number, sentAt, by }: KnownPrices,
  series: readonly Series[],
  share: OpenShare,
): void {
  // The feed's own ids find their series, so only a strike that may be adjusted later is needed.
  const prices = pastPricesOf(series).map(({ seriesId, strike, settlementPrice }) => ({
    seriesId,
    strike,
    settlementPrice,
  }));
  if (prices.length === 0) return;
  const day = { id, market, contracts, date, number, sentAt, by };
  const { pastPrices = [] } = share.known();
  const kept = withPastPrices(pastPrices, day, share.actions(), share.settings.model);
  deleteDropped(pastPrices, kept, share.tx);
  if (kept.includes(day)) share.tx.put(PAST_PRICES, id, prices);
  share.keepKnown({ ...share.known(), pastPrices: kept });
}

/** For a share whose contracts have closed: no later day will come to push the old ones out. */
export function dropSpareHistory(share: OpenShare): void {
  const before = share.known();
  const after = withoutSpareHistory(before, share.actions());
  for (const list of ["history", "pastPrices"] as const)
    deleteDropped(before[list] ?? [], after[list] ?? [], share.tx);
  share.keepKnown(after);
}

function deleteDropped(
  before: readonly KnownPrices[],
  kept: readonly KnownPrices[],
  tx: Transaction,
): void {
  for (const day of before) if (!kept.includes(day)) tx.delete(PAST_PRICES, day.id);
}
