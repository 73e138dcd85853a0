import * as codes from "../cells/codes.ts";
import { currency as currencyCode } from "../cells/currency.ts";
import * as dates from "../cells/dates.ts";
import * as numbers from "../cells/numbers.ts";
import * as words from "../cells/words.ts";
import { anyOf } from "../cells/words.ts";
import { optional, required, type Table } from "./column.ts";
import {
  contract,
  currency,
  HUNDREDTHS,
  isin,
  PROVISIONAL,
  status,
  VOID,
} from "./recurring-columns.ts";

export const DIVIDENDS = {
  name: "dividends",
  columns: {
    isin,
    exDate: required("ex_date", dates.date, {
      headings: "ex",
      besides: "date dividend",
      measure: "day",
    }),
    amount: required("amount", numbers.amount, {
      headings: "ordinary > gross > amount, dividend",
      besides: "amount dividend gross official",
      measure: "money",
    }),
    currency,
    type: optional("type", codes.dividendKind, {
      headings: "type, dividend type > ~dividend, ~event, ~style, ~name",
      besides: "dividend event milestone",
      telltale: /^\p{L}{3}/u,
      decisive: "special",
      flags: { special: ["special", "ordinary"], ordinary: ["ordinary", "special"] },
    }),
    reference: optional("reference", words.identifier, {
      headings: "event id, dividend id, id",
      joinedBy: "/",
    }),
    basis: optional("basis", codes.dividendBasis, {
      headings: "gross net",
      besides: "amount type",
    }),
    status: optional("status", codes.dividendStatus, {
      headings: "~status",
      besides: "dividend event",
      telltale: /^forecast$/i,
      flags: {
        cancelled: ["cancelled", "use"],
        active: ["use", "cancelled"],
        provisional: ["forecast", "use"],
      },
    }),
  },
  telling: {
    values: anyOf(
      HUNDREDTHS,
      PROVISIONAL,
      VOID,
      /\b(?:spec(?:ia\w+)?|exception\w+|extra-?ordina\w+|one-off|non-recurring)\b/,
      /\b(?:straordinari\w|buitengewoon)\b/,
      /\b(?:return of capital|capital (?:return|repayment|reduction)|net of)\b/,
      /^(?:net|netto|scrip|stock|proposed|omitted)$/,
    ),
    headings: ["special", "provisional", "cancelled"],
    isHeeded: ({ type, status }, text) =>
      type === "special" ||
      status === "cancelled" ||
      (status === "forecast" && PROVISIONAL.test(text)),
  },
} satisfies Table;

export const CONTRACTS = {
  name: "contracts",
  columns: {
    isin,
    market: required("market", codes.anyMarket, { headings: "market", besides: "id name" }),
    contract,
    kind: required("kind", codes.contractKind, {
      headings: "type",
      besides: "contract product instrument",
    }),
    quotedIn: optional("currency", currencyCode, {
      headings: "currency",
      besides: "share underlying trade",
    }),
    homeMarket: optional("home_market", codes.anyMarket, {
      headings: "~home market, ~underlying market",
      besides: "id name share",
    }),
    status,
  },
} satisfies Table;
