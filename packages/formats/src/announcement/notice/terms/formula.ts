import { computeRatio, DEFAULT_POLICY, describeTerms, Exact } from "@exdate/domain";
import type { Amount, Currency, Terms } from "@exdate/schemas";
import { figuresIn, isSame } from "../text/figures.ts";
import { LIMITS } from "../text/limits.ts";
import type { DecimalMark } from "../text/numbers.ts";
import {
  lineAt,
  type Passage,
  pattern,
  quote,
  rewrite,
  slice,
  trimmed,
  type Warn,
} from "../text/passage.ts";
import { hasDivision, type Token, valuesOf } from "./arithmetic.ts";

/** What a formula may define, or use. */
type Quantity = "price" | "ratio" | "entitlement" | "exPrice";

export interface Formula {
  readonly defines: Quantity;
  readonly tokens: readonly (Token | Quantity)[];
  readonly numbers: readonly Amount[];
  readonly currencies: readonly Currency[];
  /** It breaks off at a letter that stands for a term, as in "(P - D) / P". */
  readonly isSymbolic: boolean;
  readonly words: string;
  readonly line: number | undefined;
}

/** Each quantity, for the terms and one price. */
type Trial = Record<Quantity, Exact>;
type Verdict = "agrees" | "garbled" | "disagrees" | "unreadable";

const PRICE = "cum[- ]{0,2}(?:event[- ]{0,2})?price|closing price|CEP|P";
const EX_PRICE = "theoretical ex[- ]{0,2}(?:rights? )?price|TERP";
const ENTITLEMENT = "(?:value of (?:the |one )?)?(?:entitlement|right)(?: value)?(?: per share)?|E";
const DEFINITION = pattern(
  String.raw`\b(?:(?<!exchange |subscription |conversion )(ratio|R|factor)|(${EX_PRICE})|${ENTITLEMENT})(?: \([RE]\))? ?(?:: ?=?|=|(?:is|will be)(?= \d)) ?(?!ratio ?=)`,
  "g",
);
/**
 * Copied line by line, a numerator comes before the name, which stands level with the fraction's
 * bar.
 */
const RAISED_NUMERATOR = pattern(
  String.raw`(\((?:${PRICE}) ?-[^()]{1,120}\))(?: -)? ((?:ratio|${ENTITLEMENT}) ?=)`,
  "g",
);
const SYMBOL = pattern(
  String.raw`(?:(${PRICE})|(${ENTITLEMENT})|(${EX_PRICE}))\b(?! ?[:=])|[-+×/()[\]]|x(?![a-z])`,
  "y",
);
const OPERATORS: Record<string, Token> = {
  "+": "+",
  "-": "-",
  "/": "/",
  "(": "(",
  "[": "(",
  ")": ")",
  "]": ")",
};
const TERM_BY_NAME =
  /^(?:[a-z]{1,2}\d? ?[-+×/)]|[a-z]\d?\b(?! [a-z])|(?:the )?(?:special|ordinary|dividend|subscription|number|old|new shares|existing|amount|cash)\b)/i;
/** The code that ISO 4217 keeps for no currency at all. */
const NO_CURRENCY = "XXX";
const PLACES = 12;
const MOST_FORMULAS = 20;

/** The formulas that a paragraph prints. "Ratio = 1/2 = 0.5" is two of them. */
export function formulasIn(paragraph: Passage, mark: DecimalMark): Formula[] {
  const text = rewrite(
    paragraph,
    RAISED_NUMERATOR,
    ([, numerator, name]) => `${name} ${numerator}`,
  );
  const definitions = [...text.text.matchAll(DEFINITION)].slice(0, MOST_FORMULAS);
  return definitions.flatMap(({ 0: name, 1: isRatio, 2: isExPrice, index }) => {
    const defines = isRatio ? "ratio" : isExPrice ? "exPrice" : "entitlement";
    const formulas: Formula[] = [];
    for (let from = index + name.length; formulas.length < 3; ) {
      const { length, ...read } = arithmeticAt(
        slice(text, from, from + LIMITS.formulaCharacters),
        mark,
      );
      const rest = text.text.slice(from + length, from + length + 20);
      // "Ratio: 3 new shares for 10" gives the terms, not the ratio.
      if (
        read.tokens.length === 0 ||
        (/^ ?(?::|for\b|new\b|(?:\w+ )?shares?\b)/i.test(rest) && read.tokens.length === 1)
      )
        break;
      formulas.push({
        ...read,
        defines,
        words: text.text.slice(index, from + length),
        line: lineAt(text, from),
      });
      const equals = /^ ?= ?/.exec(rest);
      if (!equals) break;
      from += length + equals[0].length;
    }
    return formulas;
  });
}

/**
 * Works the formulas out for a trial price, and compares them with the ratio of the terms. Any
 * arrangement of the same arithmetic therefore agrees, and any other is caught.
 */
export function checkFormulas(
  formulas: readonly Formula[],
  terms: Terms,
  { currency, warn }: { readonly currency: Currency; readonly warn: Warn },
): { message: string; line?: number } | undefined {
  const trials = trialsOf(terms, currency);
  let isChecked = false;
  for (const formula of formulas) {
    const verdict = verdictOn(formula, terms, trials);
    const words = `the formula ${quote(formula.words)}`;
    if (verdict === "disagrees")
      return {
        message: `${words} disagrees with the details: ${describeTerms(terms, currency)}`,
        line: formula.line,
      };
    if (verdict === "garbled") warn(`${words} is garbled; the terms were taken from the details`);
    isChecked ||= verdict === "garbled" || (verdict === "agrees" && formula.numbers.length > 0);
  }
  if (!isChecked)
    warn(
      "the notice prints no formula in figures, so its details could not be checked against one",
    );
  return undefined;
}

/** Whether the formulas, whole and in figures, give the ratio of these terms. */
export function confirms(formulas: readonly Formula[], terms: Terms, currency: Currency): boolean {
  const stated = ("currency" in terms && terms.currency) || currency;
  const isConverted = "exchangeRate" in terms;
  const trials = trialsOf(terms, currency);
  const inFigures = formulas.filter(({ numbers, isSymbolic }) => numbers.length > 0 && !isSymbolic);
  return (
    inFigures.some(({ numbers }) => numbers.some((number) => number !== "1")) &&
    inFigures.every(
      (formula) =>
        verdictOn(formula, terms, trials) === "agrees" &&
        (isConverted || formula.currencies.every((each) => each === stated)),
    )
  );
}

/**
 * A price large enough to give a ratio, and small enough that any digit of the terms shows in it. A
 * formula may print foreign amounts converted or as they are, so there is then a trial for each.
 */
function trialsOf(terms: Terms, currency: Currency): Trial[] {
  const rate = ("exchangeRate" in terms && terms.exchangeRate) || "1";
  const price = Exact.sum(1, ...amountsOf(terms))
    .times(Exact.max(1, rate))
    .times("2.71828");
  const policy = { ...DEFAULT_POLICY, ratio: PLACES };
  const cumPrice = price.toFixed(2);
  const variants =
    "currency" in terms ? [rate, "1"].map((exchangeRate) => ({ ...terms, exchangeRate })) : [terms];
  return variants.map((variant) => {
    // Pence and pounds convert at a fixed rate, which a trial must not insist on.
    const options = { cumPrice, currency: "currency" in terms ? NO_CURRENCY : currency, policy };
    const ratio = new Exact(computeRatio(variant, options).ratio);
    const exPrice = ratio.times(cumPrice);
    return {
      price: new Exact(cumPrice),
      ratio,
      exPrice,
      entitlement: exPrice.neg().plus(cumPrice),
    };
  });
}

/** The tokens at the start of a passage, up to the first word that is not arithmetic. */
function arithmeticAt(
  passage: Passage,
  mark: DecimalMark,
): Pick<Formula, "tokens" | "numbers" | "currencies" | "isSymbolic"> & { length: number } {
  const figures = new Map(figuresIn(passage, mark).map((figure) => [figure.at, figure]));
  const symbols = new RegExp(SYMBOL);
  const tokens: (Token | Quantity)[] = [];
  const [numbers, currencies]: [Amount[], Currency[]] = [[], []];
  let at = 0;
  for (;;) {
    if (passage.text[at] === " ") at++;
    symbols.lastIndex = at;
    const [figure, symbol] = [figures.get(at), symbols.exec(passage.text)];
    if (figure && /\d/.test(figure.spelling)) {
      tokens.push(new Exact(figure.value));
      numbers.push(figure.value);
      if (figure.currency) currencies.push(figure.currency);
      at = figure.end;
    } else if (symbol) {
      const quantity = symbol[1] ? "price" : symbol[2] ? "entitlement" : symbol[3] && "exPrice";
      tokens.push(quantity || (OPERATORS[symbol[0]] ?? "×"));
      at += symbol[0].length;
    } else break;
  }
  const isSymbolic =
    TERM_BY_NAME.test(passage.text.slice(at)) && /^[-+×/(]$/.test(String(tokens.at(-1)));
  // The next paragraph's bullet, or the bracket of a remark.
  while (tokens.at(-1) === "-" || tokens.at(-1) === "(") tokens.pop();
  return {
    length: trimmed(slice(passage, 0, at)).text.length,
    tokens,
    numbers,
    currencies,
    isSymbolic,
  };
}

function verdictOn(formula: Formula, terms: Terms, trials: readonly Trial[]): Verdict {
  if (formula.isSymbolic) return "unreadable";
  const filled = (trial: Trial): Token[] =>
    formula.tokens.map((token) => (isQuantity(token) ? trial[token] : token));
  if (trials.some((trial) => isWorth(filled(trial), formula, trial))) return "agrees";
  const tokens = trials.slice(0, 1).flatMap(filled);
  const isWhole =
    valuesOf(tokens).length > 0 && (hasDivision(tokens) || !formula.tokens.includes("price"));
  return !isWhole && usualOrders(terms).some((usual) => isPartOf(formula.numbers, usual))
    ? "garbled"
    : "disagrees";
}

function isQuantity(token: Token | Quantity): token is Quantity {
  return typeof token === "string" && token.length > 1;
}

function isWorth(tokens: readonly Token[], { defines, numbers }: Formula, trial: Trial): boolean {
  const [expected, price] = [trial[defines], trial.price];
  const agrees = (part: readonly Token[]): boolean => {
    // A lone number is the ratio, rounded to the places that it is printed to.
    const [lone, ...others] = part.filter((token) => token !== "(" && token !== ")");
    const isLone = typeof lone === "object" && others.length === 0;
    const printed = isLone ? numbers.find((number) => lone.equals(number)) : undefined;
    const places = printed?.split(".")[1]?.length ?? 0;
    const margin = price.times(`1e-${PLACES}`).plus(places >= 4 ? `5e-${places + 1}` : 0);
    return valuesOf(part).some((value) => value.minus(expected).abs().lte(margin));
  };
  // As in "0.5 (1/2)".
  const bracket = tokens.lastIndexOf("(");
  return (
    agrees(tokens) ||
    (bracket > 0 && agrees(tokens.slice(0, bracket)) && agrees(tokens.slice(bracket)))
  );
}

/** The figures of the terms, in the orders in which formulas print them. */
function usualOrders(terms: Terms): (Amount | undefined)[][] {
  switch (terms.type) {
    case "rights-issue":
      return [
        [
          terms.subscriptionPrice,
          terms.dividendDisadvantage,
          terms.heldShares,
          terms.newShares,
          "1",
        ],
      ];
    case "special-dividend":
      return [
        [terms.ordinary, terms.special, terms.ordinary, terms.oldShares, terms.newShares],
        [terms.special, terms.ordinary, terms.ordinary, terms.oldShares, terms.newShares],
      ];
    case "bonus-issue":
      return [[terms.heldShares, terms.heldShares, terms.newShares, terms.heldShares]];
    case "split":
      return [[terms.oldShares, terms.newShares]];
    case "capital-return":
      return [[terms.cash, terms.oldShares, terms.newShares]];
    case "share-merger":
      return [[terms.heldShares, terms.offeredShares]];
    case "demerger":
      return [[terms.demergedValue]];
    default:
      return [];
  }
}

/** Whether `numbers` are some of `usual`, in the same order. */
function isPartOf(numbers: readonly Amount[], usual: readonly (Amount | undefined)[]): boolean {
  const matched = usual.reduce((count, value) => {
    const number = numbers[count];
    return value !== undefined && number !== undefined && isSame(number, value) ? count + 1 : count;
  }, 0);
  return matched === numbers.length;
}

export function amountsOf(terms: Terms): Amount[] {
  const fields = [
    "subscriptionPrice",
    "dividendDisadvantage",
    "ordinary",
    "special",
    "cash",
    "demergedValue",
  ];
  return Object.entries(terms).flatMap(([field, value]) =>
    fields.includes(field) ? [`${value}`] : [],
  );
}
