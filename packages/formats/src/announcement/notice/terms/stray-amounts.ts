import { Exact } from "@exdate/domain";
import type { Currency, Terms } from "@exdate/schemas";
import { figuresOf } from "../grammar/phrase.ts";
import type { Sentence } from "../grammar/sentences.ts";
import { type Figure, isSame } from "../text/figures.ts";
import { lineAt, quote, slice } from "../text/passage.ts";
import { amountsOf } from "./formula.ts";

const CONTEXT_CHARACTERS = 40;
/** The contract 6KR is not six kroner. */
const LIKE_A_CODE = /^[a-z\d]{2,4}$/i;

/** An amount outside the details that the terms do not account for, even in a broken formula. */
export function strayAmountIn(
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
  for (const { pieces, passage } of sentences) {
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
