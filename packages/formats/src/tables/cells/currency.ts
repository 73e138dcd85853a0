import { Currency } from "@exdate/schemas";
import { type Cell, textOf } from "../files/grid.ts";
import { Fault } from "./conventions.ts";
import type { CellReader } from "./reader.ts";

/** Among other words only these are taken for currencies, since ALL, TOP and TRY are codes too. */
const CODES = "EUR|NOK|USD|GBP|GBX|CHF|SEK|DKK|PLN|CZK|HUF|JPY|CAD|AUD|HKD";
const SIGNS = `[€£]|euros?|${CODES}`;

export const BESIDE_A_NUMBER = new RegExp(`^(?:${SIGNS})\\s?|\\s?(?:${SIGNS})$`, "i");
export const AMONG_WORDS = new RegExp(`[€£$]|(?<!\\p{L})(?:euros?|${CODES})(?!\\p{L})`, "iu");

/** `kr` and `$` each stand for several currencies. Only the krone is one of our markets'. */
const SYMBOLS = new Map(
  Object.entries({ "€": "EUR", EURO: "EUR", EUROS: "EUR", "£": "GBP", $: "USD", KR: "NOK" }),
);

export function currencyNamed(text: string): Currency | undefined {
  // A small last letter makes hundredths, as in GBp and EUr.
  if (/^[A-Z]{2}[a-z]$/.test(text)) return text === "GBp" ? "GBX" : undefined;
  return SYMBOLS.get(text.toUpperCase()) ?? Currency.safeParse(text.toUpperCase()).data;
}

export const currency: CellReader<Currency> = (cell) =>
  currencyNamed(textOf(cell)) ?? new Fault("is not a currency code such as EUR");

/** The currency that a heading or a line of a title names. */
export function currencyAmong(words: string): Currency | undefined {
  const [sign] = AMONG_WORDS.exec(words) ?? [];
  return sign && (currencyNamed(sign) ?? sign);
}

/** The currency that is written beside an amount, or that its number format shows. */
export function currencyOfAmount(cell: Cell = ""): Currency | undefined {
  if (typeof cell === "string") return /[€£a-z]/i.test(cell) ? currencyAmong(cell) : undefined;
  const { unit = "" } = cell;
  return /^(?:[€£$]|kr|[A-Z]{2}[A-Zp]|euros?)$/.test(unit) ? currencyNamed(unit) : undefined;
}
