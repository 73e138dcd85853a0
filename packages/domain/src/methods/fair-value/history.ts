import type {
  Announcement,
  Close,
  FairValueModel,
  HistoryDay,
  Isin,
  IsoDate,
  Market,
  PastPrice,
  Series,
  Snapshot,
} from "@exdate/schemas";
import { compareText } from "../../basics/ordering.ts";
import { previousTradingDay } from "../../calendar/trading-days.ts";
import type { Markets } from "../../rulebooks/markets.ts";

// Once an offer is known, the share stays near the offer price and its options lose their time
// value. So volatilities are taken from the days before the first firm price.

type Dated = Pick<Announcement, "offerDate" | "issueDate" | "replaces">;

/**
 * The day of the first firm price, from an offer's announcements in the order of their arrival. An
 * offer that is raised keeps that day. A replacement of a notice that we never saw does not tell it.
 */
export function offerDateOf(announcements: readonly Dated[]): IsoDate | undefined {
  const stated = announcements.findLast(({ offerDate }) => offerDate !== undefined)?.offerDate;
  const firsts = announcements.filter(({ replaces }) => replaces === undefined);
  return stated ?? firsts.flatMap(({ issueDate }) => issueDate ?? []).sort()[0];
}

export interface HistoryWindow {
  readonly market: Market;
  readonly offerDate: IsoDate | undefined;
  readonly model: FairValueModel;
  readonly markets?: Markets | undefined;
}

/** The trading days whose prices count, oldest first. None, if the offer's day is not known. */
export function historyDates({ market, offerDate, model, markets }: HistoryWindow): IsoDate[] {
  const dates: IsoDate[] = [];
  while (offerDate !== undefined && dates.length < model.historyDays)
    dates.unshift(previousTradingDay(market, dates[0] ?? offerDate, markets));
  return dates;
}

/**
 * The days that count, oldest first. A day that was `sent` as history overrules one that was `kept`
 * from the daily feed. Without an offer's day, a history of no more than the right length is taken
 * to be of the right days.
 */
export function daysThatCount<Day extends { readonly date: IsoDate }>(
  { sent, kept = [] }: { readonly sent: readonly Day[]; readonly kept?: readonly Day[] },
  window: HistoryWindow,
): Day[] {
  if (window.offerDate === undefined) {
    const days = sent.length <= window.model.historyDays ? [...sent] : [];
    return days.sort((a, b) => compareText(a.date, b.date));
  }
  const all = [...sent, ...kept];
  return historyDates(window).flatMap((date) => all.find((day) => day.date === date) ?? []);
}

export function pastPricesOf(series: readonly Series[]): PastPrice[] {
  return series.flatMap(({ seriesId, contract, expiry, right, strike, settlementPrice }) =>
    right === undefined || settlementPrice === undefined
      ? []
      : { seriesId, contract, expiry, right, strike, settlementPrice },
  );
}

/** Tables of series and of closes that go back far enough are a history too. */
export function historyAmong(
  isin: Isin,
  days: readonly Pick<Snapshot, "isin" | "market" | "date" | "series">[],
  closes: readonly Close[],
): HistoryDay[] {
  const closeOn = new Map(
    closes.flatMap((day) => (day.isin === isin ? [[day.date, day.close]] : [])),
  );
  return days.flatMap(({ market, date, series, ...day }) => {
    const close = day.isin === isin ? closeOn.get(date) : undefined;
    return close === undefined
      ? []
      : { isin, ...(market && { market }), date, close, prices: pastPricesOf(series) };
  });
}
