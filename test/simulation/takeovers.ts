import type { Series } from "@exdate/schemas";
import { textbookFuture, textbookValue } from "../fair-value/textbook.ts";
import { openDayBefore } from "./paris.ts";
import { DAY, type Random } from "./random.ts";
import { AUTHORS, type Input, type TrueEvent } from "./truth.ts";

// What only a takeover for cash needs: its first word, its history and its rates.

const RATE = 0.5;
export const VOLATILITY = 30;
const CLOSE_BEFORE = 35;

/** A series' worth by the textbook, at the offer price or at a past close. */
export function worthOf(series: Series, date: string, sharePrice: number | string): number {
  const market = { ...series, date, sharePrice, rate: RATE, volatility: VOLATILITY };
  return series.right ? textbookValue(market) : textbookFuture(market);
}

export function ratesOn(isin: string, date: string, at: number): Input {
  return {
    at,
    name: "rates-reported",
    data: { isin, date, curve: [{ days: 0, rate: `${RATE}` }] },
  };
}

/** The offer is first heard of with no date, and its history comes around that time. */
export function openingOf(random: Random, event: TrueEvent, options: Series[]): Input[] {
  const { name, isin, offerDate, versions } = event;
  const at = Date.parse(offerDate);
  const days = [openDayBefore(offerDate)];
  // Two more than count, as Eurex is closed on two days on which Paris is open.
  while (days.length < 12) days.unshift(openDayBefore(days[0]));
  const history = days.map((date): Input => {
    const prices = options.map((series) => ({
      seriesId: series.seriesId,
      settlementPrice: worthOf(series, date, CLOSE_BEFORE).toFixed(6),
    }));
    const data = { isin, market: "XPAR", date, close: `${CLOSE_BEFORE}`, prices };
    const author = random.pick(AUTHORS);
    return { at: at + random.between(-DAY, 5 * DAY), name: "history-reported", data, author };
  });
  const data = {
    ...{ notice: `${name}.N0`, market: "XPAR", isin, issueDate: offerDate, conditional: true },
    ...{ event: "Takeover", reason: "incomplete", detail: "its date is to follow" },
    offer: { terms: { ...versions[0].terms, offerPrice: "39.00" } },
  } as const;
  return [...history, { at: at + random.delay(DAY), name: "advised", data }];
}
