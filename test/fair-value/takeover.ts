import { adjust, DEFAULT_MODEL, POLICIES, seriesIdOf } from "@exdate/domain";
import { textbookValue } from "./textbook.ts";

// An offer for Orange that never was. Every price here is made up.

export const ISIN = "FR0000133308";
export const OFFER_DATE = "2025-02-17";
export const LAST_CUM = "2025-04-09";
export const EFFECTIVE = "2025-04-10";
export const RATE = 2.5;

export const TAKEOVER = {
  notice: "T1",
  market: "XPAR",
  company: "Orange SA",
  isin: ISIN,
  currency: "EUR",
  issueDate: OFFER_DATE,
  effectiveDate: EFFECTIVE,
  terms: { type: "cash-takeover", offerPrice: "13.00" },
  contracts: { option: ["FT1"], future: ["FT6"], "dividend-future": ["FT8"] },
};

export const DIVIDENDS = [
  { exDate: "2025-03-10", amount: "0.30" },
  { exDate: "2025-06-03", amount: "0.45", forecast: true },
];

function series(terms) {
  const all = { expiry: "2025-12-19", lotSize: "100", ...terms };
  return { seriesId: seriesIdOf(all), ...all };
}

export const option = (right, strike, changes = {}) =>
  series({ contract: "FT1", right, strike, settlementPrice: "1.00", ...changes });
export const FUTURE = series({ contract: "FT6", settlementPrice: "12.7000" });
export const DIVIDEND_FUTURE = series({
  contract: "FT8",
  lotSize: "10000",
  settlementPrice: "0.7000",
});

/** The ten trading days before the offer, each with a close and the volatility of that day. */
export const PAST_DAYS = [3, 4, 5, 6, 7, 10, 11, 12, 13, 14].map((day, index) => ({
  date: `2025-02-${String(day).padStart(2, "0")}`,
  close: (10 + index / 20).toFixed(2),
  volatility: [24, 25, 26, 60, 25, 24, 26, 12, 25, 25][index],
}));

/** Those volatilities without the 60 and the 12. */
export const MEAN_VOLATILITY = 25;

/** The textbook's value of a series, by default on the effective date at the offer price. */
export function worthOf(one, changes = {}) {
  const market = { date: EFFECTIVE, sharePrice: 13, rate: RATE, dividends: DIVIDENDS };
  return textbookValue({ ...one, ...market, ...changes });
}

export function historyOf(options) {
  return PAST_DAYS.map(({ date, close, volatility }) => ({
    date,
    close,
    prices: options.map((one) => ({
      seriesId: one.seriesId,
      settlementPrice: worthOf(one, { date, sharePrice: close, volatility }).toFixed(8),
    })),
  }));
}

export function inputsWith({ series = [], dividends = DIVIDENDS, valuation = {}, ...changes }) {
  const cancelOrdersIn = ["FT1", "FT6", "FT8"];
  return {
    announcement: { ...TAKEOVER, lastCumDate: LAST_CUM, cancelOrdersIn, ...changes },
    policy: POLICIES.euronext,
    series,
    dividends,
    valuation: {
      model: DEFAULT_MODEL,
      rates: [{ days: 0, rate: `${RATE}` }],
      offerDate: OFFER_DATE,
      ...valuation,
    },
  };
}

export const noticeWith = (changes) => adjust(inputsWith(changes));
