import {
  ContractCode,
  type ContractKind,
  Currency,
  Isin,
  type Market,
  type Order,
  type Right,
} from "@exdate/schemas";
import { Fault } from "../conventions.ts";
import { textOf } from "../grid.ts";
import { storedNumber } from "./numbers.ts";
import type { CellReader } from "./reader.ts";

const LONGEST_IDENTIFIER = 200;
const ROUNDED = new Fault(
  "is a long number that a spreadsheet has rounded; format the column as text",
);

/** Lower case, without accents, and with one kind of space and of dash. */
export function plain(text: string): string {
  if (/^[!-~]*$/.test(text)) return text.toLowerCase();
  const unaccented = text.normalize("NFKD").replace(/\p{M}/gu, "");
  return unaccented
    .replace(/\s+/g, " ")
    .replace(/[‐-―−]/g, "-")
    .toLowerCase();
}

/** Letters and digits only, so that `Lot size`, `lot_size` and `lotSize` are one name. */
export function nameKey(text: string): string {
  return plain(text).replace(/[^a-z0-9]/g, "");
}

/**
 * The same test as the Identifier schema's, made directly because every order has an id of its own.
 */
export const identifier: CellReader<string> = (cell, conventions, line) => {
  if (typeof cell !== "string")
    return Math.abs(Number(cell.stored)) >= 1e15 ? ROUNDED : storedNumber(cell.stored);
  if (cell.length > LONGEST_IDENTIFIER)
    return new Fault(`is longer than ${LONGEST_IDENTIFIER} characters`);
  if (/[^ -~]/.test(cell)) {
    if (/\p{Cc}/u.test(cell)) return new Fault("contains a line break or a control character");
    conventions.accented ??= { text: cell, line };
  }
  if (/^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!)$/.test(cell))
    return new Fault("is a spreadsheet's error");
  return /^\d[.,]\d+E\+\d\d$/.test(cell) ? ROUNDED : cell;
};

export const isin: CellReader<Isin> = (cell) => {
  const code = textOf(cell).replace(/\s/g, "").toUpperCase();
  const [issue] = Isin.safeParse(code).error?.issues ?? [];
  if (!issue) return code;
  return new Fault(issue.code === "custom" ? "has a wrong check digit" : "is not an ISIN");
};

export const contractCode: CellReader<ContractCode> = (cell) =>
  ContractCode.safeParse(textOf(cell).toUpperCase()).data ??
  new Fault("is not a contract code such as DF1");

function oneOf<Value extends string>(
  spellings: Readonly<Record<Value, string>>,
): CellReader<Value> {
  const values = Object.keys(spellings) as Value[];
  const known = new Map(
    values.flatMap((value) =>
      [value, ...spellings[value].split(", ")].map((name) => [nameKey(name), value] as const),
    ),
  );
  const fault = new Fault(`is not one of ${values.join(", ")}`);
  return (cell) => known.get(nameKey(textOf(cell))) ?? fault;
}

export const right = oneOf<Right | "future">({
  call: "c, calls",
  put: "p, puts",
  future: "f, fut, futures",
});

export const side = oneOf<Order["side"]>({ buy: "b, bid, achat", sell: "s, ask, offer, vente" });

export const positionSide = oneOf<"long" | "short">({
  long: "l, buy, b, bought, achat, acheteur, longue",
  short: "s, sell, sold, vente, vendeur, courte",
});

const dividendKind = oneOf<"ordinary" | "special">({
  ordinary:
    "ordinary dividend, ord, regular, regular cash, normal, final, final dividend, interim, interim dividend, annual, quarterly, cash, cash dividend, ordinaire, acompte, solde",
  special:
    "special dividend, special cash, spec, exceptional, exceptional dividend, extraordinary, extraordinary dividend, extra, exceptionnel, extraordinaire",
});

/** The word itself is kept, since "final" and "interim" tell two dividends of one day apart. */
export const dividendType: CellReader<{ kind: "ordinary" | "special"; word: string }> = (
  cell,
  conventions,
  line,
) => {
  const kind = dividendKind(cell, conventions, line);
  return kind instanceof Fault ? kind : { kind, word: plain(textOf(cell)) };
};

const SYMBOLS = new Map(Object.entries({ "€": "EUR", EURO: "EUR", EUROS: "EUR", "£": "GBP" }));

export function currencyNamed(text: string): Currency | undefined {
  // A small last letter makes hundredths, as in GBp and EUr.
  if (/^[A-Z]{2}[a-z]$/.test(text)) return text === "GBp" ? "GBX" : undefined;
  return SYMBOLS.get(text.toUpperCase()) ?? Currency.safeParse(text.toUpperCase()).data;
}

export const currency: CellReader<Currency> = (cell) =>
  currencyNamed(textOf(cell)) ?? new Fault("is not a currency code such as EUR");

export const contractKind = oneOf<ContractKind>({
  option: "options, stock option, equity option",
  future: "futures, stock future, single stock future",
  "dividend-future": "dividend futures, single stock dividend future, future sur dividende",
});

export const market = oneOf<Market>({
  XPAR: "Paris, Euronext Paris",
  XAMS: "Amsterdam, Euronext Amsterdam",
  XBRU: "Brussels, Bruxelles, Euronext Brussels",
  XLIS: "Lisbon, Lisbonne, Euronext Lisbon",
  XMIL: "Milan, Euronext Milan",
  XOSL: "Oslo, Euronext Oslo, Oslo Børs",
});
