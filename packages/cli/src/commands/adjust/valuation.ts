import {
  daysThatCount,
  type HistoryWindow,
  historyAmong,
  MissingInput,
  mayBeOneMarket,
  Refusal,
} from "@exdate/domain";
import type { CompleteAnnouncement, HistoryDay, Valuation } from "@exdate/schemas";
import { flatRate } from "../../inputs/flat-rate.ts";
import { modelOf } from "../../inputs/model.ts";
import type { ModelFlags, RateFlags } from "../../options/model.ts";
import { warn } from "../../terminal/output.ts";
import { readTable, type Share } from "./share-tables.ts";

export interface ValuationFlags extends ModelFlags, RateFlags {
  readonly rates?: string;
  readonly history?: string;
  readonly dividends?: string;
  readonly series?: string;
  readonly prices?: string;
}

/** What a fair value rests on besides the series and the dividends, from flags and files. */
export async function valuationOf(
  { market, lastCumDate, effectiveDate }: CompleteAnnouncement,
  offerDate: Valuation["offerDate"],
  share: Share,
  flags: ValuationFlags,
): Promise<Valuation> {
  const model = modelOf(flags);
  if (flags.series && !flags.dividends)
    warn("without --dividends, the share is taken to pay none before any expiry");
  const window = { market, offerDate, model, markets: share.options.markets };
  const days = await historyOf(window, share, flags);
  if (flags.rates === undefined) return { model, rates: flatRate(flags), offerDate, history: days };

  const table = await readTable((readers) => readers.readRates, flags.rates, share);
  const curves = new Map(
    table.of(share.isin, [lastCumDate]).map((each) => [each.date, each.curve]),
  );
  const rates = curves.get(lastCumDate) ?? curves.get(effectiveDate);
  if (rates === undefined) {
    const message = `there are no rates for ${share.isin} on the last cum date, ${lastCumDate}`;
    throw new Refusal({ file: flags.rates, message });
  }
  const history = days.map((day) => ({ ...day, rates: curves.get(day.date) }));
  return { model, rates, offerDate, history };
}

async function historyOf(
  window: HistoryWindow,
  share: Share,
  flags: ValuationFlags,
): Promise<HistoryDay[]> {
  if (flags.history === undefined) return historyAmongSeries(window, share, flags);
  const all = await readTable((readers) => readers.readHistory, flags.history, share);
  const sent = all.filter(
    (day) => day.isin === share.isin && mayBeOneMarket(day.market, share.market),
  );
  const days = daysThatCount({ sent }, window);
  if (days.length > 0) return days;
  const span =
    sent.length === 0 ? "" : `; its days are from ${sent[0]?.date} to ${sent.at(-1)?.date}`;
  warn(`${flags.history} has no day that counts for ${share.isin}${span}`);
  return [];
}

async function historyAmongSeries(
  window: HistoryWindow,
  share: Share,
  { series, prices }: ValuationFlags,
): Promise<HistoryDay[]> {
  if (series === undefined || prices === undefined || window.offerDate === undefined) return [];
  // A row with no date is of the last cum date, so it must fall on none of these.
  const [days, closes] = await Promise.all([
    readTable((readers) => readers.readSeries, series, share, window.offerDate),
    readTable((readers) => readers.readPrices, prices, share, window.offerDate),
  ]);
  const own = days.filter(({ market }) => mayBeOneMarket(market, share.market));
  return daysThatCount({ sent: historyAmong(share.isin, own, closes) }, window);
}

const FLAGS_THAT_GIVE: Readonly<Record<string, (error: MissingInput) => string>> = {
  "missing-close": ({ remedy }) => `${remedy}, with --prices FILE or --cum-price`,
  "missing-package": () => "Give the Final Notice that made the package, with --after FILE",
  "missing-bidder-price": ({ remedy }) => `${remedy}. Closes go in --prices FILE`,
  "missing-rates": () => "Give --rate, in percent a year, or a curve with --rates FILE",
  "missing-volatility": ({ remedy }) => `${remedy}. The history goes in --history FILE`,
};

/** Runs `calculation`, and names the flag that gives whatever input it misses. */
export function namingFlags<Result>(calculation: () => Result): Result {
  try {
    return calculation();
  } catch (error) {
    if (!(error instanceof MissingInput)) throw error;
    const remedy = FLAGS_THAT_GIVE[error.check]?.(error) ?? error.remedy;
    throw new MissingInput({ ...error, remedy });
  }
}
