import * as codes from "../cells/codes.ts";
import { currency as currencyCode } from "../cells/currency.ts";
import * as dates from "../cells/dates.ts";
import * as numbers from "../cells/numbers.ts";
import * as words from "../cells/words.ts";
import { anyOf } from "../cells/words.ts";
import { needing, optional, required } from "./column.ts";

// The columns, and the telling words, that several tables have.

// These match a cell in lower case and without accents.
export const HUNDREDTHS = anyOf(
  /(?:^|\b(?:in|en) |eur ?)(?:(?:euro ?)?cents?|ct?s|centimes?|centen|centesimi|pence|ore)\b/,
  /^(?:ct|euc|gbx|%|pct|percent)$/,
);
export const PROVISIONAL = anyOf(
  /\b(?:provisional|prelim\w*|indicative|estim\w+|forecast|projected|stale|intraday)\b/,
  /\b(?:provisoire|previs\w+|voorlopig|geschat|provvisorio|stimato)\b/,
  /^(?:est|prov|fcst|prev|previous|prior)(?: day| close)?$/,
);
export const VOID = anyOf(
  /^(?:cancell?ed|deleted|void|withdrawn|reversed|delisted|inactive|invalid)$/,
  /^(?:annul+[ae]\w*|geannuleerd)$/,
);

export const date = required("date", dates.date, {
  headings: `date, business date, business, trade date, price date, close date, market date
    > report date, clearing date`,
  besides: "time utc",
  measure: "day",
});
export const isin = required("isin", words.isin, {
  headings: `underlying isin, share isin > ~underlying, ~share > isin > ~instrument, ~symbol`,
  besides: "id instrument share",
  telltale: /^[A-Z]{2}\w{9}\d$/,
});
export const contract = required("contract", words.contractCode, {
  headings: "contract > product > ~class > ~symbol, ~instrument, ~option",
  besides: "id symbol option market trade",
  unlike: /^(?:[A-Z]{2}\w{9}\d|\d+|OPT(?:ION)?S?|FUT(?:URE)?S?|C|P|CALL|PUT)$/,
});
export const market = optional("market", codes.anyMarket, {
  headings: "~market",
  besides: "id name",
});
export const seriesId = optional("series_id", words.identifier, { headings: "series id" });
export const expiry = required("expiry", dates.expiry, {
  headings: `expiry date, expiry, maturity date, maturity
    > last trade date
    > expiry month, maturity month, contract month, delivery month, ~month, ~delivery`,
  besides: "contract option series",
  measure: "day",
  joinedBy: " ",
});
/** "Expire date" is an order's own. Where there are no orders, it is the series'. */
export const expiryOfSeries = {
  ...expiry,
  headings: `${expiry.headings} > ~validity date, ~validity`,
};
export const right = optional("right", codes.right, {
  headings: "right, option type > ~type, ~side, ~class, ~option",
  besides: "type option contract instrument series product",
  telltale: /^(?:c|p|calls?|puts?)$/i,
  fixCodes: { 0: "put", 1: "call" },
});
export const strike = optional("strike", numbers.amount, {
  headings: "strike > ~style",
  besides: "price option official",
  measure: "money",
});
export const currency = optional("currency", currencyCode, {
  headings: "currency, price unit > settlement currency > ~unit",
  besides: "price trade dividend amount close contract",
  telltale: /^(?:EUR|NOK|USD|GB[PpX]|CHF|SEK|DKK)$/,
});
export const status = optional("status", codes.rowStatus, {
  headings: "~status",
  besides: "series position price settlement contract instrument trade",
  flags: { active: ["use", "skip"] },
});

/** A row that has a series_id may leave the rest of its series' description out. */
export const seriesReference = { seriesId, expiry: needing("optional", expiry), right, strike };

export function optionTerms(has: (key: string) => boolean): string[] {
  return has("right") || has("strike") ? ["right", "strike"] : [];
}

export const signedCount = numbers.whole(numbers.signedAmount);
