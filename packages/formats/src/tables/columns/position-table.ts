import * as codes from "../cells/codes.ts";
import * as words from "../cells/words.ts";
import { anyOf } from "../cells/words.ts";
import { needing, optional, required, type Table } from "./column.ts";
import {
  contract,
  date,
  expiryOfSeries,
  isin,
  market,
  optionTerms,
  seriesReference,
  signedCount,
  status,
  VOID,
} from "./recurring-columns.ts";

const SHORT = /^(?:short|sell|sold|written|vente|vendeur|verkoop|vendita)(?: positions?)?$/;
const OF_A_POSITION = "quantity position lots open close official total";

export const POSITIONS = {
  name: "positions",
  columns: {
    date: {
      ...date,
      headings: `date, business date, business, position date, close date
        > report date, clearing date > trade date`,
    },
    account: required("account", words.identifier, {
      headings: "account > portfolio > client > member > account name",
      besides: "id position clearing trade client member",
      joinedBy: "/",
    }),
    isin,
    market,
    contract: needing("optional", contract),
    ...seriesReference,
    expiry: needing("optional", expiryOfSeries),
    quantity: optional("quantity", signedCount, {
      headings: "net > quantity, lots, lots id, position > ~size, ~volume",
      besides: OF_A_POSITION,
      measure: "count",
    }),
    long: optional("long", signedCount, {
      headings: "long > buy",
      besides: `${OF_A_POSITION} gross`,
      measure: "count",
      yieldsTo: "quantity",
    }),
    short: optional("short", signedCount, {
      headings: "short > sell",
      besides: `${OF_A_POSITION} gross`,
      measure: "count",
      yieldsTo: "quantity",
    }),
    side: optional("side", codes.positionSide, {
      headings: "side, long short, buy sell > ~position, ~type",
      besides: "position type",
      telltale: /^(?:[lbs+-]|\p{L}{3,})$/iu,
      flags: { short: ["short", "long"], long: ["long", "short"] },
      codebooks: [
        ...codes.SIDE_LETTERS,
        { "+": "long", "-": "short" },
        { 1: "long", "-1": "short" },
      ],
    }),
    member: optional("member", words.identifier, {
      headings: "member",
      besides: "id clearing trade",
    }),
    tradeId: optional("trade_id", words.identifier, {
      headings: "trade id, lot id, position id, ~trade",
      joinedBy: "/",
    }),
    status,
  },
  alsoNeeds: (has) => [
    ...(has("long") || has("short") ? ["long", "short"] : ["quantity"]),
    ...(has("seriesId") ? [] : ["contract", "expiry", ...optionTerms(has)]),
  ],
  telling: {
    values: anyOf(
      SHORT,
      VOID,
      /^(?:(?:sub|grand )?total|closed|expired|exercised|assigned|pending)$/,
      /^(?:sod|start of day|opening|intraday|shares|thousands)$/,
    ),
    headings: ["cancelled", "pending"],
    isHeeded: ({ side, quantity, long }, text) =>
      (quantity === "0" && long === undefined) ||
      (SHORT.test(text) && (side === "short" || String(quantity).startsWith("-"))),
  },
} satisfies Table;
