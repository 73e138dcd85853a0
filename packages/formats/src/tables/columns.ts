import * as dates from "./cells/dates.ts";
import * as numbers from "./cells/numbers.ts";
import type { CellReader } from "./cells/reader.ts";
import * as words from "./cells/words.ts";

export interface Column<Value = unknown> {
  /** The documented name comes first, then what other systems and French desks call it. */
  readonly names: readonly [string, ...string[]];
  readonly read: CellReader<Value>;
  /** The column may be absent, and its cells empty. */
  readonly isOptional: boolean;
  /** The column must be there, but its cells may be empty. */
  readonly mayBeEmpty?: boolean;
  /** An amount in the share's currency. */
  readonly isMoney?: boolean;
}

export type Columns = Readonly<Record<string, Column>>;

export interface Table<Of extends Columns = Columns> {
  readonly name: string;
  readonly columns: Of;
  /** Words that change a row's meaning, so that a column which holds them cannot be passed over. */
  readonly telling?: {
    readonly words: RegExp;
    readonly advice: string;
    /** Whether the columns that are read say as much. */
    isHeeded?(row: Readonly<Record<string, unknown>>): boolean;
  };
}

export type Row<Of extends Columns> = {
  readonly [Key in keyof Of]: Of[Key] extends Column<infer Value> ? Value : never;
};

function required<Value>(read: CellReader<Value>, name: string, synonyms: string): Column<Value> {
  return { names: [name, ...synonyms.split(", ")], read, isOptional: false };
}

function optional<Value>(
  read: CellReader<Value>,
  name: string,
  synonyms: string,
): Column<Value | undefined> {
  return { ...required(read, name, synonyms), isOptional: true };
}

function sparse<Value>(column: Column<Value>): Column<Value | undefined> {
  return { ...column, mayBeEmpty: true };
}

function money<Value>(column: Column<Value>): Column<Value> {
  return { ...column, isMoney: true };
}

const currency = optional(
  words.currency,
  "currency",
  "ccy, cur, curr, crncy, currency code, price currency, trading currency, quote currency, dividend currency, price unit, devise, monnaie",
);
const date = required(
  dates.date,
  "date",
  "trade date, trading date, business date, as of, date de séance, séance, jour",
);
const isin = required(
  words.isin,
  "isin",
  "isin code, code isin, underlying isin, isin sous-jacent",
);
const contract = required(
  words.contractCode,
  "contract",
  "contract code, product, product code, contrat, code contrat",
);
const expiry = required(
  dates.expiry,
  "expiry",
  "expiry date, expiry month, expiration, expiration date, maturity, maturity date, échéance, date d'échéance",
);
const seriesId = optional(
  words.identifier,
  "series_id",
  "series code, identifiant série, code série",
);
const right = optional(
  words.right,
  "right",
  "call/put, put/call, c/p, p/c, option type, type d'option, type",
);
const strike = money(
  optional(numbers.amount, "strike", "strike price, exercise price, prix d'exercice"),
);
const quantityNames = "qty, lots, quantité";

const HUNDREDTHS = {
  words: /^(?:(?:euro ?)?cents?|centimes?|pence|øre)$/i,
  advice: "give amounts in the share's currency",
};

/** A row that has a series_id may leave the rest of its series' description out. */
const seriesReference = {
  seriesId,
  expiry: { ...expiry, isOptional: true } as Column<string | undefined>,
  right,
  strike,
};

export const PRICES = {
  name: "prices",
  columns: {
    date,
    isin,
    close: money(
      required(
        numbers.positiveAmount,
        "close",
        "closing price, close price, official close, price, clôture, cours de clôture, cours",
      ),
    ),
    currency,
  },
  telling: HUNDREDTHS,
} satisfies Table;

export const SERIES = {
  name: "series",
  columns: {
    date,
    isin,
    contract,
    seriesId,
    expiry,
    right,
    strike,
    lotSize: required(
      numbers.positiveAmount,
      "lot_size",
      "lot, contract size, trading unit, quotité, taille du lot",
    ),
    settlementPrice: money(
      sparse(
        required(
          numbers.amount,
          "settlement_price",
          "settlement, settle, settle price, daily settlement price, dsp, cours de compensation, prix de compensation",
        ),
      ),
    ),
    currency,
  },
  telling: HUNDREDTHS,
} satisfies Table;

export const POSITIONS = {
  name: "positions",
  columns: {
    date,
    account: required(words.identifier, "account", "account id, account number, compte"),
    isin,
    contract: { ...contract, isOptional: true } as Column<string | undefined>,
    ...seriesReference,
    quantity: required(
      numbers.whole(numbers.signedAmount),
      "quantity",
      `${quantityNames}, position, net position`,
    ),
    tradeId: optional(words.identifier, "trade_id", "trade, trade ref, deal id, lot id"),
    side: optional(
      words.positionSide,
      "side",
      "long/short, l/s, buy/sell, b/s, direction, position side, sens",
    ),
  },
  telling: {
    words: /^(?:short|sell|sold|vente|vendeur)$/i,
    advice: 'name that column "side", or make short quantities negative and remove it',
    isHeeded: ({ side, quantity }) => side === "short" || !/^[1-9]/.test(String(quantity)),
  },
} satisfies Table;

export const ORDERS = {
  name: "orders",
  columns: {
    orderId: required(
      words.identifier,
      "order_id",
      "order, order number, order no, ordre, numéro d'ordre",
    ),
    member: required(words.identifier, "member", "member id, firm, participant, membre, adhérent"),
    isin,
    contract,
    ...seriesReference,
    side: required(words.side, "side", "buy/sell, b/s, sens"),
    price: money(
      sparse(required(numbers.signedAmount, "price", "limit, limit price, prix, limite")),
    ),
    currency,
    quantity: required(numbers.whole(numbers.positiveAmount), "quantity", quantityNames),
    timeInForce: required(words.identifier, "time_in_force", "tif, validity, validité"),
    enteredAt: required(
      dates.time,
      "entered_at",
      "entered, entry time, timestamp, horodatage, date de saisie",
    ),
  },
  telling: {
    words:
      /^(?:(?:fully )?(?:filled|executed)|cancell?ed|deleted|expired|rejected|closed|(?:ex[eé]cut|annul|expir|rejet)[eé])$/i,
    advice: "list resting orders only, each with the quantity that is left, and remove that column",
  },
} satisfies Table;

export const DIVIDENDS = {
  name: "dividends",
  columns: {
    isin,
    exDate: required(dates.date, "ex_date", "ex-dividend date, détachement, date de détachement"),
    amount: money(required(numbers.amount, "amount", "dividend, gross amount, montant, dividende")),
    currency,
    reference: optional(words.identifier, "reference", "id, event id, dividend id, ref"),
    type: optional(
      words.dividendType,
      "type",
      "dividend type, div type, kind, category, nature, type de dividende",
    ),
  },
  telling: {
    words:
      /\b(?:sp[eé]cial|exception(?:al|nel)|extra-?ordina(?:ry|ire))|^(?:cancell?ed|withdrawn|annulé|(?:euro ?)?cents?|centimes?|pence|øre)$/i,
    advice:
      'list ordinary dividends only, in the share\'s currency, or mark special ones in a column "type"',
    isHeeded: ({ type }) => Object(type).kind === "special",
  },
} satisfies Table;

export const CONTRACTS = {
  name: "contracts",
  columns: {
    isin,
    market: required(words.market, "market", "mic, exchange, marché, place"),
    contract,
    kind: required(words.contractKind, "kind", "type, contract type, nature"),
    quotedIn: optional(words.currency, "currency", "share currency, trading currency, ccy, devise"),
  },
} satisfies Table;
