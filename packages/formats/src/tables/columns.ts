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
}

export type Columns = Readonly<Record<string, Column>>;

export interface Table<Of extends Columns = Columns> {
  readonly name: string;
  readonly columns: Of;
}

export type Row<Of extends Columns> = {
  readonly [Key in keyof Of]: Of[Key] extends Column<infer Value> ? Value : never;
};

function required<Value>(read: CellReader<Value>, name: string, synonyms: string): Column<Value> {
  return { names: [name, ...synonyms.split(", ")], read, isOptional: false };
}

function optional<Value>(read: CellReader<Value>, name: string, synonyms: string): Column<Value | undefined> {
  return { ...required(read, name, synonyms), isOptional: true };
}

const date = required(
  dates.date,
  "date",
  "trade date, trading date, business date, as of, date de séance, séance, jour",
);
const isin = required(words.isin, "isin", "isin code, code isin, underlying isin, isin sous-jacent");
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
const seriesId = optional(words.identifier, "series_id", "series code, identifiant série, code série");
const right = optional(words.right, "right", "call/put, put/call, c/p, p/c, option type, type d'option, type");
const strike = optional(numbers.amount, "strike", "strike price, exercise price, prix d'exercice");
const quantityNames = "qty, lots, quantité";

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
    close: required(
      numbers.positiveAmount,
      "close",
      "closing price, close price, official close, price, clôture, cours de clôture, cours",
    ),
  },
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
    lotSize: required(numbers.positiveAmount, "lot_size", "lot, contract size, trading unit, quotité, taille du lot"),
    settlementPrice: required(
      numbers.amount,
      "settlement_price",
      "settlement, settle, settle price, daily settlement price, dsp, cours de compensation, prix de compensation",
    ),
  },
} satisfies Table;

export const POSITIONS = {
  name: "positions",
  columns: {
    date,
    account: required(words.identifier, "account", "account id, account number, compte"),
    isin,
    contract: { ...contract, isOptional: true } as Column<string | undefined>,
    ...seriesReference,
    quantity: required(numbers.whole(numbers.signedAmount), "quantity", `${quantityNames}, position, net position`),
  },
} satisfies Table;

export const ORDERS = {
  name: "orders",
  columns: {
    orderId: required(words.identifier, "order_id", "order, order number, order no, ordre, numéro d'ordre"),
    member: required(words.identifier, "member", "member id, firm, participant, membre, adhérent"),
    isin,
    contract,
    ...seriesReference,
    side: required(words.side, "side", "buy/sell, b/s, sens"),
    price: required(numbers.amount, "price", "limit, limit price, prix, limite"),
    quantity: required(numbers.whole(numbers.positiveAmount), "quantity", quantityNames),
    timeInForce: required(words.identifier, "time_in_force", "tif, validity, validité"),
    enteredAt: required(dates.time, "entered_at", "entered, entry time, timestamp, horodatage, date de saisie"),
  },
} satisfies Table;

export const DIVIDENDS = {
  name: "dividends",
  columns: {
    isin,
    exDate: required(dates.date, "ex_date", "ex-dividend date, détachement, date de détachement"),
    amount: required(numbers.amount, "amount", "dividend, gross amount, montant, dividende"),
  },
} satisfies Table;

export const CONTRACTS = {
  name: "contracts",
  columns: {
    isin,
    market: required(words.market, "market", "mic, exchange, marché, place"),
    contract,
    kind: required(words.contractKind, "kind", "type, contract type, nature"),
  },
} satisfies Table;
