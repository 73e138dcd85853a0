import { Exact } from "@exdate/domain";
import type { Amount, Currency } from "@exdate/schemas";
import { LIMITS } from "../limits.ts";
import { type DecimalMark, NUMBER_IN_WORDS, numberOf } from "./numbers.ts";
import { lineAt, type Passage, pattern, quote, refuse, slice, wordsOf } from "./passage.ts";

/** An amount or a count, with the words on either side that say what it is. */
export interface Figure {
  readonly value: Amount;
  /** "bulk" is a figure in millions, such as what an issue raises: never a term. */
  readonly unit: "money" | "none" | "percent" | "bulk";
  /** Unset for plain "cents". */
  readonly currency?: Currency;
  readonly spelling: string;
  readonly line: number | undefined;
  /** The words back to the previous figure, and on to the next, within the sentence. */
  readonly before: string;
  readonly after: string;
  /** The figure among its neighbouring words, as the notice has them: for messages. */
  readonly context: string;
  readonly at: number;
  readonly end: number;
}

const CONTEXT_CHARACTERS = 200;
const CODES = "EUR|USD|GBP|NOK|SEK|DKK|CHF|CAD|AUD|JPY|PLN|ZAR|HKD|BRL";
const NAMES: readonly (readonly [spelling: string, currency: Currency])[] = [
  ["€|euros?", "EUR"],
  [String.raw`(?:US ?)?\$|(?:US |U\.S\. )?dollars?|US`, "USD"],
  ["£|pounds?(?: sterling)?|pence|penny|p|GBX", "GBP"],
  [String.raw`(?:Norwegian )?kroner?|n?kr\.?|øre`, "NOK"],
];
export const CURRENCY = String.raw`€|euros?|(?:US ?)?\$|(?:US |U\.S\. )?dollars?|£|pounds?(?: sterling)?|(?:Norwegian )?kroner?|n?kr\.?|GBX|${CODES}`;
const HUNDREDTHS = String.raw`(?:(?:euro|EUR|€|US|USD|(?:US )?dollar|\$)[- ]?)?cents?|cts?|c|pence|penny|(?<! )p|øre`;
const IN_FIGURES = String.raw`\d{1,3}(?: \d{3}){1,5}[.,]\d+|\d{1,3}(?: 000){1,5}(?!\d)|[.,]?\d+(?:[.,']\d+)*`;
const FIGURE = pattern(
  String.raw`(?<![a-z\d])(?:(?<prefix>${CURRENCY}) ?(?<priced>\d{1,3}(?: \d{3}){1,5}(?![.,]?\d)|${IN_FIGURES})|(?<plain>${IN_FIGURES}|(?!one of\b|one[- ]{1,2}(?:off|time)\b)${NUMBER_IN_WORDS}))` +
    String.raw`(?: ?(?:(?<percent>%|per ?cent)|(?<bulk>[mb]illion|bn|mn?)|(?<hundredths>${HUNDREDTHS})|(?<suffix>${CURRENCY})(?! ?\d))(?![a-z])|(?<glued>(?!x[\d(])[a-z][a-z\d]*))?`,
  "g",
);

/** Every figure in a passage whose dates have been taken out. */
export function figuresIn(passage: Passage, mark: DecimalMark): Figure[] {
  const matches = [...passage.text.matchAll(FIGURE)].filter((match) => !isName(match));
  if (matches.length > LIMITS.figures) {
    refuse(`a paragraph holds more than ${LIMITS.figures} figures, the limit`, lineAt(passage));
  }
  return matches.map((match, index) => {
    const [spelling, at, end] = [match[0], match.index, match.index + match[0].length];
    const [previous, next] = [matches[index - 1], matches[index + 1]];
    const from = Math.max(
      at - CONTEXT_CHARACTERS,
      previous ? previous.index + previous[0].length : 0,
    );
    const before = slice(passage, from, at).text.split(". ").at(-1) ?? "";
    const after =
      slice(passage, end, Math.min(end + CONTEXT_CHARACTERS, next?.index ?? Infinity)).text.split(
        ". ",
      )[0] ?? "";
    const lead = before.length > 40 ? before.slice(-41).replace(/^[^ ]*/, "") : before;
    const context = wordsOf(slice(passage, at - lead.length, end + Math.min(after.length, 30)));
    const line = lineAt(passage, at);
    return { ...quantityOf(match, mark, line), spelling, line, before, after, context, at, end };
  });
}

export function currencyOf(spelling: string): Currency | undefined {
  if (pattern(`^(?:${CODES})$`).test(spelling)) return spelling.toUpperCase();
  return NAMES.find(([names]) => pattern(`^(?:${names})$`).test(spelling))?.[1];
}

export function isSame(first: Amount, second: Amount): boolean {
  return new Exact(first).eq(second);
}

/** Such as "3i" or "6DF". */
function isName({ groups }: RegExpExecArray): boolean {
  return groups?.glued !== undefined && /^\d+$/.test(groups.plain ?? "");
}

function quantityOf(
  match: RegExpExecArray,
  mark: DecimalMark,
  line: number | undefined,
): Pick<Figure, "value" | "unit" | "currency"> {
  const { prefix, priced, plain, percent, bulk, hundredths, suffix, glued } = match.groups ?? {};
  if (glued) refuse(`${quote(match[0])} is not a number`, line);
  const value = numberOf(priced ?? plain ?? "", mark, line);
  if (percent || bulk) return { value, unit: percent ? "percent" : "bulk" };
  const names = [prefix, suffix, hundredths?.replace(/[- ]?(?:cents?|cts?|^c)$/i, "")];
  const [currency, other] = new Set(
    names.flatMap((name) => (name ? (currencyOf(name) ?? []) : [])),
  );
  if (other) refuse(`${quote(match[0])} names two currencies`, line);
  if (hundredths || /GBX|gbx|GBp/.test(match[0])) {
    const places = (value.split(".")[1]?.length ?? 0) + 2;
    return { value: new Exact(value).div(100).toFixed(places), unit: "money", currency };
  }
  return { value, unit: currency ? "money" : "none", currency };
}
