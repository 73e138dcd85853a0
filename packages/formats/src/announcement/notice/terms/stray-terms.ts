import { Exact } from "@exdate/domain";
import type { Currency, Terms } from "@exdate/schemas";
import { figuresOf, matches, type Piece, pattern } from "../grammar/phrase.ts";
import type { Sentence } from "../grammar/sentences.ts";
import { type Figure, isSame } from "../text/figures.ts";
import { lineAt, quote, slice } from "../text/passage.ts";
import { kindNamedBy } from "./action-kind.ts";
import { amountsOf } from "./formula.ts";

const CONTEXT_CHARACTERS = 40;
/** The contract 6KR is not six kroner. */
const LIKE_A_CODE = /^[a-z\d]{2,4}$/i;

const ORDINARY_DIVIDEND = pattern(
  "(?<! each | any | no) (ordinary | regular) dividend (?! [,] if any)",
);
/** A worked example has prices of its own. */
const EXAMPLE = pattern("^ ANY{0,3} (example | illustrat~)");
const OF_DIVIDEND_FUTURES = pattern("edsp | dividend futures? | multiplied | not | never");

/** A term that is named outside the details, and that the terms lack. */
export function strayTermIn(
  {
    terms: details,
    others,
  }: { readonly terms: readonly Sentence[]; readonly others: readonly Sentence[] },
  terms: Terms,
  currency: Currency,
): { words: string; line: number | undefined } | undefined {
  const isCash = terms.type === "special-dividend" || terms.type === "capital-return";
  // The details may have named an ordinary dividend and put it on another day.
  const lacksOrdinary =
    isCash &&
    !("ordinary" in terms) &&
    !details.some(({ words }) => matches(words, ORDINARY_DIVIDEND));
  const isOtherAction = (piece: Piece): boolean => {
    const type = piece.key === "DIVIDEND" ? undefined : kindNamedBy(piece)?.type;
    return type === "split"
      ? !("oldShares" in terms)
      : type === "bonus-issue" && terms.type !== type;
  };
  const stray = others.find(
    ({ words, pieces }) =>
      pieces.some(isOtherAction) ||
      (lacksOrdinary && matches(words, ORDINARY_DIVIDEND) && !matches(words, OF_DIVIDEND_FUTURES)),
  );
  return stray
    ? { words: quote(stray.text), line: stray.line }
    : strayAmountIn(others, terms, currency);
}

/** This also finds the amounts of a formula that is too broken to read. */
function strayAmountIn(
  sentences: readonly Sentence[],
  terms: Terms,
  currency: Currency,
): { words: string; line: number | undefined } | undefined {
  const cash = amountsOf(terms);
  const amounts = [...cash, Exact.sum(0, ...cash).toFixed()];
  const stated = ("currency" in terms && terms.currency) || currency;
  const rate = "exchangeRate" in terms ? terms.exchangeRate : undefined;
  const isKnown = (figure: Figure): boolean =>
    (figure.currency ?? stated) === stated
      ? amounts.some((amount) => isSame(amount, figure.value))
      : rate !== undefined &&
        amounts.some((amount) => new Exact(amount).times(rate).eq(figure.value));
  for (const { pieces, passage } of sentences.filter(({ words }) => !matches(words, EXAMPLE))) {
    const stray = pieces
      .filter(({ key }) => key !== "ROUNDING" && key !== "RATE" && key !== "NOMINAL")
      .flatMap(figuresOf)
      .find(
        (figure) =>
          figure.unit === "money" && !LIKE_A_CODE.test(figure.spelling) && !isKnown(figure),
      );
    if (!stray) continue;
    const around = slice(passage, Math.max(0, stray.at - CONTEXT_CHARACTERS), stray.end);
    return { words: quote(around.text.replace(/^\S* /, "")), line: lineAt(passage, stray.at) };
  }
  return undefined;
}
