import { Exact, Refusal } from "@exdate/domain";
import type { Amount, Currency } from "@exdate/schemas";
import { LIMITS } from "./limits.ts";
import { type DecimalMark, NUMBER_IN_WORDS, numberOf } from "./numbers.ts";
import { lineAt, type Passage, pattern, quote, refuse } from "./passage.ts";

/** An amount or a count. */
export interface Figure {
  readonly value: Amount;
  /** "bulk" is a figure in millions, such as what an issue raises: never a term. */
  readonly unit: "money" | "none" | "percent" | "bulk";
  /** Unset for plain "cents". */
  readonly currency?: Currency;
  /** Why it has no value. That matters for a term, and not for "article 5.2.1". */
  readonly fault?: string;
  readonly spelling: string;
  readonly at: number;
  readonly end: number;
}

const CODES =
  "EUR|USD|GBP|NOK|SEK|DKK|CHF|CAD|AUD|NZD|JPY|CNY|SGD|HKD|INR|PLN|CZK|HUF|ISK|ILS|ZAR|BRL|MXN";
const NAMES: readonly (readonly [spelling: string, currency: Currency])[] = [
  ["€|euros?", "EUR"],
  ["Canadian dollars?", "CAD"],
  ["Australian dollars?", "AUD"],
  [String.raw`(?:US ?)?\$|(?:US |U\.S\. |United States )?dollars?`, "USD"],
  ["£|(?:British )?pounds?(?: sterling)?|sterling|GBX", "GBP"],
  ["Danish kroner?", "DKK"],
  ["Swedish kron(?:or|a|er)", "SEK"],
  [String.raw`(?:Norwegian )?kroner?|n?kr\.?`, "NOK"],
  ["Swiss francs?", "CHF"],
];
const SMALL_UNITS: Record<string, Currency> = {
  pence: "GBP",
  penny: "GBP",
  p: "GBP",
  øre: "NOK",
  us: "USD",
};
export const CURRENCY = `${NAMES.map(([spelling]) => spelling).join("|")}|${CODES}`;
const HUNDREDTHS = String.raw`(?:(?:euro|EUR|€|US|USD|(?:US )?dollar|\$)[- ]?)?cents?|cts?|c|pence|penny|(?<! )p|øre`;
const IN_FIGURES = String.raw`\d{1,3}(?: \d{3}){1,5}(?:[.,]\d+|(?<= \d{3} \d{3}| 000)(?!\d))|[.,]?\d+(?:[.,']\d+)*`;
const FIGURE = pattern(
  String.raw`(?<![a-z\d])(?:(?<prefix>${CURRENCY}) ?(?<priced>\d{1,3}(?: \d{3}){1,5}(?![.,]?\d)|${IN_FIGURES})|(?<plain>${IN_FIGURES}|(?!one of\b(?! (?:its|their) own)|one[- ]{1,2}(?:off|time)\b)${NUMBER_IN_WORDS}))` +
    String.raw`(?: ?(?:(?<percent>%|per ?cent)|(?<bulk>[mb]illion|bn|mn?)|(?<hundredths>${HUNDREDTHS})|(?<suffix>${CURRENCY})(?! ?\d))(?![a-z])|(?<glued>(?!x[\d(])[a-z][a-z\d]*))?`,
  "g",
);

/** Every figure in a passage whose dates have been taken out. */
export function figuresIn(passage: Passage, mark: DecimalMark): Figure[] {
  const matches = [...passage.text.matchAll(FIGURE)].filter((match) => !isName(match));
  if (matches.length > LIMITS.figures) {
    refuse(`a paragraph holds more than ${LIMITS.figures} figures, the limit`, lineAt(passage));
  }
  return matches.map((match) => {
    const place = { spelling: match[0], at: match.index, end: match.index + match[0].length };
    try {
      return { ...place, ...quantityOf(match, mark) };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const unit = match.groups?.bulk ? "bulk" : match.groups?.prefix ? "money" : "none";
      return { ...place, value: "0", unit, fault: error.message };
    }
  });
}

export function currencyOf(spelling: string): Currency | undefined {
  if (pattern(`^(?:${CODES})$`).test(spelling)) return spelling.toUpperCase();
  return NAMES.find(([names]) => pattern(`^(?:${names})$`).test(spelling))?.[1];
}

export function isSame(first: Amount, second: Amount): boolean {
  return new Exact(first).eq(second);
}

/** Such as "3i", "6DF", "KR1" or "5th". */
function isName({ 0: spelling, groups }: RegExpExecArray): boolean {
  if (/^n?kr\d$/i.test(spelling)) return true;
  return groups?.glued !== undefined && /^\d+$/.test(groups.plain ?? "");
}

function quantityOf(
  match: RegExpExecArray,
  mark: DecimalMark,
): Pick<Figure, "value" | "unit" | "currency"> {
  const { prefix, priced, plain, percent, bulk, hundredths, suffix, glued } = match.groups ?? {};
  if (glued) refuse(`${quote(match[0])} is not a number`);
  const value = numberOf(priced ?? plain ?? "", mark);
  if (percent || bulk) return { value, unit: percent ? "percent" : "bulk" };
  const names = [prefix, suffix, hundredths?.replace(/[- ]?(?:cents?|cts?|^c)$/i, "")];
  const [currency, other] = new Set(
    names.flatMap((name) => (name && (SMALL_UNITS[name.toLowerCase()] ?? currencyOf(name))) || []),
  );
  if (other) refuse(`${quote(match[0])} names two currencies`);
  if (hundredths || /GBX|gbx|GBp/.test(match[0])) {
    const places = (value.split(".")[1]?.length ?? 0) + 2;
    return { value: new Exact(value).div(100).toFixed(places), unit: "money", currency };
  }
  return { value, unit: currency ? "money" : "none", currency };
}
