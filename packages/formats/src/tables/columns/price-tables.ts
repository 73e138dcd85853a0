import * as codes from "../cells/codes.ts";
import { currency as currencyCode } from "../cells/currency.ts";
import * as dates from "../cells/dates.ts";
import { deliverable } from "../cells/deliverable.ts";
import * as numbers from "../cells/numbers.ts";
import { anyOf } from "../cells/words.ts";
import { lenient, needing, optional, required, type Table } from "./column.ts";
import {
  contract,
  currency,
  date,
  expiryOfSeries,
  HUNDREDTHS,
  isin,
  market,
  optionTerms,
  PROVISIONAL,
  right,
  seriesId,
  seriesReference,
  status,
  strike,
  VOID,
} from "./recurring-columns.ts";

export const PRICES = {
  name: "prices",
  columns: {
    date,
    isin,
    close: required("close", numbers.amount, {
      headings: "close official > close > price official > price",
      besides: "price share underlying",
      measure: "money",
    }),
    currency,
    status,
  },
  telling: {
    values: anyOf(
      HUNDREDTHS,
      PROVISIONAL,
      VOID,
      /^(?:opening|bid|ask|high|low|mid|vwap|adjusted)$/,
    ),
    headings: ["provisional", "cancelled"],
  },
} satisfies Table;

export const SERIES = {
  name: "series",
  columns: {
    date,
    isin,
    market,
    contract,
    seriesId,
    expiry: expiryOfSeries,
    right,
    strike,
    lotSize: required("lot_size", numbers.positiveAmount, {
      headings: "lot, size, multiplier, trade unit, contract unit",
      besides: "lot size contract trade shares official",
      measure: "size",
    }),
    settlementPrice: needing(
      "sparse",
      required("settlement_price", numbers.amount, {
        headings: "settlement, clearing price > price, close",
        besides: "price official close option",
        measure: "money",
      }),
    ),
    deliverable: optional("deliverable", deliverable, {
      headings: "deliverable",
      besides: "shares",
    }),
    cash: optional("cash", numbers.amount, { headings: "amount", besides: "deliverable" }),
    cashInLieuOf: optional("cash_in_lieu_of", deliverable, { headings: "fraction" }),
    volatility: lenient(
      optional("volatility", numbers.percent(numbers.amount), {
        headings: "volatility",
        besides: "option series official",
      }),
    ),
    style: lenient(
      optional("style", codes.exerciseStyle, {
        headings: "~style",
        besides: "option type",
        telltale: /^(?:americ|europe)an$/i,
      }),
    ),
    currency,
    status,
  },
  alsoNeeds: optionTerms,
  telling: {
    values: anyOf(HUNDREDTHS, PROVISIONAL, VOID),
    headings: ["provisional", "cancelled"],
  },
} satisfies Table;

export const RATES = {
  name: "rates",
  columns: {
    date: needing("optional", date),
    isin: needing("optional", isin),
    term: required("term", dates.term, { headings: "term > maturity > style", besides: "date id" }),
    rate: required("rate", numbers.percent(numbers.signedAmount), {
      headings: "interest > amount",
      besides: "amount",
    }),
    quotedIn: optional("currency", currencyCode, { headings: "currency" }),
  },
  telling: { values: anyOf(VOID, /^(?:bps?|basis points?)$/), headings: ["cancelled"] },
} satisfies Table;

export const HISTORY = {
  name: "history",
  columns: {
    date,
    isin,
    market,
    contract: needing("optional", contract),
    ...seriesReference,
    settlementPrice: {
      ...SERIES.columns.settlementPrice,
      headings: "settlement, clearing price > option price > price",
    },
    close: required("close", numbers.positiveAmount, {
      headings: "underlying close, share close, underlying price, share price > close",
      besides: "price close official",
      measure: "money",
    }),
    currency,
    status,
  },
  alsoNeeds: (has) => (has("seriesId") ? [] : ["contract", "expiry", "right", "strike"]),
  telling: SERIES.telling,
} satisfies Table;
