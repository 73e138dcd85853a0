import * as codes from "../cells/codes.ts";
import * as dates from "../cells/dates.ts";
import * as numbers from "../cells/numbers.ts";
import { orOnePerLeg } from "../cells/reader.ts";
import * as words from "../cells/words.ts";
import { anyOf } from "../cells/words.ts";
import { type Column, lenient, needing, optional, required, type Table } from "./column.ts";
import {
  contract,
  currency,
  HUNDREDTHS,
  isin,
  market,
  optionTerms,
  right,
  seriesId,
  seriesReference,
  signedCount,
  strike,
  VOID,
} from "./recurring-columns.ts";

const count = numbers.whole(numbers.amount);

function ofLegs<Value>(column: Column<Value>): Column<Value | Value[]> {
  return {
    ...column,
    read: Object.assign(orOnePerLeg(column.read), { meanings: column.read.meanings }),
  };
}

export const ORDERS = {
  name: "orders",
  columns: {
    orderId: required("order_id", words.identifier, {
      headings: "order id > order > client order id > id",
      besides: "market",
      joinedBy: "/",
    }),
    member: required("member", words.identifier, {
      headings: "member > clearing member > broker > account, client > trader",
      besides: "id trade filled entry name",
      joinedBy: "/",
    }),
    isin,
    market,
    contract,
    seriesId,
    expiry: ofLegs(seriesReference.expiry),
    right: ofLegs(right),
    strike: ofLegs(strike),
    side: required("side", codes.side, {
      headings: "side, buy sell > ~type, ~trade",
      besides: "order trade",
      telltale: /^(?:[bs]|\p{L}{3,})$/iu,
      flags: { buy: ["buy", "sell"], sell: ["sell", "buy"] },
      codebooks: codes.SIDE_LETTERS,
      fixCodes: { 1: "buy", 2: "sell", 3: "buy", 4: "sell", 5: "sell", 6: "sell" },
    }),
    price: needing(
      "sparse",
      required("price", numbers.limit, {
        headings: "limit > price",
        besides: "price order",
        measure: "money",
      }),
    ),
    triggerPrice: optional("trigger_price", numbers.signedAmount, {
      headings: "stop",
      besides: "price order",
      measure: "money",
    }),
    orderType: optional("order_type", codes.orderType, {
      headings: "order type > ~type, ~price type",
      telltale: /^\p{L}{3}/u,
      fixCodes: { 1: "market", 2: "limit", 3: "stop", 4: "stop-limit", k: "market", p: "limit" },
    }),
    currency,
    quantity: optional("quantity", count, {
      headings: "~original > quantity, lots, lots id, size > volume",
      besides: "quantity size volume order total",
      measure: "count",
    }),
    remaining: optional("remaining_quantity", count, {
      headings: "remaining, open quantity, ~open > ~position > ~quantity",
      besides: "quantity lots size volume order",
      measure: "count",
    }),
    filled: optional("filled_quantity", count, {
      headings: "filled",
      besides: "quantity lots size volume total",
      measure: "count",
    }),
    status: optional("status", codes.orderStatus, {
      headings: "status",
      besides: "order",
      telltale: /^\p{L}{3}/u,
      flags: {
        active: ["open", "closed"],
        open: ["open", "closed"],
        cancelled: ["closed", "open"],
        filled: ["closed", "open"],
      },
      // A list of live orders often marks them all with one letter.
      codebooks: [..."aolnw"].map((letter) => ({ [letter]: "open" })),
      fixCodes: {
        ...Object.fromEntries([..."0679ae"].map((code) => [code, "open"])),
        ...Object.fromEntries([..."24c"].map((code) => [code, "closed"])),
        8: "rejected",
        1: "part-filled",
        3: "done-for-day",
        5: "open",
      },
    }),
    replaces: optional("replaces", words.identifier, { headings: "original client order id" }),
    leg: optional("leg", words.identifier, { headings: "leg", besides: "id row" }),
    legRatio: optional("leg_ratio", signedCount, {
      headings: "leg ratio, ratio",
      besides: "quantity",
    }),
    timeInForce: required("time_in_force", words.identifier, {
      headings: "validity",
      besides: "type order",
      telltale: /^(?:DAY|GT[CD]|GFD|IOC|FOK)$/i,
      fixCodes: {
        "": "DAY",
        0: "DAY",
        1: "GTC",
        2: "OPG",
        3: "IOC",
        4: "FOK",
        5: "GTX",
        6: "GTD",
        7: "ATC",
      },
    }),
    validUntil: lenient(
      optional("valid_until", dates.date, {
        headings: "validity date > ~validity",
        besides: "order time",
      }),
    ),
    enteredAt: required("entered_at", dates.timestamp, {
      headings:
        "entry, created > ~order date, ~order time > ~trade time, ~time > ~date, ~trade date",
      besides: "date time order utc",
      joinedBy: " ",
    }),
    entryTime: optional("entry_time", dates.timeOfDay, {
      headings: "~time",
      besides: "entry created order utc",
    }),
    timeZone: optional("time_zone", codes.timeZone, {
      headings: "zone",
      telltale: /^(?:utc|gmt)$/i,
    }),
  },
  alsoNeeds: (has) => [
    ...(has("remaining") ? [] : ["quantity"]),
    ...(has("seriesId") ? [] : ["expiry", ...optionTerms(has)]),
  ],
  telling: {
    values: anyOf(
      HUNDREDTHS,
      VOID,
      /^(?:(?:fully )?(?:filled|executed)|expired|rejected|closed)$/,
      /^(?:(?:execut|expir|rejet)e|uitgevoerd|eseguito)$/,
    ),
    headings: ["cancelled"],
    isHeeded: ({ status }) => status === "closed" || status === "rejected",
  },
} satisfies Table;
