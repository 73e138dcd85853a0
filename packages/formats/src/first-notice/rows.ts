import type {
  Announcement,
  BlockTrades,
  CompleteAnnouncement,
  Component,
  Contracts,
  Terms,
} from "@exdate/schemas";
import { EVENT_NAMES } from "../final-notice/phrases.ts";
import { choice, DATE, LIST, MONEY, PAIRS, type Spelling, TEXT, YES } from "./spellings.ts";

// Each field of an announcement has one labelled row in a first notice. The types make the compiler
// ask for a row when a field is added. A label is at most 22 characters, to fit a PDF's column.

/** What a first notice states. */
export type Stated = CompleteAnnouncement &
  Pick<Announcement, "mentions" | "conditional" | "condition">;

export type Row<Value> = readonly [label: string, spelling: Spelling<Value>];
type Rows<Fields> = { readonly [Field in keyof Fields]-?: Row<NonNullable<Fields[Field]>> };

type FieldOf<Union> = Union extends unknown ? keyof Union : never;
/** The fields of all kinds of terms together. */
type AnyTerms = {
  [Field in FieldOf<Terms>]: Extract<Terms, Partial<Record<Field, unknown>>>[Field];
};

/** "2 × FI0009014575 [ABC] Metso" */
const COMPONENTS: Spelling<readonly Component[]> = {
  write: (components) =>
    components
      .map(({ shares, isin, symbol, name }) =>
        [`${shares} × ${isin}`, symbol && `[${symbol}]`, name].filter(Boolean).join(" "),
      )
      .join(";\n") || "None",
  read: (text) =>
    (text === "None" ? [] : text.split(/; (?=[\d.]+ × [A-Z0-9]{12})/)).map((part) => {
      const [, shares, isin, symbol, name] =
        /^(\S+) × (\S+)(?: \[(\S+)\])?(?: (.+))?$/.exec(part) ?? [];
      return { isin, shares, ...(name && { name }), ...(symbol && { symbol }) };
    }),
};

const BOOK_CLOSES = "the order book closes";

/** "FT1, FT3 until 18:30 CET" */
const BLOCK_TRADES: Spelling<BlockTrades> = {
  write({ contracts, until, timeZone }, currency) {
    const end = until === "order-book-close" ? BOOK_CLOSES : until;
    return [LIST.write(contracts, currency), "until", end, timeZone].filter(Boolean).join(" ");
  },
  read(text) {
    const [, contracts = "", end, timeZone] =
      new RegExp(`^(.*?) until (${BOOK_CLOSES}|\\S+)(?: (.+))?$`).exec(text) ?? [];
    const until = end === BOOK_CLOSES ? "order-book-close" : end;
    return { contracts: LIST.read(contracts), until, ...(timeZone && { timeZone }) };
  },
};

const PRICE_OR_PRICES: Spelling<string | Record<string, string>> = {
  write: (price, currency) => (typeof price === "string" ? price : PAIRS.write(price, currency)),
  read: (text) => (/^[\d.]+$/.test(text) ? text : PAIRS.read(text)),
};

export const HEADING_ROWS = {
  notice: ["Notice number", TEXT],
  issueDate: ["Issue date", DATE],
  replaces: ["Replaces notice", TEXT],
  mentions: ["Related notices", LIST],
  company: ["Company", TEXT],
  isin: ["ISIN", TEXT],
  symbol: ["Symbol", TEXT],
  component: ["Share in the package", TEXT],
  currency: ["Quoted in", TEXT],
  homeMarket: ["Home market", TEXT],
  offerDate: ["Offer announced", DATE],
  cumPriceDate: ["Cum price date", DATE],
  lastCumDate: ["Last cum date", DATE],
  effectiveDate: ["Effective date", DATE],
  conditional: ["Conditional", YES],
  condition: ["Condition", TEXT],
} satisfies Partial<Rows<Stated>>;

export const TERMS_ROWS: Rows<AnyTerms> = {
  type: ["Event", choice(EVENT_NAMES)],
  special: ["Special dividend", MONEY],
  ordinary: ["Ordinary dividend", MONEY],
  offerPrice: ["Offer price", MONEY],
  demergedValue: ["Demerged value", MONEY],
  components: ["Each share becomes", COMPONENTS],
  oldShares: ["Old shares", TEXT],
  newShares: ["New shares", TEXT],
  offeredShares: ["Offered shares", TEXT],
  heldShares: ["For shares held", TEXT],
  cash: ["Cash for each share", MONEY],
  subscriptionPrice: ["Subscription price", MONEY],
  dividendDisadvantage: ["Dividend forgone", MONEY],
  bidderPrice: ["Bidder's price", TEXT],
  currency: ["Cash is in", TEXT],
  exchangeRate: ["Exchange rate", TEXT],
  newIsin: ["New ISIN", TEXT],
  packageIsin: ["Package ISIN", TEXT],
  removedIsin: ["Share removed", TEXT],
};

export const CONTRACT_ROWS: Rows<Contracts> = {
  option: ["Options", LIST],
  future: ["Futures", LIST],
  "dividend-future": ["Dividend futures", LIST],
};

export const TREATMENT_ROWS: Rows<Omit<Stated, keyof typeof HEADING_ROWS | "terms" | "contracts">> =
  {
    market: ["Listed on", TEXT],
    dividendFutureMaturities: ["Dividend maturities", LIST],
    oClass: ["O-class contracts", PAIRS],
    newContracts: ["New contract codes", PAIRS],
    newSymbol: ["New symbol", TEXT],
    dividendMethod: [
      "Cash goes to",
      choice({
        strike: "The strike",
        "cash-for-one-day": "The deliverable, for one day",
        "cash-in-deliverable": "The deliverable",
      }),
    ],
    fractions: [
      "Fractions of shares",
      choice({ "cash-in-lieu": "Cash in lieu", "rounded-up": "Rounded up" }),
    ],
    cashInLieuPrice: ["Cash in lieu price", PRICE_OR_PRICES],
    feePerNewShare: ["Fee per new share", TEXT],
    acceleratedExpiry: ["Expiry moves to", DATE],
    cancelOrdersIn: ["Orders cancelled in", LIST],
    blockTrades: ["Block trades", BLOCK_TRADES],
  };

export const METHOD_ROW = [
  "Method",
  choice({
    ratio: "Ratio",
    package: "Package",
    "fair-value": "Fair value",
    deliverable: "Deliverable",
    undecided: "Ratio or fair value, by the bidder's price",
  }),
] as const;

/** The method is the rulebook's choice, so it is stated beside the announcement. */
export type StatedMethod = Parameters<(typeof METHOD_ROW)[1]["write"]>[0];
