import type { Amount, Announcement, Currency, Listing, Market, Terms } from "@exdate/schemas";
import { Exact } from "../basics/amount.ts";
import { Refusal } from "../basics/refusal.ts";
import { type Calendars, calendarOf } from "../calendar/markets.ts";
import { exchangeRateOf, hasCash } from "./terms.ts";

/** The most decimals that an amount may have. */
const RATE_PLACES = 18;

/** Those that a message with no market is taken to mean for a share from anywhere. */
const USUAL_CURRENCIES = ["EUR", "NOK"];

/** The share's currency, where the user or the reference data gives it. */
function quotedCurrencyOf(
  { isin, shareCurrency }: Pick<Announcement, "isin" | "shareCurrency">,
  listings: readonly Listing[],
): Currency | undefined {
  const given = [shareCurrency, ...listings.map(({ currency }) => currency)];
  const [only, other] = new Set(given.filter((currency) => currency !== undefined));
  if (other === undefined) return only;
  throw new Refusal(
    `the currency of ${isin} is given both as ${only} and as ${other}; ` +
      "correct --currency, or the currency column of its contracts",
  );
}

/**
 * The share's currency, and the terms with what converts their amounts into it. A notice's
 * `currency` is the share's. A custodian's message knows only the currency of its own amounts, so
 * there the share is taken to be in its home market's currency unless we are told another.
 */
export function moneyOf(
  announcement: Announcement,
  market: Market | undefined,
  listings: readonly Listing[] = [],
  known?: Calendars,
): { currency: Currency | undefined; terms: Terms } {
  const { source, terms, homeMarket = market } = announcement;
  const onMarket = listings.filter((listing) => listing.market === market);
  const noticeCurrency = source === undefined ? announcement.currency : undefined;
  const currency =
    quotedCurrencyOf(announcement, onMarket) ??
    noticeCurrency ??
    (homeMarket ? calendarOf(homeMarket, known).currency : currencyWithoutMarket(announcement));
  if (currency === undefined || !hasCash(terms)) return { currency, terms };

  if (terms.exchangeRate !== undefined && (noticeCurrency ?? currency) !== currency) {
    throw new Refusal(
      `the announcement converts its terms into ${noticeCurrency}, but the share's currency is ` +
        `given as ${currency}; correct the one that is wrong`,
    );
  }
  const paidIn = terms.currency ?? announcement.currency ?? currency;
  const exchangeRate = terms.exchangeRate ?? statedRate(announcement, paidIn, currency);
  const converted =
    paidIn === currency
      ? terms
      : { ...terms, currency: paidIn, ...(exchangeRate && { exchangeRate }) };
  // Foreign terms without a rate are refused now, not on the evening of the adjustment.
  exchangeRateOf(converted, currency);
  return { currency, terms: converted };
}

/** With no market to go by, a message's own currency is believed only where it is the usual one. */
function currencyWithoutMarket(announcement: Announcement): Currency | undefined {
  const { isin, currency, exchangeRates = [], terms } = announcement;
  if (currency === undefined || !hasCash(terms)) return currency;
  // A currency's code begins with its country's. British shares are quoted in pence.
  const isHome = (code: Currency): boolean => code.startsWith(isin.slice(0, 2)) && code !== "GBP";
  const isUsual =
    isHome(currency) || (USUAL_CURRENCIES.includes(currency) && !USUAL_CURRENCIES.some(isHome));
  const isConverted = exchangeRates.some(({ from, to }) => [from, to].includes(currency));
  if (terms.exchangeRate !== undefined || (isUsual && (currency === "EUR" || !isConverted)))
    return currency;
  throw new Refusal(
    `the terms are in ${currency}, and the message does not show which currency the share is ` +
      "quoted in; give the share's currency with --currency",
  );
}

function statedRate(
  { exchangeRates = [] }: Announcement,
  from: Currency,
  to: Currency,
): Amount | undefined {
  const between = (a: Currency, b: Currency): Amount[] =>
    exchangeRates.filter((each) => each.from === a && each.to === b).map(({ rate }) => rate);
  const inverted = between(to, from).map((rate) =>
    new Exact(1).dividedBy(rate).toDecimalPlaces(RATE_PLACES).toFixed(),
  );
  const [rate, ...others] = [...between(from, to), ...inverted];
  const other = rate && others.find((each) => !new Exact(each).equals(rate));
  if (!other) return rate;
  throw new Refusal(
    `the exchange rate from ${from} to ${to} is given both as ${rate} and as ${other}; ` +
      "give the right one as terms.exchangeRate",
  );
}

/** Pence earn the interest of pounds. */
export function currencyOfRates(shareCurrency: Currency): Currency {
  return shareCurrency === "GBX" ? "GBP" : shareCurrency;
}

/** That of the share's home market, where its listings or a custodian's `place` name one. */
export function homeCurrencyOf(
  listings: readonly Listing[] = [],
  known?: Calendars,
  place?: Market,
): Currency | undefined {
  const hasOwnShares =
    place && listings.some(({ market }) => calendarOf(market, known).listsShares);
  const listed = listings.find(({ homeMarket }) => homeMarket)?.homeMarket;
  const home = listed ?? (hasOwnShares || listings.length === 0 ? undefined : place);
  return home && calendarOf(home, known).currency;
}

/** Where a share is mostly quoted, by the country that its ISIN begins with. */
const BY_COUNTRY: Readonly<Record<string, Currency>> = {
  AU: "AUD",
  CA: "CAD",
  CH: "CHF",
  DK: "DKK",
  GB: "GBX",
  JP: "JPY",
  NO: "NOK",
  PL: "PLN",
  SE: "SEK",
  US: "USD",
};

/** Undefined for the euro's countries, and for those whose shares are mostly quoted abroad. */
export function usualCurrencyOf(isin: string): Currency | undefined {
  return BY_COUNTRY[isin.slice(0, 2)];
}
