import * as codes from "../cells/codes.ts";
import { currency as currencyCode } from "../cells/currency.ts";
import * as dates from "../cells/dates.ts";
import { deliverable } from "../cells/deliverable.ts";
import * as numbers from "../cells/numbers.ts";
import { orOnePerLeg } from "../cells/reader.ts";
import * as words from "../cells/words.ts";
import { anyOf } from "../cells/words.ts";
import { type Column, lenient, needing, optional, required, type Table } from "./column.ts";

// These match a cell in lower case and without accents.
const HUNDREDTHS = anyOf(
  /(?:^|\b(?:in|en) |eur ?)(?:(?:euro ?)?cents?|ct?s|centimes?|centen|centesimi|pence|ore)\b/,
  /^(?:ct|euc|gbx|%|pct|percent)$/,
);
const PROVISIONAL = anyOf(
  /\b(?:provisional|prelim\w*|indicative|estim\w+|forecast|projected|stale|intraday)\b/,
  /\b(?:provisoire|previs\w+|voorlopig|geschat|provvisorio|stimato)\b/,
  /^(?:est|prov|fcst|prev|previous|prior)(?: day| close)?$/,
);
const VOID = anyOf(
  /^(?:cancell?ed|deleted|void|withdrawn|reversed|delisted|inactive|invalid)$/,
  /^(?:annul+[ae]\w*|geannuleerd)$/,
);

const date = required("date", dates.date, {
  headings: `date, business date, business, trade date, price date, close date, market date
    > report date, clearing date`,
  besides: "time utc",
  measure: "day",
});
const isin = required("isin", words.isin, {
  headings: `underlying isin, share isin > ~underlying, ~share > isin > ~instrument, ~symbol`,
  besides: "id instrument share",
  telltale: /^[A-Z]{2}\w{9}\d$/,
});
const contract = required("contract", words.contractCode, {
  headings: "contract > product > ~class > ~symbol, ~instrument, ~option",
  besides: "id symbol option market trade",
  unlike: /^(?:[A-Z]{2}\w{9}\d|\d+|OPT(?:ION)?S?|FUT(?:URE)?S?|C|P|CALL|PUT)$/,
});
const market = optional("market", codes.anyMarket, { headings: "~market", besides: "id name" });
const seriesId = optional("series_id", words.identifier, { headings: "series id" });
const expiry = required("expiry", dates.expiry, {
  headings: `expiry date, expiry, maturity date, maturity
    > last trade date
    > expiry month, maturity month, contract month, delivery month, ~month, ~delivery`,
  besides: "contract option series",
  measure: "day",
  joinedBy: " ",
});
/** "Expire date" is an order's own. Where there are no orders, it is the series'. */
const expiryOfSeries = { ...expiry, headings: `${expiry.headings} > ~validity date, ~validity` };
const right = optional("right", codes.right, {
  headings: "right, option type > ~type, ~side, ~class, ~option",
  besides: "type option contract instrument series product",
  telltale: /^(?:c|p|calls?|puts?)$/i,
  fixCodes: { 0: "put", 1: "call" },
});
const strike = optional("strike", numbers.amount, {
  headings: "strike > ~style",
  besides: "price option official",
  measure: "money",
});
const currency = optional("currency", currencyCode, {
  headings: "currency, price unit > settlement currency > ~unit",
  besides: "price trade dividend amount close contract",
  telltale: /^(?:EUR|NOK|USD|GB[PpX]|CHF|SEK|DKK)$/,
});
const status = optional("status", codes.rowStatus, {
  headings: "~status",
  besides: "series position price settlement contract instrument trade",
  flags: { active: ["use", "skip"] },
});

/** A row that has a series_id may leave the rest of its series' description out. */
const seriesReference = { seriesId, expiry: needing("optional", expiry), right, strike };

function ofLegs<Value>(column: Column<Value>): Column<Value | Value[]> {
  return {
    ...column,
    read: Object.assign(orOnePerLeg(column.read), { meanings: column.read.meanings }),
  };
}

function optionTerms(has: (key: string) => boolean): string[] {
  return has("right") || has("strike") ? ["right", "strike"] : [];
}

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

const SHORT = /^(?:short|sell|sold|written|vente|vendeur|verkoop|vendita)(?: positions?)?$/;
const signedCount = numbers.whole(numbers.signedAmount);
const count = numbers.whole(numbers.amount);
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

export const TABLES: readonly Table[] = [
  PRICES,
  SERIES,
  ORDERS,
  POSITIONS,
  DIVIDENDS,
  CONTRACTS,
  RATES,
  HISTORY,
];
