import {
  daysThatCount,
  type HistoryWindow,
  historyAmong,
  isOffer,
  mayBeOneMarket,
  offerDateOf,
  previousTradingDay,
} from "@exdate/domain";
import type { MarketTables } from "@exdate/formats/tables";
import type { HistoryDay, Isin, Rates, Reading } from "@exdate/schemas";

/** What a market folder has for the fair values of one share. It is nothing without an offer. */
export function offerData(
  isin: Isin,
  readings: readonly Reading[],
  folder: MarketTables,
  setting: Omit<HistoryWindow, "offerDate">,
): { history: HistoryDay[]; rates: Rates[] } {
  const offers = readings.flatMap(({ kind, data }) => {
    if (kind === "withdrawn" || data.isin !== isin) return [];
    const offer = kind === "announced" ? data : data.offer;
    return offer && isOffer(offer.terms) ? { ...data, offerDate: offer.offerDate } : [];
  });
  if (offers.length === 0) return { history: [], rates: [] };

  // Which of them the workflow takes for the first firm price depends on which have lapsed.
  const offerDates = new Set([
    offerDateOf(offers),
    ...offers.flatMap((one) => offerDateOf([one]) ?? []),
  ]);
  const sent = folder.history.filter((day) => day.isin === isin);
  const kept = historyAmong(isin, folder.snapshots, folder.closes);
  const markets = new Set([...sent, ...kept].map(({ market }) => market));
  const counted = [...markets].flatMap((market) => {
    const isOwn = (day: HistoryDay): boolean => day.market === market;
    // A history that names no market outranks the series of every one.
    const days = {
      sent: sent.filter((day) => mayBeOneMarket(day.market, market)),
      kept: kept.filter(isOwn),
    };
    return [...offerDates].flatMap((offerDate) => daysThatCount(days, { ...setting, offerDate }));
  });
  const history = [...new Set(counted)];

  const effectiveDates = offers.flatMap(({ effectiveDate }) => effectiveDate ?? []);
  const lastCumDates = [
    ...new Set(
      effectiveDates.map((date) => previousTradingDay(setting.market, date, setting.markets)),
    ),
  ];
  if (lastCumDates.length === 0) return { history, rates: [] };
  const wanted = [...lastCumDates, ...effectiveDates, ...history.map(({ date }) => date)];
  const rates = folder.rates?.of(isin, lastCumDates) ?? [];
  return { history, rates: rates.filter(({ date }) => wanted.includes(date)) };
}
