import { computeRatio, describeTerms, Exact, POLICIES } from "@exdate/domain";
import type { Amount, Currency, Terms } from "@exdate/schemas";
import { LIMITS } from "../limits.ts";
import { hasDivision, type Token, valuesOf } from "./arithmetic.ts";
import { type Figure, figuresIn, isSame } from "./figures.ts";
import type { DecimalMark } from "./numbers.ts";
import {
  lineAt,
  type Passage,
  pattern,
  quote,
  refuse,
  rewrite,
  slice,
  trimmed,
  type Warn,
} from "./passage.ts";
import { exchangeRateIn } from "./statement.ts";

interface Context {
  readonly terms: Terms;
  readonly currency: Currency;
  readonly mark: DecimalMark;
  readonly warn: Warn;
}

interface Formula {
  readonly passage: Passage;
  readonly tokens: readonly Token[];
  readonly numbers: readonly Amount[];
  readonly usesPrice: boolean;
}

interface Trial {
  readonly price: Exact;
  readonly ratios: readonly Exact[];
  readonly entitlements: readonly Exact[];
}

const PRICE = "cum[- ]{0,2}(?:event[- ]{0,2})?price|closing price|P";
const ENTITLEMENT = "(?:value of (?:the |one )?)?(?:entitlement|right)(?: value)?(?: per share)?|E";
const DEFINITION = pattern(
  String.raw`\b(?:(ratio|R)|${ENTITLEMENT})(?: \([RE]\))? ?(?:: ?=?|=|(?:is|will be)(?= \d)) ?(?!ratio ?=)`,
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
  String.raw`(?:(${PRICE})|(${ENTITLEMENT}))\b(?! ?[:=])|[-+×/()[\]]|x(?![a-z])`,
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
const PLACES = 12;
const FORMULA_CHARACTERS = 2 * LIMITS.nesting;
const MOST_FORMULAS = 20;

/**
 * Works the printed formulas out for a trial price, and compares them with the ratio of the terms
 * read from the details. Any arrangement of the same arithmetic therefore agrees, and any other is
 * caught.
 */
export function checkFormulas(paragraph: Passage, context: Context): void {
  const adjustments = rewrite(
    paragraph,
    RAISED_NUMERATOR,
    ([, numerator, name]) => `${name} ${numerator}`,
  );
  const { terms, currency, mark, warn } = context;
  const trial = trialOf(terms, currency);
  const definitions = [...adjustments.text.matchAll(DEFINITION)].slice(0, MOST_FORMULAS);
  const disagree = (words: string, line: number | undefined): never =>
    refuse(
      `the formula ${quote(words)} disagrees with the details: ${describeTerms(terms, currency)}`,
      line,
    );

  let isChecked = false;
  for (const { 0: name, 1: isRatio, index } of definitions) {
    const expected = isRatio ? trial.ratios : trial.entitlements;
    for (let from = index + name.length, steps = 0; steps < 3; steps++) {
      const formula = formulaAt(slice(adjustments, from, from + FORMULA_CHARACTERS), trial, mark);
      if (formula.tokens.length === 0) break;
      const words = adjustments.text.slice(index, from + formula.passage.text.length);
      const verdict = verdictOn(formula, expected, terms, trial.price);
      if (verdict === "disagrees") disagree(words, lineAt(formula.passage));
      if (verdict === "garbled")
        warn(`the formula ${quote(words)} is garbled; the terms were taken from the details`);
      isChecked ||= formula.numbers.length > 0 || verdict === "garbled";
      // As in "Ratio = 1/2 = 0.5".
      const equals = /^ ?= ?/.exec(adjustments.text.slice(from + formula.passage.text.length));
      if (!equals) break;
      from += formula.passage.text.length + equals[0].length;
    }
  }
  const stray = strayAmount(figuresIn(adjustments, mark), context);
  if (stray) disagree(stray.context, stray.line);
  if (!isChecked)
    warn(
      "the notice prints no formula in figures, so its details could not be checked against one",
    );
}

/**
 * A price large enough to give a ratio, and small enough that any digit of the terms shows in it. A
 * formula may print foreign amounts converted or as they are, so there is then a ratio for each.
 */
function trialOf(terms: Terms, currency: Currency): Trial {
  const rate = ("exchangeRate" in terms && terms.exchangeRate) || "1";
  const price = Exact.sum(1, ...cashOf(terms))
    .times(Exact.max(1, rate))
    .times("2.7")
    .toDecimalPlaces(2);
  const options = {
    cumPrice: price.toFixed(),
    currency,
    policy: { ...POLICIES.euronext, ratio: PLACES },
  };
  const variants =
    "currency" in terms ? [rate, "1"].map((exchangeRate) => ({ ...terms, exchangeRate })) : [terms];
  const ratios = variants.map((variant) => new Exact(computeRatio(variant, options).ratio));
  return { price, ratios, entitlements: ratios.map((ratio) => price.minus(price.times(ratio))) };
}

/** The tokens at the start of a passage, up to the first word that is not arithmetic. */
function formulaAt(passage: Passage, trial: Trial, mark: DecimalMark): Formula {
  const figures = new Map(figuresIn(passage, mark).map((figure) => [figure.at, figure]));
  const symbols = new RegExp(SYMBOL);
  const tokens: Token[] = [];
  const numbers: Amount[] = [];
  let [at, usesPrice] = [0, false];
  for (;;) {
    if (passage.text[at] === " ") at++;
    symbols.lastIndex = at;
    const [figure, symbol] = [figures.get(at), symbols.exec(passage.text)];
    if (figure && /\d/.test(figure.spelling)) {
      tokens.push(new Exact(figure.value));
      numbers.push(figure.value);
      at = figure.end;
    } else if (symbol) {
      tokens.push(
        (symbol[1] && trial.price) ||
          (symbol[2] && trial.entitlements[0]) ||
          (OPERATORS[symbol[0]] ?? "×"),
      );
      usesPrice ||= Boolean(symbol[1]);
      at += symbol[0].length;
    } else break;
  }
  // The next paragraph's bullet, or the bracket of a remark.
  while (tokens.at(-1) === "-" || tokens.at(-1) === "(") tokens.pop();
  return { passage: trimmed(slice(passage, 0, at)), tokens, numbers, usesPrice };
}

function verdictOn(
  formula: Formula,
  expected: readonly Exact[],
  terms: Terms,
  price: Exact,
): "agrees" | "garbled" | "disagrees" {
  const { tokens, numbers, usesPrice } = formula;
  const agrees = (part: readonly Token[]): boolean => {
    // A lone number is the ratio, rounded to the places that it is printed to.
    const [lone, ...others] = part.filter((token) => token !== "(" && token !== ")");
    const places = typeof lone === "object" && others.length === 0 ? lone.decimalPlaces() : 0;
    const margin = price.times(`1e-${PLACES}`).plus(places >= 4 ? `5e-${places + 1}` : 0);
    return valuesOf(part).some((value) =>
      expected.some((right) => value.minus(right).abs().lte(margin)),
    );
  };
  // As in "0.5 (1/2)".
  const bracket = tokens.lastIndexOf("(");
  if (
    agrees(tokens) ||
    (bracket > 0 && agrees(tokens.slice(0, bracket)) && agrees(tokens.slice(bracket)))
  )
    return "agrees";
  const isWhole = valuesOf(tokens).length > 0 && (hasDivision(tokens) || !usesPrice);
  return !isWhole && usualOrders(terms).some((usual) => isWithin(numbers, usual))
    ? "garbled"
    : "disagrees";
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
  }
}

function isWithin(numbers: readonly Amount[], usual: readonly (Amount | undefined)[]): boolean {
  const matched = usual.reduce((count, value) => {
    const number = numbers[count];
    return value !== undefined && number !== undefined && isSame(number, value) ? count + 1 : count;
  }, 0);
  return matched === numbers.length;
}

function cashOf(terms: Terms): Amount[] {
  const fields = [
    "subscriptionPrice",
    "dividendDisadvantage",
    "ordinary",
    "special",
    "cash",
    "demergedValue",
  ];
  return Object.entries(terms).flatMap(([field, value]) => (fields.includes(field) ? [value] : []));
}

/**
 * An amount anywhere in the adjustments that the terms do not account for, even in a formula too
 * broken to read.
 */
function strayAmount(figures: readonly Figure[], { terms, currency }: Context): Figure | undefined {
  const cash = cashOf(terms);
  const amounts = [...cash, Exact.sum(0, ...cash).toFixed()];
  const stated = ("currency" in terms && terms.currency) || currency;
  const rate = "exchangeRate" in terms ? terms.exchangeRate : undefined;
  const restated = exchangeRateIn(figures);
  const isOtherRate =
    rate !== undefined && restated?.from === stated && !isSame(restated.value, rate);
  const rateFigures = isOtherRate ? [] : (restated?.figures ?? []);
  const isKnown = (figure: Figure): boolean =>
    (figure.currency ?? stated) === stated
      ? amounts.some((amount) => isSame(amount, figure.value))
      : rate !== undefined &&
        amounts.some((amount) => new Exact(amount).times(rate).eq(figure.value));
  return figures.find(
    (figure) => figure.unit === "money" && !rateFigures.includes(figure) && !isKnown(figure),
  );
}
